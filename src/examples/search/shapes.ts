// A signature as parameters and a result, with the brackets that its calls were written with.

import { aliasTable, expandAliases } from '../../signature/aliases.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { normalName, unqualified } from '../../signature/spellings.ts';
import type { Constraint, Type } from '../../library/type.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import type { Catalogue, Listed } from './catalogue.ts';

export interface Shape {
  signature: string;
  constraints: Constraint[];
  /** A method's receiver is the first. */
  params: Type[];
  /** How many parameters each arrow has: 2, 1 for `(a, b) -> c -> d`. */
  calls: number[];
  result: Type;
  isMethod: boolean;
}

/** What a function with no type is tried as. */
const UNTYPED = ['*... -> *', '* -> Function -> *', 'Function -> * -> *'];

export const nameOf = (type: Type): string =>
  type.kind === 'named' ? normalName(unqualified(type.name)) : '';

function flatten(type: Type): Pick<Shape, 'params' | 'calls' | 'result'> {
  if (type.kind !== 'function') return { params: [], calls: [], result: type };
  const { params, calls, result } = flatten(type.result);
  return { params: [...type.params, ...params], calls: [type.params.length, ...calls], result };
}

export function shapeReader({ aliases }: Catalogue): (entry: Listed) => Shape[] {
  const table = aliasTable(aliases);
  const known = new Map<string, Shape[]>();

  function read(signature: string): Shape[] {
    const written = tryParseSignature(signature);
    if (written instanceof SignatureError) return [];
    const { constraints, type } = expandAliases(written, (name) => table.get(name)) ?? written;
    const isMethod = type.kind === 'method';
    const flat = flatten(isMethod ? type.result : type);
    const params = isMethod ? [type.receiver, ...flat.params] : flat.params;
    return [{ ...flat, params, signature, constraints, isMethod }];
  }

  return ({ signatures, isFunction }) => {
    if (signatures.length === 0 && isFunction)
      return UNTYPED.flatMap(read).map((shape) => ({ ...shape, signature: '' }));
    return signatures.flatMap(
      (text) => known.get(text) ?? known.set(text, read(text)).get(text) ?? [],
    );
  };
}
