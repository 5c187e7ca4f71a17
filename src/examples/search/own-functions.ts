// A library's own functions as helpers to another: to build the value that a method is called on,
// as a callback, or as a second call.

import { optionsOf, type Type } from '../../library/type.ts';
import { type Case, partsOf, type Value, valuesIn } from '../../search/query/values.ts';
import { bracketings, isOptional } from './attempts.ts';
import type { Catalogue, Listed } from './catalogue.ts';
import { madeBy, typesOf } from './constructors.ts';
import { COST } from './costs.ts';
import { Fitting, type TypeKnowledge } from './fit.ts';
import { nameOf, type Shape } from './shapes.ts';
import type { OwnCallbacks, Slot } from './slots.ts';

/** A function with the one way in which it is called. */
export interface Helper {
  entry: Listed;
  shape: Shape;
  brackets: number[];
}

const MAX_CALLBACKS = 60;
const MAX_BUILDERS = 4;

/** The rough sorts of value that a type has; none if it could be anything. */
function sortsOf(type: Type): string[] {
  return optionsOf(type).flatMap((option) => {
    if (option.kind === 'optional') return sortsOf(option.type);
    if (option.kind === 'list' || option.kind === 'tuple') return 'Array';
    if (option.kind === 'dictionary' || option.kind === 'record') return 'StrMap';
    if (option.kind === 'variable') return option.args.length > 0 ? 'Array' : [];
    const name = nameOf(option);
    if (/^(Any|Null|Undefined|)$/.test(name)) return [];
    return /Array|Iterable|^Pair$/.test(name)
      ? 'Array'
      : /Number$|Integer$/.test(name)
        ? 'Number'
        : name;
  });
}

export class OwnFunctions {
  private readonly catalogue: Catalogue;
  private readonly knowledge: TypeKnowledge;
  private readonly ofOne: Helper[];

  constructor(catalogue: Catalogue, knowledge: TypeKnowledge) {
    this.catalogue = catalogue;
    this.knowledge = knowledge;
    this.ofOne = this.taking(1);
  }

  /** For each type, the ways to make one of a plain value: `new Decimal(x)`. */
  builders(args: Value[]): Map<string, Slot[]> {
    const types = typesOf(this.catalogue);
    const found = new Map<string, Slot[]>();
    for (const [uses, value] of args.entries()) {
      const able =
        value.kind === 'constructed'
          ? []
          : this.best(
              this.ofOne.filter(({ shape }) => madeBy(shape, types)),
              [value],
            );
      const counts = new Map<string, number>();
      for (const { entry, shape, brackets } of able) {
        const type = madeBy(shape, types) ?? '';
        const rank = counts.get(type) ?? 0;
        counts.set(type, rank + 1);
        if (rank >= MAX_BUILDERS) continue;
        const slot: Slot = {
          uses,
          entry,
          brackets,
          cost: COST.built + rank * COST.moved,
          code: (v, call) => call(v),
          make: (v, call) => call(v),
        };
        for (const name of [type, ...(this.knowledge.ancestors.get(type) ?? [])])
          found.set(name, [...(found.get(name) ?? []), slot]);
      }
    }
    return found;
  }

  /** Those that take what the reader's values hold. */
  callbacks(args: Value[]): OwnCallbacks {
    const held = args.flatMap(partsOf).flatMap(valuesIn);
    const keys = args.flatMap((arg): Value[] =>
      arg.kind === 'object' ? [{ kind: 'primitive', value: arg.keys[0], text: '' }] : [],
    );
    const slots = (helpers: Helper[], values: Value[], slot: Pick<Slot, 'code' | 'make'>) =>
      this.best(
        helpers.filter(({ entry }) => entry.imported && !entry.isClass),
        values,
      )
        .slice(0, MAX_CALLBACKS)
        .map(({ entry, brackets }): Slot => ({ ...slot, entry, brackets, cost: COST.second }));
    const isOfEquals = ({
      shape: {
        params: [a, b],
      },
    }: Helper) => a && b && String(sortsOf(a)) === String(sortsOf(b));
    return {
      ofOne: [
        ...slots(this.ofOne, held, {
          code: (_, call) => `x => ${call('x')}`,
          make: (_, call) => (x: unknown) => call(x),
        }),
        ...slots(this.ofOne, keys, {
          code: (_, call) => `(x, key) => ${call('key')}`,
          make: (_, call) => (_x: unknown, key: unknown) => call(key),
        }),
      ],
      ofTwo: slots(this.taking(2).filter(isOfEquals), held, {
        code: (_, call) =>
          (this.catalogue.style === 'curried' ? 'a => b => ' : '(a, b) => ') + call('a', 'b'),
        make: (_, call) =>
          this.catalogue.style === 'curried'
            ? (a: unknown) => (b: unknown) => call(a, b)
            : (a: unknown, b: unknown) => call(a, b),
      }),
    };
  }

  /** Returns a function that gives what may follow a call, to go by types, and end in the results. */
  sequels(cases: Case[]): (first: Shape) => Helper[] {
    const last = this.ofOne.filter(
      ({ entry, shape }) =>
        !entry.isClass &&
        cases.every(({ result }) => this.cost(result, shape.result) < COST.wrongInside),
    );
    const takes = new Map(last.map((one) => [one, one.shape.params.slice(0, 1).flatMap(sortsOf)]));
    return ({ result }) => {
      const gives = sortsOf(result).flatMap((name) => [
        name,
        ...(this.knowledge.ancestors.get(name) ?? []),
      ]);
      return last.filter((one) => takes.get(one)?.some((sort) => gives.includes(sort)));
    };
  }

  private cost(value: Value, type: Type | undefined): number {
    return type ? new Fitting(this.knowledge, []).cost(value, type) : Infinity;
  }

  /** Each function once that takes one of the values, the closest first. */
  private best(helpers: Helper[], values: Value[]): Helper[] {
    const ranked = helpers
      .map((helper) => ({
        helper,
        cost: Math.min(...values.map((value) => this.cost(value, helper.shape.params[0]))),
      }))
      .filter(({ cost }) => cost < COST.wrongInside)
      .sort((a, b) => a.cost - b.cost || a.helper.entry.name.length - b.helper.entry.name.length);
    const seen = new Set<Listed>();
    return ranked
      .map(({ helper }) => helper)
      .filter(({ entry }) => !seen.has(entry) && seen.add(entry));
  }

  /** The simple functions: those of the package's root, and methods, that need no more values than this. */
  private taking(count: number): Helper[] {
    const { entries, style, packageName } = this.catalogue;
    return entries
      .filter(
        ({ deprecated, imported }) =>
          !deprecated && (imported?.from ?? packageName) === packageName,
      )
      .flatMap((entry) =>
        entry.shapes
          .filter(({ params }) => params.length >= count && params.slice(count).every(isOptional))
          .flatMap((shape) =>
            bracketings(shape, count, entry, style)
              .slice(0, 1)
              .map((brackets) => ({ entry, shape, brackets })),
          ),
      );
  }
}
