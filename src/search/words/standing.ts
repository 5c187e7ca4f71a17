// What every score of an entry is multiplied by, whatever the question.

import type { Group } from '../index/index-data.ts';
import type { IndexedEntry } from '../index/load-index.ts';
import type { Role } from '../index/roles.ts';
import { BEHIND, USE } from './weights.ts';

export interface Judged {
  entry: IndexedEntry;
  role: Role;
  isInReadme: boolean;
}

export interface Standing {
  standing: number;
  /** How far a question may be taken to be about its module or its owner without naming it, to 1. */
  implied: number;
}

/** Keeps a function ahead of a method that is otherwise its equal. */
const MOST_AT_HOME = 0.95;

function tally<Key>(all: Judged[], keyOf: (one: Judged) => Key): Map<Key, number> {
  const use = new Map<Key, number>();
  for (const one of all)
    use.set(keyOf(one), (use.get(keyOf(one)) ?? 0) + 2 ** one.entry.commonness);
  return use;
}

const ownerOf = ({ entry: { group, member, name, baseLength } }: Judged) =>
  `${group.library} ${member ? name.slice(0, -baseLength) : ''}`;

/** Returns a function that gives an entry's standing among these. */
export function standingAmong(all: Judged[]): (one: Judged) => Standing {
  const ofModules = tally<Group>(all, ({ entry }) => entry.group);
  const most = new Map<string, number>();
  for (const [{ library }, count] of ofModules)
    most.set(library, Math.max(count, most.get(library) ?? 0));
  const ofOwners = tally(
    all.filter(({ role }) => role === 'call'),
    ownerOf,
  );
  const mostOwned = new Map<string, number>();
  for (const one of all) {
    const { library } = one.entry.group;
    mostOwned.set(library, Math.max(ofOwners.get(ownerOf(one)) ?? 0, mostOwned.get(library) ?? 1));
  }

  return (one) => {
    const { entry, role, isInReadme } = one;
    const { group, commonness, member, deprecated, secondary } = entry;
    // Where the library is a class, its methods are what functions are elsewhere.
    const share = (ofOwners.get(ownerOf(one)) ?? 0) / (mostOwned.get(group.library) ?? 1);
    const atHome = MOST_AT_HOME * (role === 'option' ? 1 : Math.sqrt(share));
    const standing =
      (1 + USE.entry) ** commonness *
      (1 + USE.module) ** Math.log2((ofModules.get(group) ?? 1) / (most.get(group.library) ?? 1)) *
      (isInReadme ? 1 + USE.inReadme : 1) *
      (role === 'call' ? 1 : BEHIND[role]) *
      (member ? BEHIND.member ** (1 - atHome) : 1) *
      (deprecated ? BEHIND.deprecated : 1) *
      (secondary ? BEHIND.secondary : 1);
    return { standing, implied: member ? atHome : Number(entry.name.length === entry.baseLength) };
  };
}
