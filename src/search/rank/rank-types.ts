// The fast path: rule types out by a glance, unify the rest in order of their floors, and stop
// when no remaining floor can beat the results in hand.

import type { Index, IndexedEntry, IndexedType } from '../index/load-index.ts';
import { COST } from '../match/costs.ts';
import { Matcher } from '../match/matcher.ts';
import { FILLED, LOOSE, STARRED, STRETCHES } from '../match/rules.ts';
import type { Scan } from '../prefilter/prefilter.ts';
import type { TypeQuery } from '../query/type-query.ts';
import { ceilingFor, entryScore, hintScore, Shortlist, typeScore } from './order.ts';

export type Accepts = (entry: IndexedEntry) => boolean;

export const within =
  (library?: string): Accepts =>
  (entry) =>
    !library || entry.group.library === library;

const scanOf = ({ scan, types }: Index): Scan<IndexedType> =>
  scan ?? { shapes: types.map((type) => [type]), byFloor: () => [[0, [...types.keys()]]] };

const bestEntryScore = ({ entries }: IndexedType) =>
  entries.reduce((best, entry) => Math.min(best, entryScore(entry)), Infinity);

/** Offers the list each entry whose type matches, at its cost plus `base`. */
export function offerTypes(
  index: Index,
  query: TypeQuery,
  base: number,
  accepts: Accepts | undefined,
  list: Shortlist,
) {
  const scan = scanOf(index);
  for (const { form, pattern } of query.readings) {
    const matcher = new Matcher(pattern, index.knowledge);
    const spellings = form.spellings & index.spellings;

    function offer(shape: number, floor: number): void {
      for (const type of scan.shapes[shape] ?? []) {
        // The type's tie-breaks are looked up only when they can decide.
        let ceiling = ceilingFor(list.threshold) - base;
        if (floor === ceiling - 1) {
          const ties = typeScore(base, type, spellings) + bestEntryScore(type);
          ceiling = ceilingFor(list.threshold - ties);
        }
        if (floor >= ceiling || (accepts && !type.entries.some(accepts))) continue;
        const match = matcher.matchUnder(type, ceiling);
        // Under this ceiling, the shape's other types would fail in just the same way.
        if (!matcher.unified) floor = ceiling;
        if (!match) continue;
        const score = typeScore(base + match.cost, type, spellings);
        for (const entry of type.entries) {
          if (!accepts || accepts(entry))
            list.offer(entry, score + entryScore(entry) + hintScore(query.hints, entry));
        }
      }
    }

    for (const [floor, shapes] of scan.byFloor(pattern)) {
      list.settle();
      if (base + floor >= ceilingFor(list.threshold)) break;
      for (const shape of shapes) offer(shape, floor);
    }
  }
}

/** The best `limit` entries for a type, in order. */
export function rankByType(
  index: Index,
  query: TypeQuery,
  limit: number,
  library?: string,
): IndexedEntry[] {
  const list = new Shortlist(limit);
  offerTypes(index, query, 0, library ? within(library) : undefined, list);
  return list.entries();
}

/**
 * Whether one function does the whole job, with none of the `unwanted` rules: by default no extra
 * argument and no stretch. It needs no cards.
 */
export function hasGoodMatch(
  index: Index,
  query: TypeQuery,
  library?: string,
  unwanted = STRETCHES,
): boolean {
  const scan = scanOf(index);
  for (const { pattern } of query.readings) {
    const matcher = new Matcher(pattern, index.knowledge);
    for (const [floor, shapes] of scan.byFloor(pattern)) {
      if (floor >= COST.specific) break;
      for (const type of shapes.flatMap((shape) => scan.shapes[shape] ?? [])) {
        const match = type.entries.some(within(library)) && matcher.matchUnder(type, LOOSE);
        // `*` and `a...` accept much that the function has no use for.
        const isLax = match && (match.rules & STARRED || (type.variadic && match.rules & FILLED));
        if (match && !isLax && !(match.rules & unwanted)) return true;
      }
    }
  }
  return false;
}
