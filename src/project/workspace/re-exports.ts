// What one package of a workspace declares and its siblings export again is documented once, where
// it is declared. The siblings list it, with links.

import { type Block, type Entry, entriesOf, isEntry, type Library } from '../../library/model.ts';
import { type Section, typesIn } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import { nodesOf } from '../../library/type-walk.ts';
import type { Target } from '../../library/type.ts';
import { pathWithin } from '../../read/disk/folders.ts';

interface Home {
  library: Library;
  entry: Entry;
}

/** One that is exported under another name is another entry. */
const keyOf = ({ name, location: { file, line, column } }: Entry) =>
  [baseName(name), file, line, column].join('\0');

/** The exports of each library that its own files declare. */
function homesIn(libraries: Library[]): Map<string, Home> {
  const deepestFirst = libraries.toSorted((a, b) => b.root.length - a.root.length);
  const homes = new Map<string, Home>();
  for (const library of libraries.filter(({ packageName }) => packageName)) {
    for (const entry of entriesOf(library).filter(({ imported, owner }) => imported && !owner)) {
      const declarer = deepestFirst.find(({ root }) => pathWithin(root, entry.location.file));
      if (declarer === library) homes.set(keyOf(entry), { library, entry });
    }
  }
  return homes;
}

function listsOf(moved: [Entry, Home][]): Section[] {
  const packages = new Set(moved.map(([, { library }]) => library.packageName));
  return [...packages].map((packageName) => {
    const all = moved.filter(([, { library }]) => library.packageName === packageName);
    const links = all
      .map(([{ name }, { entry }]) => ({ label: baseName(name), target: entry.name }))
      .sort((a, b) => a.label.localeCompare(b.label, 'en'))
      .map(({ label, target }) => `{@linkcode ${packageName}!${target} | ${label}}`);
    const { file = '', line = 1 } = all[0]?.[0].location ?? {};
    const text = `These can be imported from here too: ${links.join(', ')}.`;
    const prose = [{ text, file, line, columns: [] }];
    return { kind: 'section', title: `From \`${packageName}\``, level: 2, prose };
  });
}

const targetsIn = ({
  declarations = [],
  inherited = [],
  borrowed = [],
  props = [],
}: Entry): Target[] => [
  ...[...declarations.flatMap(typesIn), ...borrowed, ...props.map(({ type }) => type)]
    .flatMap(nodesOf)
    .flatMap((node) => ('target' in node && node.target) || []),
  ...inherited.map(({ target }) => target),
];

function pointToHomes(library: Library, homes: Map<string, Home>): void {
  const moved = new Map<Entry, Home>();
  /** By its name here: where it is documented, and its name there. */
  const elsewhere = new Map<string, { home: Home; name: string }>();
  for (const entry of entriesOf(library)) {
    const owner = entry.owner === undefined ? undefined : elsewhere.get(entry.owner);
    const home = entry.owner === undefined ? homes.get(keyOf(entry)) : owner?.home;
    if (!home || home.library === library) continue;
    const member = /[.#][^.#]*$/.exec(entry.name)?.[0] ?? '';
    elsewhere.set(entry.name, { home, name: owner ? owner.name + member : home.entry.name });
    if (!owner) moved.set(entry, home);
  }
  if (moved.size === 0) return;
  const stays = (block: Block) => !isEntry(block) || !elsewhere.has(block.name);
  for (const page of library.pages) {
    const here = [...moved].filter(([entry]) => entry.imported && page.blocks.includes(entry));
    const kept = page.blocks.filter(stays);
    page.blocks = [...kept.filter((b) => !isEntry(b)), ...listsOf(here), ...kept.filter(isEntry)];
  }
  for (const target of entriesOf(library).flatMap(targetsIn)) {
    const { home, name } = (!target.from && elsewhere.get(target.name)) || {};
    if (!home || !name) continue;
    const file = pathWithin(home.library.root, home.entry.location.file) ?? '';
    Object.assign(target, { name, from: { packageName: home.library.packageName, file } });
  }
  const sources = [...new Set([...moved.values()].map((home) => home.library))];
  library.reExports = sources.map(({ name }) => name);
  // Links in its comments look for a name in the packages that it depends on.
  const packages = sources.flatMap(({ packageName }) => packageName ?? []);
  library.dependencies = [...new Set([...(library.dependencies ?? []), ...packages])];
}

/** Changes the libraries in place. */
export function documentOnce(libraries: Library[]): void {
  const ofCode = libraries.filter(({ format }) => format === 'typescript');
  const homes = ofCode.length > 1 ? homesIn(ofCode) : new Map<string, Home>();
  for (const library of ofCode) pointToHomes(library, homes);
}
