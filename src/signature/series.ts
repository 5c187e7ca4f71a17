// `(a, b, c, ...)` normally reads as any number of `a`s, which forgets their order. Cut to two, a
// series keeps it: `((a, b, c, ...) -> z) -> b -> a -> c -> ... -> z` then shows what it swaps.

import { nodesOf, rewrite } from '../library/type-walk.ts';
import type { Type } from '../library/type.ts';

/** What is left after a curried parameter of this kind, if the type starts with one. */
const after = (kind: Type['kind'], type: Type | undefined) =>
  type?.kind === 'function' && type.params.length === 1 && type.params[0]?.kind === kind
    ? type.result
    : undefined;

/** Trees are rewritten from the leaves up, so a curried series loses one item at each step. */
function shorten(type: Type): Type {
  if (type.kind !== 'function') return type;
  const { params, result } = type;
  if (params[1]?.kind === 'variable' && params.some(({ kind }) => kind === 'ellipsis'))
    return { ...type, params: params.slice(0, 2) };
  const dots = after('variable', after('variable', after('variable', type)));
  return dots && after('ellipsis', dots) && result.kind === 'function'
    ? { ...type, result: { ...result, result: dots } }
    : type;
}

/** Each series of variables cut to its first two; null if the type has a series of anything else. */
export function withShortSeries(type: Type): Type | null {
  const short = rewrite(rewrite(type, shorten), (node) => after('ellipsis', node) ?? node);
  return nodesOf(short).some(({ kind }) => kind === 'ellipsis') ? null : short;
}
