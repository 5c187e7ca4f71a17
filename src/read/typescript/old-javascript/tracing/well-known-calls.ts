// The calls by which scripts put objects together. Libraries and transpilers each have their own
// copies of these, under much the same names.

import type * as ts from 'typescript/ast';
import { keysOf } from './statements.ts';
import {
  callsNaming,
  copyMembers,
  isKnown,
  prototypeOf,
  put,
  type Thing,
  thing,
} from './things.ts';

interface Call {
  node: ts.CallExpression;
  /** What it is called on. */
  owner?: Thing;
  args: Thing[];
}

function define(owner: Thing, key: unknown, descriptor: Thing | undefined, nodes: ts.Node[]): void {
  const getter = descriptor?.members.get('get');
  const given = getter ?? descriptor?.members.get('value');
  if (!given || typeof key !== 'string') return;
  put(owner, key, { value: given.value, nodes, isGetter: getter !== undefined });
}

/** Babel's `[{ key: 'load', value: function () {} }]` */
function defineListed(owner: Thing, list: Thing | undefined): void {
  for (const item of list?.items ?? [])
    define(owner, item.members.get('key')?.value.literal, item, [
      item.node,
      ...[...item.members.values()].flatMap(({ nodes }) => nodes),
    ]);
}

/** `Base.extend({ … })` */
function heirOf(base: Thing, { node, args: [members, statics] }: Call): Thing | undefined {
  if (members?.kind !== 'object') return undefined;
  const [construct] = ['constructor', 'initialize'].flatMap(
    (key) => members.members.get(key) ?? [],
  );
  const { code, scope } = construct?.value ?? {};
  const heir = thing('function', node, { code, scope });
  copyMembers(members, prototypeOf(heir));
  prototypeOf(heir).parent = prototypeOf(base);
  if (statics) copyMembers(statics, heir);
  return heir;
}

/** None if it is not one of them. */
export function wellKnownCall(callee: string, call: Call): Thing | undefined {
  const { node, owner, args } = call;
  const [first, second, third] = args;
  const name = callee.replace(/^.*\./, '').replace(/^_+|\$\d+$/g, '');
  if (!first) return undefined;
  if (/^Object\.(freeze|seal|preventExtensions)$/.test(callee)) return first;
  if (callee === 'Object.keys') return thing('other', node, { items: keysOf(first) });
  if (callee === 'Object.create' || callee === 'Object.defineProperties') {
    const made = name === 'create' ? thing('object', node, { parent: first }) : first;
    for (const [key, { value, nodes }] of second?.members ?? []) define(made, key, value, nodes);
    return made;
  }
  if (/^(interopRequireWildcard|importStar)$/.test(name)) return first;
  const isOnClass = owner?.kind === 'function' && /(^|\.)\p{Lu}[^.]*\.extend$/u.test(callee);
  if (isOnClass && !first.prototypeOf && !(first.name && second)) return heirOf(owner, call);
  if (!second) return undefined;
  if (callee === 'Object.defineProperty')
    define(first, second.literal, third, [...callsNaming(second), node]);
  else if (callee === 'Object.setPrototypeOf') first.parent = second;
  else if (name === 'exportStar') copyMembers(first, second);
  else if (name === 'createClass') {
    defineListed(prototypeOf(first), second);
    defineListed(first, third);
  } else if (/^(inherits?|inheritsLoose|extends)$/.test(name) && first.kind === 'function')
    prototypeOf(first).parent = prototypeOf(second);
  else if (/^(assign|extends?|mixin|merge|objectSpread2?)$/.test(name) && isKnown(first))
    for (const source of args.slice(1, name === 'mixin' ? 2 : undefined))
      copyMembers(source, first);
  else return undefined;
  return first;
}
