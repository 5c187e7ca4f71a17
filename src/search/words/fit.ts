// How much of an entry a question accounts for. This puts `uniq` before `uniqWith`, until the
// question gives a reason for the `With`.

import { isSmallWord } from '../index/split-words.ts';
import type { Concept } from './concepts.ts';
import type { Document, Lexicon } from './lexicon.ts';
import { ENOUGH_OF_GLOSS, FIT } from './weights.ts';

const YES_OR_NO = /^(is|are|do|does|has|have|check|test|whether|if)$/;

export const rarity = (count: number, { size }: Lexicon): number =>
  Math.log(1 + size / (count + 1));

function termsAsked(concepts: Concept[]): Map<string, number> {
  const asked = new Map<string, number>();
  for (const { terms } of concepts)
    for (const [term, { strength }] of terms)
      asked.set(term, Math.max(strength, asked.get(term) ?? 0));
  return asked;
}

/** Returns a function that gives what an entry's score is multiplied by: about 1 to 2. */
export function fitTo(concepts: Concept[], lexicon: Lexicon): (document: Document) => number {
  const asked = termsAsked(concepts);
  const turn = concepts.findIndex((concept) => /^(in)?to$/.test(concept.asked));
  const given = termsAsked(turn > 0 ? concepts.slice(0, turn) : []);
  const wanted = termsAsked(turn > 0 ? concepts.slice(turn + 1) : []);
  const meets = (terms: Set<string>, side: Map<string, number>) =>
    Number(side.size > 0 && [...terms].some((term) => side.has(term)));
  const ifTest = YES_OR_NO.test(concepts[0]?.asked ?? '') ? FIT.test : -FIT.test;

  /** The share of these terms that was asked, the rarer ones counting more. */
  function share(terms: string[], otherwise?: (position: number) => number): number {
    let [covered, all] = [0, 0];
    terms.forEach((term, position) => {
      const weight = isSmallWord(term)
        ? 1
        : rarity(lexicon.postings.get(term)?.documents.length ?? 0, lexicon);
      all += weight;
      covered += weight * Math.max(asked.get(term) ?? 0, otherwise?.(position) ?? 0);
    });
    return all && covered / all;
  }

  return ({ name, glosses, summary, qualifier, implied, types }) => {
    const glossed = (position: number) => {
      const gloss = glosses.find(({ from, to }) => from <= position && position < to);
      return Math.min(1, share(gloss?.terms ?? []) / ENOUGH_OF_GLOSS);
    };
    return (
      1 +
      FIT.name * share(name, glossed) +
      FIT.summary * (summary.length > 0 ? share(summary) : FIT.nameAsSummary * share(name)) +
      FIT.qualifier * Math.max(share(qualifier), implied) +
      FIT.direction * (meets(types.takes, given) + meets(types.returns, wanted)) +
      (types.isTest ? ifTest : 0)
    );
  };
}
