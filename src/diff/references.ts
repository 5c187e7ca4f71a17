// What each name in a declaration means, in terms that hold for both versions.

import type { Entry } from '../library/model.ts';
import { baseName } from '../library/names.ts';
import type { TypeOf as TreeOf } from '../library/type.ts';
import { hiddenValueAt } from './identity/outline.ts';
import type { Lookup } from './lookup.ts';
import { named, type TypeOf } from './types/type.ts';

/** One of the package's own, by its reader's name. */
export function ownReference(name: string, release: Lookup, isValue = false): TypeOf<'name'> {
  const definitionIn = (version: Lookup, entry?: Entry) => ({
    version,
    define: () => entry && version.meaningOf(entry, true)[isValue ? 'value' : 'type'],
  });
  const entry = release.entryNamed(name);
  const same = entry && release.other.entries.get(entry.name);
  const prefix = isValue ? 'typeof ' : '';
  return {
    ...named(prefix + release.identify({ name })),
    label: prefix + baseName(name),
    ...definitionIn(release, entry),
    twin: same && definitionIn(release.other, same),
  };
}

export function referenceOf(node: TreeOf<'named' | 'typeof'>, release: Lookup): TypeOf<'name'> {
  const { kind, name, target } = node;
  const { surface } = release.version;
  if (target?.name && !target.from) return ownReference(target.name, release, kind === 'typeof');
  const hidden = hiddenValueAt(node, surface);
  if (hidden) return ownReference(hidden, release);
  if (kind === 'typeof') return { ...named(`typeof ${name}`), label: `typeof ${name}` };
  // A bundler numbers names afresh.
  const label = name.replace(/\$\d+$/, '');
  if (!target?.from) return { ...named(label), label };
  const { packageName, file } = target.from;
  if (packageName === 'typescript') return { ...named(name), label, origin: 'platform' };
  const root = surface?.dependencies.get(packageName)?.root;
  const path = `${root}/${file.replace(/\.d\.([cm]?)ts$/, '.$1js')}`;
  const origin = root ? { file: path, name: target.name } : undefined;
  return { ...named(release.identify(target)), label: target.name, origin };
}
