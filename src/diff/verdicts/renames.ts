// A removal and an addition of one type are likely to be one entry under a new name.

import type { Entry } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { Release } from '../release.ts';
import { keyOf, withVariables } from '../types/type.ts';
import type { Pair } from '../version.ts';

function typeKey(entry: Entry, release: Release): string {
  const { type, value } = release.meaningOf(entry, true);
  const keys = [type, value].map((part) =>
    part ? keyOf(withVariables(part.variables, part.body)) : '',
  );
  // A type that mentions itself has its own name in it.
  return (type ?? value)
    ? `${entry.owner} ${keys.join(' ').replaceAll(`${release.identityOf(entry)}<`, '<')}`
    : '';
}

/** Each old name with its new one, and each new name with its old. Guesses among several are not made. */
export function likelyRenames(
  entries: Pair<Entry[]>,
  releases: Pair<Release>,
): Map<string, string> {
  const renames = new Map<string, string>();
  if (entries.some(({ length }) => length === 0)) return renames;
  const keyed = [0, 1].flatMap((side) =>
    entries[side ? 1 : 0].map((entry) => ({
      name: entry.name,
      side,
      key: typeKey(entry, releases[side ? 1 : 0]),
    })),
  );
  for (const hint of [(name: string) => baseName(name).toLowerCase(), () => '']) {
    const groups = new Map<string, Pair<string[]>>();
    for (const { name, side, key } of keyed) {
      if (!key || renames.has(name)) continue;
      const group = groups.get(hint(name) + key) ?? [[], []];
      groups.set(hint(name) + key, group);
      group[side]?.push(name);
    }
    for (const [[from, ...others], [to, ...more]] of groups.values())
      if (from && to && others.length + more.length === 0) renames.set(from, to).set(to, from);
  }
  return renames;
}
