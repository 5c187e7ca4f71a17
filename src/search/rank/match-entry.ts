// The slow, obvious path: one entry against one query, from the signatures on its card, with no
// filter and nothing shared. It explains the results on screen, and the tests rank with it.

import { aliasTable } from '../../signature/aliases.ts';
import type { NormalForm } from '../../signature/normalize.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { toCandidate } from '../match/candidate.ts';
import { formsOf } from '../match/forms.ts';
import type { Signature } from '../../library/type.ts';
import type { Written } from '../index/index-data.ts';
import type { Index, IndexedEntry } from '../index/load-index.ts';
import { isLoose, type Match, Matcher, type Pattern } from '../match/matcher.ts';
import { typeScore } from './order.ts';
import type { TypeQuery } from '../query/type-query.ts';

export interface EntryMatch extends Match {
  score: number;
  /** It fits only by stretching the rules. Loose matches follow all good ones. */
  loose: boolean;
  signature: string;
  tree: Signature;
  written: Written | undefined;
  form: NormalForm;
  /** The reading of the query that matched. */
  asked: NormalForm;
  mode: Pattern['mode'];
}

/** The entry's best match among all its signatures, or null. */
export function matchEntry(index: Index, query: TypeQuery, entry: IndexedEntry): EntryMatch | null {
  const { knowledge } = index;
  const [, signatures = [], aliases, written] = entry.card ?? [];
  const readings = query.readings.map(({ form, pattern }) => {
    return { form, pattern, matcher: new Matcher(pattern, knowledge, true) };
  });
  let best: EntryMatch | null = null;
  for (const [i, signature] of signatures.entries()) {
    if (best?.score === 0) break;
    const tree = tryParseSignature(signature);
    if (tree instanceof SignatureError) continue;
    for (const form of formsOf(
      tree,
      aliases ? aliasTable(aliases) : undefined,
      knowledge.aliases,
    )) {
      const candidate = toCandidate(form, form.isMethod, form.spellings, knowledge);
      for (const { form: asked, pattern, matcher } of readings) {
        const match = matcher.match(candidate);
        if (!match) continue;
        const score = typeScore(match.cost, candidate, asked.spellings & index.spellings);
        if (!best || score < best.score) {
          best = {
            ...match,
            score,
            loose: isLoose(match),
            signature,
            tree,
            written: written?.[i],
            form,
            asked,
            mode: pattern.mode,
          };
        }
      }
    }
  }
  return best;
}
