// Decides whether a text is answered by words. The site loads the rest of words only if it is.

import type { Index } from './index/load-index.ts';
import type { Query } from './query/type-query.ts';
import { rank } from './rank/rank.ts';
import { hasGoodMatch } from './rank/rank-types.ts';

const QUOTED = /^\s*["“]([^"“”]+)["”]\s*$/;

/**
 * The words to search by, if the text is that. What can be a name or a type is taken for one so
 * long as that finds something, and quotation marks say otherwise.
 */
export function wordsAsked(
  index: Index,
  text: string,
  query: Query,
  library?: string,
): string | undefined {
  if (query.refusal) return undefined;
  const quoted = QUOTED.exec(text)?.[1];
  if (quoted || !query.isWords) return quoted;
  const words = text.trim();
  if (/\s/.test(words))
    return query.type && hasGoodMatch(index, query.type, library) ? undefined : words;
  const isName = /\p{Ll}\p{Lu}/u.test(words) || rank(index, query, 1, library).length > 0;
  return isName ? undefined : words;
}
