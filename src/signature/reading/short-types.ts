// Names, unions and tuples, as Hindley-Milner's notation can write them.

import { capitalised } from '../../library/names.ts';
import { named, optionsOf, type Parameter, type Type } from '../../library/type.ts';
import { printType } from '../print.ts';

export function typeName(name: string): string {
  const word = capitalised(name.replace(/^[^\p{L}]+|[^\p{L}\p{N}_$]/gu, ''));
  // A single capital would be taken for a variable.
  return /^[A-Z]?\d*$/.test(word) ? `${word || 'T'}_` : word;
}

export const isCalled = (type: Type | undefined, ...names: string[]): boolean =>
  type?.kind === 'named' && names.includes(type.name);

/** `[] | A[]` is just an array. */
const isEmptyArray = (type: Type) =>
  type.kind === 'named' && type.name === 'Array' && isCalled(type.args[0], 'Never');

export function unionOf(members: Type[]): Type {
  const flat = members.flatMap(optionsOf).filter((option) => !isCalled(option, 'Never'));
  if (flat.length === 1 && flat[0]) return flat[0];
  const distinct = [...new Map(flat.map((option) => [printType(option), option])).values()];
  const options = distinct.length > 1 ? distinct.filter((type) => !isEmptyArray(type)) : distinct;
  const rank = (type: Type) =>
    Number(isCalled(type, 'Undefined')) + 2 * Number(isCalled(type, 'Null'));
  options.sort((a, b) => rank(a) - rank(b));
  return options.length > 1 ? { kind: 'union', options } : (options[0] ?? named('Never'));
}

export function tupleOf(slots: Parameter[], read: (type: Type) => Type): Type {
  const items = slots.map(({ type, optional, rest }): Type => {
    const item = read(type ?? { kind: 'any' });
    if (rest) return (item.kind === 'named' && item.args[0]) || item;
    return optional && item.kind !== 'any' ? unionOf([item, named('Undefined')]) : item;
  });
  const isFixed = slots.every(({ rest }) => !rest);
  if (isFixed && items.length > 1) return { kind: 'tuple', items };
  // `[T, ...unknown[]]` is written for its first element.
  const known = items.filter(({ kind }) => kind !== 'any');
  const mayBeEmpty = isFixed || slots.every(({ optional, rest }) => optional || rest);
  return named(mayBeEmpty ? 'Array' : 'NonEmptyArray', unionOf(known.length > 0 ? known : items));
}
