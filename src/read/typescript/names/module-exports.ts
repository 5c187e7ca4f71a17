// What a module exports, whichever module system it is written for.

import * as ts from 'typescript/ast';
import { type Checker, type Program, type Symbol, SymbolFlags, TypeFlags } from 'typescript/sync';
import { declarationsOf, isModule } from '../../compiler/symbols.ts';
import type { EntryPoint } from '../../find/package-api.ts';
import { commentOf, isSecret } from '../comments/comments.ts';
import { heldBy } from '../values/held.ts';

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
  if (ts.isShorthandPropertyAssignment(node))
    return checker.getShorthandAssignmentValueSymbol(node);
  const isName = ts.isPropertyAssignment(node) && ts.isIdentifier(node.initializer);
  return isName ? checker.getSymbolAtLocation(node.initializer) : undefined;
}

/** Follows aliases, and properties that only name something. */
export function originOf(symbol: Symbol, checker: Checker): Symbol {
  const named = pastAliases(symbol, checker);
  const held = heldBy(named, checker);
  const target = held ?? named;
  const node = target.flags & SymbolFlags.Property ? target.valueDeclaration?.resolve() : undefined;
  const value = node && !commentOf(node) ? valueIn(node, checker) : undefined;
  return value?.declarations.length ? pastAliases(value, checker) : target;
}

export function moduleOf({ file, ambient }: EntryPoint, program: Program): Symbol | undefined {
  const { checker } = program.getProject();
  const source = program.getSourceFile(file);
  const statements: readonly ts.Node[] = (ambient && source?.statements) || [];
  const block = statements
    .filter(ts.isModuleDeclaration)
    .find(({ name }) => ts.isStringLiteral(name) && name.text === ambient);
  return block
    ? checker.getSymbolAtLocation(block.name)
    : source && checker.getSymbolOfSourceFile(file);
}

/** A module's files: its own, then those of each `export *` in turn. */
function filesOf(module: Symbol, checker: Checker, files = new Map<string, number>()) {
  for (const node of declarationsOf(module)) {
    const file = node.getSourceFile();
    if (files.has(file.path)) continue;
    files.set(file.path, files.size);
    const statements: readonly ts.Node[] = file.statements;
    const starred = statements
      .filter(ts.isExportDeclaration)
      .flatMap(({ exportClause, moduleSpecifier }) =>
        exportClause ? [] : (moduleSpecifier ?? []),
      );
    for (const other of starred.length > 0 ? checker.getSymbolAtLocation(starred) : [])
      if (other) filesOf(other, checker, files);
  }
  return files;
}

/** As they are written, with each file's functions first. Unexported types are named in this order. */
function inOrder(module: Symbol, checker: Checker): Symbol[] {
  const files = filesOf(module, checker);
  const rank = ({ declarations: [first], flags }: Symbol) => [
    files.get(first?.path ?? '') ?? files.size,
    flags & SymbolFlags.Function ? 0 : 1,
    first?.index ?? 0,
  ];
  return checker
    .getExportsOfModule(module)
    .map((symbol) => ({ symbol, rank: rank(symbol) }))
    .sort((a, b) => a.rank.map((one, i) => one - (b.rank[i] ?? 0)).find(Boolean) ?? 0)
    .map(({ symbol }) => symbol);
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
    const typedefs = checker
      .getExportsOfModule(module)
      .filter(({ flags }) => flags & SymbolFlags.TypeAlias);
    return [...new Set([assigned, ...types, ...typedefs])];
  }
  const named = [...inOrder(module, checker), ...(isBag ? type.getProperties() : [])];
  return [...new Map(named.map((member) => [member.name, member])).values()];
}

/** The public exports of a module or a namespace, in their order. */
export function exportsOf(module: Symbol, checker: Checker): Export[] {
  const assigned = module.getExports().get(ts.escapeLeadingUnderscores('export='));
  const file = declarationsOf(module).find(ts.isSourceFile);
  const isCommonJs = file !== undefined && !ts.isExternalModule(file);
  return (assigned ? assignedExports(module, assigned, checker) : inOrder(module, checker))
    .filter(({ name }) => name !== '__esModule' && name !== 'prototype')
    .map((via) => ({
      key: via === assigned || via.name === 'export=' ? 'default' : via.name,
      symbol: originOf(via, checker),
      via,
      isCommonJs,
    }))
    .filter(({ symbol, via }) => !isSecret(via) && (isModule(symbol) || !isSecret(symbol)));
}
