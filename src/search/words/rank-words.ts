// Ranks entries by words. A score is how much of the question an entry answers, rare words counting
// most, times how much of the entry the question accounts for, times the entry's standing.

import type { Index, IndexedEntry } from '../index/load-index.ts';
import { baseOf } from '../rank/name-match.ts';
import { type Concept, conceptsOf } from './concepts.ts';
import { fitTo, rarity } from './fit.ts';
import { type Document, type Lexicon, lexiconsOf } from './lexicon.ts';
import { isGeneral, termOf } from './terms.ts';
import { ANSWER, BEHIND, CUT, SEE_ALSO } from './weights.ts';

/** A word of the question that an entry answers, and its own word for it if that is another. */
export interface Answered {
  asked: string;
  word?: string;
  strength: number;
}

export interface WordsMatch {
  entry: IndexedEntry;
  score: number;
  answered: Answered[];
  loose: boolean;
}

type Scored = Omit<WordsMatch, 'loose'>;

const MAX_NAMESAKES = 3;

function answersTo({ asked, terms }: Concept, lexicon: Lexicon): Map<Document, Answered> {
  const answers = new Map<Document, Answered>();
  for (const [term, standIn] of terms) {
    const { documents = [], strengths = [] } = lexicon.postings.get(term) ?? {};
    for (const [i, document] of documents.entries()) {
      const latest = {
        asked,
        word: standIn.word,
        strength: standIn.strength * (strengths[i] ?? 0),
      };
      const earlier = answers.get(document) ?? { asked, strength: 0 };
      const [best, other] =
        latest.strength > earlier.strength ? [latest, earlier] : [earlier, latest];
      best.strength += (1 - best.strength) * other.strength * ANSWER.secondTerm;
      answers.set(document, best);
    }
  }
  return answers;
}

function scoreAll(text: string, lexicon: Lexicon): Scored[] {
  const concepts = conceptsOf(text, lexicon);
  const found = new Map<Document, { score: number; breadth: number; answered: Answered[] }>();
  let possible = 0;
  for (const concept of concepts.filter(({ isSmall }) => !isSmall)) {
    const answers = answersTo(concept, lexicon);
    let count = 0;
    for (const { strength } of answers.values()) count += strength;
    const weight =
      rarity(count, lexicon) * (isGeneral(termOf(concept.asked)) ? ANSWER.generalWord : 1);
    possible += weight;
    for (const [document, answer] of answers) {
      const match = found.get(document) ?? { score: 0, breadth: 0, answered: [] };
      found.set(document, match);
      match.score += weight * answer.strength;
      match.breadth += weight;
      match.answered.push(answer);
    }
  }

  const fitOf = fitTo(concepts, lexicon);
  const recommended = new Map<Document, number>();
  for (const [document, match] of found) {
    match.score *= (fitOf(document) * (match.breadth / possible) ** ANSWER.breadth) / possible;
    for (const other of document.related)
      recommended.set(other, Math.max(match.score, recommended.get(other) ?? 0));
  }
  return Array.from(found, ([document, { score, answered }]) => {
    const rise = SEE_ALSO * Math.max(0, (recommended.get(document) ?? 0) - score);
    return { entry: document.entry, score: (score + rise) * document.standing, answered };
  });
}

const bestFirst = (a: Scored, b: Scored) => b.score - a.score || a.entry.id - b.entry.id;

/** So that one method of seven classes does not fill the screen. */
function varied(matches: Scored[]): Scored[] {
  const seen = new Map<string, number>();
  for (const match of matches.sort(bestFirst)) {
    const key = `${match.entry.group.library} ${baseOf(match.entry)}`;
    const before = seen.get(key) ?? 0;
    seen.set(key, before + 1);
    match.score *= BEHIND.namesake ** Math.min(before, MAX_NAMESAKES);
  }
  return matches.sort(bestFirst);
}

/** Every entry that answers enough of the words, best first. */
export function rankWords(index: Index, text: string, library?: string): WordsMatch[] {
  const matches = varied(
    lexiconsOf(index)
      .flatMap((lexicon) => scoreAll(text, lexicon))
      .filter(({ entry }) => !library || entry.group.library === library),
  );
  const best = matches[0]?.score ?? 0;
  return matches
    .filter(({ score }) => score >= best * CUT.none)
    .map((match) => ({ ...match, loose: match.score < best * CUT.loose }));
}
