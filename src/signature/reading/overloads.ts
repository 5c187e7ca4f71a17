// The readings of an entry's overloads that are worth showing and searching.

import type { Line } from '../../library/model.ts';
import type { Location } from '../../library/source-text.ts';
import { nodesOf } from '../../library/type-walk.ts';
import type { Signature, Type } from '../../library/type.ts';
import { printType } from '../print.ts';

export const unknownsIn = (type: Type): number =>
  nodesOf(type).filter(({ kind }) => kind === 'unknown').length;

/** The most arguments that any variable in the type is applied to. */
const kindOf = (type: Type) =>
  Math.max(...nodesOf(type).map((node) => (node.kind === 'variable' ? node.args.length : 0)));

/** `(a, b) -> c` reads better, and searches the same, as `a -> b -> c`. */
function curried(type: Type): Type {
  if (type.kind === 'method') return { ...type, result: curried(type.result) };
  if (type.kind !== 'function') return type;
  const result = curried(type.result);
  if (type.params.length === 0) return { ...type, result };
  return type.params.reduceRight<Type>(
    (inner, p) => ({ kind: 'function', params: [p], result: inner }),
    result,
  );
}

export function distinctReadings(readings: Type[], location: Location): Line<Signature>[] {
  // fp-ts repeats a function for `f a`, `f e a` and `f r e a`. Here `f a` matches them all.
  const kinds = readings.length > 1 ? readings.map(kindOf) : [];
  const simplest = Math.min(...kinds.filter((kind) => kind > 0));
  const kept = readings.filter((_, i) => (kinds[i] ?? 0) <= simplest);
  // A dual function's data-last half often has no reading where its data-first half has one.
  const known = kept.length > 1 ? kept.filter((type) => unknownsIn(type) === 0) : [];
  const { file, line, column } = location;
  const lines = (known.length > 0 ? known : kept).map(curried).map((type) => ({
    text: printType(type),
    file,
    line,
    columns: [column],
    tree: { constraints: [], type },
  }));
  // fp-ts also repeats one for `Applicative1 f` as well as `Applicative f`.
  const keyOf = ({ text }: Line<Signature>) => text.replace(/(?<=\b[A-Z][A-Za-z]+)\dC?\b/g, '');
  return [...new Map(lines.map((one) => [keyOf(one), one])).values()];
}
