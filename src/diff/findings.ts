// From what was found to the list of changes: each with its place, once, and in order.

import { entriesOf, type Entry } from '../library/model.ts';
import { type Change, CHANGE_KINDS, type Finding, GROUPS, groupOf } from './change.ts';
import { both, type Pair, type Version } from './version.ts';

/** A member is no more stable than its owner, nor an export than its namespace. */
function stabilityOf(entry: Entry | undefined, all: Map<string, Entry>): Entry['stability'] {
  const holder = entry?.owner ?? /^(.+)\.[^.]+$/.exec(entry?.name ?? '')?.[1];
  return entry?.stability ?? (holder ? stabilityOf(all.get(holder), all) : undefined);
}

function placeOf({ location }: Entry, { root = '' }: Version): Pick<Change, 'file' | 'line'> {
  const { file, line } = location;
  const within = root && file.startsWith(root) ? file.slice(root.length + 1) : file;
  return { file: within.replaceAll('\\', '/'), line };
}

/** Breaking changes come first, then they go by kind and name. */
export function changesOf(
  findings: Finding[],
  versions: Pair<Version>,
  notation: Change['notation'],
): Change[] {
  const byName = both(versions, (one) => new Map(entriesOf(one).map((e) => [e.name, e])));
  const changes = new Map<string, Change>();
  for (const { entries: [was, is] = [], name, change, breaking, ...details } of findings) {
    // What was promised counts: to mark an entry now excuses nothing. A new member that users must
    // supply is a change to its owner.
    const promised = was ?? byName[0].get((breaking && is?.owner) || '');
    const stability = promised ? stabilityOf(promised, byName[0]) : stabilityOf(is, byName[1]);
    const entry = is ?? was;
    const found: Change = {
      name,
      change,
      breaking,
      unproven: false,
      notation,
      marks: { before: [], after: [] },
      explanation: '',
      ...(entry ? placeOf(entry, versions[is ? 1 : 0]) : { file: 'package.json', line: 1 }),
      ...(was && is && was.name !== is.name && { formerName: was.name }),
      ...details,
      ...(stability && { stability, breaking: false, unproven: false }),
    };
    const key = [name, change, found.breaking, found.explanation].join();
    if (!changes.has(key)) changes.set(key, found);
  }
  const ranks = (one: Change) => [GROUPS.indexOf(groupOf(one)), CHANGE_KINDS.indexOf(one.change)];
  return [...changes.values()].sort(
    (a, b) =>
      ranks(a)
        .map((rank, i) => rank - (ranks(b)[i] ?? 0))
        .find(Boolean) ?? (a.name < b.name ? -1 : 1),
  );
}
