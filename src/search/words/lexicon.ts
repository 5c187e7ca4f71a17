// Which entries say each term, and how strongly. It is made when the first words are asked.

import { baseName } from '../../library/names.ts';
import type { Role } from '../index/roles.ts';
import { baseOf } from '../rank/name-match.ts';
import type { Index, IndexedEntry } from '../index/load-index.ts';
import { meaningfulWords, splitWords } from '../index/split-words.ts';
import { synonymsOf } from '../query/synonyms.ts';
import { type Judged, type Standing, standingAmong } from './standing.ts';
import { append, type Gloss, glossesOf, termOf, termsIn, termsOf } from './terms.ts';
import { noTypeTerms, type TypeTerms, typeTermsByEntry } from './type-terms.ts';
import { FIELD, LENGTH, OPENING_WORDS } from './weights.ts';

export interface Document extends Standing {
  entry: IndexedEntry;
  /** The terms of its own name, and of what stands before that. */
  name: string[];
  qualifier: string[];
  glosses: Gloss[];
  summary: string[];
  types: TypeTerms;
  /** What its docs say to see also. */
  related: Document[];
}

/** The documents that say a term, and how strongly each does, from 0 to 1. */
interface Posting {
  documents: Document[];
  strengths: number[];
  /** While it is being made: so that a field which repeats the term counts once. */
  lastField: number;
}

export interface Lexicon {
  size: number;
  postings: Map<string, Posting>;
  /** The words of the entries' own names. */
  inNames: Set<string>;
}

/** The lists of `packWords`. An index stored without them has only the summary, on its card. */
const listsOf = ({ words, card }: IndexedEntry): string[] =>
  (words ?? meaningfulWords(card?.[0] ?? '').join(' ')).split('|');

const termsOfList = (list = '') => (list ? termsOf(list.split(' ')) : []);

/** An index that does not say an entry's role has only its types to go by. */
function judged(entry: IndexedEntry, types?: TypeTerms): Judged {
  const [, , , , role, about, beside] = listsOf(entry);
  const byTypes = types?.isFunction ? 'call' : 'type';
  return {
    entry,
    role: (role as Role | undefined) ?? byTypes,
    isInReadme: Boolean(about || beside),
  };
}

function lexiconOf(entries: IndexedEntry[], typed: Map<IndexedEntry, TypeTerms>): Lexicon {
  const all = entries.map((entry) => judged(entry, typed.get(entry)));
  const standingOf = standingAmong(all);
  const inNames = new Set<string>();
  const namesakes = new Map<string, Document[]>();
  const keyOf = ({ group }: IndexedEntry, name: string) => `${group.library} ${name}`;
  for (const one of all) {
    const { entry } = one;
    const base = baseOf(entry);
    const words = splitWords(base);
    for (const word of words) inNames.add(word);
    const types = typed.get(entry) ?? noTypeTerms();
    append(namesakes, keyOf(entry, base), {
      entry,
      name: termsOf(words),
      qualifier: termsIn(entry.name.slice(0, -base.length)),
      glosses: glossesOf(words),
      summary: termsOfList(listsOf(entry)[0]),
      types,
      related: [],
      ...standingOf(one),
    });
  }

  const postings: Lexicon['postings'] = new Map();
  let field = 0;
  function say(document: Document, terms: Iterable<string>, strength: number): void {
    field++;
    for (const term of terms) {
      let saying = postings.get(term);
      if (!saying) postings.set(term, (saying = { documents: [], strengths: [], lastField: 0 }));
      if (saying.lastField === field) continue;
      saying.lastField = field;
      const doubt = saying.documents.at(-1) === document ? 1 - (saying.strengths.pop() ?? 0) : 1;
      if (doubt === 1) saying.documents.push(document);
      // Each further field that says a term takes away some of the doubt that is left.
      saying.strengths.push(1 - doubt * (1 - strength));
    }
  }

  const sayInProse = (document: Document, terms: string[], strength: number) =>
    say(document, terms, strength * Math.max(1, terms.length / LENGTH.usual) ** LENGTH.power);

  for (const sharing of namesakes.values()) {
    // In a library of many modules, often only one `map` is described.
    const borrowed = sharing.find(({ summary }) => summary.length > 0)?.summary ?? [];
    let synonyms: string[] | undefined;
    for (const document of sharing) {
      const { entry, name, qualifier, glosses, summary, types } = document;
      const base = baseOf(entry);
      const [, description, category = '', see = '', role, about, beside] = listsOf(entry);
      const otherNames = [
        ...(entry.knownAs ?? []).map(baseName),
        ...(synonyms ??= synonymsOf(base)),
      ];
      say(document, [...name, termOf(base.toLowerCase())], FIELD.name);
      // `datetime` is asked as one word.
      const whole =
        entry.name
          .slice(0, -base.length)
          .toLowerCase()
          .match(/\p{L}+/gu) ?? [];
      say(
        document,
        [...qualifier, ...termsOf(whole)],
        entry.member ? FIELD.owner : FIELD.qualifier,
      );
      say(
        document,
        termsIn(otherNames.filter((other) => other !== base).join(' ')),
        FIELD.otherName,
      );
      say(
        document,
        glosses.flatMap(({ terms }) => terms),
        FIELD.gloss,
      );
      say(document, summary, FIELD.summary);
      const prose = termsOfList(description);
      const later = prose.splice(OPENING_WORDS);
      sayInProse(document, [...prose, ...(summary.length > 0 ? [] : borrowed)], FIELD.description);
      sayInProse(document, later, FIELD.laterDescription);
      sayInProse(document, termsOfList(about), FIELD.aboutInReadme);
      sayInProse(document, termsOfList(beside), FIELD.besideInReadme);
      say(document, termsIn(role === 'option' ? `${category} ${role}` : category), FIELD.category);
      say(
        document,
        [...types.takes, ...types.returns, ...termsOfList(entry.parameters)],
        FIELD.type,
      );
      document.related = see.split(' ').flatMap((other) => {
        const all = namesakes.get(keyOf(entry, other)) ?? [];
        return all.length > 1 ? all.filter((one) => one.entry.group === entry.group) : all;
      });
    }
  }
  return { size: entries.length, postings, inNames };
}

const made = new WeakMap<Index, Lexicon[]>();

/** A secondary library has one of its own, so that it changes nothing about the others' order. */
export function lexiconsOf(index: Index): Lexicon[] {
  let lexicons = made.get(index);
  if (!lexicons) {
    const tiers = new Map<string | null, IndexedEntry[]>();
    for (const entry of index.entries)
      append(tiers, entry.secondary ? entry.group.library : null, entry);
    const typed = typeTermsByEntry(index);
    made.set(index, (lexicons = Array.from(tiers.values(), (tier) => lexiconOf(tier, typed))));
  }
  return lexicons;
}
