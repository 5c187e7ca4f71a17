// What a search returns, and what each kind of question must provide to return it.

import { fragmentFor } from '../library/names.ts';
import type { Span } from '../library/type.ts';
import type { Mark } from './explain/explain.ts';
import type { Suggestion } from './explain/suggest.ts';
import type { Written } from './index/index-data.ts';
import type { IndexedEntry } from './index/load-index.ts';
import type { MatchKind } from './match/rules.ts';
import type { Pipeline } from './pipelines/pipelines.ts';
import type { Query } from './query/type-query.ts';

/** An entry in TypeScript, shortened to a line. */
export interface Declared {
  text: string;
  /** Where the entry's name stands in `text`. */
  name: Span;
  /** The stretches of `text` that answer the parts of the query. */
  marks: Mark[];
}

export interface Result {
  library: string;
  name: string;
  /** The signature that matched best; empty for an entry that has none. */
  signature: string;
  match: MatchKind | 'words' | 'example';
  url: string;
  summary: string;
  /** Why it is here, in a few words each. */
  why: string[];
  /** The stretches of `signature` that answer the parts of the query. */
  marks: Mark[];
  /** For a TypeScript library: what is shown in place of `name :: signature`. */
  declaration?: Declared;
  /** It fits only loosely. Such results follow all the others. */
  loose?: boolean;
  /** For a search by example: the code that gave the wanted value. */
  call?: string;
}

/** How the query was understood. */
export interface Reading {
  kind:
    'all' | 'name' | 'word' | 'function' | 'mention' | 'result' | 'receiver' | 'words' | 'example';
  name: string;
  type: string;
  /** The parts of `type`, numbered as in each result's marks. */
  marks: Mark[];
}

/** All of an answer but its results. */
export interface Commentary {
  reading: Reading;
  /** Why the query was refused. */
  error?: string;
  /** Where a text that looked like a type could not be read. */
  problem?: Query['problem'];
  suggestion?: Suggestion;
  /** With no results: a similar query that has some. */
  nearest?: string;
  /** Set when no result answers enough of the words: those that nothing answers, if any. */
  unanswered?: string[];
  /** Anything else that the reader should know, a sentence each. */
  notes?: string[];
}

export interface Answer extends Commentary {
  query: string;
  /** There are results beyond the limit. */
  more: boolean;
  results: Result[];
  /** From the command line only: compositions, where no one function is a good match. */
  pipelines?: Pipeline[];
}

/** One question, of one kind, put to one index. */
export interface Inquiry {
  /** The best entries, in order. It must not need their cards. */
  rank(limit: number, library?: string): IndexedEntry[];
  /** Called only for the entries that are shown, once they have their cards. */
  resultFor(entry: IndexedEntry): Result;
  commentary: Commentary;
  /** Whether to look for a misspelt type, and for a similar query that has results. */
  needsAdvice?(found: boolean): boolean;
}

export const urlOf = (entry: IndexedEntry): string => entry.group.page + fragmentFor(entry.anchor);

/** The fields that a result gains from a declaration, if there is one. */
export function declared(written?: Written, marks: Mark[] = []): Pick<Result, 'declaration'> {
  if (!written) return {};
  const [text, start = 0, end = 0] = written;
  return { declaration: { text, name: { start, end }, marks } };
}

/** An entry as a result, before anything is said of why it is one. */
export function plainResult(entry: IndexedEntry): Result {
  const [summary = '', signatures = [], , written] = entry.card ?? [];
  return {
    library: entry.group.library,
    name: entry.name,
    signature: signatures[0] ?? '',
    match: 'name',
    url: urlOf(entry),
    summary,
    why: [],
    marks: [],
    ...declared(written?.[0]),
  };
}
