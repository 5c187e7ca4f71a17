import { join } from 'node:path';
import fc from 'fast-check';
import * as R from 'ramda';
import sanctuary from 'sanctuary';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { judged } from '../../../test/judged.ts';
import { ROOT } from '../../../test/packages.ts';
import {
  catalogOf,
  catalogOfRouted,
  faultIn,
  pipelinesFor,
  typeErrorsIn,
} from '../../../test/pipelines.ts';
import { score } from '../../../test/relevance/pipelines.ts';
import { folderWith, removeFolders, sigdoc } from '../../../test/workspace.ts';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { readLibrary } from '../../read/library.ts';
import { findPipelines } from './pipelines.ts';

afterAll(removeFolders);

const codesFor = async (source, query) =>
  findPipelines([await catalogOf(source)], query).map(({ code }) => code);

describe('in Sanctuary and Ramda', () => {
  const scope = { R, S: sanctuary.create({ checkTypes: true, env: sanctuary.env }) };

  test.each([
    ['sanctuary', 'Array (Maybe Number) -> Number', 'S.pipe ([S.justs, S.sum])'],
    ['sanctuary', 'Array String -> Maybe Number', 'S.pipe ([S.head, S.chain (S.parseFloat)])'],
    ['sanctuary', 'Array String -> Maybe (Array Number)', 'S.traverse (S.Maybe) (S.parseFloat)'],
    ['sanctuary', '(a -> b) -> Array (Maybe a) -> Array (Maybe b)', 'f => S.map (S.map (f))'],
    [
      'sanctuary',
      'Array a -> e -> Either e a',
      'xs => e => S.pipe ([S.head, S.maybeToEither (e)]) (xs)',
    ],
    ['sanctuary', 'RegExp -> Array String -> Array String', 'regExp => S.filter (S.test (regExp))'],
    ['sanctuary', '(a -> Array b) -> a -> Maybe b', 'f => S.pipe ([f, S.head])'],
    ['ramda', '(a -> Number) -> [a] -> Number', 'f => R.pipe(R.map(f), R.sum)'],
    [
      'ramda',
      '(a -> String) -> (a -> b) -> [a] -> {k: b}',
      'f => g => R.pipe(R.indexBy(f), R.map(g))',
    ],
  ])('%s: %s is %s, which runs', async (source, query, code) => {
    const offered = await pipelinesFor(source, query);
    expect(offered[0].code).toBe(code);
    expect(offered.flatMap((pipeline) => faultIn(pipeline, query, scope) ?? [])).toEqual([]);
  });

  test('the check by running can fail', () => {
    const faultOf = (code) =>
      faultIn({ code, steps: [{ type: 'Number' }] }, 'Array String -> Number', scope);
    expect(faultOf('S.sum')).toMatch(/threw/);
    expect(faultOf('S.unwords')).toMatch(/is no Number/);
  });

  test('each step has its type and its functions’ addresses', async () => {
    const [first] = await pipelinesFor('sanctuary', 'Array String -> Maybe Number');
    expect(first.names).toEqual(['head', 'chain', 'parseFloat']);
    expect(first.steps.map(({ type }) => type)).toEqual([
      'Array String',
      'Maybe String',
      'Maybe Number',
    ]);
    expect(first.steps[2].functions.map(({ url }) => url)).toEqual(['/#chain', '/#parseFloat']);
  });

  test.each([
    ['one function does it', 'Array a -> Maybe a'],
    ['nothing could', 'Array a -> Array b'],
    ['an argument would go unused', 'RegExp -> Array (Maybe Number) -> Number'],
    ['a result would be thrown away', '(a -> b) -> Maybe a -> Boolean'],
    ['an argument would be wrapped and dropped', 'e -> Array a -> Maybe a'],
    ['an argument would be paired and dropped', 'RegExp -> Array a -> Array a'],
    ['a Maybe would be summed', 'Maybe (Maybe Number) -> Number'],
    ['the type has a hole', 'Array (Maybe Number) -> _'],
    ['the type is not the library’s', 'Task (Maybe a) -> Task a'],
    ['it is no function', 'Maybe Number'],
    ['it is no type', 'Array (Maybe -> ) )'],
    ['it is very long', `${'Number -> '.repeat(40)}Number`],
  ])('there are none where %s', async (_, query) => {
    expect(await codesFor('sanctuary', query)).toEqual([]);
  });

  test('none only adds to another', async () => {
    const codes = await codesFor('sanctuary', 'StrMap (Maybe a) -> Array a');
    expect(codes).toHaveLength(1);
  });

  test('a result that is only near is shown as what it is', async () => {
    const [first] = await pipelinesFor('ramda', '(a -> Boolean) -> {k: a} -> a');
    expect(first.steps.at(-1).type).toBe('a | Undefined');
  });

  test('the judged questions are answered', async () => {
    const lines = ['pipelines', 'pipelines-more']
      .flatMap(judged)
      .filter(({ library }) => /^(sanctuary|ramda|purify-ts)$/.test(library));
    expect((await score('', lines)).topFive).toBeGreaterThanOrEqual(0.9);
  });
});

describe('in a TypeScript library', () => {
  const list = (type) => `
    import type { Opt } from './Opt.js';
    export declare const first: <A>(xs: ${type('A')}) => Opt<A>;
    export declare const present: <A>(xs: ${type('Opt<A>')}) => ${type('A')};
    export declare const map: <A, B>(f: (a: A, i: number) => B) => (xs: ${type('A')}) => ${type('B')};
    export declare const total: (xs: ${type('number')}) => number;
    export declare const sorted: (order: 'up' | 'down') => <A>(xs: ${type('A')}) => ${type('A')};
    export declare const unsafeFirst: <A>(xs: ${type('A')}) => A;
    /** @deprecated */
    export declare const oldTotal: (xs: ${type('number')}) => number;`;
  const modules = {
    Opt: `
      export interface Opt<A> { readonly value?: A }
      export declare const map: <A, B>(f: (a: A) => B) => (o: Opt<A>) => Opt<B>;
      export declare const bind: <A, B>(f: (a: A) => Opt<B>) => (o: Opt<A>) => Opt<B>;
      export declare const orElse: <A>(fallback: () => A) => (o: Opt<A>) => A;
      export declare function parse(text: string, radix?: number): Opt<number>;`,
    List: list((a) => `Array<${a}>`),
    ReadonlyList: list((a) => `ReadonlyArray<${a}>`),
    Fn: `
      export declare function pipe<A, B>(a: A, ab: (a: A) => B): B;
      export declare function pipe<A, B, C>(a: A, ab: (a: A) => B, bc: (b: B) => C): C;
      export declare function pipe<A, B, C, D>(a: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D): D;
      export declare const cast: <A, B>(a: A) => B;`,
  };
  const names = Object.keys(modules);
  let folder, catalog;
  const offeredFor = (query) => findPipelines([catalog], query);

  beforeAll(async () => {
    folder = folderWith({
      'node_modules/kit/package.json': {
        name: 'kit',
        type: 'module',
        exports: Object.fromEntries(
          names.map((name) => [`./${name}`, { types: `./${name}.d.ts` }]),
        ),
      },
      ...Object.fromEntries(names.map((name) => [`node_modules/kit/${name}.d.ts`, modules[name]])),
    });
    catalog = catalogOfRouted(
      routeLibraries([await readLibrary({ source: 'kit', from: folder })])[0],
    );
  });

  const CASES = [
    ['Array (Opt Number) -> Number', 'pipe(xs, List.present, List.total)'],
    ['ReadonlyArray (Opt Number) -> Number', 'pipe(xs, ReadonlyList.present, ReadonlyList.total)'],
    ['(items: A[], fallback: A) => A', 'pipe(items, List.first, Opt.orElse(() => fallback))'],
    ['(users: User[], f: (u: User) => number) => number', 'pipe(users, List.map(f), List.total)'],
    // `map` would pass its index as the radix.
    ['string[] -> Opt<number>[]', 'pipe(xs, List.map((y) => Opt.parse(y)))'],
    ['(List: A[], pipe: A) => A', 'pipe(xs, List.first, Opt.orElse(() => a))'],
  ];

  test.each(CASES)('%s is %s alone', (query, call) => {
    expect(offeredFor(query).map(({ code }) => code.split('\n').at(-1))).toEqual([`  ${call};`]);
  });

  test('a parameter that takes only some strings is not given any string', () => {
    expect(offeredFor('String -> Array a -> Opt a')).toEqual([]);
  });

  test('the code compiles as it stands, and the check can fail', () => {
    const codes = CASES.map(([query]) => offeredFor(query)[0].code);
    const broken = codes[0].replace('List.present, ', '');
    expect(typeErrorsIn([...codes, broken], folder)).toEqual([expect.stringContaining(broken)]);
  });

  test.each([
    ['(r: Result<T, E>, f: (t: T) => U, d: U) => Array<U>', undefined],
    ['(r: Result<T, E>, f: (t: T) => Promise<U>, d: U) => Promise<U>', 'r.asyncMap(f).unwrapOr(d)'],
    ['(r: Result<Result<T, E>, E>, d: T) => T', 'r.andThen((a) => a).unwrapOr(d)'],
    ['(p: Promise<Result<T, E>>, d: T) => Promise<T>', 'new ResultAsync(p).unwrapOr(d)'],
  ])('in neverthrow, %s is %s', async (query, call) => {
    const [code] = await codesFor('neverthrow', query);
    expect(code?.split('\n').at(-1)).toBe(call && `  ${call};`);
  });

  test('methods are chained where there is no pipe', async () => {
    const [{ code }] = await pipelinesFor('purify-ts', '(xs: A[], error: E) => Either<E, A>');
    expect(code).toContain('List.head(xs).toEither(error);');
    expect(typeErrorsIn([code], join(ROOT, 'test'))).toEqual([]);
  });
});

test('the command prints pipelines, and gives them in JSON', () => {
  const args = ['search', '-', '--from', 'sanctuary'];
  const input = 'Array (Maybe Number) -> Number\nArray a -> Maybe a\n';
  const [composed, single] = sigdoc([...args, '--json'], { cwd: ROOT, input })
    .stdout.trim()
    .split('\n')
    .map(JSON.parse);
  const code = 'S.pipe ([S.justs, S.sum])';
  expect(composed.pipelines[0]).toMatchObject({
    library: 'sanctuary',
    names: ['justs', 'sum'],
    code,
  });
  expect(single.pipelines).toEqual([]);
  expect(sigdoc(args, { cwd: ROOT, input }).stdout).toMatch(
    /Pipelines:\n\njusts, sum\n.*\n {2}S.justs -> Array Number\n/,
  );
});

test('any query is answered, and the same way each time', async () => {
  const catalogs = await Promise.all(['sanctuary', 'ramda', 'purify-ts'].map(catalogOf));
  const words =
    'a b f Array Maybe Either StrMap Object Number String ( ) [ ] { } , | -> -> -> ~> => * _ ... x: Ord';
  const text = fc
    .array(fc.constantFrom(...words.split(' ')), { maxLength: 9 })
    .map((w) => w.join(' '));
  const query = fc.tuple(text, fc.constantFrom('Array (Maybe a)', '[a]', '{k: [a]}'), text);
  const isSteady = (parts) => {
    const ask = () => findPipelines(catalogs, parts.filter(Boolean).join(' -> '));
    expect(ask()).toEqual(ask());
  };
  fc.assert(fc.property(query, isSteady), { seed: 1, numRuns: Number(process.env.RUNS ?? 150) });
});
