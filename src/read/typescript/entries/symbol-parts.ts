// The declarations that one symbol has, with their comments.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { declarationText } from '../../../library/code/text.ts';
import type { Declaration, Modifier } from '../../../library/model.ts';
import { asParameter } from '../../../library/type.ts';
import { documentedValue } from '../../comments/comment-tags.ts';
import { declarationsOf, hasModifier, isFromJsdoc, shortValue } from '../../compiler/symbols.ts';
import { type DocComment, tagBodies } from '../../comments/doc-comment.ts';
import { commentOf, isPublic } from '../comments/comments.ts';
import type { Part } from '../comments/overload-comments.ts';
import { isReadonly } from '../types/checked-types.ts';
import type { Call } from '../types/type-reader.ts';
import type { Walk } from '../walk.ts';
import { headOf, isTypeDeclaration, LISTED } from './heads.ts';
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
  const holds: [Modifier, number | boolean][] = [
    ['protected', has(ts.ModifierFlags.Protected)],
    ['static', has(ts.ModifierFlags.Static)],
    ['abstract', has(ts.ModifierFlags.Abstract)],
    ['readonly', isReadonly(symbol)],
    ['optional', symbol.flags & SymbolFlags.Optional],
  ];
  return holds.filter(([, held]) => held).map(([modifier]) => modifier);
}

/** The names in its comment stand in for patterns. */
export function callPart(
  call: Call,
  head: Declaration,
  holder: DocComment | undefined,
  walk: Walk,
): CallPart {
  const node = walk.types.nodeOfCall(call);
  const comment = node && commentOf(node);
  const described = comment ?? holder;
  const isPattern = (name: string) => /^[[{]/.test(name);
  const params = call.params.map(asParameter);
  const documented = (
    described && params.some(({ name }) => isPattern(name))
      ? tagBodies(described, 'param', 'arg', 'argument')
      : []
  )
    .map((body) => documentedValue(body, true).name)
    .filter((name) => !name.includes('.'));
  const named = params.map((one, i) =>
    isPattern(one.name) && documented[i] ? { ...one, name: documented[i] } : one,
  );
  const declaration = { ...head, type: documented.length > 0 ? { ...call, params: named } : call };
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
  /** Its members are entries, so its type need not repeat them. */
  hasMembers?: boolean;
  inlined?: (type: Symbol) => boolean;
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
  const declaration = type
    ? { ...asValue, type: head.hasMembers && type.kind === 'record' ? LISTED : type }
    : asValue;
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
  const whole = firstComment(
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
        inlined: (type) => hasMembers && isFoldedType(symbol, type, walk),
      },
      walk,
    );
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
  const exporting = () => (via && via !== symbol ? firstComment(declarationsOf(via)) : undefined);
  holder ??= isSilent ? (exporting() ?? firstComment(others)) : undefined;
  const beside = firstComment(others.filter(ts.isModuleDeclaration));
  if (beside && beside !== holder)
    parts.push({ declaration: { form: 'namespace', name }, comment: beside });
  return { parts, holder };
}
