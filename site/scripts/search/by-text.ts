// Names and words, which a reader who asks only by type never loads.

import type { Inquiry } from '../../../lib/search/answer.js';
import { byNameOrType } from '../../../lib/search/by-name-or-type.js';
import type { Index } from '../../../lib/search/index/load-index.js';
import type { Query } from '../../../lib/search/query/type-query.js';
import { wordsAsked } from '../../../lib/search/words-asked.js';
import type { Question } from './messages.ts';
import type { RemoteIndex } from './remote-index.ts';

async function fetchWords(index: Index, { shards }: Question, source: RemoteIndex): Promise<void> {
  const lastLibrary = index.entries.at(-1)?.group.library ?? '';
  const count = shards.findIndex(({ libraries }) => libraries.includes(lastLibrary)) + 1;
  const files = shards.slice(0, count).map(({ words = '' }) => source.file<string[]>(words));
  const words = (await Promise.all(files)).flat();
  for (const entry of index.entries) entry.words = words[entry.id];
}

export async function byText(
  index: Index,
  query: Query,
  question: Question,
  source: RemoteIndex,
): Promise<Inquiry> {
  const { text, library } = question;
  const words = wordsAsked(index, text, query, library);
  if (!words) return byNameOrType(index, query);
  const [{ byWords }] = await Promise.all([
    import('../../../lib/search/by-words.js'),
    fetchWords(index, question, source),
  ]);
  return byWords(index, words, library);
}
