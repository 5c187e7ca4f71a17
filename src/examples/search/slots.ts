// What can be passed for a parameter: one of the reader's values, or something plain that they
// suggest, such as `x => x.id`.

import { type Value, valuesIn } from '../../search/query/values.ts';
import { optionsOf, type Type } from '../../library/type.ts';
import type { Listed } from './catalogue.ts';
import { COST } from './costs.ts';
import { sortOf } from './fit.ts';
import { nameOf } from './shapes.ts';

export interface Slot {
  /** The position of the reader's value that it takes up, if any. */
  uses?: number;
  /** It is that value itself. */
  isPlain?: boolean;
  /** The constant of the library that it is, or the function that it calls. */
  entry?: Listed;
  cost: number;
  /** How that function's arguments are bracketed. */
  brackets?: number[];
  /** Each is given the value that it uses or the constant, and a way to call the function. */
  code(given: string, call: (...args: string[]) => string): string;
  make(given: unknown, call: (...args: unknown[]) => unknown): unknown;
}

/** The library's own functions, as callbacks of one item and of two. */
export interface OwnCallbacks {
  ofOne: Slot[];
  ofTwo: Slot[];
}

const MAX_KEYS = 8;
const CALLBACK_NAME = /Function|Iteratee|Iterator\w|\wIterator|Predicate|Callback|Fn$/;

const field = (value: unknown, key: unknown): unknown =>
  (Object(value) as Record<string, unknown>)[String(key)];

const access = (key: string) =>
  /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;

const supplied = (code: string, value: unknown, cost = COST.supplied): Slot => ({
  cost,
  code: () => code,
  make: () => value,
});

const AS_GIVEN = { code: (given: string) => given, make: (given: unknown) => given };

export const plainSlot = (uses: number): Slot => ({ ...AS_GIVEN, uses, isPlain: true, cost: 0 });

/** What one argument for the parameter may be. */
const acceptedBy = (type: Type): Type[] =>
  optionsOf(type.kind === 'optional' ? type.type : type.kind === 'rest' ? type.element : type);

/** Callbacks of two items, by what they must return. */
function combiners(type: Type): Slot[] {
  if (type.kind !== 'function') return [];
  const isCurried = type.params.length === 1 && type.result.kind === 'function';
  const [first, second] = type.params;
  const areItems =
    second && (second.kind === 'variable' || nameOf(second) === (first && nameOf(first)));
  if (!isCurried && !areItems) return [];
  const result = nameOf(
    isCurried && type.result.kind === 'function' ? type.result.result : type.result,
  );
  const [operator, apply]: [string, (a: number, b: number) => unknown] =
    result === 'Boolean'
      ? ['===', (a, b) => a === b]
      : result === 'Number'
        ? ['-', (a, b) => a - b]
        : ['+', (a, b) => a + b];
  return isCurried
    ? [supplied(`a => b => a ${operator} b`, (a: number) => (b: number) => apply(a, b))]
    : [supplied(`(a, b) => a ${operator} b`, apply)];
}

export class Suggestions {
  private readonly args: Value[];
  private readonly keys: string[];
  private readonly sorts: Set<string>;
  private readonly constants: { entry: Listed; type: Type }[];

  private readonly ownCallbacks: OwnCallbacks | undefined;

  /** With `ownCallbacks`, those are the only callbacks that it suggests. */
  constructor(args: Value[], entries: Listed[], ownCallbacks?: OwnCallbacks) {
    this.ownCallbacks = ownCallbacks;
    const held = args.flatMap(valuesIn);
    const keys = held.flatMap((value) => (value.kind === 'object' ? value.keys : []));
    const hasLengths = held.some((v) => !args.includes(v) && /string|array/.test(sortOf(v)));
    this.args = args;
    this.keys = [...[...new Set(keys)].slice(0, MAX_KEYS), ...(hasLengths ? ['length'] : [])];
    this.sorts = new Set(held.map(sortOf));
    this.constants = entries.flatMap((entry) => {
      const [shape] = entry.imported && !entry.deprecated ? entry.shapes : [];
      return shape?.calls.length === 0 ? [{ entry, type: shape.result }] : [];
    });
  }

  for(parameter: Type): Slot[] {
    const options = acceptedBy(parameter);
    const callback = options.find(
      (type) => type.kind === 'function' || CALLBACK_NAME.test(nameOf(type)),
    );
    if (callback) {
      const ofTwo = combiners(callback);
      if (this.ownCallbacks)
        return ofTwo.length > 0 ? this.ownCallbacks.ofTwo : this.ownCallbacks.ofOne;
      return ofTwo.length > 0 ? ofTwo : this.callbacks(callback);
    }
    const isKey = (type: Type) =>
      type.kind === 'variable'
        ? /^k/.test(type.name)
        : /^(String|Idx|PropertyKey)$/.test(nameOf(type));
    if (options.some(isKey))
      return this.keys.map((key) =>
        supplied(`'${JSON.stringify(key).slice(1, -1).replaceAll("'", "\\'")}'`, key),
      );
    return options.flatMap((type) => this.instances(type));
  }

  private callbacks(type: Type): Slot[] {
    const wrapping = (uses: number, slot: Pick<Slot, 'code' | 'make'>): Slot => ({
      uses,
      cost: COST.wrapped,
      ...slot,
    });
    if (type.kind === 'function' && type.params.length === 0)
      return this.args.map((_, i) =>
        wrapping(i, {
          code: (v) => (v.startsWith('{') ? `() => (${v})` : `() => ${v}`),
          make: (v) => () => v,
        }),
      );
    const isTest = type.kind !== 'function' || nameOf(type.result) === 'Boolean';
    const fromValues = this.args.flatMap((arg, i) => {
      if (arg.kind !== 'primitive') return [];
      const key = this.keys.find((known) => known === arg.value);
      if (key)
        return [
          wrapping(i, {
            code: () => `x => x${access(key)}`,
            make: (k) => (x: unknown) => field(x, k),
          }),
        ];
      if (!isTest) return [];
      return [
        wrapping(i, { code: (v) => `x => x === ${v}`, make: (v) => (x: unknown) => x === v }),
        ...this.keys.map((known) =>
          wrapping(i, {
            code: (v) => `x => x${access(known)} === ${v}`,
            make: (v) => (x: unknown) => field(x, known) === v,
          }),
        ),
      ];
    });
    return [
      ...fromValues,
      supplied('x => x', (x: unknown) => x),
      ...this.keys.map((key) => supplied(`x => x${access(key)}`, (x: unknown) => field(x, key))),
    ];
  }

  /** `number.Eq` for an `Eq a`, where the values hold numbers. */
  private instances(wanted: Type): Slot[] {
    if (wanted.kind !== 'named' || wanted.args.length !== 1) return [];
    return this.constants.flatMap(({ entry, type }) => {
      const [subject] = type.kind === 'named' && nameOf(type) === nameOf(wanted) ? type.args : [];
      const name = subject ? nameOf(subject) : '';
      if (!this.sorts.has(name) && !this.sorts.has(name.toLowerCase())) return [];
      return [{ ...AS_GIVEN, entry, cost: COST.supplied }];
    });
  }
}
