import { describe, expect, test } from 'vitest';
import { library } from '../../../test/packages.ts';
import { folderWith } from '../../../test/workspace.ts';
import { declarationText } from '../../library/code/text.ts';
import { entriesOf } from '../../library/model.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { readLibrary } from '../library.ts';

const read = async (files) =>
  entriesOf(await readLibrary({ source: '.', from: folderWith(files) }));

const entries = await read({
  'package.json': { name: 'sample', types: 'index.d.ts' },
  'index.d.ts': `
    export type Option<A> = { tag: 'none' } | { tag: 'some'; value: A };
    export type Predicate<A> = (a: A) => boolean;
    export interface Result<A, E = Error> { unwrap(): A; error: E }
    export declare const map: <A, B>(f: (a: A) => B) => (fa: Option<A>) => Option<B>;
    export declare function filter<A>(p: Predicate<A>, xs: readonly A[]): A[];
    export declare function pad(s: string, width?: number): string;
    export declare function all(...xs: boolean[]): boolean;
    export declare function swap<A, B>(pair: [A, B]): [B, A];
    export declare function isText(x: unknown): x is string;
    export declare function attempt<A>(f: () => A): Result<A>;
    export declare function size(x: string): number;
    export declare function size<A>(x: A[]): number;
    export declare function present<A>(x: A): Option<NonNullable<A>>;
    export declare function orElse<A>(x: A, other: () => NonNullable<A>): A;
    export declare function deep<T>(x: T): T extends string ? 1 : { [K in keyof T]: 2 };
    export declare class Box<A> { map<B>(f: (a: A) => B): Box<B>; private hidden(): void }
    /**
     * Old.
     * @deprecated Use size.
     */
    export declare const count: number;
    /** @internal */
    export declare const secret: number;
  `,
});
const entry = (name) => entries.find((e) => e.name === name);

describe('readings', () => {
  test.each([
    ['map', '(a -> b) -> Option a -> Option b'],
    ['filter', '(a -> Boolean) -> ReadonlyArray a -> Array a'],
    ['pad', 'String -> Number? -> String'],
    ['all', 'Boolean... -> Boolean'],
    ['swap', '((a, b)) -> (b, a)'],
    ['isText', '* -> Boolean'],
    ['attempt', '(() -> a) -> Result a Error'],
    ['size', 'String -> Number', 'Array a -> Number'],
    ['present', 'a | Null -> Option a'],
    ['orElse', 'a -> (() -> a) -> a'],
    ['deep', 't -> ?'],
    ['Box#map', 'Box a ~> (a -> b) -> Box b'],
    ['Result#unwrap', 'Result a e ~> () -> a'],
  ])('%s :: %s', (name, ...readings) => {
    expect(entry(name).signatures.map(({ text }) => text)).toEqual(readings);
  });

  test('declarations, deprecations and types are kept; what is not public is left out', () => {
    expect(declarationText(entry('map').declarations[0])).toContain(
      '<A, B>(f: (a: A) => B) => (fa: Option<A>) => Option<B>',
    );
    expect(entry('count').deprecated).toBe('Use size.');
    expect(entry('Option').kind).toBe('type');
    expect([entry('secret'), entry('Box#hidden')]).toEqual([undefined, undefined]);
  });
});

test('exports lead to each public module once', async () => {
  const one = 'export declare const one: number;';
  const found = await read({
    'package.json': {
      name: 'many',
      exports: {
        '.': './dist/index.js',
        './*': { import: './dist/*.js', require: './cjs/*.js' },
        './Hidden': null,
        './package.json': './package.json',
      },
    },
    'dist/index.d.ts': "export * as A from './A.js';",
    'dist/A.d.ts': one,
    'dist/B.d.ts': "export { two } from './internal/two.js';",
    'dist/Hidden.d.ts': one,
    'dist/internal/two.d.ts': 'export declare const two: number;',
    'cjs/A.d.ts': one,
  });
  expect(found.map(({ name }) => name).sort()).toEqual(['A.one', 'B.two']);
});

test.each([
  ['fp-ts', 4000, 'Option.map'],
  ['remeda', 150, 'chunk'],
  ['purify-ts', 200, 'Maybe#toEither'],
  ['neverthrow', 50, 'ok'],
])('%s has over %i entries, all of whose readings can be searched', async (source, count, name) => {
  const found = entriesOf(await library(source));
  expect(found.length).toBeGreaterThan(count);
  expect(found.filter((e) => e.name === name)).toHaveLength(1);
  expect(
    found
      .flatMap((e) => e.signatures)
      .filter(({ text }) => tryParseSignature(text) instanceof SignatureError),
  ).toEqual([]);
});
