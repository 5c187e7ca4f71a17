// The members of a class, an interface, an enum or an alias, as entries.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { Scope } from '../../../signature/reading/definitions.ts';
import {
  declarationsOf,
  firstDeclaration,
  hasModifier,
  memberName,
} from '../../compiler/symbols.ts';
import { locationOf } from '../comments/comments.ts';
import { described } from '../comments/overload-comments.ts';
import { exportsOf } from '../names/module-exports.ts';
import type { Call } from '../types/type-reader.ts';
import { isShownWhole } from './heads.ts';
import { aliasedBy, containerOf, membersOfAlias, membersOfType } from './members.ts';
import { type LooseMember, unnamedMembers } from './unnamed-members.ts';
import { type Inside, type Reader } from './site.ts';
import { instanceOf } from './instances.ts';

function addLoose(reader: Reader, member: LooseMember, site: Inside): void {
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
  if (aliased && !/^(record|intersection|named)$/.test(aliased.kind)) return;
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
  const { own, inherited } = aliased
    ? membersOfAlias(body, aliased, walk)
    : membersOfType(body, walk.types.declaredType(body), walk);
  // `interface Page extends Methods`, where that is `typeof` a module, has no base to link to.
  const isMixedIn = (member: Symbol) => {
    const node = firstDeclaration(member);
    return node && !aliased && references.isOwn(node) && !containerOf(node, walk);
  };
  for (const member of [...own, ...inherited.filter(isMixedIn)]) {
    const label = memberName(member);
    reader.read(member, { ...instance, role: 'instance', label, name: `${site.name}#${label}` });
  }
  if (symbol.flags & SymbolFlags.Class) {
    const statics = membersOfType(symbol, checker.getTypeOfSymbol(symbol), walk);
    const isMember = ({ flags }: Symbol) => flags & SymbolFlags.ClassMember;
    for (const member of statics.own.filter(isMember)) reader.within(member, site, 'static');
    inherited.push(...statics.inherited.filter(isMember));
  }
  const links = inherited
    .filter((member) => !isMixedIn(member))
    .flatMap((member) => {
      const [label, node] = [memberName(member), firstDeclaration(member)];
      const base = containerOf(node, walk);
      if (base) references.mention(references.targetOf(base));
      const joint = node && hasModifier(node, ts.ModifierFlags.Static) ? '.' : '#';
      const target = references.targetOf(member, `${base?.name}${joint}${label}`);
      return target ? [{ label, target }] : [];
    });
  if (links.length > 0) site.owner.inherited = links;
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
    references.isOwn(node) && !references.exportedName(target) && !references.entryOf(target);
  // One in a namespace has a name of its own, unless that is the same.
  const space = target.getParent();
  const isNamesake = target.name === symbol.name && !(space && references.exportedName(space));
  const isLoose = node.parent === node.getSourceFile() || isNamesake;
  return isUnnamed && isLoose ? target : symbol;
}
