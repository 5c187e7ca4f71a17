// A type's instances, and the calls that make those of a class.

import * as ts from 'typescript/ast';
import type { Symbol } from 'typescript/sync';
import { variable } from '../../../library/type.ts';
import { type Placed, Scope } from '../../../signature/reading/definitions.ts';
import { declarationsOf } from '../../compiler/symbols.ts';
import { commentOf } from '../comments/comments.ts';
import type { Call } from '../types/type-reader.ts';
import type { Walk } from '../walk.ts';
import { isTypeDeclaration } from './heads.ts';
import { publicCalls, type Value } from './values.ts';

/** The ways to make an instance, its bases' too. They have no result, and no type parameters but their class's. */
export function constructorsOf(symbol: Symbol, walk: Walk): Call[] {
  const { checker, types } = walk;
  const isOwn = (node?: ts.Node): node is ts.ConstructorDeclaration =>
    declarationsOf(symbol).some((declaration) => declaration === node?.parent);
  const calls = checker
    .getTypeOfSymbol(symbol)
    .getConstructSignatures()
    .map((signature) => {
      const node = signature.declaration?.resolve();
      if (isOwn(node)) return types.call(node);
      const call = types.resolved().call(signature);
      return types.variantOf(call, {
        typeParameters: undefined,
        construct: undefined,
        result: { kind: 'any' },
      });
    });
  const hides = (node?: ts.Node) =>
    node && commentOf(node)?.tags.some(({ name }) => name === 'hideconstructor');
  if (declarationsOf(symbol).some(hides)) return [];
  return publicCalls(calls, walk).filter((call) => !hides(types.nodeOfCall(call)));
}

/** The type of a class's, an interface's or an alias's instances. */
export function instanceOf(symbol: Symbol, walk: Walk): Placed {
  const { types } = walk;
  const node = declarationsOf(symbol).find(isTypeDeclaration);
  const parameters = node ? types.typeParameters(node) : [];
  const args = parameters.map(({ name }) => variable(name));
  return {
    type: { kind: 'named', ...types.names.of(symbol), args },
    scope: Scope.EMPTY.opening(parameters),
  };
}

/** A class is searched for as the functions that make its instances. */
export function madeBy(constructors: Call[], symbol: Symbol, walk: Walk): Value {
  const { types } = walk;
  const node = declarationsOf(symbol).find(ts.isClassLikeDeclaration);
  const made = {
    result: instanceOf(symbol, walk).type,
    ...(node && { typeParameters: types.typeParameters(node) }),
  };
  return { calls: constructors.map((call) => types.variantOf(call, made)) };
}
