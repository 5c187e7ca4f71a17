// What the body of a JavaScript function plainly says of its type.

import * as ts from 'typescript/ast';
import type { Checker } from 'typescript/sync';
import { keyword, type Type } from '../../../library/type.ts';
import { firstDeclaration, isInJavaScript } from '../../compiler/symbols.ts';
import { identifiersOf, type Names } from './names.ts';

/** The compiler knows nothing of constructor functions, but `return this` and `return new X` are plain. */
export function plainResult(
  node: ts.SignatureDeclaration,
  checker: Checker,
  names: Names,
): Type | undefined {
  const body = 'body' in node ? node.body : undefined;
  const last = body && ts.isBlock(body) ? body.statements.at(-1) : undefined;
  const given = last && ts.isReturnStatement(last) ? last.expression : body;
  const local =
    given && ts.isIdentifier(given) && firstDeclaration(checker.getSymbolAtLocation(given));
  const value = local && ts.isVariableDeclaration(local) ? local.initializer : given;
  if (value?.kind === ts.SyntaxKind.ThisKeyword) return keyword('this');
  const parts = value && ts.isNewExpression(value) ? identifiersOf(value.expression) : [];
  return parts[0] && { kind: 'named', ...names.written(parts, undefined), args: [] };
}

export function usesArguments(node: ts.SignatureDeclaration): boolean {
  const body = 'body' in node && !ts.isArrowFunction(node) && isInJavaScript(node) && node.body;
  const uses = (inner: ts.Node): boolean =>
    ts.isIdentifier(inner)
      ? inner.text === 'arguments'
      : (!ts.isFunctionLike(inner) || ts.isArrowFunction(inner)) &&
        Boolean(inner.forEachChild(uses));
  return Boolean(body && body.getText().includes('arguments') && uses(body));
}
