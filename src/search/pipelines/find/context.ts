// What a step costs for where it stands: after the steps before it, and on the way to the goal.

import { encodeTerm } from '../../../signature/encode.ts';
import {
  argOf,
  isAbsence,
  isVariable,
  mentions,
  type Term,
  UNION,
} from '../../../signature/term.ts';
import type { Catalog } from '../catalog/catalog.ts';
import {
  familyOf,
  isFunction,
  isPrimitive,
  membersOf,
  NEVER,
  partsOf,
  renamed,
  unionOf,
  withoutReadonly,
} from '../catalog/exact-types.ts';
import { COST, LIMIT } from './costs.ts';
import type { Fit } from './fit.ts';
import type { Step } from './step.ts';
import type { Task } from './task.ts';

/** In a large library, a pipeline may pass through these and the query's types, but no others. */
const PLAIN_DATA = /^(Array|StrMap|Maybe|Pair|String|Number|Boolean|Undefined|Null|\P{L}.*)$/u;

const isNamed = (t: Term) => !isVariable(t) && t.head !== NEVER.head && t.head !== UNION;

/** Whether the step throws away unseen what an earlier one made: `map (f)`, then `size`. */
function wastes(step: Step, earlier: Step[]): boolean {
  const dropped = new Set(step.drops.flatMap(partsOf).map(encodeTerm));
  const since = earlier.findLastIndex(({ brings }) =>
    brings.some((t) => dropped.has(encodeTerm(t))),
  );
  const looks = ({ operands }: Step) => operands.some(({ type }) => isFunction(type));
  return since >= 0 && !earlier.slice(since + 1).some(looks);
}

/** The parts of the goal for which the type has `Never`. */
function missingCases(type: Term, goal: Term): Term[] {
  if (type.head === NEVER.head) return goal.head === NEVER.head ? [] : [goal];
  const parts = type.args.length === goal.args.length ? type.args : [];
  return parts.flatMap((part, i) => missingCases(part, argOf(goal, i)));
}

export function costAfter(earlier: Step[], step: Step): number {
  if (step.drops.length > 0 && wastes(step, earlier)) return Infinity;
  // `keys`, then `length`: the contents can be lost only once.
  const losesAgain = step.dropsContents && earlier.some(({ dropsContents }) => dropsContents);
  return step.cost + (step.dropsContents && !losesAgain ? COST.discards : 0);
}

export class Context {
  private readonly task: Task;
  private readonly fit: Fit;
  private readonly isSmall: boolean;
  private readonly mentioned: Set<string>;

  constructor(task: Task, fit: Fit, { arities }: Catalog) {
    this.isSmall = [...arities.values()].filter((arity) => arity > 0).length <= LIMIT.fewContainers;
    this.task = task;
    this.fit = fit;
    const parts = [...task.arguments, task.goal].flatMap(partsOf);
    this.mentioned = new Set(
      parts.flatMap((t) => partsOf(fit.unfolded(t) ?? t).concat(t)).map(familyOf),
    );
  }

  readonly mayPassThrough = (type: Term): boolean =>
    this.isSmall || this.detoursIn(type).every((name) => PLAIN_DATA.test(name));

  costOfPassing(from: Term, through: Term): number {
    const narrows = isPrimitive(through) && !isPrimitive(from);
    const isCollection = (t: Term) =>
      t.args.length === 0 || /Array|List|Map|Set|Iterable/.test(`${t.head}`);
    const isNeedless =
      !isCollection(from) &&
      familyOf(through) === 'Array' &&
      !partsOf(this.task.goal).some((t) => familyOf(t) === 'Array');
    return (
      this.detoursIn(through).length * COST.detour +
      (narrows ? COST.bottleneck : 0) +
      (isNeedless ? COST.misplaced : 0)
    );
  }

  /** What it costs that the type is only nearly the goal; Infinity if it is not even that. */
  gapTo(type: Term): number {
    const { fit } = this;
    const { goal } = this.task;
    if (fit.isSubtype(type, goal)) return 0;
    const mutable = renamed(type, withoutReadonly);
    if (fit.isSubtype(mutable, goal)) return COST.readonlyResult;
    // Where there is a Maybe, nobody wants it made `undefined` just to come close.
    const mayBeAbsent = !this.task.hasMaybe || membersOf(goal).some(isAbsence);
    const present = unionOf(membersOf(type).filter((t) => !(mayBeAbsent && isAbsence(t))));
    const unrefined = renamed(goal, (name) => (name === 'Integer' ? 'Number' : name));
    return fit.isSubtype(present, unrefined) ? COST.widerResult : Infinity;
  }

  /** What it costs that the result has no values where the goal has some. */
  costOfMissingCases(steps: Step[], type: Term): number {
    const missing = missingCases(type, this.task.goal);
    if (missing.length === 0) return 0;
    const isGiven = (t: Term) =>
      isVariable(t) && this.task.arguments.some((given) => mentions(given, t.head));
    const hasLostSome = missing.some(isGiven) || steps.some(({ drops }) => drops.length > 0);
    return hasLostSome ? Infinity : missing.filter((t) => !isVariable(t)).length * COST.discards;
  }

  private detoursIn(type: Term): string[] {
    const families = new Set(partsOf(type).filter(isNamed).map(familyOf));
    return [...families].filter((name) => !this.mentioned.has(name));
  }
}
