// The order and the names of what stands under a class, a type or a function.

import { entryOrder } from '../../library/arrangement.ts';
import type { Choices } from '../../library/choices.ts';
import type { Entry, EntryKind } from '../../library/model.ts';

/** The others are shown in full, like functions. */
const IN_TABLES: EntryKind[] = ['property', 'option', 'enum member', 'index signature'];

const TITLES = [
  'Constructor',
  'Call signatures',
  'Options',
  'Members',
  'Properties',
  'Methods',
  'Static properties',
  'Static methods',
  'Functions',
  'Constants',
  'Types',
] as const;
type Title = (typeof TITLES)[number];

const TITLE_OF: Partial<Record<EntryKind, Title>> = {
  constructor: 'Constructor' as const,
  'call signature': 'Call signatures',
  option: 'Options',
  'enum member': 'Members',
  property: 'Properties',
  'index signature': 'Properties',
  method: 'Methods',
  function: 'Functions',
  constant: 'Constants',
};

function titleOf({ kind, modifiers }: Entry): Title {
  if (!modifiers?.includes('static')) return TITLE_OF[kind] ?? 'Types';
  return kind === 'method' ? 'Static methods' : 'Static properties';
}

export const isRow = ({ kind }: Entry): boolean => IN_TABLES.includes(kind);

/** `busy` of `Pool#busy`. A member's name may leave out its owner's module: `workers.Pool`. */
export function nameUnder(owner: string | undefined, name: string): string {
  let start = owner ?? '';
  while (start && !name.startsWith(start)) start = start.replace(/^[^.]*\.?/, '');
  return (start && name.slice(start.length).replace(/^[.#](?=.)/, '')) || name;
}

/** Methods are looked up, so they are sorted. Tables are read through, in their author's order. */
export function memberGroups(
  members: Entry[],
  order?: Choices['order'],
): { title: Title; members: Entry[] }[] {
  if (members.length === 0) return [];
  return TITLES.flatMap((title) => {
    const group = members.filter((member) => titleOf(member) === title);
    if (!group.some(isRow)) group.sort(entryOrder(order));
    return group.length > 0 ? [{ title, members: group }] : [];
  });
}
