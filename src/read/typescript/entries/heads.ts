// The head of a class, interface, enum or alias, as a declaration.

import * as ts from 'typescript/ast';
import type { Declaration } from '../../../library/model.ts';
import { mapChildren } from '../../../library/type-walk.ts';
import type { Type, TypeOf } from '../../../library/type.ts';
import { hasModifier, nameNodeOf } from '../../compiler/symbols.ts';
import { commentOf } from '../comments/comments.ts';
import type { Walk } from '../walk.ts';

export type TypeDeclaration =
  ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.EnumDeclaration | ts.TypeAliasDeclaration;

export const isTypeDeclaration = (node: ts.Node): node is TypeDeclaration =>
  ts.isClassLikeDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isEnumDeclaration(node) ||
  ts.isTypeAliasDeclaration(node);

export const LISTED: Type = { kind: 'record', fields: [], listed: true };

/** The object types that make up a type: `{ … }` in `Base & Readonly<{ … }>`. */
export function bodiesOf(type: Type | undefined): TypeOf<'record'>[] {
  if (type?.kind === 'record')
    return type.fields.some(({ name, comment }) => name || comment) ? [type] : [];
  if (type?.kind === 'intersection') return type.parts.flatMap(bodiesOf);
  const isWrapper = type?.kind === 'named' && /^(Readonly|Simplify|Prettify)$/.test(type.name);
  return isWrapper ? bodiesOf(type.args[0]) : [];
}

/** Its bodies' members are entries. */
export function withBodiesListed(type: Type): Type {
  if (bodiesOf(type).length === 0) return type;
  return type.kind === 'record' ? LISTED : mapChildren(type, withBodiesListed);
}

/** An interface that only says how it is called or indexed reads best whole. */
export const isShownWhole = (node: ts.Node): node is ts.InterfaceDeclaration =>
  ts.isInterfaceDeclaration(node) &&
  node.members.length === 1 &&
  node.members.every((member) => !nameNodeOf(member) && !commentOf(member));

export function headOf(
  node: TypeDeclaration,
  name: string,
  aliased: Type | undefined,
  { types }: Walk,
): Declaration {
  if (ts.isEnumDeclaration(node))
    return {
      form: 'enum',
      name,
      ...(hasModifier(node, ts.ModifierFlags.Const) && { modifiers: ['const'] }),
    };
  const typeParameters = types.typeParameters(node);
  const head = { name, ...(typeParameters.length > 0 && { typeParameters }) };
  if (ts.isTypeAliasDeclaration(node))
    return { form: 'type', ...head, type: withBodiesListed(aliased ?? types.type(node.type)) };
  const clause = (token: ts.SyntaxKind) =>
    node.heritageClauses?.find((one) => one.token === token)?.types.map((type) => types.type(type));
  const [bases, contracts] = [
    clause(ts.SyntaxKind.ExtendsKeyword),
    clause(ts.SyntaxKind.ImplementsKeyword),
  ];
  return {
    form: ts.isInterfaceDeclaration(node) ? 'interface' : 'class',
    ...head,
    ...(hasModifier(node, ts.ModifierFlags.Abstract) && { modifiers: ['abstract'] }),
    ...(bases && { extends: bases }),
    ...(contracts && { implements: contracts }),
    ...(isShownWhole(node) && { type: types.record(node) }),
  };
}
