import { baseName } from '../library/names.ts';
import { type Inquiry, plainResult, type Reading, type Result } from './answer.ts';
import { byType, typeResult } from './by-type.ts';
import type { Index, IndexedEntry } from './index/load-index.ts';
import type { Query } from './query/type-query.ts';
import { NAME_GRADE, nameGrader } from './rank/name-match.ts';
import { rank } from './rank/rank.ts';

export function toResult(index: Index, query: Query, entry: IndexedEntry): Result {
  const { name, type, eitherWillDo } = query;
  const graded = name ? nameGrader(name)(entry) : null;
  const grade = graded === null ? null : graded % NAME_GRADE.elsewhere;
  const synonym = grade === NAME_GRADE.synonym ? [`known elsewhere as ${baseName(name)}`] : [];
  if (type && !(eitherWillDo && grade !== null)) {
    const result = typeResult(index, type, entry);
    return { ...result, why: [...synonym, ...result.why] };
  }
  if (grade === null || synonym.length > 0) return { ...plainResult(entry), why: synonym };
  const why = grade < NAME_GRADE.prefix ? 'same name' : `name contains “${baseName(name)}”`;
  return { ...plainResult(entry), why: [why] };
}

export function byNameOrType(index: Index, query: Query): Inquiry {
  const { name, type, eitherWillDo, refusal, problem } = query;
  const typed = type && byType(index, type);
  const untyped: Reading = { kind: name ? 'name' : 'all', name, type: '', marks: [] };
  const reading = { ...(typed?.commentary.reading ?? untyped), name };
  return {
    rank: (limit, library) => rank(index, query, limit, library),
    resultFor: (entry) => toResult(index, query, entry),
    commentary: {
      reading: eitherWillDo ? { ...reading, kind: 'word' } : reading,
      ...(refusal && { error: refusal }),
      ...(problem && { problem }),
    },
    needsAdvice: (found) =>
      !refusal && (!found || (!eitherWillDo && !!typed?.needsAdvice?.(found))),
  };
}
