import { expect, test } from 'vitest';
import { checkedDiff, verdictOf } from '../../test/changes.ts';
import { folderWith } from '../../test/workspace.ts';
import { readLibrary } from '../read/library.ts';

// Each case is the declarations before and after, with `@` for its own name, and then the changes.
const CASES = [
  [
    'function @<A>(xs: A[], n?: number): A',
    'const @: <T>(list: Array<T>, m?: number | undefined) => T',
    '',
  ],
  [
    "function @(x: 'a' | 'b'): void",
    'type @M = "b" | "a"; export function @(x: @M): void',
    '@M added',
  ],
  ['function @(s: string): string', 'function @(s: string, n?: number): string', '@ generalised'],
  ['function @(s: string): string', 'function @(s: string, n: number): string', '@ changed!'],
  [
    'function @(s: string): 1',
    'function @(s: string): 1; export function @(n: number): 2',
    '@ generalised',
  ],
  [
    'function @(a: 1, b?: 2): void',
    'function @(a: 1): void; export function @(a: 1, b: 2): void',
    '',
  ],
  ['function @(s: string, n: number): 1', 'function @(n: number, s: string): 1', '@ reordered!'],
  [
    'function @(from: string, to: string): 1',
    'function @(to: string, from: string): 1',
    '@ reordered!',
  ],
  ['function @(a: 1, b: 2): 3', 'const @: (a: 1) => (b: 2) => 3', '@ changed!'],
  ['function @(xs: string[]): string', 'function @<T>(xs: readonly T[]): T', '@ generalised'],
  ['function @<T>(x: T): T', 'function @<T extends string>(x: T): T', '@ narrowed!'],
  ['function @<A, B>(a: A): B', 'function @<B, A>(a: A): B', '@ changed!'],
  ['function @(): string', 'function @(): string | undefined', '@ narrowed!'],
  ['function @(): any', 'function @(): unknown', '@ narrowed!'],
  ['function @(x: any): 1', 'function @(x: string): 1', '@ narrowed!'],
  ['function @(): string', 'function @(): Promise<string>', '@ changed!'],
  ['function @(f: (x: 1) => 2): 3', 'function @(f: (x: 1, i: number) => 2): 3', '@ generalised'],
  ['function @(o: { a: 1 }): 1', 'function @(o: { a: 1; /** B. */ b?: 2 }): 1', '@ generalised'],
  ['function @(o: { a: 1 }): 1', 'function @(o: { a: 1; b: 2 }): 1', '@ narrowed!'],
  ['function @(): { a: 1 }', 'function @(): { a: 1; b: 2 }', '@ generalised'],
  [
    'function @<T>(x: T): T extends 1 ? 2 : 3',
    'function @<T>(x: T): T extends 1 ? 2 : 4',
    '@ changed!',
  ],
  ['type @<T> = { [K in keyof T]: T[K] }', 'type @<T> = { [K in keyof T]?: T[K] }', '@ changed!'],
  [
    'type @<T> = T extends (infer U)[] ? `a${U & string}` : 0',
    'type @<S> = S extends Array<infer V> ? `a${V & string}` : 0',
    '',
  ],
  ['interface @ { a: 1 }', 'interface @ { a: 1; b: 2; c?: 3 }', '@#b added!, @#c added'],
  ['interface @ { a?: 1 }', 'interface @ { a: 1 }', '@#a narrowed!'],
  ['interface @<T> { a: T }', 'type @<U> = { a: U }', ''],
  ['interface @ { a: 1 }', 'interface @<T = 1> { a: T }', '@ generalised'],
  [
    'interface @ { a(): 1 }; export function @f(): @',
    'interface @ { a(): 1; b(): 2 }; export function @f(): @',
    '@#b added',
  ],
  [
    'type @ = 1; export function @f(x: @): void',
    'type @ = 1 | 2; export function @f(x: @): void',
    '@ generalised',
  ],
  ['type @ = 1; export function @f(): @', 'type @ = 1 | 2; export function @f(): @', '@ narrowed!'],
  [
    'interface @<T> { eq(x: T): 1 }; export const @f: @<1>',
    'interface @<T> { eq(x: T): 1 }; export const @f: @<number>',
    '@f generalised',
  ],
  [
    'class @ { a: 1; b(): @ }',
    'class @ { readonly a: 1; b(): this; c: 3 }',
    '@#a narrowed!, @#b generalised, @#c added',
  ],
  [
    'interface @<A> { a: A[] }; export type @K<U extends keyof @<1>, A> = U extends keyof @<1> ? @<A>[U] : any; export const @f: 1[][], @g: 1[][]',
    "interface @<A> { a: A[] }; export type @K<U extends keyof @<1>, A> = U extends keyof @<1> ? @<A>[U] : any; export const @f: @K<'a', @K<'a', 1>>, @g: @K<'a', @K<'a', 2>>",
    '@g changed!',
  ],
  ["const @: 'a'; export const @f: 'a'", "const @: 'a'; export const @f: typeof @", ''],
  ['class @ extends Error { message: string }', 'class @ extends Error {}', ''],
  ['function @(): string', 'function @<T = string>(): T & string', '@ generalised'],
  ['default function @(): 1', 'function @(): 1', '@ changed!'],
  ['class @ {}', 'type { @ }; declare class @ {}', '@ narrowed!'],
  ['class @ {}', 'class @ { constructor(x: 1) }', '@#constructor added!'],
  ['class @ { a(): 1 }', 'class @B { a(): 1 }; export class @ extends @B {}', '@B added'],
  ['class @ { a: 1 }', 'interface @ { a: 1 }', '@ narrowed!'],
  ['enum @ { A = 1, B = 2 }', 'enum @ { A = 1, B = 3, C = 4 }', '@.B changed!, @.C added'],
  [
    'const @: 1',
    'const @x: 0; /** @deprecated Use `x`. */ export const @: 1',
    '@ deprecated, @x added',
  ],
  ['class @ { a: 1; b: 2 }', 'const @x: 5', '@ removed!, @x added'],
];

const nameOf = (i) => `Case${String(i).padStart(2, '0')}`;
const [older, newer] = await Promise.all(
  [0, 1].map((side) => {
    const code = CASES.map(
      (row, i) =>
        `export ${row[side].replace(/@(?!deprecated)/g, nameOf(i)).replaceAll('}; export', '} export')}`,
    );
    const files = {
      'package.json': { name: 'demo', types: 'index.d.ts' },
      'index.d.ts': code.join('\n'),
    };
    return readLibrary({ source: '.', from: folderWith(files) });
  }),
);

let changes;
const changesOf = (i) =>
  (changes ??= checkedDiff(older, newer)).filter(({ name }) => name.startsWith(nameOf(i)));

test.each(CASES.map((row, i) => [...row, i]))('%s to %s: %s', (_, __, expected, i) => {
  const found = changesOf(i).map(
    (change) => `${change.name.replace(nameOf(i), '@')} ${verdictOf(change)}`,
  );
  expect(found.join(', ')).toBe(expected);
});

test('the marks and words point at the difference', () => {
  const [{ after, marks, explanation }] = changesOf(
    CASES.findIndex((row) => row[1].includes('n?: number): string')),
  );
  expect(marks.after.map(({ start, end }) => after.slice(start, end))).toEqual(['n?: number']);
  expect(explanation).toBe('The parameter `n` is new, and optional.');
});
