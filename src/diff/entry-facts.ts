// What can be told from an entry alone.

import { definesType, type Entry, type Modifier, typesIn } from '../library/model.ts';
import type { Type } from '../library/type.ts';
import { nodesOf } from '../library/type-walk.ts';

export const hasModifier = ({ modifiers = [] }: Entry, modifier: Modifier): boolean =>
  modifiers.includes(modifier);

const nodesIn = ({ declarations = [] }: Entry): Type[] =>
  declarations.flatMap(typesIn).flatMap(nodesOf);

const elidesMembers = (entry: Entry): boolean =>
  nodesIn(entry).some((node) => node.kind === 'record' && node.listed);

/** It is an entry for the sake of its comment, and its owner's declaration has it too. */
export const isWrittenInOwner = ({ kind }: Entry, owner: Entry): boolean =>
  kind === 'option' && (definesType(owner) || !elidesMembers(owner));

/** `const VERSION: '1.2.3'`, or `version: { major: 1, … }` */
export function followsVersion(entries: [Entry, Entry], versions: (string | undefined)[]): boolean {
  const [older, newer] = entries.map((entry, side) => {
    const isNamedSo = /version(\W?(major|minor|patch))?$/i.test(entry.name);
    const version = versions[side];
    const follows = (text: string) =>
      (version && text.includes(version)) || (isNamedSo && /^(['"`]v?\d+\.)?\d/.test(text));
    return nodesIn(entry).map((node) =>
      node.kind === 'literal'
        ? follows(node.text)
          ? '\0'
          : node.text
        : 'name' in node
          ? node.name
          : node.kind,
    );
  });
  const isValue = entries.every(({ kind }) => kind === 'constant' || kind === 'property');
  return isValue && Boolean(older?.includes('\0')) && older?.join() === newer?.join();
}

const listsMembers = (entry: Entry) =>
  elidesMembers(entry) ||
  ((entry.kind === 'class' || entry.kind === 'interface') &&
    (entry.declarations?.[0]?.form !== 'interface' || !entry.declarations[0].type));

/** Where one version lists the members as entries and the other writes them in place. */
export const isComparedWhole = ([older, newer]: [Entry, Entry]): boolean =>
  listsMembers(older) !== listsMembers(newer);
