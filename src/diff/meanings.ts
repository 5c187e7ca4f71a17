// The two meanings that no single declaration gives: that of an entry's signatures, and of its members.

import { memberPath } from '../library/member-names.ts';
import type { Entry } from '../library/model.ts';
import type { Span } from '../library/type.ts';
import { printSignature } from '../signature/print.ts';
import { plainText } from '../signature/tokens.ts';
import { hasModifier } from './entry-facts.ts';
import type { Meaning, Lookup } from './lookup.ts';
import { fromSignature } from './types/from-signature.ts';
import { ANY, joined, named, partsOf, type Slot, type Type } from './types/type.ts';

export function signedMeaningOf(entry: Entry, release: Lookup, spans: Span[]): Meaning {
  // A name that both versions define is compared as a name: docs reword their aliases freely.
  const aliasNamed = (name: string) => {
    const [own, twin] = [entry, release.other.entries.get(entry.name)].map(
      (e) => e?.aliases?.find(({ tree }) => tree?.name === name)?.tree,
    );
    return own && twin && printSignature(own) !== printSignature(twin)
      ? undefined
      : (own ?? twin ?? release.aliases.get(name));
  };
  const overloads = spans.map((span, i): Type => {
    const { tree, text = '' } = entry.signatures[i] ?? {};
    // What cannot be read is still compared, by its text.
    const unread = named(plainText(text).replace(/\B | \B/g, ''));
    return { ...(tree ? fromSignature(tree, span.start, aliasNamed) : unread), span };
  });
  return { value: { variables: [], body: joined('intersection', overloads) } };
}

const typeOf = (member: Entry, release: Lookup) =>
  release.meaningOf(member, true).value?.body ?? ANY;

function slotOf(member: Entry, owner: Entry, release: Lookup): Slot {
  const type = typeOf(member, release);
  const readonly = hasModifier(member, 'readonly');
  const isPlain = partsOf(type, 'union').every(
    (option) => option.kind === 'name' && option.label === undefined && option.args.length === 0,
  );
  const isAssigned = owner.kind === 'class' && !readonly && isPlain;
  return {
    name: memberPath(member).slice(1),
    type,
    optional: hasModifier(member, 'optional'),
    readonly,
    isMethod: member.declarations?.[0]?.form === 'method',
    taken: release.setterOf(member)?.body ?? (isAssigned ? type : undefined),
  };
}

/** `Pool#idle` belongs to the type, and `Pool.of` to the value. */
export function membersAsType(
  owner: Entry,
  release: Lookup,
  isType: boolean,
  isCounted: (member: Entry) => boolean,
): Type {
  const members = release.membersOf(owner);
  if (owner.kind === 'enum')
    return joined(
      'union',
      members.map((member) => release.referenceTo(member)),
    );
  const slots: Slot[] = [];
  const signatures: Type[] = [];
  for (const member of members) {
    const path = memberPath(member);
    const name = path.slice(1);
    if (member.kind === 'constructor' || path.startsWith('#') !== isType) continue;
    if (!member.kind.endsWith('signature'))
      slots.push(isCounted(member) ? slotOf(member, owner, release) : { name, type: ANY });
    else if (isCounted(member)) {
      const type = typeOf(member, release);
      const made = () => partsOf(type, 'intersection').map((call) => named('new', call));
      signatures.push(...(name === 'new()' ? made() : [type]));
    }
  }
  const isOnlyCalled = slots.length === 0 && signatures.length > 0;
  return joined(
    'intersection',
    isOnlyCalled ? signatures : [{ kind: 'object', slots }, ...signatures],
  );
}
