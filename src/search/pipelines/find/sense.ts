// What a call's type says about whether it makes sense as a step.

import {
  isAbsence,
  isBareVariable,
  isVariable,
  mentions,
  type Term,
  UNION,
} from '../../../signature/term.ts';
import type { Call } from '../catalog/catalog.ts';
import {
  inputsOf,
  isFunction,
  isPrimitive,
  membersOf,
  NEVER,
  outputOf,
  variablesOf,
} from '../catalog/exact-types.ts';
import { COST } from './costs.ts';
import { type Bound, substitute } from './fit.ts';
import { liftedIn, type Operand, type Step } from './step.ts';

/** Whether the function does anything with a variable's values, beyond taking them at `position`. */
function looksAt(call: Call, { head }: Term, position: number): boolean {
  return (
    mentions(call.result, head) ||
    call.constraints.some(({ subject }) => subject.head === head) ||
    call.params.some((param, i) => i !== position && mentions(param, head))
  );
}

/** `filter (test (pattern))` uses an argument. `filter (odd)` and `filter (equals (x))` fit too easily. */
export function isFitToTestWith({ call, uses, operands }: Step): boolean {
  const position = operands.findIndex(({ kind }) => kind === 'value');
  const param = typeof call === 'number' ? undefined : call.params[position];
  return uses !== 0 && param !== undefined && !isBareVariable(param);
}

/** Whether an argument would matter at this parameter. `equals :: a -> b -> …` takes anything. */
export function hasASay(call: Call, position: number, given: Term): boolean {
  const param = call.params[position] ?? given;
  if (isBareVariable(param)) return !isFunction(given) && looksAt(call, param, position);
  if (!isFunction(param) || !isFunction(given)) return true;
  const seen = inputsOf(given).length;
  if (seen === 0 && inputsOf(param).length > 0) {
    // A callback that ignores its argument can only be the fallback for one case of several.
    const { head, args } = call.params[call.data] ?? param;
    const isResult = (t: Term) => isBareVariable(t) && t.head === outputOf(param).head;
    const isHandled = (t: Term) => looksAt({ ...call, constraints: [] }, t, call.data);
    const hasCases = head !== UNION && args.length > 1 && args.every(isHandled);
    return hasCases && membersOf(call.result).some(isResult);
  }
  // It may ignore an index, but not one of the values that it is there to compare or combine.
  const variables = variablesOf(param);
  const isAttached = variables.length === 0 || variables.some((t) => looksAt(call, t, position));
  return isAttached && !inputsOf(param).slice(seen).some(isBareVariable);
}

/** What works on any container is meant for arrays. A Maybe is Foldable, but nobody wants its `sum`. */
function containerCost({ constraints }: Call, bound: Bound): number {
  let cost = 0;
  for (const { className, subject } of constraints) {
    const head = String(substitute(subject, bound).head);
    if (/^\d|Array|List|Set/.test(head)) continue;
    if (className === 'Foldable') return head === 'StrMap' ? COST.strained : Infinity;
    if (className === 'Filterable' && head !== 'StrMap') cost = COST.unusual;
  }
  return cost;
}

/** `fromNullable`, given what is never null. */
function lacksAbsence(given: Term, param: Term): boolean {
  if (isFunction(param) && isFunction(given)) return lacksAbsence(outputOf(given), outputOf(param));
  const options = membersOf(param);
  return (
    options.some(isAbsence) && options.some(isBareVariable) && !membersOf(given).some(isAbsence)
  );
}

/** What the reader's other arguments, or a lifted step, put into the result. */
function contributions(call: Call, operands: Operand[], taken: Term, bound: Bound) {
  const brings: Term[] = [];
  let cost = 0;
  for (const [i, param] of call.params.entries()) {
    const operand = operands[i];
    if (operand?.kind !== 'argument' && operand?.kind !== 'lifted') continue;
    const supplied = isFunction(param) ? outputOf(param) : param;
    const fresh = variablesOf(supplied).filter(({ head }) => !mentions(taken, head));
    const kept = fresh.filter(({ head }) => mentions(call.result, head));
    brings.push(...kept.map((t) => substitute(t, bound)));
    if (fresh.some((t) => !looksAt(call, t, i)))
      cost += isFunction(param) ? COST.discards : Infinity;
    const isPlainOption = supplied.head === UNION && supplied.args.some((t) => t.args.length > 0);
    if (isPlainOption && isFunction(operand.type) && outputOf(operand.type).args.length === 0)
      cost += COST.roundabout;
    const isPredicate = isFunction(operand.type) && outputOf(operand.type).head === 'Boolean';
    if (operand.kind === 'argument' && isPredicate && isVariable(supplied)) cost += COST.misplaced;
  }
  return { brings, cost };
}

/** What the step costs beyond being one, Infinity if it is nonsense, and what it does with values. */
export function judge(
  call: Call,
  operands: Operand[],
  bound: Bound,
  result: Term,
): Pick<Step, 'cost' | 'brings' | 'drops' | 'dropsContents'> {
  const position = operands.findIndex(({ kind }) => kind === 'value');
  const [param = result, value = result] = [call.params[position], operands[position]?.type];
  const contents = variablesOf(param);
  const drops = contents
    .filter((t) => !looksAt(call, t, position))
    .map((t) => substitute(t, bound))
    // Whatever gives a string may print a plain value.
    .filter((t) => !(result.head === 'String' && isPrimitive(t)));
  // The `w` of `extract :: w a -> a` may be `Pair x`.
  const isLost = isVariable(param) && param.args.length > 0 && !mentions(call.result, param.head);
  if (isLost) drops.push(...value.args.slice(0, -param.args.length));
  const { brings, cost: ofOthers } = contributions(call, operands, param, bound);

  let cost = ofOthers + containerCost(call, bound);
  if (operands.some(({ type }, i) => lacksAbsence(type, call.params[i] ?? type))) cost = Infinity;
  if (isBareVariable(param)) cost += drops.length > 0 ? Infinity : COST.anyValue;
  if (!isVariable(param) && param.head !== value.head && value.args.length > 0) {
    cost += value.args.length > param.args.length ? COST.strained : COST.unusual;
  }
  // What takes a date in any form and gives a date does something else than convert it.
  const isAmong = param.head === UNION && param.args.some(({ head }) => head === result.head);
  if (isAmong && value.head !== result.head && isPrimitive(value)) cost += COST.roundabout;
  const lifted = liftedIn({ operands });
  const dropsContents =
    (drops.length > 0 && drops.length === (isLost ? value.args.length : contents.length)) ||
    lifted?.dropsContents;
  // `as (x)`: the value would have no bearing on the result.
  const isReplaced = drops.length > 0 && brings.length > 0 && result.head === value.head;
  if (isReplaced || result.head === NEVER.head) cost = Infinity;
  return {
    cost,
    brings: isBareVariable(param) ? [...brings, value] : brings,
    drops: [...drops, ...(lifted?.drops ?? [])],
    dropsContents,
  };
}
