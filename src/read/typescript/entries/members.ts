// What a type or a value has as members, and which of them are its own to document.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags, type Type as Checked } from 'typescript/sync';
import { childrenOf } from '../../../library/type-walk.ts';
import { asParameter, type Type } from '../../../library/type.ts';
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
import { bodiesOf } from './heads.ts';
import { type Value, valueOf } from './values.ts';

/** Brands and JavaScript's `_name` are no part of an API, unless a comment makes them one. */
export const isBrand = (name: string, node: ts.Node): boolean =>
  /^(~|\[(?!Symbol\.))/.test(name) || (name.startsWith('_') && isInJavaScript(node));

function isMeant(symbol: Symbol): boolean {
  const path = symbol.declarations[0]?.path;
  if (!path || symbol.flags & SymbolFlags.Prototype || isPlatformFile(path)) return false;
  const [node, name] = [firstDeclaration(symbol), memberName(symbol)];
  if (!node || name === 'constructor' || name === '__esModule' || isSecret(symbol)) return false;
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

export interface Members {
  own: Symbol[];
  inherited: Symbol[];
}

export function membersOfAlias(symbol: Symbol, aliased: Type, { types, unfolding }: Walk): Members {
  const own = bodiesOf(aliased).flatMap((body) => membersOf(types.checkedTypeOf(body)));
  const { kind } = unfolding.structure({ type: aliased, scope: Scope.EMPTY }).type;
  const type = kind === 'intersection' ? types.declaredType(symbol) : undefined;
  const others = type?.isIntersectionType() ? membersOf(type) : [];
  return { own, inherited: others.filter((member) => !own.some((one) => isSame(one, member))) };
}

/** `type` is the owner's declared type, or that of its constructor. */
export function membersOfType(owner: Symbol, type: Checked, walk: Walk): Members {
  const members: Members = { own: [], inherited: [] };
  for (const member of membersOf(type)) {
    const node = firstDeclaration(member);
    members[node && isWrittenFor(owner, node, walk) ? 'own' : 'inherited'].push(member);
  }
  return members;
}

/** The type of a constant that has no entry of its own to list the members, as with `const Maybe: MaybeRef`. */
export function isFoldedType(value: Symbol, type: Symbol, { references }: Walk): boolean {
  const isBeside = type.declarations[0]?.path === value.declarations[0]?.path;
  if (!isBeside || isSame(type, value) || type.flags & SymbolFlags.Class) return false;
  const isCompanion = Boolean(value.flags & SymbolFlags.Type) && type.name.startsWith(value.name);
  return isCompanion || !references.exportedName(type);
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
  if (!shape || !(mayHold || mayBeAssignedTo)) return [];
  const type = mayHold ? types.checkedTypeOf(shape) : checker.getTypeOfSymbol(symbol);
  if (!type?.isObjectType() || type.isMappedType()) return [];
  const bodies: ts.Node[] = named ? declarationsOf(type.getSymbol()) : [];
  const members = membersOf(type).filter(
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

/** The commented object types within a type, each with the parameter that it belongs to. */
export function optionsIn(
  type: Type,
  path: string | undefined,
  walk: Walk,
): { path?: string; members: Symbol[] }[] {
  if (type.kind === 'record' && type.fields.some(({ name }) => name)) {
    const isDescribed = type.fields.some(({ name, comment }) => name && comment);
    return isDescribed ? [{ path, members: membersOf(walk.types.checkedTypeOf(type)) }] : [];
  }
  if (type.kind !== 'function')
    return childrenOf(type).flatMap((child) => optionsIn(child, path, walk));
  // Another instance of a call has the options that its author wrote, and no others.
  const node = walk.types.nodeOfCall(type);
  const { params, result } = node ? walk.types.call(node) : type;
  const taken = params
    .map(asParameter)
    .flatMap(({ name, type }) =>
      type ? optionsIn(type, /^[[{]/.test(name) ? 'options' : name, walk) : [],
    );
  return [...taken, ...optionsIn(result, path ?? 'result', walk)];
}
