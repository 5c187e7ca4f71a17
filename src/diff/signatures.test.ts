import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkedDiff, verdictOf } from '../../test/changes.ts';
import { library, signaturesOf } from '../../test/packages.ts';
import { readMarkdown } from '../read/markdown/markdown.ts';

import { tryParseSignature } from '../signature/parse.ts';

const version = (lines) => ({
  format: 'markdown',
  pages: [{ blocks: readMarkdown('README.md', lines.map((line) => `### \`${line}\``).join('\n')) }],
});
const between = (older, newer) =>
  checkedDiff(
    ...[older, newer].map((types) => version(types.split(';').map((type) => `f :: ${type}`))),
  );
const marked = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));

test.each([
  ['(a -> b) -> [a] -> [b]', '(x -> y) -> Array x -> Array y', undefined],
  ['String → Option a', 'string -> Maybe b', undefined],
  ['(Ord a, Functor f) => f a -> a', '(Functor g, Ord b) => g b -> b', undefined],
  ['Predicate a -> a | Null', '(a -> Bool) -> Null | a', undefined],
  ['a -> a;String -> Number', 'String -> Number;a -> a', undefined],
  ['a -> [a] -> [a]', '[a] -> a -> [a]', 'reordered!'],
  ['(String, Number, a) -> a', '(a, String, Number) -> a', 'reordered!'],
  ['String -> Number -> a', '(String, Number) -> a', 'changed!'],
  ['((a, a) -> a) -> [a] -> a', '(a -> a -> a) -> [a] -> a', 'changed!'],
  ['[Number] -> Number', '[a] -> a', 'generalised'],
  ['(a -> b) -> Maybe a -> Maybe b', 'Functor f => (a -> b) -> f a -> f b', 'generalised'],
  ['(a -> b) -> Odd a -> Odd b', 'Functor f => (a -> b) -> f a -> f b', 'changed!'],
  ['Ord a => a -> a', 'Setoid a => a -> a', 'generalised'],
  ['a -> a', 'Ord a => a -> a', 'narrowed!'],
  ['Integer -> String', 'Number -> String', 'generalised'],
  ['String -> String', 'String -> String | Undefined', 'narrowed!'],
  ['String -> String', 'String | Null -> String', 'generalised'],
  ['[a] -> a', '[a] -> Maybe a', 'changed!'],
  ['a -> -> b', 'a -> -> c', 'changed!'],
])('%s to %s is %s', (older, newer, verdict) => {
  expect(between(older, newer).map(verdictOf)).toEqual(verdict ? [verdict] : []);
});

test('the difference is marked and put in words, whatever the variables are called', () => {
  const [{ before, after, marks, explanation }] = between(
    '[a] -> Maybe a',
    '[x] -> Either String x',
  );
  expect([marked(before, marks.before), marked(after, marks.after)]).toEqual([
    ['Maybe a'],
    ['Either String x'],
  ]);
  expect(explanation).toBe('In the result, `Maybe a` became `Either String x`.');
  expect(between('a -> b -> a', '(a, b) -> a')[0].explanation).toBe(
    'The arguments now come in one call, not 2 calls.',
  );
});

test('a rename is pointed out only where one name fits', () => {
  const changes = checkedDiff(
    version(['first :: [a] -> Maybe a', 'odd :: Number -> Boolean']),
    version([
      'head :: Array b -> Maybe b',
      'big :: Number -> Boolean',
      'small :: Number -> Boolean',
    ]),
  );
  expect(
    changes.flatMap(({ name, likelyRename }) => (likelyRename ? `${name} ${likelyRename}` : [])),
  ).toEqual(['first head', 'head first']);
});

test('Ramda 0.28 to 0.29', async () => {
  const changes = checkedDiff(await library('ramda-0.28'), await library('ramda-0.29'));
  expect(Object.fromEntries(changes.map((change) => [change.name, verdictOf(change)]))).toEqual({
    addIndexRight: 'added',
    dropRepeatsBy: 'added',
    isNotNil: 'added',
    swap: 'added',
    pathEq: 'reordered!',
    propEq: 'reordered!',
    of: 'changed!',
    traverse: 'changed!',
    sequence: 'generalised',
    type: 'generalised',
  });
});

test('any two real signatures mirror, and renaming variables changes nothing', async () => {
  const types = fc.constantFrom(
    ...(await signaturesOf('sanctuary', 'ramda'))
      .map(({ type }) => type)
      .filter((type) => !(tryParseSignature(type) instanceof Error)),
  );
  fc.assert(
    fc.property(types, types, (a, b) => {
      between(a, b);
      expect(between(a, a.replace(/\b[a-z]\b/g, '$&9'))).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test.each([
  ['f(a, b)', 'f(x, y)', undefined],
  ['f(a)', 'f(a, [options])', 'generalised'],
  ['f(a, { b, c })', 'f(a)', 'narrowed!'],
  ['f(a, b)', 'f(b, a)', 'reordered!'],
])('a heading %s to %s: %s', (older, newer, expected) => {
  const [change] = checkedDiff(version([older]), version([newer]));
  expect(change && verdictOf(change)).toBe(expected);
});
