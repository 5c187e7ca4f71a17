// The order and the names of what stands under a class, a type or a function.

import { entryOrder } from '../../library/addresses/arrangement.ts';
import type { Choices } from '../../library/choices.ts';
import { groupedBy } from '../../library/grouped.ts';
import type { Entry, EntryKind } from '../../library/model.ts';

/** The others are shown in full, like functions. */
const IN_TABLES: EntryKind[] = ['property', 'option', 'enum member', 'index signature'];

const TITLES = [
  'Constructor',
  'Call signatures',
  'Options',
  'Fields of its parameters',
  'Fields of its result',
  'Members',
  'Properties',
  'Methods',
  'Components',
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
  'enum member': 'Members',
  property: 'Properties',
  'index signature': 'Properties',
  method: 'Methods',
  function: 'Functions',
  constant: 'Constants',
};

/** `options` of `retry#options.tries`; none for a field of the owner itself. */
const pathOf = ({ owner, name }: Entry) => /^([^.]+)\./.exec(nameUnder(owner, name))?.[1];

function fieldTitle(member: Entry, all: Entry[]): Title {
  const path = pathOf(member);
  if (!path || path === 'result') return path ? 'Fields of its result' : 'Properties';
  const areOptions =
    /opt|conf|setting/i.test(path) ||
    all.some((one) => pathOf(one) === path && one.modifiers?.includes('optional'));
  return areOptions ? 'Options' : 'Fields of its parameters';
}

function titleOf(member: Entry, all: Entry[]): Title {
  const { kind, modifiers, props } = member;
  if (kind === 'option') return fieldTitle(member, all);
  if (props) return 'Components';
  if (!modifiers?.includes('static')) return TITLE_OF[kind] ?? 'Types';
  return kind === 'method' ? 'Static methods' : 'Static properties';
}

export const isRow = ({ kind, props }: Entry): boolean => !props && IN_TABLES.includes(kind);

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
  const groups = groupedBy(members, (member) => titleOf(member, members));
  return TITLES.flatMap((title) => {
    const group = groups.get(title) ?? [];
    if (!group.some(isRow)) group.sort(entryOrder(order));
    return group.length > 0 ? [{ title, members: group }] : [];
  });
}
