// The types that the rules cannot see into, of which their no means only "not shown".

import { isCovariant, meaningOf } from './built-ins.ts';
import { isNamed, type Type, type TypeOf } from './type.ts';

const OPERATOR = /^(\?:|\[\]|keyof|template|mapped .*|typeof .*|…)$/;
const UTILITY =
  /^(Partial|Required|Readonly|Pick|Omit|Record|Exclude|Extract|NonNullable|Awaited|(Constructor)?Parameters|ReturnType|InstanceType|(Upp|Low)ercase|(Unc|C)apitalize|ThisType)$/;
const MAX_DEPTH = 6;

const isDictionary = ({ name, args: [key] }: TypeOf<'name'>) =>
  name === 'Record' && key !== undefined && isNamed(key, 'string');

/** It stands for a type that only the compiler can work out. */
export const isComputed = (type: Type): boolean =>
  type.kind === 'name' &&
  (OPERATOR.test(type.name) || (!type.define && UTILITY.test(type.name))) &&
  !meaningOf(type) &&
  !isDictionary(type);

/** The platform or another package declares it, or nothing that could be found. */
const isForeign = (type: Type) =>
  type.kind === 'name' && type.label !== undefined && !type.define?.() && !meaningOf(type);

/** Within an intersection a union is one too, since the rules do not multiply it out. */
export function hasHiddenPart(type: Type, depth = 0): boolean {
  if (isComputed(type) || isForeign(type) || type.kind === 'union') return true;
  const parts =
    type.kind === 'name' ? [meaningOf(type)] : type.kind === 'intersection' && type.args;
  return depth < MAX_DEPTH && parts && parts.some((part) => part && hasHiddenPart(part, depth + 1));
}

const isPrimitive = (type: Type) =>
  type.kind === 'name' &&
  /^('|-?\d|(string|number|boolean|true|false|null|undefined|void|symbol|bigint)$)/.test(type.name);

export function isInDoubt(a: Type, b: Type): boolean {
  if (isComputed(a) || isComputed(b)) return true;
  // A name may stand for a union, whose options go to different ones.
  if (a.kind === 'union' || b.kind === 'union') return isForeign(a);
  if (isNamed(a, 'unknown', 'any', 'null', 'undefined') || isNamed(b, 'never', 'any')) return false;
  // Their arguments have been compared.
  if (a.kind === 'name' && b.kind === 'name' && isDictionary(a) && isDictionary(b)) return false;
  if (a.kind === 'name' && b.kind === 'name' && a.name === b.name && isCovariant(a))
    return a.args.length !== b.args.length;
  const isOfPlatform = (type: Type) => type.kind === 'name' && type.origin === 'platform';
  if (
    (isPrimitive(a) && isNamed(b, 'Array', 'Promise')) ||
    (isNamed(a, 'Array', 'Promise') && isPrimitive(b))
  )
    return false;
  if (isForeign(a) || isForeign(b) || isNamed(a, 'Record') || isNamed(b, 'Record'))
    return !(isOfPlatform(a) && isNamed(b, 'null', 'undefined'));
  return [a, b].some((type) => type.kind === 'intersection' && hasHiddenPart(type));
}
