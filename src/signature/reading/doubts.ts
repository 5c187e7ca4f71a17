// Where a reading promises more than its type does.

import { asParameter, isKeyword, type Type } from '../../library/type.ts';
import type { Placed } from './definitions.ts';
import { isStringMapping, primitiveName, takesConstructor, type Unfolding } from './unfolding.ts';

/** It has only some of the strings or numbers. */
const isSomeValues = (type: Type) =>
  type.kind === 'named'
    ? isStringMapping(type.name)
    : type.kind !== 'keyword' && /^(String|Number)$/.test(primitiveName(type) ?? '');

function hasUnreadBound(placed: Placed, read: Type, unfolding: Unfolding): boolean {
  const { parameter, scope } = unfolding.openVariable(placed) ?? {};
  if (!parameter?.bound || !scope || takesConstructor(parameter)) return false;
  const bound = unfolding.settled({ type: parameter.bound, scope });
  if (read.kind === 'variable')
    return !isKeyword(bound.type, 'any', 'unknown') && bound.type.kind !== 'variable';
  return unfolding.options(bound).every(({ type }) => isSomeValues(type));
}

/** `[A]` reads as `Array a`, and `[A, A, ...A[]]` as `NonEmptyArray a`. */
function hasUnreadLength(items: Type[]): boolean {
  const [first, second, ...others] = items.map(asParameter);
  if (!first || first.optional || first.rest || !second) return true;
  const isFixed = [second, ...others].every(({ optional, rest }) => !optional && !rest);
  return !isFixed && (others.length > 0 || !second.rest);
}

/** `DateArg & {}` is written to keep the alias's name in an editor. */
const onlyRulesOutNull = ([, ...others]: Type[], read: Type) =>
  read.kind === 'named' &&
  others.every((part) => part.kind === 'record' && part.fields.length === 0 && !part.listed);

export function doubtOf(placed: Placed, read: Type, unfolding: Unfolding): Type['doubt'] {
  const name = unfolding.definitionOf(placed.type)?.declaredName ?? '';
  if (name === 'Partial' || name === 'Awaited') return 'different';
  const { type } = unfolding.written(placed);
  const isWider =
    isSomeValues(placed.type) ||
    /^(Required|Exclude|Extract)$/.test(name) ||
    (type.kind === 'intersection' && !onlyRulesOutNull(type.parts, read)) ||
    (type.kind === 'tuple' && hasUnreadLength(type.items)) ||
    hasUnreadBound(placed, read, unfolding);
  return isWider ? 'wider' : undefined;
}
