// The order of results, as one number for each: lower is better.

import { spellingConflicts } from '../../signature/spellings.ts';
import type { Candidate } from '../match/candidate.ts';
import { COST } from '../match/costs.ts';
import type { IndexedEntry } from '../index/load-index.ts';
import { LOOSE } from '../match/rules.ts';

const TIES = 2 ** 23;

export const scoreOf = (cost: number): number => cost * TIES;

/** At equal cost: the reader's spelling, then fewer constraints. */
export function typeScore(cost: number, candidate: Candidate, spellings: number): number {
  const conflicts = Math.min(spellingConflicts(spellings, candidate.spellings), 3);
  const constraints = Math.min(candidate.constraints.length, 7);
  return scoreOf(cost) + conflicts * 2 ** 21 + constraints * 2 ** 18;
}

/**
 * Then what is not deprecated, what is no member, what is used more, and the shorter name: the last
 * two tend to mark the more basic function.
 */
export function entryScore(entry: IndexedEntry): number {
  const behind = entry.secondary ? scoreOf(COST.secondaryLibrary) : 0;
  const standing = (entry.deprecated ? 2 ** 17 : 0) + (entry.member ? 2 ** 13 : 0);
  const rarity = 63 - entry.commonness;
  return behind + standing + rarity * 2 ** 7 + Math.min(entry.name.length, 127);
}

const MOST_HINTED = 7;

/**
 * The reader's names for parameters count for less than deprecation, and more than all after it.
 * `days` is best found in the entry's name, next among its parameters, and last as `day`.
 */
export function hintScore(
  hints: string[],
  { name, baseLength, parameters = '' }: IndexedEntry,
): number {
  if (hints.length === 0) return 0;
  const own = ` ${name.slice(-baseLength).replace(/[A-Z]/g, ' $&').toLowerCase()} `;
  const all = `${own}${parameters} `;
  let found = 0;
  for (const hint of hints) {
    const other = hint.endsWith('s') ? hint.slice(0, -1) : `${hint}s`;
    found += own.includes(` ${hint} `)
      ? 3
      : all.includes(` ${hint} `)
        ? 2
        : Number(all.includes(` ${other} `));
  }
  return Math.max(0, MOST_HINTED - found) * 2 ** 14;
}

/** The lowest cost that would score more than this. */
export const ceilingFor = (score: number): number => Math.floor(score / TIES) + 1;

/** Loose matches are listed only where fewer than this many are good. */
export const ENOUGH_GOOD = 10;

const LOOSE_SCORE = scoreOf(LOOSE);

/** Keeps the best `limit` entries, each at its best score; the order of the docs breaks ties. */
export class Shortlist {
  /** A score above this cannot make the list. */
  threshold = Infinity;
  #scores = new Map<IndexedEntry, number>();
  #good = 0;
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  offer(entry: IndexedEntry, score: number): void {
    if (score > this.threshold) return;
    const before = this.#scores.get(entry) ?? Infinity;
    if (score >= before) return;
    this.#scores.set(entry, score);
    if (score < LOOSE_SCORE && before >= LOOSE_SCORE && ++this.#good === ENOUGH_GOOD)
      this.threshold = Math.min(this.threshold, LOOSE_SCORE - 1);
    if (this.#scores.size >= Math.max(this.#limit, ENOUGH_GOOD) * 2) this.#trim();
  }

  #trim(): void {
    const size = Math.max(this.#limit, ENOUGH_GOOD);
    const kept = [...this.#scores]
      .filter(([, score]) => score <= this.threshold)
      .sort((a, b) => a[1] - b[1] || a[0].id - b[0].id)
      .slice(0, size);
    this.#scores = new Map(kept);
    this.threshold = kept[size - 1]?.[1] ?? this.threshold;
  }

  /** Brings the threshold up to date. */
  settle(): void {
    if (this.#scores.size > this.#limit) this.#trim();
  }

  entries(): IndexedEntry[] {
    this.#trim();
    return [...this.#scores.keys()].slice(0, this.#limit);
  }
}
