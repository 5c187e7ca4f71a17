// The `related` rule: the ways in which two different types may still fit.
//
// Direction matters. A function that gives a pair has given an array, but one that takes a pair
// cannot be handed any array. `gives` says that values flow from the function to the reader; it
// flips at each arrow's argument.

import {
  argOf,
  ARROW,
  is,
  isBareVariable,
  isRecord,
  isVariable,
  SORT,
  type Term,
  term,
  UNION,
} from '../../signature/term.ts';
import { COST } from './costs.ts';
import type { Knowledge } from './knowledge.ts';
import { GENERAL, RELATED, REORDERED } from './rules.ts';

export type Pair = readonly [want: Term, have: Term, flips?: true];

/** One way to go on: these pairs must fit in place of the one in hand. */
export interface Way {
  pairs: Pair[];
  cost: number;
  rules: number;
}

const NO_WAY: readonly Way[] = [];

const free = (...pairs: Pair[]): Way => ({ pairs, cost: 0, rules: 0 });

const near = (cost: number, ...pairs: Pair[]): Way => ({ pairs, cost, rules: RELATED });

const isFunction = (t: Term) => is(t, SORT.ARROW) && t.args.length === 2;

export const isThunk = (t: Term): boolean => isFunction(t) && is(argOf(t, 0), SORT.UNDEFINED);

/** A type that stands for one or more others, and may fit whatever they fit. */
export const isChoice = (t: Term): boolean =>
  is(t, SORT.UNION | SORT.REST | SORT.OPTIONAL | SORT.NULLABLE);

export const isWrapper = (t: Term): boolean => isChoice(t) || is(t, SORT.NEVER) || isThunk(t);

/** Ways for `want` to fit what is inside `have`, a wrapper. */
export function unwrapHave(want: Term, have: Term, gives: boolean): readonly Way[] {
  const inner = argOf(have, 0);
  switch (have.sort) {
    case SORT.OPTIONAL:
      return [is(want, SORT.UNDEFINED) ? free() : free([want, inner])];
    case SORT.REST:
      return [
        { pairs: [[want, inner]], cost: COST.general, rules: GENERAL },
        ...(want.head === 'Array'
          ? [near(COST.general + COST.converted, [argOf(want, 0), inner])]
          : []),
      ];
    case SORT.NEVER:
      return gives ? [near(COST.converted)] : NO_WAY;
    case SORT.NULLABLE:
      if (is(want, SORT.MAYBE)) return [near(COST.converted, [argOf(want, 0), inner])];
      return [near(gives ? COST.converted : COST.related, [want, inner])];
    case SORT.UNION: {
      // TypeScript widens where Haskell repeats a variable: `e | e2` is `e` when both are.
      const all = have.args.map((option): Pair => [want, option]);
      // A result `a | b` is no answer for `a` while `b` could be anything.
      const standsAlone = ([, option]: Pair) =>
        !gives || !have.args.some((other) => other !== option && isBareVariable(other));
      return [
        free(...all),
        ...all
          .filter(standsAlone)
          .map((pair) => near(gives ? COST.converted * 2 : COST.related, pair)),
      ];
    }
    default:
      return gives || isFunction(want) ? NO_WAY : [near(COST.converted, [want, argOf(have, 1)])];
  }
}

/** Ways for what is inside `want`, a choice, to fit `have`. */
export function unwrapWant(want: Term, have: Term): readonly Way[] {
  if (is(want, SORT.OPTIONAL)) return [free([argOf(want, 0), have])];
  if (is(want, SORT.REST) && have.head === 'Array')
    return [near(COST.converted, [argOf(want, 0), argOf(have, 0)])];
  const value = is(want, SORT.NULLABLE) && is(have, SORT.MAYBE) ? argOf(have, 0) : have;
  return want.args.map((option) => near(COST.converted, [option, value]));
}

/** Fields or items that are all of one type also make a dictionary or an array. */
const isSpecialCase = (narrow: Term, wide: Term) =>
  (isRecord(narrow) && wide.head === 'StrMap') ||
  (is(narrow, SORT.PAIR | SORT.TUPLE) && wide.head === 'Array');

/** Whether `convert` can have a way, in either direction. It allocates nothing. */
export const mayConvert = (a: Term, b: Term, knowledge: Knowledge): boolean =>
  knowledge.areRelated(a.head, b.head) ||
  isSpecialCase(a, b) ||
  isSpecialCase(b, a) ||
  (a.sort | b.sort) === (SORT.FUNCTION | SORT.ARROW);

/** Ways for two constructors of different names to fit. */
export function convert(
  want: Term,
  have: Term,
  gives: boolean,
  knowledge: Knowledge,
): readonly Way[] {
  if (!mayConvert(want, have, knowledge)) return NO_WAY;
  const [from, to] = gives ? [have, want] : [want, have];
  const ofWant = knowledge.supertype(want.head, have.head);
  const wider = ofWant ?? knowledge.supertype(have.head, want.head);
  if (wider) {
    const pair: Pair = ofWant ? [wider.view(want), have] : [want, wider.view(have)];
    // Whoever has a plain function is seldom looking for what takes a `Task`.
    const cost = !gives && is(want, SORT.ARROW) ? COST.asFunction : COST.related;
    if (wider.kind === 'same') return [{ pairs: [pair], cost, rules: 0 }];
    return wider.head === to.head || wider.kind === 'wider' ? [near(COST.related, pair)] : NO_WAY;
  }
  if (isSpecialCase(from, to)) {
    const element = argOf(to, 0);
    return [
      near(
        COST.converted,
        ...from.args.map((item): Pair => (gives ? [element, item] : [item, element])),
      ),
    ];
  }
  if (is(want, SORT.FUNCTION) && is(have, SORT.ARROW)) return [near(COST.related)];
  if (is(have, SORT.FUNCTION) && is(want, SORT.ARROW)) return [near(COST.anyForType)];
  return NO_WAY;
}

/** `f (Either e a)` fits `TaskEither e a` once that is spelled out. */
export function spellOut(want: Term, have: Term, knowledge: Knowledge): readonly Way[] {
  const [nearest] = knowledge.supertypes.get(want.head)?.values() ?? [];
  return nearest?.kind === 'same' && nearest.head !== ARROW
    ? [{ pairs: [[nearest.view(want), have]], cost: COST.related, rules: 0 }]
    : NO_WAY;
}

export function finalResult(t: Term): Term {
  return isFunction(t) ? finalResult(argOf(t, 1)) : t;
}

/** Ways for two functions to fit, other than argument by argument. */
export function adaptCallback(want: Term, have: Term, gives: boolean): readonly Way[] {
  const [wantFirst, wantRest] = [argOf(want, 0), argOf(want, 1)];
  const [haveFirst, haveRest] = [argOf(have, 0), argOf(have, 1)];
  const ways: Way[] = [];
  if (is(haveFirst, SORT.REST) && isFunction(wantRest)) {
    ways.push(free([wantFirst, haveFirst, true], [wantRest, have]));
  }
  if (isFunction(wantRest) && isFunction(haveRest)) {
    const pairs: Pair[] = [
      [wantFirst, argOf(haveRest, 0), true],
      [argOf(wantRest, 0), haveFirst, true],
      [argOf(wantRest, 1), argOf(haveRest, 1)],
    ];
    ways.push({ pairs, cost: COST.reordered, rules: REORDERED });
  }
  // A callback need not take the index, key or signal that it is passed, nor what follows it.
  // A last parameter that is a variable is the very thing to work on, as in `(b, a) -> b`.
  const canIgnore = (t: Term) =>
    !gives && isFunction(t) && !isThunk(t) && (!isVariable(argOf(t, 0)) || isFunction(argOf(t, 1)));
  if (isThunk(want) && canIgnore(have))
    ways.push(near(COST.converted, [wantRest, finalResult(have)]));
  if (!isFunction(wantRest) && canIgnore(haveRest)) {
    ways.push(near(COST.related, [wantFirst, haveFirst, true], [wantRest, finalResult(have)]));
  }
  return ways;
}

/** Ways for two unions to fit: the first member of one with any of the other, and so on. */
export function pairUnions(want: Term, have: Term): readonly Way[] {
  const [first, ...others] = want.args;
  if (!first) return [have.args.length > 0 ? near(COST.related) : free()];
  return have.args.map((option, i) =>
    free([first, option], [term(UNION, others), term(UNION, have.args.toSpliced(i, 1))]),
  );
}
