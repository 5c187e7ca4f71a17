// What orders pipelines. Types alone allow much nonsense, so most of these are for signs of it.

import { RAREST } from '../catalog/catalog-data.ts';

export const COST = {
  step: 10,
  /** `map (f)` on top of `f`. */
  lift: 3,
  /** `filter (f)` on top of `f`. */
  test: 8,
  /** Times the function's rarity in the docs. */
  rarity: 1,
  /**
   * A closer function may exist: `Iterable a` given an `Array a`, `filter` of a Maybe, a Readonly
   * module for a query that has no such type, a call that takes its data otherwise than most do.
   */
  unusual: 1,
  /** The step adds an argument of its own: a class instance, or `() => x` for `x`. */
  supplied: 2,
  /**
   * A value is taken for less than it is: `Task a` given a `TaskEither e a`, `head` of an object,
   * a start from a plain value though the reader has a structure.
   */
  strained: 3,
  /** A function used for a side of it: `chain (x => x)`, `flatMap` as `map`, `startOfDay` to parse. */
  roundabout: 4,
  /** Something that belongs elsewhere: `Hash.array`, `sortBy (p)`, a Maybe made an array on the way. */
  misplaced: 5,
  /** The value goes into a parameter that is not the function's data: `take (_) (xs)`. */
  oddParameter: 10,
  /** The step would take any value at all: `Just`, `Pair (x)`, `show`. */
  anyValue: 6,
  /** Something goes unused: a structure's contents in `size`, a result in `tap (f)`, the goal's `Left`. */
  discards: 7,
  /** A constraint on a variable, which the query does not state. */
  assumedConstraint: 4,
  /** Each type on the way that the query does not mention. */
  detour: 2,
  /** A structure becomes a string, number or boolean on the way: `unwords`, then `parseFloat`. */
  bottleneck: 9,
  /** The result is read-only, where the query's is not. */
  readonlyResult: 2,
  /** The result may be undefined, or a fraction, where the query's may not. */
  widerResult: 5,
  /** Each cheaper pipeline that passes through the same types. */
  sameRoute: 1,
};

export const LIMIT = {
  /** Those that lift a step included. */
  functions: 3,
  arguments: 5,
  offered: 5,
  /** Nothing dearer is offered, rarity aside… */
  cost: 33,
  /** …nor anything dearer than the best by more than this. */
  margin: 7,
  /** A single function that costs no more than this needs no pipeline beside it. */
  singleFunction: 13,
  /** A library with no more generic types than this may be asked to pass through any of them. */
  fewContainers: 12,
  /** The cheapest ways to one type are each carried on, up to this many. */
  waysToAType: 4,
  /** Calls tried for one query in one library. A count, so that every machine stops at one place. */
  attempts: 120_000,
};

export const MAX_COST = LIMIT.cost + LIMIT.functions * RAREST * COST.rarity;
