// The compiler's symbols, and the syntax that they are declared by.

import * as ts from 'typescript/ast';
import { type NodeHandle, type Symbol, SymbolFlags } from 'typescript/sync';

const resolved = new WeakMap<Symbol, ts.Node[]>();

/** Asking brings each file that declares it from the compiler, once. */
export function declarationsOf(symbol: Symbol | undefined): ts.Node[] {
  if (!symbol) return [];
  let nodes = resolved.get(symbol);
  if (!nodes)
    resolved.set(symbol, (nodes = symbol.declarations.flatMap((handle) => handle.resolve() ?? [])));
  return nodes;
}

export const firstDeclaration = (symbol: Symbol | undefined): ts.Node | undefined =>
  declarationsOf(symbol)[0];

export const keyOfHandle = ({ index, path }: NodeHandle): string => `${index} ${path}`;

/** The same for every copy of a symbol, in every program. None for what cannot be resolved. */
export function keyOf({ declarations: [first] }: Symbol): string | undefined {
  return first && keyOfHandle(first);
}

export const isSame = (a: Symbol, b: Symbol): boolean => keyOf(a) === keyOf(b);

/** A file or a `declare module` block, as opposed to a `namespace`. */
export const isModule = (symbol: Symbol): boolean =>
  Boolean(symbol.flags & SymbolFlags.ValueModule && symbol.name.startsWith('"')) ||
  symbol.declarations[0]?.kind === ts.SyntaxKind.SourceFile;

export const isInJavaScript = (node: ts.Node): boolean =>
  /\.([cm]?js|jsx)$/.test(node.getSourceFile().fileName);

/** The compiler made it from a tag of a JSDoc comment. */
export const isFromJsdoc = (node: ts.Node): boolean => Boolean(node.flags & ts.NodeFlags.Reparsed);

export const hasModifier = (node: ts.Node, flags: ts.ModifierFlags): boolean =>
  Boolean(ts.getCombinedModifierFlags(node as ts.Declaration) & flags);

/** As code writes it: `size`, `[Symbol.iterator]`, `{ a, b }`. */
export function nameText(name: ts.Node | undefined): string {
  if (!name) return '';
  if (ts.isComputedPropertyName(name))
    return ts.isStringLiteral(name.expression) ? name.expression.text : name.getText();
  if (!ts.isBindingPattern(name)) return (name as ts.Identifier).text;
  const names = name.elements.map(({ dotDotDotToken, propertyName, name }) => {
    const key = propertyName ?? name;
    return (
      (dotDotDotToken ? '...' : '') + (key && ts.isComputedPropertyName(key) ? '…' : nameText(key))
    );
  });
  return ts.isObjectBindingPattern(name) ? `{ ${names.join(', ')} }` : `[${names.join(', ')}]`;
}

export const nameNodeOf = (node: ts.Node | undefined): ts.Node | undefined =>
  ts.getNameOfDeclaration(node as ts.Declaration | undefined);

/** The same, for a member. */
export function memberName(symbol: Symbol): string {
  const name = symbol.name.startsWith('__@') && nameNodeOf(firstDeclaration(symbol));
  return name ? nameText(name) : symbol.name;
}

const MAX_VALUE_LENGTH = 60;

/** A value as written, if it is short and holds no function's body. */
export function shortValue(node: ts.Node | undefined): string | undefined {
  const text = node?.getText().replace(/\s+/g, ' ');
  const hasBody = (n: ts.Node): boolean => ts.isFunctionLike(n) || Boolean(n.forEachChild(hasBody));
  return node && text && text.length <= MAX_VALUE_LENGTH && !hasBody(node) ? text : undefined;
}
