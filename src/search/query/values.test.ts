import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judged } from '../../../test/judged.ts';
import { looksLikeExample } from './values-or-type.ts';
import { typeOfCases } from './value-types.ts';
import { readCases, ValueError } from './values.ts';

function plain(value) {
  if (value.kind === 'primitive') return value.value;
  const items = value.items.map(plain);
  if (value.kind === 'array') return items;
  return Object.fromEntries(value.keys.map((key, i) => [key, items[i]]));
}

test.each([
  ["[1, 2], 'a' -> true", 'Array Number -> String -> Boolean'],
  ['(1, -2.5e3) => 0x10', 'Number -> Number -> Number'],
  ["null => ''", '_ -> String'],
  ["new Date('2020-01-01') → {y: 2020}", 'Date -> StrMap Number'],
  ['[Just (1), Nothing] => [1]', 'Array (Maybe Number) -> Array Number'],
  ["[left('a'), E.right(1)] => Just 1", 'Array (Either String Number) -> Maybe Number'],
  ['[] => none; [1] => some(1);', 'Array Number -> Option Number'],
  ['[] => Nothing', 'Array _ -> Maybe _'],
  ["/a[/]+/g, 'a => b; c' => ['a']", 'RegExp -> String -> Array String'],
  ["new Money('1.5'), new Uint8Array([1]) => Day.of(1)", 'Money -> Array Number -> Day'],
  ["[1, 'a'] => 2n", 'Array _ -> BigInt'],
])('%s is an example of %s', (text, type) => {
  expect(looksLikeExample(text)).toBe(true);
  expect(typeOfCases(readCases(text))).toBe(type);
});

test.each([
  '[a] -> a',
  '[] -> Boolean',
  '[] -> []',
  '{} => {}',
  "'a' -> String",
  "'GET' | 'PUT' -> 1",
  '() => 1',
  'Pair1 -> T2',
  'null -> undefined',
  'Nothing -> Nothing',
  'Maybe (Array a) -> 0',
  '(n: number) => 1',
  '{ a :: 1 } -> 1',
  'f :: 1 -> 2',
  'base64',
  '[1, 2]',
])('%s is no example', (text) => expect(looksLikeExample(text)).toBe(false));

test('the judged questions by example are taken for examples, and no others are', () => {
  const files = readdirSync(new URL('../../../test/relevance', import.meta.url));
  const lines = files.filter((f) => f.endsWith('.jsonl')).flatMap((f) => judged(f.slice(0, -6)));
  expect(lines.length).toBeGreaterThan(500);
  expect(
    lines.filter(({ query, kind }) => looksLikeExample(query) !== (kind === 'example')),
  ).toEqual([]);
});

test.each([
  ['[1, 2 => 3', '“,” or “]”', 6],
  ['1 =>', 'a value', 4],
  ['{a: f(1), a: 1} => 1', 'each key once', 12],
  ['1 + 1 => 2', '“,” or “=>”', 2],
  ['`${alert(1)}` => 1', 'a value', 0],
  ["new Function('1') => 1", 'Date, Map, Set, Error or a class of the library', 4],
  ['[1].map(f) => 1', '“,” or “=>”', 3],
  ['1 => 2; 1, 2 => 3', 'as many values as the first example has', 13],
])('%s is refused', (text, expected, offset) => {
  expect(readCases(text)).toMatchObject({ message: `expected ${expected}`, offset });
});

test('any JSON is read as JSON.parse reads it, and no text makes the reader throw', () => {
  fc.assert(
    fc.property(fc.json({ maxDepth: 4, stringUnit: 'binary' }), (json) => {
      expect(plain(readCases(`0 => ${json}`)[0].result)).toEqual(JSON.parse(json));
    }),
    { seed: 1 },
  );
  const pieces = fc.constantFrom(
    ...'[]{}(),;:\'"`/\\-.n1e_ ',
    '=>',
    'new ',
    'Date',
    'Just',
    '\\u{',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      const read = readCases(parts.join(''));
      return read instanceof ValueError || typeOfCases(read).includes('->');
    }),
    { seed: 1, numRuns: 2000 },
  );
});
