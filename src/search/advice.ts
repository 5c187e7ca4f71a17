// Few queries need advice, so the site loads this on demand.

import type { Commentary } from './answer.ts';
import { nearestQuery, suggestTypeName } from './explain/suggest.ts';
import type { Index } from './index/load-index.ts';
import type { Query } from './query/type-query.ts';

export function adviceFor(
  index: Index,
  text: string,
  query: Query,
  found: boolean,
  library?: string,
): Pick<Commentary, 'suggestion' | 'nearest'> {
  const suggestion = suggestTypeName(index, text, query);
  const nearest = found ? undefined : nearestQuery(index, text, query, library);
  return { ...(suggestion && { suggestion }), ...(nearest && { nearest }) };
}
