import { type Inquiry, plainResult } from './answer.ts';
import type { Index, IndexedEntry } from './index/load-index.ts';
import { NAME_GRADE, nameGrader, nameScore } from './rank/name-match.ts';
import { entryScore } from './rank/order.ts';
import { type Answered, rankWords, type WordsMatch } from './words/rank-words.ts';

const describe = ({ asked, word }: Answered) => `“${asked}”${word ? ` (as ${word})` : ''}`;

/** `group by` is `groupBy`, before any other answer. */
function entriesNamed(index: Index, words: string, library?: string): IndexedEntry[] {
  const gradeOf = nameGrader(words);
  const named = index.entries.flatMap((entry) => {
    const grade = !library || entry.group.library === library ? gradeOf(entry) : null;
    if (grade === null || grade >= NAME_GRADE.prefix) return [];
    return { entry, score: nameScore(grade, entry) + entryScore(entry) };
  });
  return named.sort((a, b) => a.score - b.score).map(({ entry }) => entry);
}

export function byWords(index: Index, words: string, library?: string): Inquiry {
  const named = new Set(entriesNamed(index, words, library));
  const matches = new Map<IndexedEntry, WordsMatch>();
  for (const match of rankWords(index, words, library))
    if (!named.has(match.entry)) matches.set(match.entry, match);
  const entries = [...named, ...matches.keys()];

  return {
    rank: (limit) => entries.slice(0, limit),
    resultFor(entry) {
      const match = matches.get(entry);
      if (!match) return { ...plainResult(entry), why: ['same name'] };
      return {
        ...plainResult(entry),
        match: 'words',
        why: [`answers ${match.answered.map(describe).join(', ')}`],
        ...(match.loose && { loose: true }),
      };
    },
    commentary: { reading: { kind: 'words', name: words, type: '', marks: [] } },
    needsAdvice: (found) => !found,
  };
}
