// Every kind of question, loaded at once. The site's engine.ts loads each on demand instead.

import { adviceFor } from './advice.ts';
import type { Answer, Inquiry } from './answer.ts';
import { byNameOrType } from './by-name-or-type.ts';
import { byValueTypes } from './by-value-types.ts';
import { byWords } from './by-words.ts';
import { looksLikeExample } from './query/values-or-type.ts';
import type { Index } from './index/load-index.ts';
import type { Query } from './query/type-query.ts';
import { readQuery } from './query/query.ts';
import { wordsAsked } from './words-asked.ts';

export interface SearchOptions {
  /** 50 by default; 0 for all. */
  limit?: number;
  library?: string;
}

function inquiryFor(index: Index, text: string, query: Query, library?: string): Inquiry {
  if (!query.refusal && looksLikeExample(text)) return byValueTypes(index, text);
  const words = wordsAsked(index, text, query, library);
  if (words) return byWords(index, words, library);
  return byNameOrType(index, query);
}

/** Answers any text; it never throws. */
export function search(index: Index, text: string, options: SearchOptions = {}): Answer {
  const limit = options.limit === 0 ? Infinity : (options.limit ?? 50);
  const query = readQuery(text, index.knowledge);
  const inquiry = inquiryFor(index, text, query, options.library);
  const entries = inquiry.rank(limit + 1, options.library);
  const found = entries.length > 0;
  return {
    query: text,
    more: entries.length > limit,
    results: entries.slice(0, limit).map((entry) => inquiry.resultFor(entry)),
    ...inquiry.commentary,
    ...(inquiry.needsAdvice?.(found) && adviceFor(index, text, query, found, options.library)),
  };
}
