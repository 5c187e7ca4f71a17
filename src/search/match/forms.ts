import { COMMON_ALIASES } from '../../library/facts.ts';
import { aliasTable, expandAliases } from '../../signature/aliases.ts';
import { type NormalForm, normalize } from '../../signature/normalize.ts';
import { withShortSeries } from '../../signature/series.ts';
import type { Alias, Signature } from '../../library/type.ts';
import { nodesOf } from '../../library/type-walk.ts';

/** The aliases that hold throughout an index. */
export const sharedAliases = (declared: (Alias | string)[]): Map<string, Alias> =>
  aliasTable([...declared, ...COMMON_ALIASES]);

/**
 * The normal forms under which a signature is searched: as written, with any aliases expanded, and
 * with any series `a, b, ...` cut short.
 */
export function formsOf(
  signature: Signature,
  own: ReadonlyMap<string, Alias> | undefined,
  shared: ReadonlyMap<string, Alias>,
): NormalForm[] {
  const aliasNamed = (name: string) => own?.get(name) ?? shared.get(name);
  const nodes = nodesOf(signature.type);
  const usesAlias = nodes.some((t) => t.kind === 'named' && aliasNamed(t.name));
  const short = nodes.some((t) => t.kind === 'ellipsis') && withShortSeries(signature.type);
  return [
    signature,
    usesAlias && expandAliases(signature, aliasNamed),
    short && { ...signature, type: short },
  ].flatMap((reading) => (reading ? [normalize(reading)] : []));
}
