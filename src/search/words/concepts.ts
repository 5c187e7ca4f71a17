// A question's words, each with the terms that may answer it.

import { isSmallWord, splitWords } from '../index/split-words.ts';
import type { Lexicon } from './lexicon.ts';
import { groupsWith, termOf, termsOf } from './terms.ts';
import { STAND_IN } from './weights.ts';

export interface Concept {
  /** The word or phrase, as it was asked. */
  asked: string;
  /** It counts only within a name. */
  isSmall: boolean;
  /** Each term that answers it, with how well, and the word to show if it is another one. */
  terms: Map<string, { strength: number; word?: string }>;
}

const LONGEST_PHRASE = 4;
const MAX_WORDS = 32;
const SHORTEST_PREFIX = 3;

function conceptOf(words: string[]): Concept {
  const asked = words.join(' ');
  const terms: Concept['terms'] = new Map();
  const offer = (term: string, strength: number, word?: string) => {
    if (strength > (terms.get(term)?.strength ?? 0)) terms.set(term, { strength, word });
  };
  offer(termOf(words.join('')), 1);
  if (isSmallWord(asked)) return { asked, isSmall: true, terms };
  for (const word of words) if (!isSmallWord(word)) offer(termOf(word), STAND_IN.partOfPhrase);
  const meanings = groupsWith(termsOf(words).join(' '));
  for (const word of meanings.flat()) {
    const others = meanings.length + groupsWith(termsOf(word.split('-')).join(' ')).length - 2;
    const strength = STAND_IN.synonym * STAND_IN.otherMeaning ** others;
    offer(termOf(word.replaceAll('-', '')), strength, word.replaceAll('-', ' '));
  }
  return { asked, isSmall: false, terms };
}

/** A last word that is half typed is completed with the terms of the docs. */
export function conceptsOf(text: string, lexicon: Lexicon): Concept[] {
  const known = lexicon.postings;
  const words = splitWords(
    text.replace(/\b(?:can['’]?t|won['’]t|\w+n['’]t|cannot|dont)\b/gi, 'not'),
  ).slice(0, MAX_WORDS);
  const concepts = new Map<string, Concept>();
  function answerAll(some: string[], word: string): void {
    for (const one of known.has(termOf(word)) ? some : [])
      concepts.get(termOf(one))?.terms.set(termOf(word), { strength: 1, word });
  }

  for (let from = 0; from < words.length;) {
    let phrase = words.slice(from, from + LONGEST_PHRASE);
    while (phrase.length > 1 && groupsWith(termsOf(phrase).join(' ')).length === 0)
      phrase = phrase.slice(0, -1);
    concepts.set(termsOf(phrase).join(' '), conceptOf(phrase));
    from += phrase.length;
  }

  // `time zone` may be `timezone` in the docs, and `daylight saving time` is `DST` in a name.
  for (let from = 0; from < words.length; from++) {
    const [pair, three] = [words.slice(from, from + 2), words.slice(from, from + 3)];
    const initials = three.map((word) => word.charAt(0)).join('');
    if (pair.length === 2 && !isSmallWord(pair[0] ?? '')) answerAll(pair, pair.join(''));
    if (
      three.length === 3 &&
      !three.some(isSmallWord) &&
      lexicon.inNames.has(initials) &&
      groupsWith(initials).length === 0
    )
      answerAll(three, initials);
  }

  const last = words.at(-1) ?? '';
  const open = concepts.get(termOf(last));
  if (
    open &&
    !open.isSmall &&
    groupsWith(termOf(last)).length === 0 &&
    last.length >= SHORTEST_PREFIX &&
    !known.has(termOf(last))
  ) {
    for (const term of known.keys())
      if (term.startsWith(last)) open.terms.set(term, { strength: STAND_IN.completion });
  }
  return [...concepts.values()];
}
