// Unification with costs. `want` comes from the query and `have` from the function.
//
// The search is depth first and looks for the cheapest way to satisfy a list of goals. Each step
// calls `solve` on the goals that remain and undoes its own binding afterwards, so backtracking is
// just returning. A branch ends once it costs as much as the best answer so far.

import {
  argOf,
  HOLE,
  is,
  isBareVariable,
  isVariable,
  SORT,
  type Term,
  term,
  withArgs,
} from '../../signature/term.ts';
import { Bindings, isQueryVariable } from './bindings.ts';
import { isOptional } from './candidate.ts';
import { COST } from './costs.ts';
import type { Knowledge } from './knowledge.ts';
import {
  adaptCallback,
  convert,
  isChoice,
  isWrapper,
  type Pair,
  pairUnions,
  spellOut,
  unwrapHave,
  unwrapWant,
  type Way,
} from './near-types.ts';
import { FILLED, GENERAL, HIDING, NARROWED, RELATED, SPECIFIC, STARRED, total } from './rules.ts';

interface Goal {
  readonly want: Term;
  readonly have: Term;
  /** Values flow from the function to the reader here; see near-types.ts. */
  readonly gives: boolean;
  readonly next: Goals;
}

/** Either a pair to unify, with the goals after it, or what to do when all pairs fit. */
export type Goals = Goal | ((cost: number, rules: number) => void);

/** The work allowed for one function, so that no query can explode or exhaust the stack. */
const MAX_STEPS = 500;

const isWildcard = (t: Term) => is(t, SORT.WILDCARD);

/** `f a` can stand for `Maybe a`, but not for a union or a record. */
const isApplicable = (t: Term) => !isChoice(t) && !is(t, SORT.TUPLE | SORT.RECORD);

const isUnit = (t: Term) => is(t, SORT.UNDEFINED);

const narrowingCost = (rules: number) => (rules & NARROWED ? 0 : COST.specific) + COST.narrowed;

const canBind = (variable: Term, other: Term) =>
  isVariable(variable) && (!isVariable(other) || variable.args.length <= other.args.length);

/** Goals for `count` arguments of each side, from the given positions on. */
function pairUp(goal: Goal, wantFrom: number, haveFrom: number, count: number): Goals {
  const { want, have } = goal;
  const isArrow = is(want, SORT.ARROW) || is(have, SORT.ARROW);
  let next = goal.next;
  for (let i = count - 1; i >= 0; i--) {
    const gives = isArrow && i === count - 2 ? !goal.gives : goal.gives;
    next = { want: argOf(want, wantFrom + i), have: argOf(have, haveFrom + i), gives, next };
  }
  return next;
}

export class Unifier {
  readonly bindings = new Bindings();
  /** The pairs on the current branch that fit only by the `related` rule. */
  readonly nearPairs: Pair[] = [];
  /** Branches that cost this much are abandoned. */
  ceiling = Infinity;
  #steps = 0;
  readonly #knowledge: Knowledge;

  readonly #keepsOptionalsApart: boolean;

  constructor(knowledge: Knowledge, keepsOptionalsApart = false) {
    this.#keepsOptionalsApart = keepsOptionalsApart;
    this.#knowledge = knowledge;
  }

  reset(ceiling: number): void {
    this.ceiling = ceiling;
    this.#steps = 0;
  }

  solve(goals: Goals, cost: number, rules: number): void {
    if (total(cost, rules) >= this.ceiling || ++this.#steps > MAX_STEPS) return;
    if (typeof goals === 'function') return goals(cost, rules);
    const want = this.bindings.resolve(goals.want);
    const have = this.bindings.resolve(goals.have);
    const { gives, next } = goals;
    if (want === have || is(want, SORT.HOLE) || is(have, SORT.HOLE))
      return this.solve(next, cost, rules);

    const goal = want === goals.want && have === goals.have ? goals : { want, have, gives, next };
    if (want.head === have.head) return this.#sameHead(goal, cost, rules);
    if (this.#keepsOptionalsApart && isOptional(want) && isOptional(have)) return;
    if (isWrapper(have)) this.#follow(unwrapHave(want, have, gives), goal, cost, rules);
    // `a...` is a number of arguments, not a type that a variable could stand for.
    if (is(have, SORT.REST) && isBareVariable(want)) return;
    if (isWildcard(have) || isWildcard(want)) return this.#wildcard(goal, cost, rules);
    if (isVariable(have) || isVariable(want)) this.#variable(goal, cost, rules);
    else this.#follow(convert(want, have, gives, this.#knowledge), goal, cost, rules);
    if (isVariable(have) && have.args.length > 0)
      this.#follow(spellOut(want, have, this.#knowledge), goal, cost, rules);
    if (isChoice(want) && !isBareVariable(have))
      this.#follow(unwrapWant(want, have), goal, cost, rules);
  }

  #sameHead(goal: Goal, cost: number, rules: number): void {
    const { want, have, gives } = goal;
    if (is(want, SORT.UNION)) return this.#follow(pairUnions(want, have), goal, cost, rules);
    if (is(want, SORT.TUPLE) && want.args.length !== have.args.length) return;
    const count = Math.min(want.args.length, have.args.length);
    // Parameters that the query leaves out are free; those the function leaves out say less.
    const unsaid = want.args.length > count ? COST.implied : 0;
    this.solve(pairUp(goal, 0, 0, count), cost + unsaid, rules);
    if (is(want, SORT.ARROW)) this.#follow(adaptCallback(want, have, gives), goal, cost, rules);
  }

  #wildcard({ want, have, gives, next }: Goal, cost: number, rules: number): void {
    const other = isWildcard(have) ? want : have;
    if (isWildcard(other) || isBareVariable(other) || (other === want && isUnit(want))) {
      const isFirst = other === want && !(rules & STARRED);
      const used = GENERAL | (isFirst ? STARRED : 0);
      this.solve(next, cost + (isFirst ? COST.general : COST.related), rules | used);
    } else if (other === want) {
      this.#fill(want, next, cost + COST.anyForType + (gives ? COST.converted : 0), rules);
    } else {
      this.solve(next, cost + narrowingCost(rules), rules | SPECIFIC | NARROWED);
    }
  }

  /** Goes on after a variable or `*` of the function has swallowed a type of the query. */
  #fill(type: Term, next: Goals, cost: number, rules: number): void {
    const hidden = this.#structureOf(type);
    const used = GENERAL | FILLED | (hidden > 0 ? HIDING : 0);
    this.solve(next, cost + COST.plainType * hidden, rules | used);
  }

  /** How many constructors that take parameters a type holds. */
  #structureOf(t: Term): number {
    let count = t.args.length > 0 || (this.#arityOf(t) > 0 && t.head !== 'StrMap') ? 1 : 0;
    for (const arg of t.args) count += this.#structureOf(arg);
    return count;
  }

  #arityOf({ head }: Term): number {
    return typeof head === 'string' ? (this.#knowledge.arities.get(head) ?? 0) : 0;
  }

  /** Binds the function's variable if that can work, and otherwise the query's. */
  #variable(goal: Goal, cost: number, rules: number): void {
    const { want, have, gives, next } = goal;
    const inHave = canBind(have, want) && !(isQueryVariable(have.head) && canBind(want, have));
    const head = Number((inHave ? have : want).head);
    const taken = (inHave ? have : want).args.length;
    let other = inHave ? want : have;
    if (taken > 0 && !isApplicable(other)) return;
    // `Either` is `Either _ _`.
    while (taken > 0 && other.args.length < this.#arityOf(other)) {
      other = withArgs(other, [...other.args, term(HOLE)]);
    }
    const kept = other.args.length - taken;
    if (kept < 0) return;
    const value = taken === 0 ? other : withArgs(other, other.args.slice(0, kept));
    const isRenaming = isBareVariable(value);
    // A special case fills no variable. Saying so here spares two walks over the type.
    if (rules & SPECIFIC && head >= 0 && taken === 0 && !isRenaming) return;
    if (this.bindings.occursIn(head, value)) return;
    const merges =
      isRenaming && (!isQueryVariable(value.head) || this.bindings.isClaimed(Number(value.head)));

    let goals = next;
    if (taken > 0 && inHave) goals = pairUp({ want: other, have, gives, next }, kept, 0, taken);
    else if (taken > 0) goals = pairUp({ want, have: other, gives, next }, 0, kept, taken);

    this.bindings.bind(head, value);
    if (isQueryVariable(head) && isRenaming) {
      this.solve(goals, cost + COST.sameVariable, rules | SPECIFIC);
    } else if (isQueryVariable(head)) {
      const shape = COST.narrowed * this.#structureOf(value);
      // Whoever writes `x` seldom means a callback, or no argument at all.
      const used = SPECIFIC | NARROWED | (is(value, SORT.ARROW) || isUnit(value) ? HIDING : 0);
      this.solve(goals, cost + narrowingCost(rules) + shape, rules | used);
    } else if (isRenaming) {
      this.solve(
        goals,
        merges ? cost + COST.mergedVariables : cost,
        merges ? rules | GENERAL : rules,
      );
    } else if (taken > 0) {
      const price = is(value, SORT.ARROW) ? COST.asFunction : COST.general;
      this.solve(goals, cost + price, rules | GENERAL);
    } else {
      this.#fill(value, goals, cost + COST.plainType, rules);
    }
    this.bindings.unbind();
  }

  #follow(ways: readonly Way[], goal: Goal, cost: number, rules: number): void {
    for (const way of ways) {
      let goals = goal.next;
      for (let i = way.pairs.length - 1, pair; i >= 0 && (pair = way.pairs[i]); i--)
        goals = { want: pair[0], have: pair[1], gives: goal.gives !== !!pair[2], next: goals };
      if (way.rules & RELATED) this.nearPairs.push([goal.want, goal.have]);
      this.solve(goals, cost + way.cost, rules | way.rules);
      if (way.rules & RELATED) this.nearPairs.pop();
    }
  }
}
