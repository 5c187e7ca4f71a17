// The calls worth making of one function, the likeliest first.

import type { Case } from '../../search/query/values.ts';
import type { Type } from '../../library/type.ts';
import type { CallStyle, Listed } from './catalogue.ts';
import { COST } from './costs.ts';
import { Fitting, type TypeKnowledge } from './fit.ts';
import { nameOf, type Shape } from './shapes.ts';
import { plainSlot, type Slot, type Suggestions } from './slots.ts';

export interface Attempt {
  shape: Shape;
  slots: Slot[];
  cost: number;
}

export interface Setting {
  cases: Case[];
  style: CallStyle;
  knowledge: TypeKnowledge;
  suggestions: Suggestions;
  /** For each type, the ways to make a method's receiver of a plain value. */
  builders: Map<string, Slot[]>;
  /** The result goes on to another call, so it need not be the one wanted. */
  isFirstOfTwo?: boolean;
}

const MAX_SUPPLIED = 2;
const MAX_ARRANGEMENTS = 1000;
const MAX_ATTEMPTS = 150;

type Placed = { slot: Slot; type: Type }[];

export const isOptional = ({ kind }: Type): boolean => kind === 'optional' || kind === 'rest';

/** A method is looked up on the value, so `Stack#push` would otherwise take the credit for a list's. */
function receivers(type: Type, { cases, knowledge, builders }: Setting): Slot[] {
  const { constructed, ancestors } = knowledge;
  const owner = nameOf(type);
  const given = (cases[0]?.args ?? []).flatMap((value, i) => {
    if (value.kind !== 'constructed') return [];
    const made = constructed.get(value.name) ?? '';
    const isOther =
      made !== owner && ancestors.has(owner) && ancestors.get(made)?.includes(owner) === false;
    return isOther ? [] : [plainSlot(i)];
  });
  return [...given, ...(builders.get(owner) ?? [])];
}

/** Each way to fill the parameters that uses each of the reader's values once. */
function arrangements({ params, isMethod }: Shape, setting: Setting): Placed[] {
  const found: Placed[] = [];
  const count = setting.cases[0]?.args.length ?? 0;
  const choices = params.map((type, position) =>
    isMethod && position === 0
      ? receivers(type, setting)
      : [
          ...Array.from({ length: count }, (_, i) => plainSlot(i)),
          ...setting.suggestions.for(type),
        ],
  );

  function fill(position: number, placed: Placed): void {
    const used = placed.flatMap(({ slot }) => slot.uses ?? []);
    const type = params[position];
    if (found.length >= MAX_ARRANGEMENTS) return;
    if (!type) {
      if (used.length === count) found.push(placed);
      return;
    }
    const canSupply = placed.length - used.length < MAX_SUPPLIED;
    // What follows an optional parameter that is left out is optional too, or of a later call.
    if (isOptional(type)) {
      const next = params.findIndex((later, i) => i > position && !isOptional(later));
      fill(next < 0 ? params.length : next, placed);
    }
    for (const slot of choices[position] ?? []) {
      if (slot.uses === undefined ? !canSupply : used.includes(slot.uses)) continue;
      const repeats = type.kind === 'rest' && slot.isPlain;
      fill(repeats ? position : position + 1, [...placed, { slot, type }]);
    }
  }

  fill(0, []);
  return found;
}

function costOf(placed: Placed, shape: Shape, { cases, knowledge, isFirstOfTwo }: Setting): number {
  const order = placed.flatMap(({ slot }) => slot.uses ?? []);
  const fits = cases.map(({ args, result }) => {
    const fitting = new Fitting(knowledge, shape.constraints);
    const costs = placed.map(({ slot, type }) => {
      const value = slot.isPlain && args[slot.uses ?? -1];
      return value ? fitting.cost(value, type) : slot.cost;
    });
    return costs.reduce(
      (sum, cost) => sum + cost,
      isFirstOfTwo ? 0 : fitting.cost(result, shape.result),
    );
  });
  const isAlone =
    placed.filter(({ slot, type }) => slot.isPlain && type.kind === 'rest').length === 1;
  return (
    Math.max(...fits) +
    (isAlone ? COST.alone : 0) +
    COST.moved * order.filter((from, to) => from !== to).length
  );
}

export function attemptsOf(shapes: Shape[], setting: Setting): Attempt[] {
  const { cases, style, knowledge, isFirstOfTwo } = setting;
  const canReturn = (shape: Shape) =>
    isFirstOfTwo ||
    cases.every(
      ({ result }) => new Fitting(knowledge, []).cost(result, shape.result) < COST.accident,
    );
  // Types in comments are often narrower than the truth. Those that a compiler checked are not.
  const isChecked = style === 'declared';
  return shapes
    .filter((shape) => shape.params.length > 0 && (!isChecked || canReturn(shape)))
    .flatMap((shape) =>
      arrangements(shape, setting).map((placed) => ({
        shape,
        slots: placed.map(({ slot }) => slot),
        cost: costOf(placed, shape, setting),
      })),
    )
    .filter(
      ({ slots, cost }) =>
        cost < COST.accident || (!isChecked && slots.every(({ isPlain }) => isPlain)),
    )
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MAX_ATTEMPTS);
}

const ones = (count: number) => Array.from({ length: count }, () => 1);

/** The ways in which the arguments may be bracketed: 1, 2 is `f(a)(b, c)`. */
export function bracketings(
  shape: Shape,
  given: number,
  { arities = [] }: Listed,
  style: CallStyle,
): number[][] {
  const count = given - Number(shape.isMethod);
  if (shape.calls.length === 0) return [[]];
  if (style !== 'declared') {
    const fits = shape.calls.reduce((sum, size) => sum + size) === count;
    if (!fits) return [[count]];
    return style === 'together' ? [[count], shape.calls] : [shape.calls, [count]];
  }
  // A reading has one arrow for each parameter, so only declarations say where a call ends.
  const firsts = Array.from({ length: count + 1 }, (_, i) => count - i).filter(
    (size) =>
      arities.length === 0 || arities.some(([least, most]) => least <= size && size <= most),
  );
  return firsts.flatMap((first) => {
    const rest = count - first;
    if (rest === 0) return [[first]];
    const later = [ones(rest), ...(rest > 1 ? [[rest]] : []), ...(rest > 2 ? [[rest - 1, 1]] : [])];
    return later.map((sizes) => [first, ...sizes]);
  });
}
