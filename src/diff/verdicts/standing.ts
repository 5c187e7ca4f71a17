// What users may do with a name, whatever its type: make one, assign to it, override it.

import type { Entry, Modifier } from '../../library/model.ts';
import { hasModifier } from '../entry-facts.ts';
import type { Release } from '../release.ts';
import { both, type Pair } from '../version.ts';

/** Something that only one version allows. */
export interface Right {
  has: Pair<boolean>;
  sentence: string;
  modifier?: Modifier;
  /** For what the declarations do not show. */
  texts?: Pair<string>;
}

/** Each takes something away from users. */
const RESTRICTIONS = ['protected', 'abstract', 'readonly'] as const;
const ACCESSES = ['private', 'protected', 'public'];

export function rightsOf(entries: Pair<Entry>, releases: Pair<Release>): Right[] {
  const rights: Right[] = [];
  const compare = (has: Pair<boolean>, gained: string, lost: string, more?: Partial<Right>) => {
    if (has[0] !== has[1]) rights.push({ has, sentence: has[1] ? gained : lost, ...more });
  };
  const isMethod = entries.some(({ kind }) => kind === 'method');
  for (const modifier of RESTRICTIONS) {
    if (modifier === 'readonly' && isMethod) continue;
    const lacks = both(entries, (entry) => !hasModifier(entry, modifier));
    compare(lacks, `It is no longer ${modifier}.`, `It is now ${modifier}.`, { modifier });
  }
  const heads = both(entries, ({ declarations }) => declarations?.[0]);
  if (entries.every(({ kind }) => kind === 'enum'))
    compare(
      both(heads, (head) => !head?.modifiers?.includes('const')),
      'It is no longer `const`.',
      'It is now `const`, so it has no object at run time.',
    );
  if (entries.every(({ kind }) => kind === 'class')) {
    const access = both(entries, (entry, side) => releases[side].accessOf(entry));
    const [was, is] = both(access, (word) => ACCESSES.indexOf(word));
    const sentence = `Its constructor is now ${access[1]}.`;
    const texts = both(access, (word) => `${word} constructor`);
    compare([was > is, is > was], sentence, sentence, { texts });
  }
  const isOfInstances = entries.every(
    (entry, side) =>
      releases[side]?.ownerOf(entry)?.kind === 'class' && !hasModifier(entry, 'static'),
  );
  const forms = both(heads, (head) => head?.form);
  if (isOfInstances && forms.includes('method') && forms.includes('property'))
    compare(
      both(forms, (form) => form === 'method'),
      'It is now a method.',
      'It is now a property, which a subclass cannot override with a method or call through `super`.',
    );
  const meanings = both(entries, (entry, side) => releases[side].meaningOf(entry));
  if (meanings.some(({ type, value }) => !type && !value)) return rights;
  compare(
    both(
      entries,
      ({ kind }, side) => kind === 'class' || kind === 'enum' || !!meanings[side].value,
    ),
    'It is now a value too.',
    'It is no longer a value.',
  );
  compare(
    both(meanings, ({ type }) => Boolean(type)),
    'It is now a type too.',
    'It is no longer a type.',
  );
  return rights;
}
