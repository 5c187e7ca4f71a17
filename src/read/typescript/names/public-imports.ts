// A file that the author chose to document may be none that users can import. Its exports are then
// imported as the package offers them.

import { posix } from 'node:path';
import type { Program } from 'typescript/sync';
import type { Entry } from '../../../library/model.ts';
import type { PackageApi } from '../../find/package-api.ts';
import { type NamedModule, publicNames } from './public-names.ts';

/** What the package keeps to itself loses its import line. */
export function correctImports(
  modules: (NamedModule & { entries: Entry[] })[],
  api: PackageApi,
  program: Program,
): void {
  const { offered, entryPoints, name } = api;
  if (!offered) return;
  const unlisted = new Set(
    entryPoints.flatMap(({ subpath, isUnlisted }) => (isUnlisted ? posix.join(name, subpath) : [])),
  );
  const exportsIn = (all: NamedModule[]) => all.flatMap(({ exports }) => exports);
  const published = exportsIn(publicNames({ ...api, ...offered }, program));
  const written = exportsIn(modules);
  for (const entry of modules.flatMap(({ entries }) => entries)) {
    const { imported } = entry;
    if (!imported || !unlisted.has(imported.from)) continue;
    // A static member is reached through its owner.
    const item = written.find(
      (one) =>
        one.imported.from === imported.from &&
        `${imported.access}.`.startsWith(`${one.imported.access}.`),
    );
    const ways = published.filter(({ symbol }) => symbol === item?.symbol);
    const way = ways.find((other) => other.name === item?.name) ?? ways[0];
    const rest = imported.access.slice(item?.imported.access.length);
    if (way) entry.imported = { ...way.imported, access: way.imported.access + rest };
    else if (offered.isAll) entry.imported = undefined;
  }
}
