// The declarations that one symbol has, with their comments.

import * as ts from 'typescript/ast';
import { CheckFlags, type Symbol, SymbolFlags } from 'typescript/sync';
import { declarationText } from '../../../library/code/text.ts';
import type { Declaration, Modifier } from '../../../library/model.ts';
import { asParameter, type Parameter, type Type } from '../../../library/type.ts';
import { parameterNames } from '../../comments/comment-tags.ts';
import { declarationsOf, hasModifier, isFromJsdoc, shortValue } from '../../compiler/symbols.ts';
import { type DocComment } from '../../comments/doc-comment.ts';
import { commentOf, isPublic } from '../comments/comments.ts';
import {
  dropValuesComment,
  followedComment,
  withExportsComment,
} from '../comments/followed-comments.ts';
import type { Part } from '../comments/overload-comments.ts';
import { isReadonly } from '../types/checked-types.ts';
import type { Call } from '../types/type-reader.ts';
import { initialOf } from '../values/literals.ts';
import type { Walk } from '../walk.ts';
import { headOf, isTypeDeclaration, LISTED, withBodiesListed } from './heads.ts';
import { aliasedBy, isFoldedInto, isFoldedType } from './members.ts';
import type { Value } from './values.ts';

export interface CallPart extends Part {
  /** The call as it was read, before its comment named its patterns. */
  call?: Call;
}

export interface Parts {
  parts: CallPart[];
  /** The comment on the whole, where the parts are overloads or have none. */
  holder?: DocComment;
}

export function modifiersOf(symbol: Symbol): Modifier[] {
  if (!(symbol.flags & (SymbolFlags.ClassMember | SymbolFlags.Class))) return [];
  const has = (flag: ts.ModifierFlags) =>
    declarationsOf(symbol).some((node) => hasModifier(node, flag));
  const says = (tag: string) =>
    !(symbol.checkFlags & CheckFlags.Mapped) &&
    declarationsOf(symbol).some((node) => commentOf(node)?.tags.some(({ name }) => name === tag));
  const holds: [Modifier, number | boolean][] = [
    ['protected', has(ts.ModifierFlags.Protected)],
    ['static', has(ts.ModifierFlags.Static)],
    ['abstract', has(ts.ModifierFlags.Abstract) || says('abstract')],
    ['readonly', isReadonly(symbol) || (!(symbol.flags & SymbolFlags.Class) && says('readonly'))],
    ['optional', symbol.flags & SymbolFlags.Optional],
  ];
  return holds.filter(([, held]) => held).map(([modifier]) => modifier);
}

/** The names in its comment stand in for patterns, unless they are those of a pattern's fields. */
function namedByComment(params: Parameter[], comment: DocComment): Parameter[] | undefined {
  const isPattern = ({ name }: Parameter) => /^[[{]/.test(name);
  if (!params.some(isPattern)) return undefined;
  const all = parameterNames(comment);
  const fields = params
    .filter(isPattern)
    .flatMap(({ bindings = [], type }) => [
      ...bindings,
      ...(type?.kind === 'record' ? type.fields : []),
    ]);
  const isField = (name: string) =>
    fields.some((field) => field.name === name) && !all.some((one) => one.startsWith(`${name}.`));
  const names = [
    ...new Set(all.filter((name) => !isField(name)).map((name) => name.replace(/[.[].*/, ''))),
  ];
  return params.map((one, i) => {
    const name = isPattern(one) && names[i];
    return name && !params.some((other) => other.name === name) ? { ...one, name } : one;
  });
}

export function callPart(
  call: Call,
  head: Declaration,
  holder: DocComment | undefined,
  walk: Walk,
): CallPart {
  const node = walk.types.nodeOfCall(call);
  const comment = node && commentOf(node);
  const described = comment ?? holder;
  const params = described && namedByComment(call.params.map(asParameter), described);
  const declaration = { ...head, type: params ? { ...call, params } : call };
  walk.references.show(declaration);
  return { declaration, comment, node, call };
}

export interface ValueHead {
  name: string;
  isMember: boolean;
  isLet?: boolean;
  modifiers?: Modifier[];
  /** The comment on the whole of it. */
  holder?: DocComment;
  initial?: string;
  /** Its members are entries, so its type need not repeat them. */
  hasMembers?: boolean;
  inlined?: (type: Symbol) => boolean;
}

/** It has one value only, which it shows. */
function isExact(type: Type): boolean {
  if (type.kind === 'record') return type.fields.every((field) => isExact(field.type));
  return type.kind === 'tuple' ? type.items.every(isExact) : type.kind === 'literal';
}

export function valueParts(
  { type, calls, isArrow }: Value,
  head: ValueHead,
  walk: Walk,
): CallPart[] {
  const { name, isMember, holder } = head;
  const declared = (form: Declaration['form'], all = head.modifiers ?? []): Declaration => {
    const modifiers = all.filter((word) => isMember || word === 'optional');
    return { form, name, ...(modifiers.length > 0 && { modifiers }) };
  };
  const asValue = declared(isMember ? 'property' : head.isLet ? 'let' : 'const');
  const asFunction = declared(
    isMember ? 'method' : 'function',
    head.modifiers?.filter((word) => word !== 'readonly'),
  );
  if (calls.length > 0)
    return calls.map((call) => callPart(call, isArrow ? asValue : asFunction, holder, walk));
  const listed = (whole: Type) =>
    whole.kind === 'record'
      ? LISTED
      : whole.kind === 'intersection'
        ? withBodiesListed(whole)
        : whole;
  const initial = !head.hasMembers && !(type && isExact(type)) && head.initial;
  const declaration = {
    ...asValue,
    ...(type && { type: head.hasMembers ? listed(type) : type }),
    ...(initial && { initial }),
  };
  walk.references.show(declaration, head.inlined);
  return [{ declaration }];
}

function enumMemberPart(node: ts.EnumMember, name: string, { checker }: Walk): Part {
  const value = shortValue(node.initializer) ?? JSON.stringify(checker.getConstantValue(node));
  return { declaration: { form: 'enum member', name, ...(value && { value }) } };
}

function typeParts(symbol: Symbol, nodes: ts.Node[], name: string, walk: Walk): Part[] {
  const parts: Part[] = [];
  for (const node of nodes.filter(isTypeDeclaration)) {
    const declaration = headOf(node, name, aliasedBy(symbol, walk), walk);
    const comment = commentOf(node);
    // An interface may be declared in several pieces.
    const isRepeat = (part: Part) =>
      declarationText(part.declaration) === declarationText(declaration);
    if (!comment && parts.some(isRepeat)) continue;
    const inlined = (base: Symbol) => isFoldedInto(symbol, base, walk);
    walk.references.show({ ...declaration, extends: [], implements: [] });
    walk.references.show({ ...declaration, typeParameters: [], type: undefined }, inlined);
    parts.push({ declaration, comment });
  }
  return parts;
}

const firstComment = (nodes: readonly ts.Node[]) => nodes.map(commentOf).find(Boolean);

/** A type that is derived from an object has that object's fields, but not their values. */
const startsAsWritten = ({ checkFlags }: Symbol, node: ts.Node | undefined, role: string) =>
  !(checkFlags & CheckFlags.Mapped) &&
  role !== 'option' &&
  !(role === 'instance' && node && ts.isPropertyAssignment(node));

export function partsOf(
  symbol: Symbol,
  value: Value | undefined,
  { label: name, role, via }: { label: string; role: string; via?: Symbol },
  hasMembers: boolean,
  walk: Walk,
): Parts {
  const nodes = declarationsOf(symbol).filter(isPublic);
  const parts: CallPart[] = typeParts(symbol, nodes, name, walk);
  const others = nodes.filter((node) => !isTypeDeclaration(node));
  const values = others.filter((node) => !ts.isModuleDeclaration(node));
  const isOverloaded =
    values.filter(ts.isFunctionLike).length > 1 && !(symbol.flags & SymbolFlags.Accessor);
  let whole = firstComment(
    isOverloaded
      ? values.filter((node) => 'body' in node && node.body && !isFromJsdoc(node))
      : values,
  );
  let holder = whole;
  const [node] = values;
  if (node && ts.isEnumMember(node)) parts.push(enumMemberPart(node, name, walk));
  else if (value) {
    const own = valueParts(
      value,
      {
        name,
        isMember: role !== 'export',
        isLet:
          node &&
          ts.isVariableDeclaration(node) &&
          Boolean(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let),
        modifiers: modifiersOf(symbol),
        holder,
        hasMembers,
        initial: startsAsWritten(symbol, node, role) ? initialOf(node) : undefined,
        inlined: (type) => hasMembers && isFoldedType(symbol, type, walk),
      },
      walk,
    );
    if (holder && node) dropValuesComment(own, node);
    if (!holder && own.every(({ comment }) => !comment) && (value.calls[0] ?? role !== 'instance'))
      holder = whole = followedComment(node, walk);
    // Beside a type of the same name, the value's comment is one among others.
    if (parts.length > 0 && own[0]) [own[0].comment, holder] = [whole ?? own[0].comment, undefined];
    parts.push(...own);
    const setter = values
      .filter(ts.isSetAccessorDeclaration)
      .map(commentOf)
      .find((comment) => comment !== whole);
    if (setter) parts.push({ declaration: { form: 'setter', name }, comment: setter });
  } else if (parts.length === 0) {
    const form = symbol.flags & SymbolFlags.Module ? 'namespace' : 'const';
    parts.push({ declaration: { form, name } });
  }
  const isSilent = parts.every(({ comment }) => !comment);
  holder ??= isSilent ? firstComment(others) : undefined;
  const exporting = via && via !== symbol ? firstComment(declarationsOf(via)) : undefined;
  const replaced = holder;
  if (exporting) holder = withExportsComment(exporting, holder, parts);
  const beside = firstComment(others.filter(ts.isModuleDeclaration));
  if (beside && beside !== replaced)
    parts.push({ declaration: { form: 'namespace', name }, comment: beside });
  return { parts, holder };
}
