// An entry's types, with each call's brackets as the code has them. A short reading is often wider
// than the type: `'asc' | 'desc'` reads as `String`. Code written from that would not compile, so
// here it is `?` wherever the reading promises more than the function does.

import type { Entry } from '../../../library/model.ts';
import type { Signature, Type } from '../../../library/type.ts';
import { mapChildren } from '../../../library/type-walk.ts';
import { treesOf } from '../../../signature/lines.ts';
import { printType } from '../../../signature/print.ts';

function exactly(type: Type, isInput = false): Type {
  if (type.doubt === 'different' || (type.doubt && isInput)) return { kind: 'unknown' };
  const same = (part: Type) => exactly(part, isInput);
  if (type.kind === 'method') return { ...type, result: same(type.result) };
  if (type.kind === 'optional' || type.kind === 'record') return type;
  if (type.kind !== 'function') return mapChildren(type, same);
  const params = type.params.map((param) => exactly(param, !isInput));
  return { ...type, params, result: same(type.result) };
}

export function callTypesOf({ declarations = [], signatures }: Entry): Signature[] {
  const calls = declarations
    .flatMap(({ readings = [] }) => readings)
    .filter((type) => (type.kind === 'method' ? type.result : type).kind === 'function')
    .map((type) => exactly(type));
  if (calls.length === 0) return treesOf(signatures);
  const distinct = calls.length > 1 ? new Map(calls.map((t) => [printType(t), t])).values() : calls;
  return Array.from(distinct, (type) => ({ constraints: [], type }));
}
