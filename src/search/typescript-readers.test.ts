// Search on an ordinary TypeScript library. One small package is read for all of these.

import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { catalogOfRouted } from '../../test/pipelines.ts';
import { folderWith, removeFolders } from '../../test/workspace.ts';
import { answerByCalling } from '../../lib/cli/search/by-example.js';
import { suggestedQueries } from '../build/pages/suggested-queries.ts';
import { routeLibraries } from '../library/addresses/routes.ts';
import { readLibrary } from '../read/library.ts';
import { indexLibraries } from './index/library-index.ts';
import { loadIndex } from './index/load-index.ts';
import { findPipelines } from './pipelines/pipelines.ts';
import { search } from './search.ts';

afterAll(removeFolders);

const folder = folderWith({
  'package.json': { name: 'diary', type: 'module', main: 'index.js', types: 'index.d.ts' },
  'README.md': `# diary

\`\`\`js
const day = parseDay('2024-01-01');
addDays(parseDay('2024-02-01'), 2);
open({
  // Give up when the server is sluggish.
  patience: 5,
});
\`\`\`

## .halve()

Splits the bill between two diners.
`,
  'index.d.ts': `
export interface ShiftingOptionsInFull { strict?: boolean }
export interface OpenOptions { patience?: number; retry?: number }
export declare function setYear(date: Date, year: number): Date;
export declare function setDay(date: Date, day: number): Date;
export declare function shift(date: Date, minutes: number): Date;
export declare function addDays<D extends Date>(date: D, amount: number, options?: ShiftingOptionsInFull): D;
export declare function parseDay(text: string): Date;
export declare function orNull(flag: boolean): Date | null;
export declare function orUndefined(flag: boolean): Date | undefined;
export declare function take(count: number): <T>(items: T[]) => T[];
export declare function first<T>(items: T[]): T | undefined;
export declare function open(options: OpenOptions): void;
export declare function total(amounts: number[]): number;
export declare function running(amounts: number[]): Float64Array;
export declare function eachValue<T, U>(object: Record<string, T>, f: (value: T) => U): Record<string, U>;
export declare function money(cents: bigint): Money;
/** Thrown to retry after a failure. */
export declare class RetryError extends Error {}
export declare class Money {
  constructor(amount: string);
  readonly cents: number;
  halve(): Money;
  times(factor: number): Money;
  print(): string;
}`,
  'index.js': `
export const total = (amounts) => amounts.reduce((a, b) => a + b, 0);
export const running = (amounts) => Float64Array.from(amounts, (_, i) => total(amounts.slice(0, i + 1)));
export const eachValue = (object, f) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, f(v)]));
export const money = (cents) => new Money(String(Number(cents) / 100));
export class Money {
  constructor(amount) { this.cents = Math.round(amount * 100); }
  halve() { return this.times(0.5); }
  times(factor) { return new Money((this.cents * factor) / 100); }
  print() { return '$' + (this.cents / 100).toFixed(2); }
}`,
});
const library = await readLibrary({ source: join(folder, '.'), from: folder });
const routed = routeLibraries([library]);
const index = loadIndex(JSON.parse(JSON.stringify(indexLibraries(routed, '/'))));
const namesFor = (query) => search(index, query).results.map(({ name }) => name);

test.each([
  [
    '(n: number, days: Date) => Date',
    'addDays(date: Date, amount: number, options?): Date',
    ['date: Date', 'amount: number', 'Date'],
    [2, 1, 3],
  ],
  [
    '(xs: A[], n: number) => A[]',
    'take(count: number): <T>(items: T[]) => T[]',
    ['count: number', 'items: T[]', 'T[]'],
    [2, 1, 3],
  ],
  [
    'Money -> Number -> Money',
    'Money#times(factor: number): Money',
    ['Money', 'factor: number', 'Money'],
    [1, 2, 3],
  ],
  ['patience', 'OpenOptions#patience?: number', [], []],
])('%s shows %s, with its marks', (query, text, marked, parts) => {
  const [{ declaration, name }] = search(index, query).results;
  expect(declaration.text).toBe(text);
  expect(text.slice(declaration.name.start, declaration.name.end)).toBe(name);
  expect(declaration.marks.map(({ start, end }) => text.slice(start, end))).toEqual(marked);
  expect(declaration.marks.map(({ part }) => part)).toEqual(parts);
});

test('reasons and advice are in TypeScript, and the signature stays as it was', () => {
  expect(search(index, '(xs: string[][]) => string[][]').results[0]).toMatchObject({
    signature: 'Number -> Array t -> Array t',
    why: ['with T = string[]', 'also needs count: number'],
  });
  expect(search(index, '(m: Money, n: number) => Money').results[0].why).toEqual([
    'a method of Money',
  ]);
  expect(search(index, '(text: string) => RegExp').nearest).toBe('(a: string) => _');
  expect(search(index, '[1, 2] => 3').reading.type).toBe('(a: number[]) => number');
});

test.each([
  ['(d: Date, days: number) => Date', 'addDays'],
  ['(d: Date, day: number) => Date', 'setDay'],
  ['(d: Date, years: number) => Date', 'setYear'],
  ['(d: Date, minutes: number) => Date', 'shift'],
  ['(b: boolean) => Date | null', 'orNull'],
  ['(b: boolean) => Date | undefined', 'orUndefined'],
  ['retry on failure', 'OpenOptions#retry'],
  ['sluggish server', 'OpenOptions#patience'],
  ['share a bill among diners', 'Money#halve'],
])('%s finds %s first', (query, name) => expect(namesFor(query)[0]).toBe(name));

test('plain words are not a type', () => {
  expect(search(index, 'optional date').reading.kind).toBe('words');
  expect(search(index, 'string to date').reading.kind).toBe('function');
});

test('a question with no answer is said to have none', () => {
  const { results, unanswered, notes } = search(index, 'print a boarding pass');
  expect(unanswered).toEqual(['boarding', 'pass']);
  expect(notes).toEqual(['No good answer: no entry answers “boarding” or “pass”.']);
  expect(new Set(results.map(({ loose }) => loose))).toEqual(new Set([true]));
  expect(search(index, 'parse a day').unanswered).toBeUndefined();
});

test('suggested searches lead to what the README uses most', () => {
  const queries = suggestedQueries([library], index);
  expect(queries[0]).toBe('(text: string) => Date');
  expect(queries.map((query) => namesFor(query)[0])).toEqual(
    expect.arrayContaining(['parseDay', 'addDays', 'open']),
  );
});

test('a pipeline maps with JavaScript’s own map, and picks an item only when asked to', () => {
  const found = (type) => findPipelines([catalogOfRouted(routed[0])], type);
  expect(found('string[] => Date[]')[0]).toMatchObject({
    names: ['parseDay'],
    steps: [{ typeScript: 'string[]' }, { code: '.map(parseDay)', typeScript: 'Date[]' }],
  });
  expect(found('string[] => Date')).toEqual([]);
  expect(found('string[] => Date | undefined')[0].names).toEqual(['parseDay', 'first']);
});

test.each([
  ["new Money('1.5'), 3 => money(450n)", "new Money('1.5').times(3)"],
  ['money(250n) => 250', 'money(250n).cents'],
  ["'2.5' => '$2.50'", "new Money('2.5').print()"],
  ["new Money('5') => '$2.50'", "new Money('5').halve().print()"],
  ['[2, 3, 5] => [2, 5, 10]', 'running([2, 3, 5])'],
  ['{a: [1, 2]} => {a: 3}', 'eachValue({a: [1, 2]}, x => total(x))'],
  ['[[1, 2], [3, 4]] => [3, 7]', '[[1, 2], [3, 4]].map(item => total(item))'],
  // Only what makes one of the library's values may be named.
  ['total([1, 2]) => 3', undefined],
])('by example, %s is %s', async (query, call) => {
  const { results } = await answerByCalling({ query, results: [], reading: {} }, routed, {
    base: '/',
    limit: 0,
  });
  expect(results[0]?.call).toBe(call);
});
