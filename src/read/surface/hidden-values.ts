// The values that declarations name with `typeof`, but that the package does not export.

import * as ts from 'typescript/ast';
import { nodesOf } from '../../library/type-walk.ts';
import type { Type } from '../../library/type.ts';
import { declarationsOf } from '../compiler/symbols.ts';
import type { Walk } from '../typescript/walk.ts';

/** The type of a declaration, if it is written. */
export function writtenTypeOf(node: ts.Node, { types }: Walk): Type | undefined {
  if (ts.isFunctionDeclaration(node) || ts.isMethodSignatureDeclaration(node))
    return types.call(node);
  const { type } = node as Partial<ts.VariableDeclaration>;
  return type && types.type(type);
}

/** By the name as it is written. One that stands for several values is left out. */
export function hiddenValuesIn(mentions: Type[], walk: Walk): Map<string, Type> {
  const { references, checker, types } = walk;
  const values = new Map<string, Type>();
  const targets = new Map<string, unknown>();
  const nodes = [...mentions];
  for (const node of nodes) {
    if (node.kind !== 'typeof' || !node.target || node.target.from) continue;
    const symbol = references.symbolOf(node.target);
    if (!symbol || references.entryOf(symbol)) continue;
    if (targets.has(node.name)) {
      if (targets.get(node.name) !== node.target) values.delete(node.name);
      continue;
    }
    targets.set(node.name, node.target);
    const declared = declarationsOf(symbol).filter(
      (one) => ts.isVariableDeclaration(one) || ts.isFunctionDeclaration(one),
    );
    const [only, other] = declared;
    if (!only || other) continue;
    const type =
      writtenTypeOf(only, walk) ?? types.resolved().type(checker.getTypeOfSymbol(symbol));
    values.set(node.name, type);
    nodes.push(...nodesOf(type));
  }
  return values;
}
