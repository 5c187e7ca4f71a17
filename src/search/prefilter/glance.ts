// A glance at one part of a query and one of a function. It compares heads only, and ignores which
// variable is which. Its verdict is a set of bits: what any way of fitting the two is sure to need.
// So `|` joins what must all hold, and `&` joins alternatives.

import { argOf, is, isVariable, SORT, type Term } from '../../signature/term.ts';
import { isOptional, withoutOptional } from '../match/candidate.ts';
import { COST } from '../match/costs.ts';
import type { Knowledge } from '../match/knowledge.ts';
import { finalResult, isChoice, isThunk, mayConvert } from '../match/near-types.ts';
import { FILLED, GENERAL, HIDING, REORDERED, SPECIFIC } from '../match/rules.ts';

export const FREE = 0;
/** A variable of the function meets a type: it is filled, or stands for one that is narrowed. */
const FILLS = GENERAL;
const NARROWS = FILLS | SPECIFIC;
export const IMPOSSIBLE = 0x7fff;

/** Verdicts do not add up, since one binding can serve many parts. */
export const leastCost = (verdict: number): number =>
  verdict & SPECIFIC ? COST.specific : verdict & FILLS ? COST.plainType : 0;

const isOpen = (t: Term) => is(t, SORT.HOLE | SORT.WILDCARD);

/** Two callbacks cannot fit if they end in different types, unless one could be a function. */
function endDifferently(want: Term, have: Term, knowledge: Knowledge): boolean {
  const wanted = finalResult(want);
  const had = finalResult(have);
  if (wanted.head === had.head || is(had, SORT.NEVER)) return false;
  const isFixed = (t: Term) =>
    !isVariable(t) && !isOpen(t) && !isChoice(t) && !mayConvert(t, want, knowledge);
  return isFixed(wanted) && isFixed(had) && !mayConvert(wanted, had, knowledge);
}

function glanceInside(want: Term, have: Term, knowledge: Knowledge): number {
  if (isThunk(have)) return glance(want, argOf(have, 1), knowledge);
  if (!isChoice(have)) return IMPOSSIBLE;
  if (is(have, SORT.OPTIONAL) && is(want, SORT.UNDEFINED)) return FREE;
  const isWrapped = is(have, SORT.NULLABLE)
    ? is(want, SORT.MAYBE)
    : is(have, SORT.REST) && want.head === 'Array';
  let verdict = IMPOSSIBLE;
  for (const option of have.args) {
    verdict &= glance(want, option, knowledge);
    if (isWrapped) verdict &= glance(argOf(want, 0), option, knowledge);
  }
  return verdict;
}

export function glance(want: Term, have: Term, knowledge: Knowledge): number {
  if (isOpen(want) || isChoice(want) || is(have, SORT.NEVER)) return FREE;
  if (isOpen(have)) {
    if (is(have, SORT.HOLE) || isVariable(want) || is(want, SORT.UNDEFINED)) return FREE;
    return FILLS | FILLED | (want.args.length > 0 ? HIDING : 0);
  }
  // The `f` of `f a` may be bound elsewhere, and then to anything: even to a thunk's arrow.
  if (isVariable(have)) return isVariable(want) || have.args.length > 0 ? FREE : FILLS;
  if (isVariable(want)) return NARROWS & glanceInside(want, have, knowledge);
  if (want.head !== have.head)
    return mayConvert(want, have, knowledge) ? FREE : glanceInside(want, have, knowledge);
  if (is(want, SORT.ARROW)) return endDifferently(want, have, knowledge) ? IMPOSSIBLE : FREE;
  let verdict = FREE;
  for (let i = Math.min(want.args.length, have.args.length) - 1; i >= 0; i--)
    verdict |= glance(argOf(want, i), argOf(have, i), knowledge);
  return verdict;
}

/** A result fits as it is or by the `optional` rule, which never combines with `specific`. */
export const withUnwrapped = (direct: number, unwrapped: number): number =>
  unwrapped & SPECIFIC ? direct : direct & unwrapped;

export function glanceAtResult(want: Term, have: Term, knowledge: Knowledge): number {
  const direct = glance(want, have, knowledge);
  if (!isOptional(want) && !isOptional(have)) return direct;
  return withUnwrapped(direct, glance(withoutOptional(want), withoutOptional(have), knowledge));
}

/** The head alone does not settle the verdict. It has no bit that costs anything. */
export const LOOK_CLOSER = REORDERED;

/** The verdict on every type with the head of `have`, a leaf, where that is one and the same. */
export function glanceAtHead(want: Term, have: Term, knowledge: Knowledge): number {
  const hasInside = is(have, SORT.ARROW) || isVariable(have) || isChoice(have) || isOptional(have);
  if (hasInside || have.head === want.head) return LOOK_CLOSER;
  return glance(want, have, knowledge);
}
