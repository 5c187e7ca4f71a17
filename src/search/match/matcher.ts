// Matches a whole query against a whole function: the result first, as it rules out the most,
// then each of the query's arguments against each parameter that is still free.

import { encodeTerm } from '../../signature/encode.ts';
import {
  type ClassConstraint,
  curry,
  HOLE,
  is,
  isBareVariable,
  isVariable,
  mentions,
  NULLABLE,
  type Scheme,
  SORT,
  type Term,
  term,
} from '../../signature/term.ts';
import { type Candidate, fitsAnything, isOptional, withoutOptional } from './candidate.ts';
import { constraintCost } from './constraints.ts';
import { COST } from './costs.ts';
import type { Knowledge } from './knowledge.ts';
import { judgeLeftovers } from './leftovers.ts';
import type { Pair } from './near-types.ts';
import {
  EXTRA,
  LOOSE,
  MAX_EXTRA_ARGUMENTS,
  MAX_VARIADIC_SURPLUS,
  NEEDED,
  OPTIONAL_RESULT,
  RELATED,
  REORDERED,
  total,
  UNMENTIONED,
  UNUSED,
} from './rules.ts';
import { type Goals, Unifier } from './unifier.ts';

/** What a query asks of a type. Its variables are the query's; see `asQueryTerm`. */
export interface Pattern extends Scheme {
  /** All but `function` look for `result` alone: anywhere, as the result, or before a `~>`. */
  readonly mode: 'function' | 'mention' | 'result' | 'receiver';
  readonly isMethod: boolean;
}

/** How a match was made. */
export interface Trace {
  /** For each part of the query, the part of the function that answers it. Results come last. */
  answers: number[];
  bindings: Map<number, Term>;
  nearPairs: Pair[];
  assumed: ClassConstraint[];
}

export interface Match {
  cost: number;
  rules: number;
  trace?: Trace;
}

/** A query with more arguments has too many orders to try, so it is taken as it stands. */
const MAX_REORDERED = 7;

export const isLoose = ({ cost }: Match): boolean => cost >= LOOSE;

/** In a trace: the answer to an argument that the function does not take. */
export const NO_PART = -1;

/** Members come behind functions, unless the query asks for one. */
const memberCost = (pattern: Pattern, candidate: Candidate): number =>
  candidate.isMethod && !pattern.isMethod ? COST.method : 0;

/** With `s = Function`, the result `s a c` can take the query's last arguments. */
const resultTakes = ({ result, params, vague }: Candidate, surplus: number): boolean =>
  surplus <= MAX_EXTRA_ARGUMENTS && isVariable(result) && params.length > 0 && !vague;

export class Matcher {
  /** The latest candidate's types fitted, though its constraints may not have held. */
  unified = false;
  readonly #unifier: Unifier;
  readonly #knowledge: Knowledge;
  readonly #pattern: Pattern;
  readonly #tracing: boolean;
  /** Equal arguments take parameters in order, which spares trying their permutations. */
  readonly #previousEqual: number[];
  readonly #answers: number[] = [];
  #best: Match | null = null;

  constructor(pattern: Pattern, knowledge: Knowledge, tracing = false) {
    const parts = term(HOLE, [...pattern.params, pattern.result]);
    // Whoever writes both a Maybe and `| null` is asking about the difference.
    this.#unifier = new Unifier(knowledge, mentions(parts, 'Maybe') && mentions(parts, NULLABLE));
    this.#knowledge = knowledge;
    this.#pattern = pattern;
    this.#tracing = tracing;
    const keys = pattern.params.map(encodeTerm);
    this.#previousEqual = keys.map((key, i) => keys.slice(0, i).lastIndexOf(key));
  }

  /** The cheapest match that costs less than the ceiling, or null. */
  match(candidate: Candidate, ceiling = Infinity): Match | null {
    this.#best = null;
    this.unified = false;
    this.#unifier.reset(ceiling);
    if (this.#pattern.mode === 'function') this.#matchFunction(candidate);
    else this.#matchOnePart(candidate);
    return this.#best;
  }

  /**
   * As `match`, but quick to give up on what would cost the ceiling or more. A ceiling saves steps,
   * so what it finds is checked without one: the result never depends on it.
   */
  matchUnder(candidate: Candidate, ceiling: number): Match | null {
    const match = this.match(candidate, ceiling);
    return match && ceiling < Infinity ? this.match(candidate) : match;
  }

  #matchOnePart(candidate: Candidate): void {
    const { mode, result: want } = this.#pattern;
    const { params, result } = candidate;
    const attempt = (part: number, have: Term, cost: number, label: number) => {
      // Any type fits a variable, but that is not what "takes a Maybe" means.
      if (mode !== 'receiver') {
        if (fitsAnything(have) || isVariable(have) !== isVariable(want)) return;
        if (is(have, SORT.NEVER) && !is(want, SORT.NEVER)) return;
      }
      const next: Goals = (sum, rules) => this.#record(candidate, [part], sum, rules | label);
      const goal = { want, have, gives: part === params.length, next };
      this.#unifier.solve(goal, cost + memberCost(this.#pattern, candidate), 0);
    };
    if (mode === 'receiver') {
      const receiver = params.at(-1);
      if (candidate.isMethod && receiver) attempt(params.length - 1, receiver, 0, 0);
    } else if (mode === 'result' || params.length === 0) {
      attempt(params.length, result, 0, 0);
    } else {
      attempt(params.length, result, COST.role, EXTRA);
      params.forEach((param, i) => attempt(i, param, COST.role * 2, RELATED));
    }
  }

  #matchFunction(candidate: Candidate): void {
    const { params, result: want } = this.#pattern;
    const { result: have } = candidate;
    const surplus = params.length - candidate.params.length;
    // A rule that is certain to be needed is counted from the start, which ends branches sooner.
    const needed = is(want, SORT.HOLE) ? 0 : candidate.required - params.length;
    const certain = needed > 0 ? EXTRA | NEEDED | (needed > 1 ? UNMENTIONED : 0) : 0;
    const start = (w: Term, h: Term, count: number, cost: number, rules: number) => {
      const next: Goals = (c, r) => this.#place(candidate, 0, count, c, r);
      cost += memberCost(this.#pattern, candidate);
      this.#unifier.solve({ want: w, have: h, gives: true, next }, cost, rules | certain);
    };

    if (surplus > MAX_VARIADIC_SURPLUS) return;
    if (surplus > 0 && !candidate.variadic) {
      // A plain variable takes them whatever they are, which is a stretch in itself.
      const stretch = isBareVariable(have) ? NEEDED : 0;
      if (resultTakes(candidate, surplus))
        start(curry(params.slice(-surplus), want), have, candidate.params.length, 0, stretch);
      if (surplus > 1 || candidate.params.length === 0) return;
    }
    const open = is(want, SORT.HOLE) || isBareVariable(have);
    if (open || is(want, SORT.NULLABLE) === is(have, SORT.NULLABLE)) {
      start(want, have, params.length, 0, 0);
    }
    if ((isOptional(want) || isOptional(have)) && want.head !== have.head && !is(want, SORT.HOLE)) {
      const stillOptional = !isOptional(want) && params.some(isOptional) ? COST.stillOptional : 0;
      const cost = isOptional(want) && isOptional(have) ? COST.converted * 2 : COST.optional;
      start(
        withoutOptional(want),
        withoutOptional(have),
        params.length,
        cost + stillOptional,
        OPTIONAL_RESULT,
      );
    }
  }

  /** Tries the query's argument number `index`, of `count`, against each free parameter. */
  #place(candidate: Candidate, index: number, count: number, cost: number, rules: number) {
    const want = this.#pattern.params[index];
    if (!want || index === count) return this.#finish(candidate, count, cost, rules);
    const answers = this.#answers;
    const next: Goals = (c, r) => this.#place(candidate, index + 1, count, c, r);
    const equal = this.#previousEqual[index] ?? -1;
    const previous = index === 0 ? 0 : (answers[index - 1] ?? 0);
    const isLong = count > MAX_REORDERED;
    const earliest = isLong ? previous : equal < 0 ? 0 : (answers[equal] ?? 0);
    for (let slot = Math.max(earliest, 0); slot < candidate.params.length; slot++) {
      const have = candidate.params[slot];
      if (!have || (isLong && slot > previous + 1)) break;
      if (!is(have, SORT.REST) && this.#isAnswered(slot, index)) continue;
      answers[index] = slot;
      const goal = { want, have, gives: false, next };
      if (slot >= previous) this.#unifier.solve(goal, cost, rules);
      else this.#unifier.solve(goal, cost + COST.reordered, rules | REORDERED);
    }
    // Of equal arguments, only the last need be tried as the unused one.
    const isLast = !this.#previousEqual.includes(index);
    if (
      count > 1 &&
      !isLong &&
      isLast &&
      count === this.#pattern.params.length &&
      !(rules & UNUSED)
    ) {
      answers[index] = NO_PART;
      this.#unifier.solve(next, cost + COST.extra, rules | UNUSED);
    }
  }

  #isAnswered(slot: number, count: number): boolean {
    for (let i = 0; i < count; i++) if (this.#answers[i] === slot) return true;
    return false;
  }

  #finish(candidate: Candidate, count: number, cost: number, rules: number): void {
    const { params, result } = this.#pattern;
    this.unified = true;
    const slots = this.#answers.slice(0, count);
    const rest = judgeLeftovers(candidate, slots, result, rules);
    if (!rest) return;
    // The function's result answers the query's, and any arguments that were folded into it.
    while (slots.length <= params.length) slots.push(candidate.params.length);
    this.#record(candidate, slots, cost + rest.cost, rest.rules);
  }

  #record(candidate: Candidate, answers: number[], cost: number, rules: number): void {
    const { bindings, nearPairs } = this.#unifier;
    this.unified = true;
    const assumed: ClassConstraint[] = [];
    cost += constraintCost(
      this.#pattern.constraints,
      candidate,
      bindings,
      this.#knowledge,
      assumed,
    );
    cost = total(cost, rules);
    if (cost >= this.#unifier.ceiling) return;
    this.#unifier.ceiling = cost;
    this.#best = { cost, rules };
    if (!this.#tracing) return;
    this.#best.trace = {
      answers,
      bindings: bindings.snapshot(),
      nearPairs: [...nearPairs],
      assumed,
    };
  }
}
