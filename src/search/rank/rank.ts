// Names, and names together with types. A site loads this only for a query that has a name.

import type { Index, IndexedEntry } from '../index/load-index.ts';
import type { Query } from '../query/type-query.ts';
import { NAME_GRADE, nameGrader, nameScore } from './name-match.ts';
import { entryScore, Shortlist } from './order.ts';
import { type Accepts, offerTypes, rankByType, within } from './rank-types.ts';

/** Where a word finds both, every name comes before every type. */
const AFTER_NAMES = 200;

/** The best `limit` entries for a query, in order. */
export function rank(index: Index, query: Query, limit: number, library?: string): IndexedEntry[] {
  const { name, type, eitherWillDo } = query;
  const inLibrary = within(library);
  if (query.refusal) return [];
  if (!name && type) return rankByType(index, type, limit, library);
  if (!name) return index.entries.filter(inLibrary).slice(0, limit);

  const list = new Shortlist(limit);
  const gradeOf = nameGrader(name);
  if (type && !eitherWillDo) {
    const accepts: Accepts = (entry) => inLibrary(entry) && gradeOf(entry) !== null;
    offerTypes(index, type, 0, accepts, list);
    return list.entries();
  }

  // What stands before the dot is ignored only if nothing answers to it.
  const elsewhere = new Shortlist(limit);
  for (const entry of index.entries) {
    const grade = inLibrary(entry) ? gradeOf(entry) : null;
    if (grade !== null)
      (grade < NAME_GRADE.elsewhere ? list : elsewhere).offer(
        entry,
        nameScore(grade, entry) + entryScore(entry),
      );
  }
  if (type) offerTypes(index, type, AFTER_NAMES, library ? inLibrary : undefined, list);
  const found = list.entries();
  return found.length > 0 ? found : elsewhere.entries();
}
