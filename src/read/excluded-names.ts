// The entries that an author leaves out by name, by file, or for being protected.

import { resolve } from 'node:path';
import type { Choices } from '../library/choices.ts';
import { isUnexported } from '../library/addresses/arrangement.ts';
import { type Entry, entriesOf, isEntry, type Library } from '../library/model.ts';
import { membersByOwner, typesIn } from '../library/model.ts';
import { nodesOf } from '../library/type-walk.ts';

/** `*` stands for any text. */
function matches(pattern: string, name: string): boolean {
  const [start = '', ...others] = pattern.split('*');
  const end = others.pop();
  if (end === undefined) return name === pattern;
  let at = start.length;
  for (const part of others) {
    at = name.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return name.startsWith(start) && name.slice(at).endsWith(end);
}

const namesIn = ({ declarations = [] }: Entry): string[] =>
  declarations
    .flatMap(typesIn)
    .flatMap(nodesOf)
    .flatMap((node) =>
      'target' in node && node.target && !node.target.from ? node.target.name : [],
    );

/** The exported entries that `isKept` allows, their members, and the unexported types that they name. */
function reachable(entries: Entry[], isKept: (entry: Entry) => boolean): Set<Entry> {
  const members = membersByOwner(entries);
  const names = new Set(entries.map(({ name }) => name));
  const unexported = new Map(entries.filter(isUnexported).map((entry) => [entry.name, entry]));
  const found = new Set(
    entries.filter(
      (entry) => !names.has(entry.owner ?? '') && !isUnexported(entry) && isKept(entry),
    ),
  );
  for (const entry of found) {
    const named = namesIn(entry).flatMap((name) => unexported.get(name) ?? []);
    for (const next of [...(members.get(entry.name) ?? []), ...named])
      if (isKept(next)) found.add(next);
  }
  return found;
}

export function withoutExcluded<Read extends Pick<Library, 'pages'>>(
  read: Read,
  { excludeNames = [], protected: showsProtected = true }: Choices,
  files = new Set<string>(),
): Read {
  if (excludeNames.length === 0 && files.size === 0 && showsProtected) return read;
  const isNamed = (name: string) => excludeNames.some((pattern) => matches(pattern, name));
  const entries = entriesOf(read);
  const kept = reachable(
    entries,
    ({ name, modifiers, owner, location }) =>
      !isNamed(name) &&
      (owner !== undefined || !files.has(resolve(location.file))) &&
      (showsProtected || !modifiers?.includes('protected')),
  );
  // An unexported type that no declaration names is there for another reason.
  const before = reachable(entries, () => true);
  const stays = (entry: Entry) =>
    kept.has(entry) || !(before.has(entry) || isNamed(entry.name) || isNamed(entry.owner ?? ''));
  const gone = new Set(entries.flatMap((entry) => (stays(entry) ? [] : entry.name)));
  const pruned = (entry: Entry): Entry => ({
    ...entry,
    inherited: entry.inherited?.filter(
      ({ label, target }) =>
        !isNamed(`${entry.name}#${label}`) && (target.from !== undefined || !gone.has(target.name)),
    ),
  });
  const pages = read.pages
    .map((page) => ({
      ...page,
      blocks: page.blocks
        .filter((block) => !isEntry(block) || stays(block))
        .map((block) => (isEntry(block) ? pruned(block) : block)),
    }))
    .filter(({ module, blocks }) => !module || blocks.some(isEntry));
  return { ...read, pages };
}
