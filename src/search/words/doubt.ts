// Whether the best results answer too little of a question to be offered as answers. Some entry
// has one word of almost any question; the telling sign is a word that the docs have nowhere.

import { conceptsOf } from './concepts.ts';
import type { Lexicon } from './lexicon.ts';
import type { WordsMatch } from './rank-words.ts';
import { isGeneral, termOf } from './terms.ts';
import { DOUBT } from './weights.ts';

export interface Doubt {
  /** The words that no entry answers. */
  unanswered: string[];
  /** Those that the first result does not, though some other entry does. */
  elsewhere: string[];
}

/** Undefined where the results can be trusted. */
export function doubtAbout(
  text: string,
  matches: WordsMatch[],
  lexicons: Lexicon[],
  library?: string,
): Doubt | undefined {
  const known = new Map<string, boolean>();
  for (const lexicon of lexicons) {
    const isSaid = (term: string) =>
      lexicon.postings
        .get(term)
        ?.documents.some(({ entry }) => !library || entry.group.library === library);
    for (const { asked, isSmall, terms } of conceptsOf(text, lexicon))
      if (!isSmall) known.set(asked, known.get(asked) || [...terms.keys()].some(isSaid));
  }
  const words = [...known.keys()];
  const weightOf = (word: string) =>
    isGeneral(termOf(word)) ? DOUBT.generalWord : known.get(word) ? 1 : DOUBT.unknownWord;
  const whole = words.reduce((sum, word) => sum + weightOf(word), 0);
  const answersEnough = ({ answered }: WordsMatch) =>
    answered.reduce(
      (sum, { asked, strength }) => sum + weightOf(asked) * Math.min(1, strength / DOUBT.strength),
      0,
    ) >=
    whole * DOUBT.share;
  if (words.length === 0 || matches.slice(0, DOUBT.results).some(answersEnough)) return undefined;
  const isInFirst = (word: string) => matches[0]?.answered.some(({ asked }) => asked === word);
  return {
    unanswered: words.filter((word) => !known.get(word)),
    elsewhere: words.filter((word) => known.get(word) && !isInFirst(word)),
  };
}
