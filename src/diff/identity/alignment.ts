// Which entry of one version is which of the other. Readers' names will not do: the shortest moves
// when a subpath is added, and a bundler numbers unexported types afresh. So an export is matched by
// how it is imported, and any other type goes by its content, to be compared where it is used.

import type { Entry } from '../../library/model.ts';
import type { SurfaceModule } from '../../library/surface.ts';
import type { Target } from '../../library/type.ts';
import { both, type Pair, SIDES, type Version } from '../version.ts';
import { Catalogue, isSecondName } from './catalogue.ts';
import { modulesOf } from './modules.ts';
import { numberedByContent, outlineOf } from './outline.ts';

/** One version, under names that mean the same in both. */
export interface Aligned {
  entries: Entry[];
  /** By each of those names, the entry as it was read. */
  originals: Map<string, Entry>;
  /** By a reader's name, that among `entries`. */
  names: Map<string, string>;
  /** By a reader's name, one that is equal for types that need no comparing where they are used. */
  identities: Map<string, string>;
}

/** How the identity of a type with no counterpart starts. */
export const UNMATCHED = '~';

const EXPORTED = { from: '', style: 'named', binding: '', access: '' } as const;

/** Another package's type is the same only while that package's version is. */
export function foreignName({ name, from }: Target, own: Version, other: Version): string {
  const [mine, theirs] = [own, other].map(
    ({ surface }) => from && surface?.dependencies.get(from.packageName)?.version,
  );
  const differs = mine && theirs && mine !== theirs && from?.packageName !== 'node';
  return differs ? `${name}@${mine}` : name;
}

export class Alignment {
  readonly catalogues: Pair<Catalogue>;
  readonly modules: Pair<Map<string, SurfaceModule>>;
  readonly sides: Pair<Aligned>;
  /** The exports that have a counterpart. */
  readonly matched = new Set<Entry>();
  private readonly taken = new Set<string>();

  constructor(versions: Pair<Version>) {
    this.catalogues = both(versions, (version) => new Catalogue(version));
    this.modules = modulesOf(versions);
    this.sides = both(versions, () => ({
      entries: [],
      originals: new Map(),
      names: new Map(),
      identities: new Map(),
    }));
    this.match(this.pairsByPath());
    this.match(this.pairsByName());
    this.identifyTheRest();
    for (const { entries, names } of this.sides)
      for (const entry of entries)
        entry.inherited &&= entry.inherited.map(({ label, target }) => ({
          label,
          target: target.from ? target : { name: names.get(target.name) ?? target.name },
        }));
  }

  private pairsByPath(): Pair<Entry>[] {
    const [older, newer] = this.catalogues;
    const pairs = new Map<string, Pair<Entry>>();
    for (const [subpath, { paths }] of this.modules[0]) {
      const now = this.modules[1].get(subpath)?.paths ?? [];
      const byKeys = new Map(now.map(({ keys, entry }) => [keys.join('.'), entry]));
      for (const { keys, entry } of paths) {
        const was = older.entries.get(entry);
        const is = newer.entries.get(byKeys.get(keys.join('.')) ?? '');
        if (was && is) pairs.set(`${was.name} ${is.name}`, [was, is]);
      }
    }
    const isRenamed = ([was, is]: Pair<Entry>) => Number(was.name !== is.name);
    return [...pairs.values()].sort((a, b) => isRenamed(a) - isRenamed(b));
  }

  /** What is imported another way now, and what is not imported at all, such as a global. */
  private pairsByName(): Pair<Entry>[] {
    const [older = [], newer = []] = this.catalogues.map((catalogue) =>
      catalogue.roots.filter((entry) => catalogue.isPublic(entry) && !this.matched.has(entry)),
    );
    const byName = new Map(newer.map((entry) => [entry.name, entry]));
    return older.flatMap((was): Pair<Entry>[] => {
      const is = byName.get(was.name);
      return is && isSecondName(was) === isSecondName(is) ? [[was, is]] : [];
    });
  }

  private match(pairs: Pair<Entry>[]): void {
    for (const pair of pairs) {
      let { name } = pair[1];
      while (this.taken.has(name)) name += "'";
      this.taken.add(name);
      // Two exports may have become one, or one two.
      const known = both(pair, (entry, side) => this.sides[side].identities.get(entry.name));
      const identity = known[0] ?? known[1] ?? name;
      for (const side of SIDES) {
        this.matched.add(pair[side]);
        this.place(pair[side], side, name, (path) => identity + path);
      }
    }
  }

  private place(root: Entry, side: 0 | 1, name: string, identity: (path: string) => string): void {
    const { entries, originals, names, identities } = this.sides[side];
    const catalogue = this.catalogues[side];
    for (const { entry, path, ownerPath } of catalogue.family(root)) {
      const isExported = ownerPath === undefined ? catalogue.isPublic(entry) : entry.imported;
      entries.push({
        ...entry,
        name: name + path,
        owner: ownerPath === undefined ? undefined : name + ownerPath,
        imported: isExported ? EXPORTED : undefined,
        knownAs: undefined,
        otherPaths: undefined,
      });
      originals.set(name + path, entry);
      if (names.has(entry.name)) continue;
      names.set(entry.name, name + path);
      identities.set(entry.name, identity(path));
    }
  }

  private identifyTheRest(): void {
    const rest = both(this.catalogues, ({ roots }) =>
      roots.filter((entry) => !this.matched.has(entry) && !isSecondName(entry)),
    );
    const nodes = new Map<Entry, { text: string; next: Entry[] }>();
    for (const side of SIDES) {
      const catalogue = this.catalogues[side];
      const [own, other] = [catalogue.version, this.catalogues[side ? 0 : 1].version];
      const families = rest[side].map((root) => ({ root, family: catalogue.family(root) }));
      const rootOf = new Map(
        families.flatMap(({ root, family }) =>
          family.map(({ entry, path }) => [entry.name, { root, path }] as const),
        ),
      );
      for (const { root, family } of families) {
        const next: Entry[] = [];
        const nameOf = (target: Target) => {
          if (target.from) return foreignName(target, own, other);
          const found = rootOf.get(target.name);
          if (found) next.push(found.root);
          return found?.path ?? this.sides[side].identities.get(target.name);
        };
        const texts = family
          .toSorted((a, b) => (a.path < b.path ? -1 : 1))
          .map(({ entry, path }) => {
            const { text, targets } = outlineOf(entry, own.surface);
            return path + text + targets.map(nameOf).join();
          });
        nodes.set(root, { text: texts.join(), next });
      }
    }
    const numbers = numberedByContent(nodes);
    for (const side of SIDES)
      for (const root of rest[side]) {
        const isFree = this.catalogues[side].isPublic(root) && !this.taken.has(root.name);
        const name = isFree ? root.name : `${root.name}${UNMATCHED}${side}`;
        // An enum that gains a member keeps those that it had.
        this.place(root, side, name, (path) =>
          path && root.kind === 'enum' ? `enum${path}` : `${UNMATCHED}${numbers.get(root)}${path}`,
        );
      }
  }
}
