// A type's constructor, and its call and index signatures.

import * as ts from 'typescript/ast';
import { type Signature, type Symbol, SymbolFlags } from 'typescript/sync';
import { typeText } from '../../../library/code/text.ts';
import type { Declaration, EntryKind } from '../../../library/model.ts';
import { isPlatformFile } from '../../compiler/compiler.ts';
import { declarationsOf, hasModifier } from '../../compiler/symbols.ts';
import { commentOf, isPublic } from '../comments/comments.ts';
import { isImportable } from '../fields/bases.ts';
import type { Call } from '../types/type-reader.ts';
import type { Walk } from '../walk.ts';
import { bodiesOf } from './heads.ts';
import { aliasedBy, containerOf, isFoldedInto, isWrittenFor } from './members.ts';
import { callPart, type Parts } from './symbol-parts.ts';
import { publicCalls } from './values.ts';

/** A member for which the compiler has no symbol. */
export interface LooseMember extends Parts {
  kind: EntryKind;
  label: string;
  node: ts.Node;
}

export function callsMember(
  kind: EntryKind,
  label: string,
  head: Declaration,
  calls: Call[],
  walk: Walk,
): LooseMember[] {
  const node = calls[0] && walk.types.nodeOfCall(calls[0]);
  if (!node) return [];
  const isProtected = hasModifier(node, ts.ModifierFlags.Protected);
  const declared: Declaration = isProtected ? { ...head, modifiers: ['protected'] } : head;
  const parts = calls.map((call) => callPart(call, declared, undefined, walk));
  const implementation =
    ts.isClassLikeDeclaration(node.parent) &&
    node.parent.members.find((member) => ts.isConstructorDeclaration(member) && member.body);
  const holder = implementation && implementation !== node ? commentOf(implementation) : undefined;
  return [{ kind, label, node, parts, holder }];
}

/** Most types plainly have none, and the compiler need not be asked. */
function mayHaveSignatures(symbol: Symbol, walk: Walk): boolean {
  return declarationsOf(symbol).some((node) => {
    if (!ts.isInterfaceDeclaration(node) && !ts.isClassLikeDeclaration(node)) return false;
    const members: readonly ts.Node[] = node.members;
    const isSignature = (member: ts.Node) =>
      ts.isCallSignatureDeclaration(member) ||
      ts.isConstructSignatureDeclaration(member) ||
      ts.isIndexSignatureDeclaration(member);
    const isFolded = (written: ts.Node) => {
      const type = walk.types.type(written);
      const base = type.kind === 'named' ? walk.references.symbolOf(type.target) : undefined;
      return !base || isFoldedInto(symbol, base, walk);
    };
    return members.some(isSignature) || node.heritageClauses?.[0]?.types.some(isFolded);
  });
}

export function unnamedMembers(
  symbol: Symbol,
  name: string,
  constructors: Call[],
  walk: Walk,
): LooseMember[] {
  const { types, references } = walk;
  const isOwn = (node?: ts.Node): node is ts.Node =>
    node !== undefined && isWrittenFor(symbol, node, walk);
  const checked =
    symbol.flags & SymbolFlags.TypeAlias
      ? bodiesOf(aliasedBy(symbol, walk))
          .filter(({ fields }) => fields.some(({ name }) => !name))
          .flatMap((body) => types.checkedTypeOf(body) ?? [])
      : mayHaveSignatures(symbol, walk)
        ? [types.declaredType(symbol)]
        : [];
  const signatures = (label: string, all: Signature[]) => {
    const own = all.filter(({ declaration }) => isOwn(declaration?.resolve()));
    const calls = publicCalls(
      own.map((signature) => types.resolved().call(signature)),
      walk,
    );
    return callsMember('call signature', label, { form: 'signature', name: '' }, calls, walk);
  };

  const indexes = new Map<string, LooseMember>();
  for (const { declaration: handle } of checked.flatMap((type) => type.getIndexInfos())) {
    const node = handle && !isPlatformFile(handle.path) ? handle.resolve() : undefined;
    const field = isOwn(node) && isPublic(node) && types.field(node);
    if (!node || !field || !field.key?.type) continue;
    const type = { kind: 'record' as const, fields: [{ ...field, comment: undefined }] };
    const declaration: Declaration = { form: 'signature', name: '', type };
    references.show(declaration);
    const label = `[${typeText(field.key.type).replace(/\s+/g, '')}]`;
    indexes.set(label, {
      kind: 'index signature',
      label,
      node,
      parts: [{ declaration, comment: commentOf(node) }],
    });
  }
  const own = constructors.filter((call) => {
    const node = types.nodeOfCall(call);
    const base = containerOf(node, walk);
    return isOwn(node) || (node && base && references.isOwn(node) && !isImportable(base, walk));
  });
  return [
    ...callsMember('constructor', 'constructor', { form: 'constructor', name }, own, walk),
    ...signatures(
      '()',
      checked.flatMap((type) => type.getCallSignatures()),
    ),
    ...signatures(
      'new()',
      checked.flatMap((type) => type.getConstructSignatures()),
    ),
    ...indexes.values(),
  ];
}
