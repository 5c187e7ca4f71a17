// A term is a word less its inflection. This reads the vocabulary and the glossary into terms.

import { stemmer } from 'stemmer';
import { isSmallWord, meaningfulWords, splitWords } from '../index/split-words.ts';
import { GLOSSARY } from './glossary.ts';
import { GENERAL_WORDS, SAME_THING } from './vocabulary.ts';

const stems = new Map<string, string>();
/** Enough for any library's docs; questions must not add to it without end. */
const MAX_STEMS = 100_000;

/** The stemmer takes these for other words that programmers use: `option`, `general`, `iterate`. */
const AS_THEY_ARE = new Set(['optional', 'generic', 'iterable']);

export function termOf(word: string): string {
  if (stems.size > MAX_STEMS) stems.clear();
  let term = stems.get(word);
  if (term === undefined)
    stems.set(word, (term = isSmallWord(word) || AS_THEY_ARE.has(word) ? word : stemmer(word)));
  return term;
}

export const termsOf = (words: string[]): string[] => words.map(termOf);

/** The terms of a text, less its small words. */
export const termsIn = (text: string): string[] => termsOf(meaningfulWords(text));

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

const linesOf = (text: string) => text.trim().split(/\s*\n\s*/);

const groups = new Map<string, string[][]>();
for (const line of linesOf(SAME_THING)) {
  const group = line.split(' ');
  for (const phrase of group) append(groups, termsOf(phrase.split('-')).join(' '), group);
}

/** The lines of the vocabulary that have this term, or these terms divided by spaces. */
export const groupsWith = (terms: string): string[][] => groups.get(terms) ?? [];

const general = new Set(termsIn(GENERAL_WORDS));

export const isGeneral = (term: string): boolean => general.has(term);

const glosses = new Map<string, string[]>();
for (const line of linesOf(GLOSSARY)) {
  const [names = '', meaning = ''] = line.split(': ');
  const terms = termsIn(meaning);
  for (const name of names.split(' ')) {
    const key = splitWords(name).join(' ');
    glosses.set(key, [...new Set([...(glosses.get(key) ?? []), ...terms])]);
  }
}

export interface Gloss {
  /** The positions in the name of the term of art. */
  from: number;
  to: number;
  terms: string[];
}

const LONGEST_TERM_OF_ART = 3;

/** The terms of art among a name's words, the longest first: `flatMap` is not `flat` and `map`. */
export function glossesOf(words: string[]): Gloss[] {
  const found: Gloss[] = [];
  for (let from = 0; from < words.length; from++) {
    for (let to = Math.min(words.length, from + LONGEST_TERM_OF_ART); to > from; to--) {
      const key = words.slice(from, to).join(' ');
      const terms = glosses.get(key);
      // `sortBy` and `takeWhile` end in a term of art; `indexOf` and `withTimeout` have none.
      if (!terms || (isSmallWord(key) && (key === 'of' ? words.length > 1 : to < words.length)))
        continue;
      found.push({ from, to, terms });
      from = to - 1;
      break;
    }
  }
  return found;
}
