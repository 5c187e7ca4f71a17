import { type Inquiry, plainResult } from './answer.ts';
import type { Index, IndexedEntry } from './index/load-index.ts';
import { NAME_GRADE, nameGrader, nameScore } from './rank/name-match.ts';
import { entryScore } from './rank/order.ts';
import { type Doubt, doubtAbout } from './words/doubt.ts';
import { lexiconsOf } from './words/lexicon.ts';
import { type Answered, rankWords, type WordsMatch } from './words/rank-words.ts';

const describe = ({ asked, word }: Answered) => `“${asked}”${word ? ` (as ${word})` : ''}`;

const quoted = (words: string[]) =>
  new Intl.ListFormat('en', { type: 'disjunction' }).format(words.map((word) => `“${word}”`));

function noteOf({ unanswered, elsewhere }: Doubt): string {
  if (unanswered.length > 0) return `No good answer: no entry answers ${quoted(unanswered)}.`;
  const lacks =
    elsewhere.length > 0 ? `does not answer ${quoted(elsewhere)}` : 'only touches on your words';
  return `No good answer: the closest entry ${lacks}.`;
}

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
  const ranked = rankWords(index, words, library);
  const doubt = named.size > 0 ? undefined : doubtAbout(words, ranked, lexiconsOf(index), library);
  for (const match of ranked) if (!named.has(match.entry)) matches.set(match.entry, match);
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
        ...((match.loose || doubt) && { loose: true }),
      };
    },
    commentary: {
      reading: { kind: 'words', name: words, type: '', marks: [] },
      ...(doubt && { unanswered: doubt.unanswered, notes: [noteOf(doubt)] }),
    },
    needsAdvice: (found) => !found,
  };
}
