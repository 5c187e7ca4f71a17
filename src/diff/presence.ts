// Whether a name that only one version has breaks anyone.

import { typeText } from '../library/code/text.ts';
import { memberPath } from '../library/member-names.ts';
import { callOf, type Entry } from '../library/model.ts';
import { parametersOf, type Type } from '../library/type.ts';
import type { Change } from './change.ts';
import type { Comparison } from './compare.ts';
import { hasModifier } from './entry-facts.ts';
import type { Release } from './release.ts';
import { propertiesOf } from './types/built-ins.ts';

type Effect = Pick<Change, 'change' | 'breaking' | 'explanation'>;

const parameterLists = ({ declarations = [] }: Entry) =>
  declarations.map((declaration) => parametersOf(callOf(declaration)));

const basesOf = (entry?: Entry) => entry?.declarations?.flatMap((one) => one.extends ?? []) ?? [];

/** Its members are not listed as inherited. */
const isOpaque = (base: Type) =>
  base.kind !== 'named' || !base.target || base.target.from?.packageName === 'typescript';

/** Whether the other version's type has the member all the same, from `Error` or through `Omit`, say. */
export function isThereUnlisted(entry: Entry, release: Release): boolean {
  const owner = release.other.ownerOf(entry);
  const type = owner && release.other.meaningOf(owner, true).type;
  const path = memberPath(entry);
  return Boolean(type && propertiesOf(type.body)?.some(({ name }) => `#${name}` === path));
}

export function removal(entry: Entry, newer: Release): Effect {
  // A class with no constructor of its own has its base's, or one that takes nothing.
  const breaking = entry.kind !== 'constructor' || parameterLists(entry).flat().length > 0;
  if (entry.owner === undefined && newer.mentions(entry.name))
    return { change: 'removed', breaking, explanation: 'It is no longer exported.' };
  const base = basesOf(newer.ownerOf(entry)).find(isOpaque);
  const explanation = base
    ? `It may now come from \`${typeText(base)}\`, which is not compared.`
    : '';
  return { change: 'removed', breaking, explanation };
}

function burdenOf(entry: Entry, { releases: [, newer], givers }: Comparison): string {
  if (entry.owner === undefined || hasModifier(entry, 'optional')) return '';
  if (hasModifier(entry, 'abstract')) return 'It is abstract, so every subclass must now have it.';
  if (entry.kind === 'constructor') {
    const needsSome = parameterLists(entry).every((all) => all.some((p) => !p.optional && !p.rest));
    const isPublic = !entry.declarations?.[0]?.modifiers?.includes('protected');
    return needsSome && isPublic && basesOf(newer.ownerOf(entry)).length === 0
      ? 'The class now needs arguments.'
      : '';
  }
  return givers().isImplemented(entry, newer)
    ? `It is required, so code that makes its own \`${entry.owner}\` must now supply it.`
    : '';
}

export function addition(entry: Entry, context: Comparison): Effect {
  const explanation = burdenOf(entry, context);
  return { change: 'added', breaking: explanation !== '', explanation };
}
