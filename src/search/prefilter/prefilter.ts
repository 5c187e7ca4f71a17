// The cheap look that comes before unification. From a glance at each distinct part, it gives each
// shape a floor: a cost that no match of it can undercut. It must never say more than the matcher
// would; the property test against a plain scan holds it to that.

import { argOf, is, isVariable, SORT, type Term } from '../../signature/term.ts';
import {
  ARITY,
  FLAGS,
  ID,
  IS_ABSTRACT,
  IS_BARE,
  IS_METHOD,
  IS_OPEN,
  IS_VARIADIC,
  PARAMS,
  REQUIRED,
  type Run,
  type Shape,
  type Shapes,
  shapesOf,
} from './shapes.ts';
import { type Candidate, isOptional } from '../match/candidate.ts';
import { COST } from '../match/costs.ts';
import type { Knowledge } from '../match/knowledge.ts';
import type { Pattern } from '../match/matcher.ts';
import {
  FAR,
  HIDING,
  LOOSE,
  MAX_EXTRA_ARGUMENTS,
  MAX_VARIADIC_SURPLUS,
  NEEDED,
  STRETCHES,
  total,
  UNMENTIONED,
  UNUSED,
} from '../match/rules.ts';
import {
  FREE,
  glance,
  glanceAtHead,
  glanceAtResult,
  IMPOSSIBLE,
  leastCost,
  LOOK_CLOSER,
  withUnwrapped,
} from './glance.ts';

/** Above every floor. Unlike Infinity it is a small integer, which engines do not allocate. */
const NEVER = LOOSE + FAR * 3;

function countOf(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

const floorOf = (verdict: number, cost = 0, rules = 0) =>
  verdict === IMPOSSIBLE ? NEVER : total(leastCost(verdict) + cost, verdict | rules);

/** What it needs of an index. */
interface Glanced {
  shapes: Shapes<Candidate>;
  knowledge: Knowledge;
}

/** One part of the query, with its verdict on each part and head of the index that it has met. */
class Argument {
  /** The parameters of the latest shape that it may fit, a bit each. */
  reaches = 0;
  /** A named type rules out the most, and a variable nothing. */
  readonly laxity: number;
  readonly #want: Term;
  readonly #index: Glanced;
  // Verdicts are stored plus one, so that zero means "not looked at yet".
  readonly #ofParts: Uint16Array;
  readonly #ofHeads: Uint16Array;

  constructor(want: Term, index: Glanced) {
    this.#want = want;
    this.#index = index;
    this.#ofParts = new Uint16Array(index.shapes.parts.length);
    this.#ofHeads = new Uint16Array(index.shapes.heads.length);
    this.laxity = isVariable(want) ? 2 : is(want, SORT.ARROW) ? 1 : 0;
  }

  /** The verdict at whichever parameter of the shape suits it best. */
  verdictOn(outlines: Int32Array, at: number): number {
    let verdict = IMPOSSIBLE;
    this.reaches = 0;
    for (let i = (outlines[at + ARITY] ?? 0) - 1; i >= 0; i--) {
      const part = outlines[at + PARAMS + i] ?? 0;
      const own = (this.#ofParts[part] ||= this.#lookAt(part) + 1) - 1;
      if (own !== IMPOSSIBLE) this.reaches |= 1 << i;
      verdict &= own;
    }
    return verdict;
  }

  #lookAt(part: number): number {
    const { shapes, knowledge } = this.#index;
    const want = this.#want;
    const id = shapes.headOfPart[part] ?? 0;
    this.#ofHeads[id] ||= glanceAtHead(want, shapes.heads[id] ?? want, knowledge) + 1;
    const verdict = this.#ofHeads[id] - 1;
    return verdict === LOOK_CLOSER ? glance(want, shapes.parts[part] ?? want, knowledge) : verdict;
  }
}

/** A query's arguments, in its own order and with the pickiest first. */
interface Asked {
  args: Argument[];
  pickiestFirst: Argument[];
  resultIsHole: boolean;
}

/** The function's result takes the query's last arguments, and its parameters the others. */
function floorIfCurried({ args }: Asked, outlines: Int32Array, at: number, result: number): number {
  const arity = outlines[at + ARITY] ?? 0;
  if (args.length - arity > MAX_EXTRA_ARGUMENTS) return NEVER;
  let verdict = result;
  for (let i = 0; i < arity; i++) verdict |= args[i]?.verdictOn(outlines, at) ?? FREE;
  return floorOf(verdict, 0, (outlines[at + FLAGS] ?? 0) & IS_BARE ? NEEDED | HIDING : 0);
}

function floorOfFunction(asked: Asked, outlines: Int32Array, at: number, result: number): number {
  const given = asked.args.length;
  const flags = outlines[at + FLAGS] ?? 0;
  const arity = outlines[at + ARITY] ?? 0;
  const isFixed = !(flags & IS_VARIADIC);
  const mayCurry = isFixed && given > arity && flags & IS_OPEN;
  const curried = mayCurry ? floorIfCurried(asked, outlines, at, result) : NEVER;
  const required = asked.resultIsHole ? 0 : (outlines[at + REQUIRED] ?? 0);
  const beyond = countOf(required) - given;
  const maySpareOne = given > 1 && beyond < 0 && !(result & STRETCHES);
  const maxSurplus = isFixed ? Number(maySpareOne) : MAX_VARIADIC_SURPLUS;
  if (beyond > MAX_EXTRA_ARGUMENTS || given - arity > maxSurplus) return curried;

  let misfits = 0;
  let reached = 0;
  let verdict = result;
  for (const argument of asked.pickiestFirst) {
    const own = argument.verdictOn(outlines, at);
    reached |= argument.reaches;
    if (own !== IMPOSSIBLE) verdict |= own;
    else if (++misfits > Number(maySpareOne)) return curried;
  }
  const unreached = required & ~reached;
  const spared =
    maySpareOne && !unreached ? floorOf(misfits ? verdict : result, COST.extra, UNUSED) : NEVER;
  const isCrowded = isFixed && arity < 32 && countOf(reached) < given;
  if (misfits || isCrowded) return Math.min(curried, spared);

  const needed = Math.max(beyond, countOf(unreached));
  if (needed > MAX_EXTRA_ARGUMENTS) return NEVER;
  const isUnmentioned = needed > 1 || (flags & IS_ABSTRACT && unreached >> (arity - 1));
  const lacks = (needed > 0 ? NEEDED : 0) | (isUnmentioned ? UNMENTIONED : 0);
  return Math.min(spared, floorOf(verdict, needed * COST.extra, lacks));
}

/** Runs of shapes, with the verdict on their results' head. */
type Waiting = [runs: readonly Run[], verdict: number][];

/** The results that may fit, under the least that they cost. */
function resultsByCost(want: Term, { shapes, knowledge }: Glanced): Waiting[] {
  const waiting: Waiting[] = [];
  for (const { head, runs } of shapes.byResultHead) {
    let verdict = glanceAtHead(want, head, knowledge);
    if (isOptional(want) && verdict !== LOOK_CLOSER) {
      const unwrapped = glanceAtHead(argOf(want, 0), head, knowledge);
      verdict = unwrapped === LOOK_CLOSER ? unwrapped : withUnwrapped(verdict, unwrapped);
    }
    if (verdict !== IMPOSSIBLE) (waiting[leastCost(verdict)] ??= []).push([runs, verdict]);
  }
  return waiting;
}

/**
 * The ids of the shapes that may match, in order of their floors. A floor is never below what the
 * result costs, so a shape's parameters are not looked at until the floors have risen to that.
 */
function* shapesByFloor(pattern: Pattern, index: Glanced): Generator<[number, number[]]> {
  const { outlines } = index.shapes;
  const { mode, result: want } = pattern;
  const args = pattern.params.map((param) => new Argument(param, index));
  const pickiestFirst = args.toSorted((a, b) => a.laxity - b.laxity);
  const asked = { args, pickiestFirst, resultIsHole: is(want, SORT.HOLE) };
  const byFloor = new Map<number, number[]>();

  function keep(at: number, floor: number): void {
    const id = outlines[at + ID] ?? 0;
    if ((outlines[at + FLAGS] ?? 0) & IS_METHOD && !pattern.isMethod) floor += COST.method;
    if (!byFloor.get(floor)?.push(id)) byFloor.set(floor, [id]);
  }

  function lookAtResults(groups: Waiting): void {
    for (const [runs, ofHead] of groups) {
      for (const { result, from, to } of runs) {
        const verdict =
          ofHead === LOOK_CLOSER ? glanceAtResult(want, result, index.knowledge) : ofHead;
        if (verdict === IMPOSSIBLE) continue;
        for (let at = from; at < to; at += PARAMS + (outlines[at + ARITY] ?? 0)) {
          const floor =
            mode === 'function' ? floorOfFunction(asked, outlines, at, verdict) : floorOf(verdict);
          if (floor < NEVER) keep(at, floor);
        }
      }
    }
  }

  function lookAtParameters(cost: number): void {
    const argument = new Argument(want, index);
    for (let at = 0; at < outlines.length; at += PARAMS + (outlines[at + ARITY] ?? 0)) {
      const floor = floorOf(argument.verdictOn(outlines, at), cost);
      if (floor < NEVER) keep(at, floor);
    }
  }

  const waiting = mode === 'receiver' ? [] : resultsByCost(want, index);
  const takenAt = mode === 'mention' ? COST.role * 2 : mode === 'receiver' ? 0 : -1;
  for (let floor = 0; floor < NEVER; floor++) {
    lookAtResults(waiting[floor] ?? []);
    if (floor === takenAt) lookAtParameters(floor);
    const ids = byFloor.get(floor);
    if (ids) yield [floor, ids];
    if (floor === FAR * 2) floor = LOOSE - 1;
  }
}

/** Which of an index's types to unify with a query, and in which order. */
export interface Scan<Type> {
  shapes: readonly Shape<Type>[];
  /** Positions in `shapes`, under their floors. */
  byFloor(pattern: Pattern): Iterable<[floor: number, shapes: number[]]>;
}

export function prefiltered<Type extends Candidate>({
  types,
  knowledge,
}: {
  types: readonly Type[];
  knowledge: Knowledge;
}): Scan<Type> {
  const shapes = shapesOf(types);
  return {
    shapes: shapes.all,
    byFloor: (pattern) => shapesByFloor(pattern, { shapes, knowledge }),
  };
}
