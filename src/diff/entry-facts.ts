// What can be told from an entry alone.

import { type Entry, type Modifier, typesIn } from '../library/model.ts';
import type { Type } from '../library/type.ts';
import { nodesOf } from '../library/type-walk.ts';

export const hasModifier = ({ modifiers = [] }: Entry, modifier: Modifier): boolean =>
  modifiers.includes(modifier);

export const nodesIn = ({ declarations = [] }: Entry): Type[] =>
  declarations.flatMap(typesIn).flatMap(nodesOf);

export const elidesMembers = (entry: Entry): boolean =>
  nodesIn(entry).some((node) => node.kind === 'record' && node.listed);

const listsMembers = (entry: Entry) =>
  elidesMembers(entry) ||
  ((entry.kind === 'class' || entry.kind === 'interface') &&
    (entry.declarations?.[0]?.form !== 'interface' || !entry.declarations[0].type));

/** Where one version lists the members as entries and the other writes them in place. */
export const isComparedWhole = ([older, newer]: [Entry, Entry]): boolean =>
  listsMembers(older) !== listsMembers(newer);
