// What a module exports, whichever module system it is written for.

import * as ts from 'typescript/ast';
import { type Checker, type Program, type Symbol, SymbolFlags, TypeFlags } from 'typescript/sync';
import { declarationsOf, isModule } from '../../compiler/symbols.ts';
import type { EntryPoint } from '../../find/package-api.ts';
import { commentOf, isSecret } from '../comments/comments.ts';

export interface Export {
  /** `default` also stands for the whole of a CommonJS module. */
  key: string;
  /** What is exported, past every alias. */
  symbol: Symbol;
  /** The alias that exports it, which may have a comment of its own. */
  via: Symbol;
  /** It is `module.exports`, or a property of that. */
  isCommonJs: boolean;
}

const aliased = new WeakMap<Symbol, Symbol>();

export function pastAliases(symbol: Symbol, checker: Checker): Symbol {
  if (!(symbol.flags & SymbolFlags.Alias)) return symbol;
  const target = aliased.get(symbol) ?? checker.getAliasedSymbol(symbol);
  aliased.set(symbol, target);
  return target;
}

/** What a property is only another name for: `{ size }`, `{ a: b }`. */
function valueIn(node: ts.Node, checker: Checker): Symbol | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return checker.getShorthandAssignmentValueSymbol(node);
  const isName = ts.isPropertyAssignment(node) && ts.isIdentifier(node.initializer);
  return isName ? checker.getSymbolAtLocation(node.initializer) : undefined;
}

/** Follows aliases, and properties that only name something. */
export function originOf(symbol: Symbol, checker: Checker): Symbol {
  const target = pastAliases(symbol, checker);
  const node = target.flags & SymbolFlags.Property ? target.valueDeclaration?.resolve() : undefined;
  const value = node && !commentOf(node) ? valueIn(node, checker) : undefined;
  return value?.declarations.length ? pastAliases(value, checker) : target;
}

export function moduleOf({ file, ambient }: EntryPoint, program: Program): Symbol | undefined {
  const { checker } = program.getProject();
  const source = program.getSourceFile(file);
  const block = (ambient ? (source?.statements ?? []) : [])
    .filter(ts.isModuleDeclaration)
    .find(({ name }) => ts.isStringLiteral(name) && name.text === ambient);
  return block ? checker.getSymbolAtLocation(block.name) : source && checker.getSymbolOfSourceFile(file);
}

function assignedExports(module: Symbol, assigned: Symbol, checker: Checker) {
  const symbol = originOf(assigned, checker);
  const type = checker.getTypeOfSymbol(symbol);
  const isCalled = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  // A table of data, such as a JSON file, is one thing.
  const isData =
    checker.isArrayLikeType(type) ||
    type.getProperties().some(({ name }) => /[^\p{L}\p{N}_$@]/u.test(name) && name !== 'export=');
  const isBag = type.flags & TypeFlags.Object && !isCalled && !isData;
  if (symbol.flags & SymbolFlags.Value && !isBag && (isData || !isModule(symbol))) {
    // Its types are imported by their own names; its functions are called on it.
    const inner = symbol.flags & SymbolFlags.Namespace ? checker.getExportsOfModule(symbol) : [];
    const types = inner.filter(
      (member) =>
        originOf(member, checker).flags & SymbolFlags.Type &&
        member.name !== symbol.name &&
        member.name !== 'default',
    );
    const typedefs = checker.getExportsOfModule(module).filter(({ flags }) => flags & SymbolFlags.TypeAlias);
    return [...new Set([assigned, ...types, ...typedefs])];
  }
  const named = [...checker.getExportsOfModule(module), ...(isBag ? type.getProperties() : [])];
  return [...new Map(named.map((member) => [member.name, member])).values()];
}

/** The public exports of a module or a namespace, in their order. */
export function exportsOf(module: Symbol, checker: Checker): Export[] {
  const assigned = module.getExports().get(ts.escapeLeadingUnderscores('export='));
  const file = declarationsOf(module).find(ts.isSourceFile);
  const isCommonJs = file !== undefined && !ts.isExternalModule(file);
  return (
    assigned ? assignedExports(module, assigned, checker) : checker.getExportsOfModule(module)
  )
    .filter(({ name }) => name !== '__esModule' && name !== 'prototype')
    .map((via) => ({
      key: via === assigned || via.name === 'export=' ? 'default' : via.name,
      symbol: originOf(via, checker),
      via,
      isCommonJs,
    }))
    .filter(({ symbol, via }) => !isSecret(via) && (isModule(symbol) || !isSecret(symbol)));
}
