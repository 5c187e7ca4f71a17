import { unqualified } from '../signature/spellings.ts';
import { nodesOf } from '../library/type-walk.ts';
import { declared, type Inquiry, plainResult, type Result } from './answer.ts';
import { explain, marksAt } from './explain/explain.ts';
import type { Index, IndexedEntry } from './index/load-index.ts';
import { matchKind } from './match/rules.ts';
import type { TypeQuery } from './query/type-query.ts';
import { matchEntry } from './rank/match-entry.ts';
import { rankByType } from './rank/rank-types.ts';

export function typeResult(index: Index, type: TypeQuery, entry: IndexedEntry): Result {
  const match = matchEntry(index, type, entry);
  if (!match) return plainResult(entry);
  const { signature, rules, loose } = match;
  const { why, marks, writtenMarks } = explain(match);
  return {
    ...plainResult(entry),
    ...{ signature, match: matchKind(rules), why, marks },
    ...declared(match.written, writtenMarks),
    ...(loose && { loose }),
  };
}

const namesUnknownType = ({ knowledge }: Index, { signature }: TypeQuery) =>
  nodesOf(signature.type).some(
    (node) => node.kind === 'named' && !knowledge.isType(unqualified(node.name)),
  );

/** A query that is a type and nothing else. */
export function byType(index: Index, type: TypeQuery): Inquiry {
  const [first] = type.readings;
  const kind = first?.pattern.mode ?? 'function';
  const marks = marksAt(first?.form.spans ?? []);
  return {
    rank: (limit, library) => rankByType(index, type, limit, library),
    resultFor: (entry) => typeResult(index, type, entry),
    commentary: { reading: { kind, name: '', type: type.text, marks } },
    needsAdvice: (found) => !found || namesUnknownType(index, type),
  };
}
