// A signature as parameters and a result, with the brackets that its calls were written with.

import type { Written } from '../../search/index/index-data.ts';
import { expandAliases } from '../../signature/aliases.ts';
import { normalName, unqualified } from '../../signature/spellings.ts';
import {
  type Alias,
  type Constraint,
  named,
  type Signature,
  type Type,
} from '../../library/type.ts';
import { rewrite } from '../../library/type-walk.ts';

export interface Shape {
  signature: string;
  written?: Written;
  constraints: Constraint[];
  /** A method's receiver is the first. */
  params: Type[];
  /** How many parameters each arrow has: 2, 1 for `(a, b) -> c -> d`. */
  calls: number[];
  result: Type;
  isMethod: boolean;
}

export const nameOf = (type: Type): string =>
  type.kind === 'named' ? normalName(unqualified(type.name)) : '';

function flatten(type: Type): Pick<Shape, 'params' | 'calls' | 'result'> {
  if (type.kind !== 'function') return { params: [], calls: [], result: type };
  const { params, calls, result } = flatten(type.result);
  return { params: [...type.params, ...params], calls: [type.params.length, ...calls], result };
}

/** Shapes are sent to the browser, which has no use for these. */
const bare = (type: Type) => rewrite(type, (t) => ({ ...t, span: undefined, doubt: undefined }));

export function shapeOf(signature: string, tree: Signature, aliases: Map<string, Alias>): Shape {
  const expanded = expandAliases(tree, (name) => aliases.get(name)) ?? tree;
  const constraints = expanded.constraints.map((c) => ({
    className: c.className,
    args: c.args.map(bare),
  }));
  const type = bare(expanded.type);
  const isMethod = type.kind === 'method';
  const flat = flatten(isMethod ? type.result : type);
  const params = isMethod ? [type.receiver, ...flat.params] : flat.params;
  return { ...flat, params, signature, constraints, isMethod };
}

const ANY: Type = { kind: 'any' };

/** A property is read as a method is called, with no brackets. */
export const propertyOf = (owner: string): Shape => ({
  signature: '',
  constraints: [],
  params: [named(owner)],
  calls: [],
  result: ANY,
  isMethod: true,
});

/** What a function with no type is tried as. */
export const UNTYPED: Shape[] = [
  [{ kind: 'rest', element: ANY } satisfies Type],
  [ANY, named('Function')],
  [named('Function'), ANY],
].map((params) => {
  const calls = params.map(() => 1);
  return { signature: '', constraints: [], params, calls, result: ANY, isMethod: false };
});
