// Whether a name that only one version has breaks anyone.

import { typeText } from '../../library/code/text.ts';
import { memberPath } from '../../library/member-names.ts';
import { callOf, type Entry } from '../../library/model.ts';
import { parametersOf } from '../../library/type.ts';
import type { Change } from '../change.ts';
import type { Comparison } from './compare.ts';
import { hasModifier } from '../entry-facts.ts';
import type { Truth } from '../opinion/opinions.ts';
import type { Release } from '../release.ts';
import { propertiesOf } from '../types/built-ins.ts';
import { hasHiddenPart } from '../types/opaque.ts';
import { named } from '../types/type.ts';

type Effect = Pick<Change, 'change' | 'breaking' | 'explanation'> & { unproven?: boolean };

const parameterLists = ({ declarations = [] }: Entry) =>
  declarations.map((declaration) => parametersOf(callOf(declaration)));

const basesOf = (entry?: Entry) => entry?.declarations?.flatMap((one) => one.extends ?? []) ?? [];

/** Whether the other version's type has the member all the same, from `Error` or through `Omit`, say. */
export function isThereUnlisted(entry: Entry, release: Release, { relations }: Comparison): Truth {
  const owner = release.other.ownerOf(entry);
  const type = owner && release.other.meaningOf(owner, true).type;
  const [, name] = /^#([^.([]+)$/.exec(memberPath(entry)) ?? [];
  if (type && entry.kind === 'constructor') {
    // A class may have become an interface and a constant.
    const [maker, made] = [release.other.meaningOf(owner, true), release.meaningOf(entry)];
    if (!maker.value || !made.value) return false;
    return relations.fits(maker.value.body, named('new', made.value.body), 'library');
  }
  if (!type || !name) return false;
  if (propertiesOf(type.body)?.some((slot) => slot.name === name)) return true;
  if (!hasHiddenPart(type.body)) return false;
  const keys = named('keyof', type.body);
  return relations.fits(named(`'${name}'`), keys, 'library');
}

export function removal(entry: Entry, newer: Release, isUnlisted: Truth): Effect {
  const change = 'removed';
  const owner = newer.ownerOf(entry);
  const [base] = basesOf(owner);
  const explanation = `It may now come from ${base ? `\`${typeText(base)}\`` : 'another type'}.`;
  if (isUnlisted === undefined) return { change, breaking: false, unproven: true, explanation };
  if (entry.kind !== 'constructor') {
    const isHidden = !owner && newer.mentions(entry.name);
    return { change, breaking: true, explanation: isHidden ? 'It is no longer exported.' : '' };
  }
  // A class with no constructor of its own has its base's, or one that takes nothing.
  const tookSome = parameterLists(entry).flat().length > 0;
  return base && tookSome
    ? { change, breaking: false, unproven: true, explanation }
    : { change, breaking: tookSome, explanation: '' };
}

function burdenOf(entry: Entry, { releases: [older, newer], givers }: Comparison): string {
  if (entry.owner === undefined || hasModifier(entry, 'optional')) return '';
  if (hasModifier(entry, 'abstract')) return 'It is abstract, so every subclass must now have it.';
  if (entry.kind === 'constructor') {
    const needsSome = parameterLists(entry).every((all) => all.some((p) => !p.optional && !p.rest));
    const owner = older.ownerOf(entry);
    const wasOpen = owner && older.accessOf(owner) !== 'private';
    return needsSome && wasOpen && basesOf(newer.ownerOf(entry)).length === 0
      ? 'The class now needs arguments.'
      : '';
  }
  return givers().isImplemented(entry, newer)
    ? `It is required, so code that makes its own \`${entry.owner}\` must now supply it.`
    : '';
}

export function addition(entry: Entry, context: Comparison): Effect {
  const explanation = burdenOf(entry, context);
  // What only the library gives, users make only to stand in for it, as in a test.
  const isTaken = () => context.givers().ofValue(entry, context.releases[1]).includes('user');
  const isOfData = entry.kind === 'property' && !hasModifier(entry, 'abstract');
  const unproven = explanation !== '' && isOfData && !isTaken();
  return { change: 'added', breaking: explanation !== '' && !unproven, unproven, explanation };
}
