import { COMMON_ALIASES } from '../../library/facts.ts';
import { aliasTable, expandAliases } from '../../signature/aliases.ts';
import { type NormalForm, normalize } from '../../signature/normalize.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { withShortSeries } from '../../signature/series.ts';
import type { Alias } from '../../library/type.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { SignatureError } from '../../signature/token-stream.ts';

/** The aliases that hold throughout an index. */
export const sharedAliases = (declared: string[]): Map<string, Alias> =>
  aliasTable([...declared, ...COMMON_ALIASES]);

/**
 * The normal forms under which a signature is searched: as written, with any aliases expanded, and
 * with any series `a, b, ...` cut short. An unreadable signature has none.
 */
export function formsOf(
  text: string,
  ownAliases: string[] | undefined,
  shared: ReadonlyMap<string, Alias>,
): NormalForm[] {
  const signature = tryParseSignature(text);
  if (signature instanceof SignatureError) return [];
  const own = ownAliases && aliasTable(ownAliases);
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
