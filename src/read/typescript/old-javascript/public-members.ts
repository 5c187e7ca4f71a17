// Which of a traced thing's members are meant for users, and which comment speaks for each.

import * as ts from 'typescript/ast';
import { type DocComment, isHidden, tagText } from '../../comments/doc-comment.ts';
import { commentOf } from '../comments/comments.ts';
import type { Member, Thing } from './tracing/things.ts';

/** What the module system and transpilers leave on an object. */
const MACHINERY = /^(prototype|constructor|default|__esModule|__proto__|super_)$/;

export const FUNCTION_TAGS = ['method', 'function', 'func'];
export const CLASS_TAGS = ['class', 'constructor'];

export const hasTag = (comment: DocComment | undefined, ...names: string[]): boolean =>
  comment !== undefined && tagText(comment, ...names) !== undefined;

const isDeclaration = (node: ts.Node) =>
  ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node) || ts.isClassDeclaration(node);

const firstComment = (nodes: ts.Node[]) => nodes.map(commentOf).find(Boolean);

/** A function's own comment says more than the “Expose it” of the line that exports it. */
export function commentFor({ value, nodes, comment }: Member): DocComment | undefined {
  const near = comment ?? firstComment(nodes);
  if (near && (isHidden(near) || hasTag(near, 'deprecated', 'param', 'name', 'public')))
    return near;
  const declared = value.kind === 'other' ? [] : value.places.filter(isDeclaration);
  return firstComment(declared) ?? near ?? value.comment ?? firstComment(value.places);
}

function isMeant(key: string, member: Member): boolean {
  if (MACHINERY.test(key)) return false;
  const comment = commentFor(member);
  if (comment && isHidden(comment)) return false;
  // `['@@type']` and `_cache`. A comment on what is assigned to one does not vouch for its name.
  const isOwnComment = member.comment ?? firstComment(member.nodes);
  return Boolean(isOwnComment) || /^(\[Symbol\.|[\p{L}$][^\s@]*$|_$)/u.test(key);
}

export const publicMembers = (owner: Thing | undefined): [string, Member][] =>
  [...(owner?.members ?? [])].filter(
    ([key, member]) =>
      isMeant(key, member) &&
      // A wrapper copies these from the function that it wraps.
      !(
        owner?.kind === 'function' &&
        /^(length|name|displayName)$/.test(key) &&
        !member.value.code
      ),
  );

/** Its code is at hand, or its comment says that what a call gave is a function. */
export const isCalled = ({ code, node }: Thing, comment: DocComment | undefined): boolean =>
  code !== undefined ||
  hasTag(comment, ...FUNCTION_TAGS) ||
  (hasTag(comment, 'param') &&
    (ts.isCallExpression(node) || ts.isAccessExpression(node) || ts.isSourceFile(node)));

export const prototypeIn = (owner: Thing): Thing | undefined =>
  owner.members.get('prototype')?.value;

/** An object of nothing but uncommented data is left to its type's text. */
export function holdsApi(owner: Thing, seen = new Set<Thing>()): boolean {
  if (seen.has(owner)) return false;
  seen.add(owner);
  return publicMembers(owner).some(
    ([, member]) =>
      owner.kind === 'function' ||
      member.value.kind === 'function' ||
      Boolean(member.value.wrapped ?? commentFor(member)) ||
      holdsApi(member.value, seen),
  );
}

/** Each thing that users reach, with its owner and its key on the shortest way there. */
export function homesUnder(roots: Thing[]): Map<Thing, { owner?: Thing; key?: string }> {
  const homes = new Map<Thing, { owner?: Thing; key?: string }>(roots.map((root) => [root, {}]));
  for (const owner of homes.keys()) {
    const byDefault = roots.includes(owner) ? owner.members.get('default') : undefined;
    const all = publicMembers(owner);
    // Of two names for one thing, its author's own comes first.
    const named = all.filter(([key, { value }]) => key === value.name);
    for (const [key, { value }] of [...named, ...all])
      if (!homes.has(value)) homes.set(value, { owner, key });
    if (byDefault && !homes.has(byDefault.value))
      homes.set(byDefault.value, { owner, key: 'default' });
  }
  return homes;
}
