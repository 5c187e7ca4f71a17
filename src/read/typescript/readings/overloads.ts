import type { Entry } from '../../../library/model.ts';
import type { Location } from '../../../library/source-text.ts';
import { printType } from '../../../signature/print.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import type { Type } from '../../../library/type.ts';
import { exactly } from './exactness.ts';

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

/** The readings worth showing and searching, each once. */
function distinctReadings(overloads: Type[]): string[] {
  // fp-ts repeats a function for `f a`, `f e a` and `f r e a`. Here `f a` matches them all.
  const simplest = Math.min(...overloads.map(kindOf).filter((kind) => kind > 0));
  const kept = overloads.filter((type) => kindOf(type) <= simplest);
  // A dual function's data-last half often has no reading where its data-first half has one.
  const known = kept.filter((type) => unknownsIn(type) === 0);
  const texts = (known.length > 0 ? known : kept).map((type) => printType(curried(type)));
  // …and for `Applicative1 f` as well as `Applicative f`.
  return [
    ...new Map(
      texts.map((text) => [text.replace(/(?<=\b[A-Z][A-Za-z]+)\dC?\b/g, ''), text]),
    ).values(),
  ];
}

export function printReadings(
  overloads: { reading: Type }[],
  { file, line, column }: Location,
): Pick<Entry, 'signatures' | 'calls'> {
  const readings = overloads.map(({ reading }) => reading);
  const calls = readings.filter((t) => (t.kind === 'method' ? t.result : t).kind === 'function');
  return {
    signatures: distinctReadings(readings).map((text) => ({ text, file, line, columns: [column] })),
    ...(calls.length > 0 && { calls: [...new Set(calls.map((call) => printType(exactly(call))))] }),
  };
}
