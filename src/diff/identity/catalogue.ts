// One version's entries, as its reader named them.

import { memberPath } from '../../library/member-names.ts';
import { entriesOf, type Entry, definesType, membersByOwner } from '../../library/model.ts';
import type { Global } from '../../library/surface.ts';
import type { Type } from '../../library/type.ts';
import type { Version } from '../version.ts';

/** A global is compared as a constant would be. */
const entryOfGlobal = ({ name, location, types }: Global): Entry => ({
  kind: 'constant',
  name: `globalThis.${name}`,
  location,
  signatures: [],
  prose: [],
  declarations: types.map((type) => ({
    form: 'property',
    name: name.replace(/.*[#.]/, ''),
    type,
  })),
});

/** And a value that is only named, as an unexported alias would be. */
const entryOfValue = ([name, type]: [string, Type]): Entry => ({
  kind: 'type',
  name: `typeof ${name}`,
  location: { file: '', line: 1, column: 1 },
  signatures: [],
  prose: [],
  declarations: [{ form: 'type', name, type }],
});

/** It has no declaration of its own, and only leads to another entry. */
export const isSecondName = ({ declarations, imported }: Entry): boolean =>
  !declarations?.length && imported !== undefined;

interface Relative {
  entry: Entry;
  path: string;
  ownerPath?: string;
}

export class Catalogue {
  readonly version: Version;
  readonly entries: Map<string, Entry>;
  /** Those that are imported, or that belong to no other. */
  readonly roots: Entry[];
  private readonly imported: Set<string>;
  private readonly members: Map<string, Entry[]>;

  constructor(version: Version) {
    this.version = version;
    const { modules = [], globals = [], hiddenValues = [] } = version.surface ?? {};
    const all = [
      ...entriesOf(version),
      ...globals.map(entryOfGlobal),
      ...[...hiddenValues].map(entryOfValue),
    ];
    this.entries = new Map(all.map((entry) => [entry.name, entry]));
    this.imported = new Set(modules.flatMap(({ paths }) => paths.map(({ entry }) => entry)));
    const isRoot = ({ name, owner }: Entry) =>
      owner === undefined || this.imported.has(name) || !this.entries.has(owner);
    this.roots = all.filter(isRoot);
    this.members = membersByOwner(all.filter((entry) => !isRoot(entry)));
  }

  /** The entry and all within it. Each path is what a name adds to the entry's. */
  family(entry: Entry, path = '', ownerPath?: string): Relative[] {
    const members = this.members.get(entry.name) ?? [];
    return [
      { entry, path, ownerPath },
      ...members.flatMap((member) => this.family(member, path + memberPath(member), path)),
    ];
  }

  isPublic(entry: Entry): boolean {
    return this.imported.has(entry.name) || !definesType(entry) || entry.imported !== undefined;
  }
}
