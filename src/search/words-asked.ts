// Decides whether a text is answered by words. The site loads the rest of words only if it is.

import { capitalised } from '../library/names.ts';
import { typeInLowerCase } from '../signature/spellings.ts';
import type { Index } from './index/load-index.ts';
import type { Query } from './query/type-query.ts';
import { baseOf } from './rank/name-match.ts';
import { rank } from './rank/rank.ts';
import { hasGoodMatch } from './rank/rank-types.ts';

const QUOTED = /^\s*["“]([^"“”]+)["”]\s*$/;

/** `maybe string` may be a type anywhere, but `optional string` only where there is an `Optional`. */
function mayBeType(index: Index, words: string): boolean {
  const first = /^\p{Ll}+(?= )/u.exec(words)?.[0];
  if (!first || typeInLowerCase(first)) return true;
  const name = capitalised(first);
  return (
    index.entries.some((entry) => baseOf(entry) === name) ||
    index.types.some(({ params, result }) => [...params, result].some(({ head }) => head === name))
  );
}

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
  // `string to number` is so plainly a type that a near match will do.
  const ends = words.split(' to ');
  const isArrow =
    ends.length === 2 && ends.every((end) => typeInLowerCase(end) ?? index.knowledge.isType(end));
  if (/\s/.test(words))
    return query.type &&
      mayBeType(index, words) &&
      hasGoodMatch(index, query.type, library, isArrow ? 0 : undefined)
      ? undefined
      : words;
  const isName = /\p{Ll}\p{Lu}/u.test(words) || rank(index, query, 1, library).length > 0;
  return isName ? undefined : words;
}
