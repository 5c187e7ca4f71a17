// The search index as it is stored: plain JSON.

import type { TypeFacts } from '../../library/model.ts';
import type { DeclaredFacts } from '../match/knowledge.ts';

/** Users store this data, so a field that is added must be optional. */
export const INDEX_VERSION = 1;

/**
 * A declaration in TypeScript, and offsets in pairs: where its name stands, and then each part of
 * its signature's normal form. A part that it does not show has 0, 0.
 */
export type Written = [text: string, ...offsets: number[]];

/** What it takes to show an entry, as opposed to finding it. `written` follows `signatures`. */
export type Card = [
  summary: string,
  signatures: string[],
  aliases?: string[] | null,
  written?: Written[],
];

/** A run of entries that share a library and a page. */
export interface Group {
  library: string;
  page: string;
  count: number;
  /** What code writes before these names: the `R` of `R.map`. */
  prefix?: string;
}

export interface IndexData {
  version: number;
  groups: Group[];
  secondary: string[];
  /** One for each entry. */
  names: string[];
  /** One for each entry: how much it is used, on a scale of binary digits; see `commonnessOf`. */
  commonness: number[];
  /**
   * Each entry's types. 0 is the next unused one of `types`, and n the one n places before it:
   * small numbers compress far better than positions.
   */
  typesOfEntries: number[][];
  /** Each distinct type once: its spellings in base 36, `m` or `f` for method or not, its tree. */
  types: string[];
  deprecated: number[];
  /** Only those that differ from the entry's name. */
  anchors: [entry: number, anchor: string][];
  knownAs: [entry: number, name: string][];
  facts: TypeFacts & Partial<DeclaredFacts>;
  /** One for each entry; none where a large site serves them in files of their own. */
  cards: Card[];
  /** One for each entry, from `packWords`. A site serves them apart, and older data lacks them. */
  words?: string[];
  /** One for each entry: the words of its parameters' names. A very large index does without. */
  parameters?: string[];
  /** All its libraries are written in TypeScript. */
  isTypeScript?: boolean;
}
