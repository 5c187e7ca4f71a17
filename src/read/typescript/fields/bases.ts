// What a type is built on: which of its members a base documents, and which come from elsewhere.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { nodesOf } from '../../../library/type-walk.ts';
import { partsOf, type Type } from '../../../library/type.ts';
import {
  declarationsOf,
  firstDeclaration,
  isInJavaScript,
  isModule,
  keyOf,
} from '../../compiler/symbols.ts';
import { isSecret } from '../comments/comments.ts';
import type { Walk } from '../walk.ts';

/** These have some or all of the members of their first argument. */
const SELECTS =
  /(^|\.)(\w*Omit|Except|Pick|Partial|Required|Readonly|Simplify|Prettify|PropsWithoutRef)$/;

/** Users can name it: it is exported, or in a namespace that is, or global. */
export function isImportable(symbol: Symbol, walk: Walk): boolean {
  if (walk.references.exportedName(symbol)) return true;
  const node = firstDeclaration(symbol);
  if (!node || isSecret(symbol)) return false;
  if (ts.isSourceFile(node.parent))
    return !ts.isExternalModule(node.parent) && !isInJavaScript(node);
  const parent = ts.isModuleBlock(node.parent) ? symbol.getParent() : undefined;
  return parent !== undefined && !isModule(parent) && isImportable(parent, walk);
}

const written = new WeakMap<Symbol, Type[]>();

/** What a class or an interface extends, or the parts of an alias. */
export function basesOf(symbol: Symbol, { types }: Walk): Type[] {
  const nodes = (node: ts.Node): readonly ts.Node[] => {
    if (ts.isTypeAliasDeclaration(node)) return [node.type];
    const isHeir = ts.isClassLikeDeclaration(node) || ts.isInterfaceDeclaration(node);
    const clauses = (isHeir && node.heritageClauses) || [];
    return clauses.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
  };
  const bases =
    written.get(symbol) ??
    declarationsOf(symbol)
      .flatMap(nodes)
      .flatMap((node) => partsOf(types.type(node)));
  written.set(symbol, bases);
  return bases;
}

function ownTypeNamed(type: Type, { references }: Walk): Symbol | undefined {
  const symbol = type.kind === 'named' && !type.target?.from && references.symbolOf(type.target);
  return symbol && symbol.flags & SymbolFlags.Type ? symbol : undefined;
}

const memberKeys = new WeakMap<Symbol, Set<string | undefined>>();

function hasMember(type: Symbol, member: Symbol, { types }: Walk): boolean {
  const keys = memberKeys.get(type) ?? new Set(types.declaredType(type).getProperties().map(keyOf));
  memberKeys.set(type, keys);
  return keys.has(keyOf(member));
}

/** The base that documents a member of `heir`: the furthest that has it and that users can name. */
export function homeOf(
  member: Symbol,
  heir: Symbol,
  walk: Walk,
  seen = new Set([heir]),
): Symbol | undefined {
  for (const type of basesOf(heir, walk)) {
    const base = ownTypeNamed(type, walk);
    if (!base || seen.has(base) || !hasMember(base, member, walk)) continue;
    const home = homeOf(member, base, walk, seen.add(base));
    if (home ?? isImportable(base, walk)) return home ?? base;
  }
  return undefined;
}

/** The parts of a type that the platform or another package declares, however deep they lie. */
export function borrowedIn(type: Type, walk: Walk, seen = new Set<Symbol>()): Type[] {
  if (type.kind === 'intersection')
    return type.parts.flatMap((part) => borrowedIn(part, walk, seen));
  if (type.kind !== 'named') return [];
  const [first] = type.args;
  if (first && SELECTS.test(type.name))
    return borrowedIn(first, walk, seen).map((inner) =>
      /Omit|Except|Pick/.test(type.name) ? { ...type, args: type.args.with(0, inner) } : inner,
    );
  const own = ownTypeNamed(type, walk);
  if (!own) return type.target?.from ? [type] : [];
  if (seen.has(own)) return [];
  // A base's variables mean nothing in its heir.
  const closed = (base: Type) =>
    base.kind === 'named' && nodesOf(base).some(({ kind }) => kind === 'variable')
      ? { ...base, args: base.args.map((arg) => (arg.kind === 'variable' ? ELIDED : arg)) }
      : base;
  seen.add(own);
  return basesOf(own, walk).flatMap((base) => borrowedIn(base, walk, seen).map(closed));
}

const ELIDED: Type = { kind: 'ellipsis' };
