// What a type or a value has as members, and which of them are its own to document.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags, type Type as Checked } from 'typescript/sync';
import { partsOf, type Type } from '../../../library/type.ts';
import { Scope } from '../../../signature/reading/definitions.ts';
import { isPlatformFile } from '../../compiler/compiler.ts';
import {
  declarationsOf,
  firstDeclaration,
  isInJavaScript,
  isSame,
  memberName,
} from '../../compiler/symbols.ts';
import { isCommented, isSecret } from '../comments/comments.ts';
import { originOf } from '../names/module-exports.ts';
import type { Walk } from '../walk.ts';
import { type Value, valueOf } from './values.ts';

/** Brands and JavaScript's `_name` are no part of an API, unless a comment makes them one. */
export const isBrand = (name: string, node: ts.Node): boolean =>
  /^(~|\[(?!Symbol\.))/.test(name) || (name.startsWith('_') && isInJavaScript(node));

function isMeant(symbol: Symbol): boolean {
  const path = symbol.declarations[0]?.path;
  if (!path || symbol.flags & SymbolFlags.Prototype || isPlatformFile(path)) return false;
  const [node, name] = [firstDeclaration(symbol), memberName(symbol)];
  if (!node || /^(constructor|prototype|__esModule)$/.test(name) || isSecret(symbol)) return false;
  return !isBrand(name, node) || isCommented(symbol);
}

export const membersOf = (type: Checked | undefined): Symbol[] =>
  type?.getProperties().filter(isMeant) ?? [];

const containers = new WeakMap<ts.Node, Symbol | undefined>();

/** The class, interface or alias that a member is written in. */
export function containerOf(node: ts.Node | undefined, { checker }: Walk): Symbol | undefined {
  const container = ts.findAncestor(
    node?.parent,
    (n) =>
      ts.isClassLikeDeclaration(n) || ts.isInterfaceDeclaration(n) || ts.isTypeAliasDeclaration(n),
  );
  if (container && !containers.has(container))
    containers.set(container, checker.getSymbolOfNode(container));
  return container && containers.get(container);
}

/** A base that users cannot name, and that is hidden or lies beside its heir, is part of that heir. */
export function isFoldedInto(owner: Symbol, base: Symbol, { references }: Walk): boolean {
  if (!(base.flags & (SymbolFlags.Class | SymbolFlags.Interface)) || references.exportedName(base))
    return false;
  if (isPlatformFile(base.declarations[0]?.path ?? '')) return false;
  return (
    isSecret(base) || firstDeclaration(base)?.parent === firstDeclaration(owner)?.getSourceFile()
  );
}

/** Whether a member is the owner's to document, rather than that of a base with an entry. */
export function isWrittenFor(owner: Symbol, member: ts.Node, walk: Walk): boolean {
  const container = containerOf(member, walk);
  if (container) return isSame(container, owner) || isFoldedInto(owner, container, walk);
  return member.getSourceFile() === firstDeclaration(owner)?.getSourceFile();
}

/** What an alias stands for. */
export const aliasedBy = (symbol: Symbol, { references, unfolding }: Walk): Type | undefined =>
  symbol.flags & SymbolFlags.TypeAlias
    ? unfolding.definitionOf({
        kind: 'named',
        name: '',
        args: [],
        target: references.targetOf(symbol),
      })?.body
    : undefined;

/** The type of a constant that has no entry of its own to list the members, as with `const Maybe: MaybeRef`. */
export function isFoldedType(value: Symbol, type: Symbol, { references }: Walk): boolean {
  const isBeside = type.declarations[0]?.path === value.declarations[0]?.path;
  if (!isBeside || isSame(type, value) || type.flags & SymbolFlags.Class) return false;
  const isCompanion = Boolean(value.flags & SymbolFlags.Type) && type.name.startsWith(value.name);
  return isCompanion || !references.exportedName(type);
}

/** The object types that are joined to a function: `typeof walk & { sync: … }`. */
function attachedTo(shape: Type, walk: Walk): Symbol[] {
  return partsOf(shape)
    .map((type) => walk.unfolding.settled({ type, scope: Scope.EMPTY }).type)
    .flatMap(partsOf)
    .flatMap((part) => (part.kind === 'record' ? membersOf(walk.types.checkedTypeOf(part)) : []));
}

/** What an object or a function holds. Plain data with no comment is left to its type's text. */
export function membersOfValue(
  symbol: Symbol,
  { shape, calls }: Value,
  isExport: boolean,
  walk: Walk,
): Symbol[] {
  const { checker, references, types } = walk;
  const named = shape?.kind === 'named' ? references.symbolOf(shape.target) : undefined;
  const mayBeAssignedTo =
    symbol.flags & SymbolFlags.Function &&
    !firstDeclaration(symbol)?.getSourceFile().isDeclarationFile;
  const mayHold = named
    ? isExport && isFoldedType(symbol, named, walk)
    : shape?.kind === 'record' && shape.fields.some(({ name }) => name);
  const isJoined = isExport && shape?.kind === 'intersection';
  if (!shape || !(mayHold || mayBeAssignedTo || isJoined)) return [];
  const type = isJoined
    ? undefined
    : mayHold
      ? types.checkedTypeOf(shape)
      : checker.getTypeOfSymbol(symbol);
  if (!isJoined && (!type?.isObjectType() || type.isMappedType())) return [];
  const bodies: ts.Node[] = named ? declarationsOf(type?.getSymbol()) : [];
  const members = (isJoined ? attachedTo(shape, walk) : membersOf(type)).filter(
    (member) =>
      member.flags & SymbolFlags.ClassMember &&
      (!named || bodies.some((body) => body === firstDeclaration(member)?.parent)),
  );
  const isCalled = (member: Symbol) => {
    const { calls, shape } = valueOf(member, undefined, walk);
    return (
      calls.length > 0 ||
      (shape?.kind === 'named' && Boolean(types.checkedTypeOf(shape)?.getCallSignatures().length))
    );
  };
  const isWorthIt =
    members.some((member) => isCommented(originOf(member, checker))) ||
    (isExport && (calls.length > 0 || members.some(isCalled)));
  return isWorthIt ? members : [];
}
