// What both forms of a report say.

import type { Bump } from '../../diff/bump.ts';
import { type Change, type Group, groupOf } from '../../diff/change.ts';
import type { Library } from '../../library/model.ts';
import { plural } from '../process/terminal.ts';

export interface Report {
  older: Library;
  newer: Library;
  changes: Change[];
  bump: Bump;
}

export function titleOf({ older, newer }: Report): string {
  const from = [older.name, older.version].filter(Boolean).join(' ');
  const to = [newer.name !== older.name && newer.name, newer.version].filter(Boolean).join(' ');
  return to ? `${from} → ${to}` : from;
}

export function summaryOf({ changes, bump }: Report): string {
  if (changes.length === 0) return 'No name or type changed.';
  const count = (group: Group) => changes.filter((change) => groupOf(change) === group).length;
  const others = (['accepted', 'unproven', 'unstable'] as const)
    .filter(count)
    .map((group) => `, ${count(group)} ${group}`);
  return `${plural(changes.length, 'change')}, ${count('breaking') || 'none'} breaking${others.join('')}. That needs a ${bump} release.`;
}
