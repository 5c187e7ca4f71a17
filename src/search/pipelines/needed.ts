// Kept apart from the search itself, which loads only when this says yes.

import type { Index } from '../index/load-index.ts';
import type { Query } from '../query/type-query.ts';
import { hasGoodMatch } from '../rank/rank-types.ts';

/** Whether the query is a function's type for which no one function is a good match. */
export function needsPipelines(index: Index, { name, type }: Query, library?: string): boolean {
  const isFunction = !name && type?.readings[0]?.pattern.mode === 'function';
  return isFunction && !hasGoodMatch(index, type, library);
}
