import type { IndexedEntry } from '../index/load-index.ts';
import { synonymsOf } from '../query/synonyms.ts';
import { COST } from '../match/costs.ts';
import { scoreOf } from './order.ts';

/** How well a name answers, best first. */
export const NAME_GRADE = {
  same: 0,
  sameMember: 1,
  otherCase: 2,
  otherCaseMember: 3,
  prefix: 4,
  substring: 5,
  synonym: 6,
  /** Added to the grade of `map`, for `xs.map`, where `xs` means nothing to the entry. */
  elsewhere: 9,
} as const;

/** A secondary library's partial matches follow all of the other libraries' matches. */
export function nameScore(grade: number, entry: IndexedEntry): number {
  const isPartial = entry.secondary && grade >= NAME_GRADE.prefix;
  const behind = isPartial ? NAME_GRADE.synonym - NAME_GRADE.prefix : 0;
  // Grades stand further apart than a secondary library falls behind within one.
  return scoreOf((grade + behind) * (COST.secondaryLibrary + 1));
}

export const baseOf = ({ name, baseLength }: IndexedEntry): string => name.slice(-baseLength);

type Grader = (entry: IndexedEntry) => number | null;

const OPTIONAL_PART = 'fantasy-land/';

/** `Array.prototype.flatMap` asks for the library's own `flatMap`. */
const BUILT_IN = /^(Array|String|Object|Number|Function|Promise|Date|RegExp)\.prototype$/;

/** `TE` of `TaskEither`, and `RA` of `ramda-adjunct`. */
const initialsOf = (name: string) =>
  name
    .match(/^.|[A-Z]|(?<=-)./g)
    ?.join('')
    .toUpperCase();

function plainGrader(text: string): Grader {
  // Several words must all be there: `sort by` and `sort_by` find `sortBy`.
  const words = text.split(/ |(?<=[a-z\d])[_-](?=[a-z])/i);
  const typed = words.reduce((name, word) => name + word.charAt(0).toUpperCase() + word.slice(1));
  const lowerWords = words.map((word) => word.toLowerCase());
  const spellings = [text.toLowerCase(), typed.toLowerCase()];
  const synonyms = new Set(synonymsOf(typed));
  const skipsOptional = /[#.]/.test(text) && !text.includes(OPTIONAL_PART);
  const isIt = (name: string) => name === text || name === typed;
  const isItInLowerCase = (name: string) => spellings.includes(name.toLowerCase());

  return (entry) => {
    const { name, lowerName, knownAs } = entry;
    const whole = skipsOptional ? lowerName.replace(OPTIONAL_PART, '') : lowerName;
    let contains = true;
    for (const word of lowerWords) contains &&= whole.includes(word);
    if (contains) {
      const base = baseOf(entry);
      if (isIt(name)) return NAME_GRADE.same;
      if (isIt(base)) return NAME_GRADE.sameMember;
      if (isItInLowerCase(whole)) return NAME_GRADE.otherCase;
      if (isItInLowerCase(base)) return NAME_GRADE.otherCaseMember;
      const starts = (start: string) =>
        whole.startsWith(start) || base.toLowerCase().startsWith(start);
      return spellings.some(starts) ? NAME_GRADE.prefix : NAME_GRADE.substring;
    }
    if (knownAs?.some(isItInLowerCase))
      return text.includes('.') ? NAME_GRADE.sameMember : NAME_GRADE.synonym;
    return synonyms.size > 0 && synonyms.has(baseOf(entry)) ? NAME_GRADE.synonym : null;
  };
}

/** The best grade that the `TE` of `TE.map` allows an entry, or null if it is not the entry's. */
function gradeOfQualifier(qualifier: string, entry: IndexedEntry): number | null {
  const { name, baseLength, group } = entry;
  if (group.prefix === qualifier && !entry.member) return NAME_GRADE.same;
  if (baseLength === name.length && BUILT_IN.test(qualifier)) return NAME_GRADE.same;
  const owner = name.slice(0, -baseLength).replace(OPTIONAL_PART, '').slice(0, -1) || group.library;
  const isOwner = qualifier.replace('.prototype', '').toLowerCase() === owner.toLowerCase();
  if (isOwner) return NAME_GRADE.sameMember;
  const isShortened = qualifier.length > 2 && owner.startsWith(qualifier);
  return isShortened || initialsOf(owner) === qualifier ? NAME_GRADE.otherCase : null;
}

/** Returns a function that grades an entry's name, or gives null if it does not match. */
export function nameGrader(text: string): Grader {
  const asWritten = plainGrader(text);
  const [, qualifier, base] = /^(\S+)[.#]([^\s.#]+)$/.exec(text) ?? [];
  if (!qualifier || !base) return asWritten;
  const byBase = plainGrader(base);
  return (entry) => {
    const written = asWritten(entry);
    if (written !== null && written < NAME_GRADE.prefix) return written;
    const grade = byBase(entry);
    if (grade === null) return null;
    const allowed = gradeOfQualifier(qualifier, entry);
    if (allowed !== null) return Math.max(grade, allowed);
    // `Either.map` is part of `TaskEither.map`, but the `R` of `R.map` is not the end of `Either`.
    if (written !== null && entry.name.includes(qualifier)) return written;
    const isPartial = grade === NAME_GRADE.prefix || grade === NAME_GRADE.substring;
    return isPartial ? null : NAME_GRADE.elsewhere + grade;
  };
}
