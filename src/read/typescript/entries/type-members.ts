// The members of a class, an interface, an enum or an alias, as entries.

import { type Symbol, SymbolFlags } from 'typescript/sync';
import { Scope } from '../../../signature/reading/definitions.ts';
import { declarationsOf, firstDeclaration, memberName } from '../../compiler/symbols.ts';
import { locationOf } from '../comments/comments.ts';
import { described } from '../comments/overload-comments.ts';
import { isImportable } from '../fields/bases.ts';
import { divided, membersOfAlias, membersOfType } from '../fields/inheritance.ts';
import { exportsOf } from '../names/module-exports.ts';
import type { Call } from '../types/type-reader.ts';
import { isShownWhole } from './heads.ts';
import { aliasedBy, membersOf } from './members.ts';
import { type LooseMember, unnamedMembers } from './unnamed-members.ts';
import { type Inside, type Reader } from './site.ts';
import { instanceOf } from './instances.ts';

export function addLoose(reader: Reader, member: LooseMember, site: Inside): void {
  const { kind, label, node, parts, holder } = member;
  const name = `${site.name}#${label}`;
  const { category } = site.owner;
  const entry = { kind, name, location: locationOf(node), signatures: [], owner: site.name };
  const owner = reader.add({
    entry: { ...entry, ...described(parts, holder), category },
    overloads: [],
  });
  reader.options(
    parts.map(({ call }) => call),
    { ...site, name, owner },
  );
}

export function typeMembers(
  reader: Reader,
  symbol: Symbol,
  constructors: Call[],
  site: Inside,
): void {
  const { walk } = reader;
  const { checker, references } = walk;
  if (symbol.flags & SymbolFlags.Enum) {
    for (const { symbol: member } of exportsOf(symbol, checker))
      if (member.flags & SymbolFlags.EnumMember) reader.within(member, site, 'static');
  }
  if (!(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias))) return;
  const body = bodyOf(reader, symbol);
  const aliased = aliasedBy(body, walk);
  if (
    aliased &&
    !/^(record|intersection|named|mapped|typeof|indexed|conditional)$/.test(aliased.kind)
  )
    return;
  references.document(body, site.owner);
  const instance = {
    ...site,
    receiver: instanceOf(body, walk),
    keys: undefined,
    imported: undefined,
  };
  if (!declarationsOf(symbol).some(isShownWhole))
    for (const member of unnamedMembers(body, site.label, constructors, walk))
      addLoose(reader, member, instance);
  const { written, inherited, borrowed } = aliased
    ? membersOfAlias(body, aliased, walk)
    : membersOfType(body, walk);
  for (const { member, isCopy } of written) {
    const label = memberName(member);
    const name = `${site.name}#${label}`;
    reader.read(member, { ...instance, role: 'instance', label, name, isCopy });
  }
  if (symbol.flags & SymbolFlags.Class) {
    const all = membersOf(checker.getTypeOfSymbol(symbol));
    const statics = divided(
      symbol,
      all.filter(({ flags }) => flags & SymbolFlags.ClassMember),
      walk,
    );
    for (const { member, isCopy } of statics.written)
      reader.within(member, { ...site, isCopy }, 'static');
    inherited.push(...statics.inherited);
  }
  if (inherited.length > 0) site.owner.inherited = inherited;
  if (borrowed.length > 0) site.owner.borrowed = borrowed;
  for (const type of borrowed) references.show({ form: 'type', name: '', type }, () => true);
}

/** In `export type Options = Internal`, the alias is only the way to a type that has no other name. */
function bodyOf(reader: Reader, symbol: Symbol): Symbol {
  const { references, unfolding } = reader.walk;
  const aliased = aliasedBy(symbol, reader.walk);
  if (!aliased || (aliased.kind === 'named' && aliased.args.length > 0)) return symbol;
  const { type } = unfolding.settled({ type: aliased, scope: Scope.EMPTY });
  const target =
    type.kind === 'named' && type.args.length === 0 ? references.symbolOf(type.target) : undefined;
  const node = firstDeclaration(target);
  if (!target || !node || target.flags & SymbolFlags.Enum) return symbol;
  const isUnnamed =
    references.isOwn(node) && !isImportable(target, reader.walk) && !references.entryOf(target);
  // One in a namespace has a name of its own, unless that is the same.
  const space = target.getParent();
  const isNamesake = target.name === symbol.name && !(space && references.exportedName(space));
  const isLoose = node.parent === node.getSourceFile() || isNamesake;
  return isUnnamed && isLoose ? target : symbol;
}
