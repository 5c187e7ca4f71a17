// Every step that can be taken from a type.

import { encodeTerm } from '../../../signature/encode.ts';
import { argOf, isBareVariable, isVariable, type Term, UNION } from '../../../signature/term.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { functionOf, isFunction, outputOf, withoutReadonly } from '../catalog/exact-types.ts';
import { assumptionsFor } from './classes.ts';
import type { Context } from './context.ts';
import { COST, LIMIT } from './costs.ts';
import { type Bound, type Fit, substitute } from './fit.ts';
import { type Move, movesFor } from './moves.ts';
import { hasASay, isFitToTestWith, judge } from './sense.ts';
import type { Operand, Step } from './step.ts';
import { type Form, formsOf, type Task } from './task.ts';
import { withoutTwins } from './twins.ts';

export interface Place {
  type: Term;
  /** The reader's arguments that are still to be used, a bit for each. */
  left: number;
  /** How many functions the step is to have: it lifts all but the last. */
  size: number;
  /** It is the last step, so it must use every argument that is left. */
  isLast: boolean;
}

/** A call whose parameters are being filled. */
interface Draft {
  move: Move;
  operands: Operand[];
  bound: Bound;
}

const countBits = (bits: number): number => (bits ? (bits & 1) + countBits(bits >> 1) : 0);

/** `TypeRep Either` serves for `Either e`. */
const serves = (instance: Term, wanted: Term) =>
  instance.head === wanted.head &&
  argOf(instance, 0).head === argOf(wanted, 0).head &&
  (wanted.head === 'TypeRep' || encodeTerm(instance) === encodeTerm(wanted));

export class Steps {
  private attempts = 0;
  private readonly task: Task;
  private readonly catalog: Catalog;
  private readonly fit: Fit;
  private readonly forms: Form[];
  private readonly movesOn: (type: Term) => Move[];
  private readonly known = new Map<string, Step[]>();

  constructor(task: Task, catalog: Catalog, fit: Fit, context: Context) {
    this.task = task;
    this.catalog = catalog;
    this.fit = fit;
    this.forms = task.arguments.flatMap(formsOf);
    this.movesOn = movesFor(task, catalog, fit, context);
  }

  get isSpent(): boolean {
    return this.attempts >= LIMIT.attempts;
  }

  /** With `wanted`, calls whose results plainly differ from it are not tried. */
  from(place: Place, wanted?: Term): Step[] {
    const { type, left, size, isLast } = place;
    const key = `${encodeTerm(type)} ${left} ${size} ${isLast} ${Boolean(wanted)}`;
    const known = this.known.get(key);
    if (known) return known;
    const found: Step[] = [];
    const spare = countBits(left);
    for (const move of this.movesOn(type)) {
      const { call, open, position, lifting } = move;
      const needed = open.length - 1;
      const fills = size === 1 && needed <= spare && !(isLast && needed < spare);
      if (!fills && !lifting) continue;
      if (this.isSpent || (wanted && !this.mayGive(call.result, wanted))) continue;
      // To wrap a value and carry on is a way to fit anything to anything.
      if (needed === 0 && !isLast && isBareVariable(call.params[position] ?? type)) continue;
      const draft = this.passed({ move, operands: [], bound: [] }, position, {
        kind: 'value',
        type,
      });
      if (draft && fills) this.fill(draft, left, found);
      if (draft) this.lift(draft, place, found);
    }
    const steps = [
      ...(size === 1 ? this.ownFunctions(place) : []),
      ...withoutTwins(found, this.fit),
    ];
    this.known.set(key, steps);
    return steps;
  }

  /** The reader's own functions are steps too. */
  private ownFunctions({ type, left }: Place): Step[] {
    return this.task.arguments.flatMap((f, i) => {
      const applies = left & (1 << i) && isFunction(f) && f.args.length === 2;
      if (!applies || !this.fit.isSubtype(type, argOf(f, 0))) return [];
      const operands: Operand[] = [{ kind: 'value', type }];
      const [uses, cost] = [1 << i, COST.step];
      return [{ call: i, operands, type: outputOf(f), uses, cost, brings: [], drops: [] }];
    });
  }

  private mayGive(result: Term, wanted: Term): boolean {
    if (isVariable(result) || result.head === UNION || wanted.head === UNION) return true;
    const head = withoutReadonly(String(result.head));
    return this.fit.mayBe(head, wanted.head) || this.fit.mayBe(wanted.head, head);
  }

  /** The draft with one more parameter filled, unless the operand plainly does not fit. */
  private passed({ move, operands, bound }: Draft, position: number, operand: Operand) {
    const [param, more] = [move.call.params[position], [...bound]];
    this.attempts++;
    if (!param || !this.fit.bind(param, operand.type, more)) return undefined;
    const filled = [...operands];
    filled[position] = operand;
    return { move, operands: filled, bound: more };
  }

  /** Gives the reader's arguments to the parameters that are still open, in every way. */
  private fill(draft: Draft, left: number, into: Step[]): void {
    const { call, open } = draft.move;
    const position = open.find((i) => !draft.operands[i]);
    if (position === undefined) return this.finish(draft, into);
    for (const form of this.forms) {
      if (!(left & (1 << form.argument))) continue;
      if (form.adapter === 'integer' && call.params[position]?.head !== 'Integer') continue;
      const filled = this.passed(draft, position, form);
      if (filled && hasASay(call, position, form.type))
        this.fill(filled, left & ~(1 << form.argument), into);
    }
  }

  private lift(draft: Draft, place: Place, into: Step[]): void {
    const { lifting } = draft.move;
    if (!lifting) return;
    const element = substitute(argOf(lifting.callback, 0), draft.bound);
    if (place.size === 1) {
      const flattens = !isBareVariable(outputOf(lifting.callback)) && element.args.length > 0;
      const identity = { kind: 'identity', type: functionOf([element], element) } as const;
      const filled = flattens && this.passed(draft, lifting.position, identity);
      if (filled) this.finish(filled, into);
      return;
    }
    for (const step of this.from({ ...place, type: element, size: place.size - 1 })) {
      // To lift one of the reader's functions is only to pass it.
      if (typeof step.call === 'number' || (lifting.isTest && !isFitToTestWith(step))) continue;
      const type = functionOf([element], step.type);
      const filled = this.passed(draft, lifting.position, { kind: 'lifted', type, step });
      if (filled) this.finish(filled, into);
    }
  }

  /** Finds the instances, checks every type, and adds the step if it makes sense. */
  private finish({ move, operands, bound }: Draft, into: Step[]): void {
    const { fit, catalog } = this;
    const { call, lifting, position } = move;
    for (const [i, param] of call.params.entries()) {
      const [wanted, given] = [substitute(param, bound), operands[i]];
      const instance = !given && catalog.instances.find(({ type }) => serves(type, wanted));
      if (instance) operands[i] = { kind: 'instance', ...instance };
      else if (!given || !fit.isSubtype(given.type, wanted)) return;
    }
    let [uses, cost] = [0, COST.step + move.cost];
    for (const operand of operands) {
      if (operand.kind === 'argument') {
        uses |= 1 << operand.argument;
        cost += operand.adapter ? COST.supplied : 0;
      } else if (operand.kind === 'identity') {
        cost += COST.roundabout;
      } else if (operand.kind === 'lifted') {
        uses |= operand.step.uses;
        cost += operand.step.cost - COST.step + (lifting?.isTest ? COST.test : COST.lift);
      }
    }
    for (const { className, subject } of call.constraints) {
      const constraint = { className, subject: substitute(subject, bound) };
      cost += COST.assumedConstraint * assumptionsFor(constraint, this.task.constraints, catalog);
    }
    const type = substitute(call.result, bound);
    // A step that leaves the type as it was, such as `reverse`, cannot be what the type asks for.
    if (uses === 0 && fit.isSubtype(operands[position]?.type ?? type, type)) return;
    const sense = judge(call, operands, bound, type);
    const isWrapper = call.params.length === 1 && call.params.every(isBareVariable);
    const isOneOfAKind = isWrapper || lifting?.isTest === false;
    cost += sense.cost;
    if (cost < Infinity) into.push({ ...sense, call, operands, type, uses, cost, isOneOfAKind });
  }
}
