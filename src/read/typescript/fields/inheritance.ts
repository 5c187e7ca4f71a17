// Which of a type's members are written out under it, and which are links to a base.

import * as ts from 'typescript/ast';
import { CheckFlags, type Symbol, SymbolFlags, type Type as Checked } from 'typescript/sync';
import type { Entry } from '../../../library/model.ts';
import { partsOf, type Type } from '../../../library/type.ts';
import { Scope } from '../../../signature/reading/definitions.ts';
import { isComputation, primitiveName } from '../../../signature/reading/unfolding.ts';
import { isPlatformFile } from '../../compiler/compiler.ts';
import {
  declarationsOf,
  firstDeclaration,
  hasModifier,
  isSame,
  memberName,
} from '../../compiler/symbols.ts';
import { isSecret } from '../comments/comments.ts';
import { bodiesOf } from '../entries/heads.ts';
import { containerOf, isWrittenFor, membersOf } from '../entries/members.ts';
import type { Walk } from '../walk.ts';
import { basesOf, borrowedIn, homeOf, isImportable } from './bases.ts';

/** A large base with many heirs would be most of a site, so its later heirs link to it. */
const MAX_COPIES = 400;
/** So few of another package's members, picked by name, are as good as the author's own. */
const MAX_PICKED = 12;

export interface Members {
  /** A copy is declared in another type, which may document it too. */
  written: { member: Symbol; isCopy?: boolean }[];
  inherited: NonNullable<Entry['inherited']>;
  borrowed: Type[];
}

const copies = new WeakMap<Symbol, number>();

const isMapped = ({ checkFlags }: Symbol) => Boolean(checkFlags & CheckFlags.Mapped);

function linkTo(member: Symbol, base: Symbol | undefined, { references }: Walk) {
  const [label, node] = [memberName(member), firstDeclaration(member)];
  const joint = node && hasModifier(node, ts.ModifierFlags.Static) ? '.' : '#';
  const target = references.targetOf(member, `${base?.name}${joint}${label}`);
  return target ? [{ label, target }] : [];
}

/** `members` are those of the owner's instances, or its statics. */
export function divided(owner: Symbol, members: Symbol[], walk: Walk): Members {
  const { references } = walk;
  const found: Members = { written: [], inherited: [], borrowed: [] };
  // In an intersection, the author may declare again what another package has.
  const nodeOf = (member: Symbol) =>
    (declarationsOf(member).find((node) => references.isOwn(node)) ??
      firstDeclaration(member)) as ts.Node;
  const isForeign = (member: Symbol) => !references.isOwn(nodeOf(member));
  const arePicked = members.filter(isForeign).length <= MAX_PICKED;
  const fromBases: Members['written'] = [];
  for (const member of members) {
    const node = nodeOf(member);
    const base = containerOf(node, walk);
    if (base && isSame(base, owner)) {
      found.written.push({ member });
      continue;
    }
    const isOwners = isWrittenFor(owner, node, walk);
    if (base && !isOwners) references.mention(references.targetOf(base));
    const isInBody = base && !isMapped(member) && !(base.flags & SymbolFlags.TypeAlias);
    const isElsewhere = isForeign(member)
      ? !(isMapped(member) && arePicked)
      : isInBody && isImportable(base, walk);
    if (isElsewhere && !isOwners) {
      found.inherited.push(...linkTo(member, base, walk));
      continue;
    }
    const [label, home] = [memberName(member), homeOf(member, owner, walk)];
    const count = base && !isOwners ? (copies.get(base) ?? 0) : 0;
    if (home) found.inherited.push({ label, target: references.memberOf(home, label) });
    else if (isInBody && count >= MAX_COPIES && !isSecret(base))
      found.inherited.push({ label, target: references.memberOf(base, label) });
    else fromBases.push({ member, isCopy: !isOwners });
  }
  for (const { member, isCopy } of fromBases) {
    const base = isCopy && containerOf(firstDeclaration(member), walk);
    if (base) copies.set(base, (copies.get(base) ?? 0) + 1);
  }
  found.written.push(...fromBases);
  return found;
}

/** None unless some of its members are indeed another's. What every `Error` has goes without saying. */
function borrowedBy(owner: Symbol, type: Checked, { inherited }: Members, walk: Walk): Type[] {
  const isPlatforms = ({ declarations: [first] }: Symbol) => first && isPlatformFile(first.path);
  const borrows =
    inherited.some(({ target }) => target.from) ||
    (!(owner.flags & SymbolFlags.Class) && type.getProperties().some(isPlatforms));
  return borrows ? basesOf(owner, walk).flatMap((base) => borrowedIn(base, walk)) : [];
}

export function membersOfType(owner: Symbol, walk: Walk): Members {
  const type = walk.types.declaredType(owner);
  const members = divided(owner, membersOf(type), walk);
  return { ...members, borrowed: borrowedBy(owner, type, members, walk) };
}

/** It has fields that its text does not show: `Pick<A, 'b'>`, `A & B`, `ReturnType<typeof f>`. */
function isDerived(aliased: Type, walk: Walk): boolean {
  const { references, unfolding } = walk;
  if (aliased.kind === 'record') return false;
  const placed = { type: aliased, scope: Scope.EMPTY };
  const { type } = unfolding.structure(placed);
  if (type.kind === 'intersection') return !partsOf(type).some(primitiveName);
  const named = aliased.kind === 'named' ? references.symbolOf(aliased.target) : undefined;
  // Another name for a type that has its own table needs none.
  if (named && type.kind !== 'mapped' && !isComputation(unfolding.written(placed).type))
    return (
      /^(record|named)$/.test(type.kind) &&
      (bodiesOf(aliased).length > 0 || isUnnamed(aliased, walk))
    );
  return /^(record|mapped)$/.test(type.kind) || (type.kind === 'named' && !type.target?.from);
}

function isUnnamed(type: Type, walk: Walk): boolean {
  const symbol =
    type.kind === 'named' && !type.target?.from && walk.references.symbolOf(type.target);
  return Boolean(symbol && !isImportable(symbol, walk));
}

export function membersOfAlias(owner: Symbol, aliased: Type, walk: Walk): Members {
  const { types } = walk;
  const own = bodiesOf(aliased).flatMap((body) => membersOf(types.checkedTypeOf(body)));
  const written = own.map((member) => ({ member }));
  const type = isDerived(aliased, walk) ? types.declaredType(owner) : undefined;
  if (!type || !(type.isObjectType() || type.isIntersectionType()))
    return { written, inherited: [], borrowed: [] };
  const others = membersOf(type).filter((member) => !own.some(({ name }) => name === member.name));
  const members = divided(owner, others, walk);
  return {
    written: [...written, ...members.written],
    inherited: members.inherited,
    borrowed: borrowedBy(owner, type, members, walk),
  };
}
