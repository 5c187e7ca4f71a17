// Names and types as people write them, and what is kept out of the results.

import { describe, expect, test } from 'vitest';
import { HINDLEY_MILNER, indexOf, routed } from '../../test/packages.ts';
import { buildIndex, loadIndex, search } from './api.ts';
import { indexLibraries } from './index/library-index.ts';
import { readQuery } from './query/query.ts';
import { hasGoodMatch } from './rank/rank-types.ts';

const fpTs = await indexOf('fp-ts');
const resultsOf = (index, query) => search(index, query, { limit: 0 }).results;
const names = (index, query) => resultsOf(index, query).map(({ name }) => name);
const indexWith = (types) =>
  loadIndex(
    buildIndex(Object.entries(types).map(([name, type]) => ({ name, signatures: [type] }))),
  );

describe('names as they stand in code', () => {
  const index = loadIndex(
    buildIndex(
      [
        { name: 'groupBy', library: 'tool-belt', prefix: '_' },
        { name: 'map', library: 'tool-belt', prefix: '_' },
        { name: 'string', library: 'tool-belt', knownAs: ['z.string'] },
        { name: 'Either.map', library: 'monads' },
        { name: 'TaskEither.map', library: 'monads' },
        { name: 'Pool#map', library: 'monads' },
      ].map((entry) => ({ ...entry, signatures: [] })),
    ),
  );

  test.each([
    ['_.map', ['map']],
    ['TB.map', ['map']],
    ['TE.map', ['TaskEither.map']],
    ['taskEither.map', ['TaskEither.map']],
    ['Either.map', ['Either.map', 'TaskEither.map']],
    ['pool.map()', ['Pool#map']],
    ['Pool.prototype.map', ['Pool#map']],
    ['_.groupBy(xs, key)', ['groupBy']],
    ['groupBy()', ['groupBy']],
    ['group_by', ['groupBy']],
    ['group-by', ['groupBy']],
    ['z.string', ['string']],
    ['users.groupBy', ['groupBy']],
    ['Array.prototype.map', ['map']],
    ['Eit.map', ['Either.map']],
  ])('%s', (query, found) => expect(names(index, query)).toEqual(found));

  test('the prefix comes from the docs', async () => {
    const family = await indexOf(...HINDLEY_MILNER);
    const libraries = (query) => new Set(resultsOf(family, query).map(({ library }) => library));
    expect(libraries('R.map')).toEqual(new Set(['ramda']));
    expect(libraries('RA.list')).toEqual(new Set(['ramda-adjunct']));
    expect(resultsOf(family, 'Z.map')[0].library).toBe('sanctuary-type-classes');
  });
});

test.each([
  ['group by', true, false],
  ['Date format', true, false],
  ['is null or undefined', true, false],
  ['remove null, undefined from list', true, false],
  ['string to number', true, true],
  ['Array length', true, true],
  ['Either err val', false, true],
  ['f a', false, true],
])('“%s” is words: %s, a type: %s', (text, isWords, isType) => {
  const query = readQuery(text, fpTs.knowledge);
  expect([query.isWords, query.type !== null]).toEqual([isWords, isType]);
});

describe('types as people write them', () => {
  test.each([
    ['Task<Either<E, A>> => (A => B) => Task<Either<E, B>>', 'TaskEither.map'],
    ['IOEither<E, A> => Task<Either<E, A>>', 'TaskEither.fromIOEither'],
    ['A => Lazy<Promise<A>>', 'Task.of'],
    ['Task a => TaskOption a', 'TaskOption.fromTask'],
    ['IO => Task', 'Task.fromIO'],
    ['Option[A] => Either[E, A]', 'Either.fromOption'],
  ])('%s finds %s', (query, name) => expect(names(fpTs, query)[0]).toBe(name));

  test.each([
    ['<T>(object: T) => (keyof T)[]', 'a -> [String]'],
    ['<T, K extends keyof T>(object: T, key: string) => T[K]', 'a -> String -> _'],
    ['(xs: A[] & { 0: A }) => A', '[a] -> a'],
  ])('%s is %s', (written, plain) => {
    expect(names(fpTs, plain)).not.toEqual([]);
    expect(names(fpTs, written)).toEqual(names(fpTs, plain));
  });

  test('a leading arrow asks for what gives the type, and not for what takes it', () => {
    const index = indexWith({ now: '() -> Date', epoch: 'Date', year: 'Date -> Number' });
    expect(names(index, '-> Date').sort()).toEqual(['epoch', 'now']);
  });

  test('a parameter list may be a pair, and rest parameters a list', () => {
    const index = indexWith({ fst: 'Pair a b -> a', max: 'Date... -> Date' });
    expect(names(index, '(x, y) -> x')[0]).toBe('fst');
    expect(names(index, '[Date] -> Date')).toEqual(['max']);
  });

  test('`()` is answered by a function whose arguments are all optional', () => {
    const index = indexWith({ now: 'String? -> Date', parse: 'String -> Date' });
    expect(resultsOf(index, '() -> Date')).toMatchObject([{ name: 'now', match: 'exact' }]);
  });

  test('one argument may go unused, loosely', () => {
    const index = indexWith({ year: 'Date -> Number' });
    expect(resultsOf(index, 'Date -> RegExp -> Number')).toMatchObject([
      { match: 'unused', loose: true, why: ['does not use your second argument'] },
    ]);
    expect(names(index, 'Date -> RegExp -> Error -> Number')).toEqual([]);
  });

  test('an instance that is passed is checked as a constraint is', () => {
    expect(names(fpTs, '[Task a] -> Task [a]')).toContain('Array.sequence');
    expect(names(fpTs, '[Set a] -> Set [a]')).not.toContain('Array.sequence');
    expect(names(fpTs, '[Promise a] -> Promise [a]')).not.toContain('Array.sequence');
  });
});

describe('order and junk', () => {
  test('members are found, behind functions', () => {
    const index = indexWith({ 'Pool#size': 'Pool ~> Number', size: 'Pool -> Number' });
    expect(names(index, 'size')).toEqual(['size', 'Pool#size']);
    expect(names(index, 'Pool -> Number')).toEqual(['size', 'Pool#size']);
    expect(names(index, 'Pool ~> Number')).toEqual(['Pool#size', 'size']);
  });

  test('a real Maybe comes before `| Undefined`', () => {
    const index = indexWith({ near: '[a] -> a | Undefined', real: 'Foldable f => f a -> Maybe a' });
    expect(names(index, '[a] -> Maybe a')).toEqual(['real', 'near']);
  });

  test('a query with both a Maybe and `| null` keeps them apart', () => {
    const index = indexWith({ same: 'Functor f => f a -> f a', lift: 'a | Null -> Maybe a' });
    expect(names(index, 'a | null => Option<a>')).toEqual(['lift']);
  });

  test('of two functions of one type, the docs’ favourite is first', () => {
    const entry = (name, mentions) => ({ name, signatures: ['Date -> Date'], mentions });
    const index = loadIndex(buildIndex([entry('rare', 1), entry('everyday', 9)]));
    expect(names(index, 'Date -> Date')).toEqual(['everyday', 'rare']);
  });

  test('what ignores its argument does not open the site’s answer', async () => {
    const [sanctuary, secondary] = await routed('sanctuary', 'fp-ts');
    const libraries = [
      sanctuary,
      { ...secondary, library: { ...secondary.library, secondary: true } },
    ];
    const index = loadIndex(indexLibraries(libraries, '/'));
    expect(names(index, 'x -> Maybe y').slice(0, 10).join()).toMatch(/^Just,(?!.*throwError)/);
  });

  test('what would answer any query answers none', () => {
    expect(names(fpTs, 'Date -> RegExp')).toEqual([]);
    const failures = indexWith({ die: '* -> Effect Never', fail: 'e -> Effect Never e' });
    expect(names(failures, 'Date -> Effect Number')).toEqual([]);
    expect(names(failures, 'Date -> Effect Number Date')).toEqual(['fail']);
  });

  test('loose matches follow good ones, and give way to ten of them', () => {
    const loose = { far: 'RegExp -> RegExp -> Date -> Number' };
    const good = (count) =>
      Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, 'Date -> Number']));
    const looseness = (count) =>
      resultsOf(indexWith({ ...loose, ...good(count) }), 'Date -> Number').map((r) => !!r.loose);
    expect(looseness(2)).toEqual([false, false, true]);
    expect(looseness(10)).toEqual(Array(10).fill(false));
  });

  test('a class’s description of `map` is no good match', () => {
    const found = resultsOf(fpTs, '(a -> b) -> Foo a -> Foo b').filter(({ loose }) => !loose);
    expect(found.map(({ name }) => name).join()).toMatch(/^pipeable\.map[^#]*$/);
  });

  test.each([
    ['(a -> b) -> [a] -> [b]', true],
    ['(a -> Number) -> [a] -> Number', false],
    ['[Maybe Number] -> Number', false],
  ])('one function of Ramda does all of %s: %s', async (text, does) => {
    const ramda = await indexOf('ramda');
    expect(hasGoodMatch(ramda, readQuery(text, ramda.knowledge).type)).toBe(does);
  });
});
