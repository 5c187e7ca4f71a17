// The fields of object types that have no name: those of a parameter, a result or a mixin.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { childrenOf } from '../../../library/type-walk.ts';
import { asParameter, isDescribed, type Parameter, type Type } from '../../../library/type.ts';
import { declarationsOf, firstDeclaration } from '../../compiler/symbols.ts';
import { isCommented } from '../comments/comments.ts';
import { membersOf } from '../entries/members.ts';
import type { Walk } from '../walk.ts';

export interface InPlace extends Pick<Parameter, 'bindings'> {
  /** The parameter that they belong to, or `result`. */
  path?: string;
  members: Symbol[];
}

/** A class that a function declares has no entry, so what it adds stands under that function. */
function membersOfLocalClass(type: Type, { references, types }: Walk): Symbol[] {
  const symbol = 'target' in type && !type.target?.from && references.symbolOf(type.target);
  if (!symbol || !(symbol.flags & SymbolFlags.Class) || references.exportedName(symbol)) return [];
  const [node] = declarationsOf(symbol);
  if (!ts.findAncestor(node?.parent, ts.isFunctionLike)) return [];
  const members = membersOf(types.declaredType(symbol)).filter(
    (member) => firstDeclaration(member)?.parent === node,
  );
  return members.some(isCommented) ? members : [];
}

/** The commented object types within a type. */
export function fieldsIn(type: Type, path: string | undefined, walk: Walk): InPlace[] {
  // A chain that returns its function: what is attached to that stands under its own entry.
  const holder = walk.types.knownSymbolOf(type);
  if (holder && walk.references.exportedName(holder)) return [];
  const described = isDescribed(type) ? membersOf(walk.types.checkedTypeOf(type)) : [];
  if (type.kind === 'record' && type.fields.some(({ name }) => name)) {
    const made = type.fields.filter(({ form }) => form === 'call').map((field) => field.type);
    return described[0]
      ? [{ path, members: described }]
      : made.flatMap((call) => madeBy(call, path, walk));
  }
  if (type.kind !== 'function') {
    const members = path === 'result' ? membersOfLocalClass(type, walk) : [];
    const within = childrenOf(type).flatMap((child) => fieldsIn(child, path, walk));
    return members[0] ? [{ path, members }, ...within] : within;
  }
  // Another instance of a call has the options that its author wrote, and no others.
  const node = walk.types.nodeOfCall(type);
  const { params, result } = node && !type.construct ? walk.types.call(node) : type;
  const taken = params.map(asParameter).flatMap(({ name, type, bindings }) => {
    const own = /^[[{]/.test(name) ? 'options' : name;
    return (type ? fieldsIn(type, own, walk) : []).map((found) =>
      found.path === own ? { ...found, bindings } : found,
    );
  });
  return [...taken, ...fieldsIn(result, path ?? 'result', walk)];
}

const madeBy = (call: Type, path: string | undefined, walk: Walk): InPlace[] =>
  call.kind === 'function' && call.construct ? fieldsIn(call.result, path, walk) : [];
