// A reading is often wider than the type: `'asc' | 'desc'` reads as `String`. That helps a search,
// but code written from it would not compile. So in an entry's `calls`, what a parameter accepts is
// `?` wherever the reading promises more than the function does.

import ts from 'typescript';
import type { Type } from '../../../library/type.ts';
import { constraintOf, isReference, takesConstructor } from './type-kinds.ts';

const { TypeFlags, ElementFlags } = ts;

const SOME_VALUES =
  TypeFlags.StringLiteral |
  TypeFlags.NumberLiteral |
  TypeFlags.TemplateLiteral |
  TypeFlags.StringMapping |
  TypeFlags.Index;

const doubts = new WeakMap<Type, 'wider' | 'different'>();

function hasUnreadConstraint(parameter: ts.Type, read: Type, checker: ts.TypeChecker): boolean {
  const constraint = takesConstructor(parameter) ? undefined : constraintOf(parameter, checker);
  if (!constraint) return false;
  if (read.kind === 'variable') {
    return !(constraint.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.TypeParameter));
  }
  return (constraint.isUnion() ? constraint.types : [constraint]).every(
    (t) => t.flags & SOME_VALUES,
  );
}

/** `[A]` reads as `Array a`, and `[A, A, ...A[]]` as `NonEmptyArray a`. */
function hasUnreadLength(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (!isReference(type) || !checker.isTupleType(type)) return false;
  const [first, second, ...others] = (type.target as ts.TupleType).elementFlags;
  if (first !== ElementFlags.Required || second === undefined) return true;
  const isFixed = [second, ...others].every((flags) => flags === ElementFlags.Required);
  return !isFixed && (others.length > 0 || !(second & ElementFlags.Variable));
}

const isAllSpreads = ({ target }: ts.TypeReference) =>
  (target as ts.TupleType).elementFlags.every((flags) => flags & ElementFlags.Variable);

function isWider(type: ts.Type, read: Type, checker: ts.TypeChecker): boolean {
  const alias = type.aliasSymbol?.name ?? '';
  if (type.flags & SOME_VALUES || /^(Required|Exclude|Extract)$/.test(alias)) return true;
  if (type.isIntersection()) return true;
  if (type.isTypeParameter()) return hasUnreadConstraint(type, read, checker);
  return hasUnreadLength(type, checker);
}

/** A copy of the reading that no call may rely on. */
export function doubted(read: Type, how: 'wider' | 'different' = 'different'): Type {
  const copy = { ...read };
  doubts.set(copy, how);
  return copy;
}

/** The reading, with a note of how it differs from the type. */
export function noted(type: ts.Type, read: Type, checker: ts.TypeChecker): Type {
  if (/^(Partial|Awaited)$/.test(type.aliasSymbol?.name ?? '')) return doubted(read);
  // `[...A, ...B]` has a least length to the checker, though both may be empty.
  const isSpreads = isReference(type) && checker.isTupleType(type) && isAllSpreads(type);
  if (isSpreads && read.kind === 'named' && read.name === 'NonEmptyArray') return doubted(read);
  return isWider(type, read, checker) ? doubted(read, 'wider') : read;
}

/** The reading with `?` for each part that a caller could not rely on. */
export function exactly(type: Type, isInput = false): Type {
  const doubt = doubts.get(type);
  if (doubt === 'different' || (doubt && isInput)) return { kind: 'unknown' };
  const same = (part: Type) => exactly(part, isInput);
  const opposite = (part: Type) => exactly(part, !isInput);
  switch (type.kind) {
    case 'function':
      return { ...type, params: type.params.map(opposite), result: same(type.result) };
    case 'method':
      return { ...type, result: same(type.result) };
    case 'variable':
    case 'named':
      return { ...type, args: type.args.map(same) };
    case 'tuple':
      return { ...type, items: type.items.map(same) };
    case 'union':
      return { ...type, options: type.options.map(same) };
    case 'rest':
      return { ...type, element: same(type.element) };
    default:
      return type;
  }
}
