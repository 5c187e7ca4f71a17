// What the index keeps of an entry's docs for searching by words: each word once, and no code.

import { type Entry, commentsOf, proseOf } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { Evidence } from './readme-evidence.ts';
import type { Role } from './roles.ts';
import { meaningfulWords, splitWords } from './split-words.ts';

export interface Described {
  /** Its first sentence, as plain text. */
  summary?: string;
  /** The rest of its prose, as plain text or Markdown. */
  description?: string;
  category?: string;
  /** The names of related entries. */
  see?: string[];
}

/** What only a library that was read can say of an entry. */
export interface Placed {
  role?: Role;
  readme?: Evidence;
}

/** The site must load the words of every entry, so a very long text is cut. */
const MAX_DESCRIPTION_LENGTH = 4000;

const NOT_PROSE =
  /(```|~~~)[^]*?(\1|(?![^]))|^\[.+\]:.*|\]\([^()]*\)|https?:\S+|<\/?[a-z][^<>]*>/gm;
const SEE_ALSO = /\bSee also\b[^]*?(?:\.\s|$)/g;

const MARKED_NAME = /(?<=`|\{@link\w* )[\w$.#]+(?=[`\s|}(])/g;

/** A reference is a bare list of names, or prose in which they are code or links. */
const namesIn = (reference: string): string[] =>
  reference.match(
    /^\s*[\w$.#]+(\s*,\s*[\w$.#]+)*[,\s]*$/.test(reference) ? /[\w$.#]+/g : MARKED_NAME,
  ) ?? [];

export function described(entry: Entry): Omit<Described, 'summary'> {
  const comments = commentsOf(entry);
  const prose = proseOf(entry)
    .map(({ text }) => text.slice(0, MAX_DESCRIPTION_LENGTH).replace(NOT_PROSE, ' '))
    .join('\n');
  const values = comments.flatMap(({ params = [], returns = [] }) => [returns, params].flat());
  const references = [
    ...comments.flatMap(({ see = [] }) => see.map(({ text }) => text)),
    ...(prose.match(SEE_ALSO) ?? []),
  ];
  return {
    description: [prose.replace(SEE_ALSO, ' '), ...values.map((v) => v.description)].join('\n'),
    category: entry.category,
    see: references.flatMap(namesIn),
  };
}

const MAX_README_WORDS = 80;

/**
 * Lists of words, divided by `|`: summary, description, category and related names; then, if they
 * are known, its role, and what the README says about it and beside it.
 */
export function packWords({
  summary = '',
  description = '',
  category = '',
  see,
  role,
  readme,
}: Described & Placed): string {
  const seen = new Set<string>();
  const fresh = (text: string) =>
    meaningfulWords(text).filter((word) => word.length > 1 && !seen.has(word) && seen.add(word));
  // The README saying it again is further evidence.
  const told = new Set<string>();
  const inReadme = (texts: string[] = []) =>
    meaningfulWords(texts.join(' ').replace(NOT_PROSE, ' '))
      .filter((word) => word.length > 1 && !told.has(word) && told.add(word))
      .slice(0, MAX_README_WORDS);
  return [
    fresh(summary),
    fresh(description.slice(0, MAX_DESCRIPTION_LENGTH)),
    splitWords(category),
    [...new Set(see?.map((name) => baseName(name).replace(/[ |]/g, '')))],
    ...(role ? [[role], inReadme(readme?.about), inReadme(readme?.beside)] : []),
  ]
    .map((words) => words.join(' '))
    .join('|');
}
