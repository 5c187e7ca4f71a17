// Names and unions, in the form that a signature's grammar reads back.

import { capitalised } from '../../../library/names.ts';
import { printType } from '../../../signature/print.ts';
import { named, type Type } from '../../../library/type.ts';

export function typeName(name: string): string {
  const word = capitalised(name.replace(/^[^\p{L}]+|[^\p{L}\p{N}_$]/gu, ''));
  // A single capital would be read back as a variable.
  return /^[A-Z]?\d*$/.test(word) ? `${word || 'T'}_` : word;
}

export function unionOf(members: Type[]): Type {
  const flat = members.flatMap((member) => (member.kind === 'union' ? member.options : [member]));
  const isAbsence = (t: Type) => t.kind === 'named' && /^(Undefined|Null)$/.test(t.name);
  const options = [...new Map(flat.map((option) => [printType(option), option])).values()];
  // `[] | A[]` is just an array.
  const isEmptyArray = (t: Type) => printType(t) === 'Array Never';
  if (options.length > 1 && options.some(isEmptyArray))
    return unionOf(options.filter((t) => !isEmptyArray(t)));
  options.sort((a, b) => Number(isAbsence(a)) - Number(isAbsence(b)));
  return options.length > 1 ? { kind: 'union', options } : (options[0] ?? named('Never'));
}
