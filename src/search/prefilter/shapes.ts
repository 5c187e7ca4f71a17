// An index's types, laid out for the glance that every query takes at all of them. The glance is
// bound by memory, so what it reads is in one array of numbers, in the order that it reads it.

import { isBareVariable, isVariable, type Term, term } from '../../signature/term.ts';
import type { Candidate } from '../match/candidate.ts';
import { NEEDED, UNMENTIONED } from '../match/rules.ts';

/** Types that differ only in their constraints and spelling, so that they unify alike. */
export type Shape<Type> = [Type, ...Type[]];

/** The shapes with one result, as the stretch of `outlines` that describes them. */
export interface Run {
  result: Term;
  from: number;
  to: number;
}

/** An outline is these numbers, and then the parameters' positions in `parts`. */
export const ID = 0;
export const ARITY = 1;
/** A bit for each parameter that needs an argument. */
export const REQUIRED = 2;
export const FLAGS = 3;
export const PARAMS = 4;

export const IS_METHOD = 1;
export const IS_VARIADIC = 2;
/** The result is a variable, which may turn out to be a function. */
export const IS_OPEN = 4;
/** …and is no more than that: `a`, not `f a`. */
export const IS_BARE = 8;
/** A method of a class's instance. */
export const IS_ABSTRACT = 16;

export interface Shapes<Type> {
  readonly all: readonly Shape<Type>[];
  /** Each distinct parameter or result type. */
  readonly parts: readonly Term[];
  readonly outlines: Int32Array;
  /** Each distinct head of a part, as a leaf, and for each part the position of its own. */
  readonly heads: readonly Term[];
  readonly headOfPart: Int32Array;
  readonly byResultHead: readonly { head: Term; runs: readonly Run[] }[];
}

const flagsOf = ({ isMethod, variadic, result, omissions }: Candidate) =>
  (isMethod ? IS_METHOD : 0) |
  (variadic ? IS_VARIADIC : 0) |
  (isVariable(result) ? IS_OPEN : 0) |
  (isBareVariable(result) ? IS_BARE : 0) |
  (omissions.some(({ rules }) => rules & UNMENTIONED) ? IS_ABSTRACT : 0);

const requiredOf = ({ omissions }: Candidate) =>
  omissions.slice(0, 30).reduce((bits, { rules }, i) => bits | (rules & NEEDED ? 1 << i : 0), 0);

function idIn<Key>(ids: Map<Key, number>, key: Key): number {
  return ids.get(key) ?? ids.set(key, ids.size).size - 1;
}

export function shapesOf<Type extends Candidate>(types: readonly Type[]): Shapes<Type> {
  const partIds = new Map<Term, number>();
  const partId = (part: Term) => idIn(partIds, part);
  const byResult = new Map<Term, Type[]>();
  for (const type of types) {
    if (!byResult.get(type.result)?.push(type)) byResult.set(type.result, [type]);
  }
  const all: Shape<Type>[] = [];
  const outlines: number[] = [];
  const runsOfHead = new Map<Term['head'], Run[]>();
  for (const [result, alike] of byResult) {
    const from = outlines.length;
    const known = new Map<string, Shape<Type>>();
    partId(result);
    for (const type of alike) {
      const outline = [
        type.params.length,
        requiredOf(type),
        flagsOf(type),
        ...type.params.map(partId),
      ];
      const key = outline.join();
      if (known.get(key)?.push(type)) continue;
      const shape: Shape<Type> = [type];
      known.set(key, shape);
      outlines.push(all.push(shape) - 1, ...outline);
    }
    const run = { result, from, to: outlines.length };
    if (!runsOfHead.get(result.head)?.push(run)) runsOfHead.set(result.head, [run]);
  }
  const parts = [...partIds.keys()];
  const headIds = new Map<Term['head'], number>();
  const headOfPart = Int32Array.from(parts, ({ head }) => idIn(headIds, head));
  const heads = Array.from(headIds.keys(), (head) => term(head));
  const byResultHead = Array.from(runsOfHead, ([head, runs]) => ({ head: term(head), runs }));
  return { all, parts, outlines: Int32Array.from(outlines), heads, headOfPart, byResultHead };
}
