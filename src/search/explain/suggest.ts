// Help for a query that went wrong: a likely spelling, or the nearest query that has results.

import { distance } from 'fastest-levenshtein';
import { baseName } from '../../library/names.ts';
import { asTypeScript } from '../../signature/as-typescript.ts';
import { denormalize } from '../../signature/denormalize.ts';
import { printType } from '../../signature/print.ts';
import { unqualified } from '../../signature/spellings.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { curry, HOLE, type Term, term } from '../../signature/term.ts';
import { baseOf } from '../rank/name-match.ts';
import type { Index } from '../index/load-index.ts';
import type { Query, TypeQuery } from '../query/type-query.ts';
import { readQuery } from '../query/query.ts';
import { rank } from '../rank/rank.ts';

export interface Suggestion {
  unknown: string;
  meant: string;
  /** The whole query, corrected. */
  query: string;
}

const MAX_ATTEMPTS = 12;
/** Each attempt is a search, and a query this long is not one change away from an answer. */
const MAX_LOOSENED_ARGUMENTS = 6;

function closest(word: string, known: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  const letters = (text: string) => [...text].sort().join('');
  let best: string | undefined;
  let bestDistance = word.length < 4 ? 1 : word.length < 7 ? 2 : 3;
  for (const other of known) {
    if (Math.abs(other.length - word.length) >= bestDistance) continue;
    let edits = distance(lower, other.toLowerCase());
    // Two letters that changed places are one slip.
    if (edits === 2 && letters(lower) === letters(other.toLowerCase())) edits = 1;
    if (edits < bestDistance) [best, bestDistance] = [other, edits];
  }
  return best;
}

export function suggestTypeName(index: Index, text: string, query: Query): Suggestion | undefined {
  const { knowledge } = index;
  const names = query.type ? nodesOf(query.type.signature.type) : [];
  for (const type of names.slice(0, 64)) {
    if (type.kind !== 'named' || knowledge.isType(unqualified(type.name))) continue;
    const meant = closest(type.name, knowledge.arities.keys());
    if (!meant) continue;
    const corrected = text.replace(/[\p{L}\p{N}_.]+/gu, (word) =>
      word === type.name ? meant : word,
    );
    return { unknown: type.name, meant, query: corrected };
  }
  return undefined;
}

/** The type with one thing less asked of it, the smallest change first. */
function loosenings({ readings, text }: TypeQuery): string[] {
  const form = readings[0]?.form;
  if (!form || form.params.length > MAX_LOOSENED_ARGUMENTS) return [];
  const { params, result, variables, constraints } = form;
  const print = /[:<]|\[\]|=>/.test(text) && !/[-~]>|→/.test(text) ? asTypeScript : printType;
  const show = (ps: readonly Term[], r: Term) =>
    print(denormalize(curry(ps, r), (v) => variables[v] ?? '_'));
  if (params.length === 0) return result.args.length > 0 ? [show([], term(result.head))] : [];
  return [
    ...(constraints.length > 0 ? [show(params, result)] : []),
    ...(params.length > 1 ? params.map((_, i) => show(params.toSpliced(i, 1), result)) : []),
    show(params, term(HOLE)),
    ...params.map((_, i) => show(params.with(i, term(HOLE)), result)),
    show([], result),
  ];
}

export function nearestQuery(
  index: Index,
  text: string,
  query: Query,
  library?: string,
): string | undefined {
  const { name, type } = query;
  const attempts = [suggestTypeName(index, text, query)?.query];
  if (type && !query.eitherWillDo)
    attempts.push(...(name ? [type.text, name] : []), ...loosenings(type));
  if (query.problem) attempts.push(query.problem.text.slice(0, query.problem.offset).trim());
  if (name) {
    const names = index.entries.map(baseOf);
    attempts.push(baseName(name), closest(name, names));
  }
  return attempts
    .filter((attempt) => attempt && attempt !== text)
    .slice(0, MAX_ATTEMPTS)
    .find(
      (attempt = '') => rank(index, readQuery(attempt, index.knowledge), 1, library).length > 0,
    );
}
