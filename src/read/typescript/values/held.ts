// Declarations that are only a way to name something else.

import * as ts from 'typescript/ast';
import { type Checker, type Symbol, SymbolFlags } from 'typescript/sync';
import { declarationsOf, isFromJsdoc } from '../../compiler/symbols.ts';

const MAX_HOPS = 8;

function namedBy(node: ts.Node | undefined, checker: Checker): Symbol | undefined {
  if (node && ts.isVariableDeclaration(node))
    return node.initializer && ts.isClassExpression(node.initializer) && !node.type
      ? checker.getTypeAtLocation(node.initializer).getSymbol()
      : undefined;
  if (!node || !ts.isTypeAliasDeclaration(node) || !isFromJsdoc(node)) return undefined;
  const { type, name, typeParameters } = node;
  if (!ts.isImportTypeNode(type) || !type.qualifier || !ts.isIdentifier(type.qualifier))
    return undefined;
  const isPassedOn =
    type.qualifier.text === name.text &&
    /^['"]\./.test(type.argument.getText()) &&
    (type.typeArguments?.length ?? 0) === (typeParameters?.length ?? 0);
  return isPassedOn ? checker.getSymbolAtLocation(type.qualifier) : undefined;
}

/** The class of `const Kiln = class {}`, and the type of `@typedef {import('./a').A} A`. */
export function heldBy(symbol: Symbol, checker: Checker, hops = 0): Symbol | undefined {
  const isOneThing = symbol.declarations.length === 1 && hops < MAX_HOPS;
  const mayHold =
    symbol.flags & (SymbolFlags.Variable | SymbolFlags.TypeAlias) &&
    !/\.d\.[cm]?ts$/.test(symbol.declarations[0]?.path ?? '');
  const named = isOneThing && mayHold ? namedBy(declarationsOf(symbol)[0], checker) : undefined;
  const held = named && named.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  return held?.declarations.length ? (heldBy(held, checker, hops + 1) ?? held) : undefined;
}
