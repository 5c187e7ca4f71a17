// Where the types of TypeScript's own `lib` files are explained.

import { hasMdnPage, MDN, mdnHref } from './mdn.ts';

const HANDBOOK = 'https://www.typescriptlang.org/docs/handbook/';
const ITERATION = `${MDN}Web/JavaScript/Reference/Iteration_protocols`;

/** Each as the handbook's heading has it, from which its anchor is made. */
const UTILITY_TYPES = [
  'Awaited<Type>',
  'Partial<Type>',
  'Required<Type>',
  'Readonly<Type>',
  'Record<Keys, Type>',
  'Pick<Type, Keys>',
  'Omit<Type, Keys>',
  'Exclude<UnionType, ExcludedMembers>',
  'Extract<Type, Union>',
  'NonNullable<Type>',
  'Parameters<Type>',
  'ConstructorParameters<Type>',
  'ReturnType<Type>',
  'InstanceType<Type>',
  'NoInfer<Type>',
  'ThisParameterType<Type>',
  'OmitThisParameter<Type>',
  'ThisType<Type>',
  'Uppercase<StringType>',
  'Lowercase<StringType>',
  'Capitalize<StringType>',
  'Uncapitalize<StringType>',
];

/** Types with no value of that name, which MDN's data therefore lacks. */
const ONLY_TYPES = new Map([
  ...UTILITY_TYPES.map((heading): [string, string] => [
    heading.replace(/<.*/, ''),
    `${HANDBOOK}utility-types.html#${heading.replace(/[<>,]/g, '').replace(' ', '-').toLowerCase()}`,
  ]),
  ['ReadonlyArray', `${HANDBOOK}2/objects.html#the-readonlyarray-type`],
  ['Iterable', ITERATION],
  ['IterableIterator', ITERATION],
  ['IteratorResult', ITERATION],
  ['AsyncIterable', ITERATION],
  ['AsyncIterableIterator', ITERATION],
  ['RequestInit', `${MDN}Web/API/RequestInit`],
]);

/** A type is declared by its last name: `Locale` is `Intl.Locale`. */
const NAMESPACES = ['', 'Intl.', 'Temporal.', 'WebAssembly.'];

/** `ReadonlyMap`, `PromiseLike` and `DateConstructor` are explained with the class. */
const VARIANT = /^Readonly(?=Map|Set)|(?<=Promise|ArrayBuffer)Like\b|Constructor\b/;

/** `name` is that of a global, or of its member. */
export function languageHref(name: string): string | undefined {
  const plain = name.replace(VARIANT, '');
  const owner = plain.replace(/[.#].*/, '');
  const namespace = NAMESPACES.find((one) => hasMdnPage(one + owner));
  return ONLY_TYPES.get(name) ?? mdnHref((namespace ?? '') + plain);
}
