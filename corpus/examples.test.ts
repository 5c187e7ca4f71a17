// Real packages' examples, run with no configuration; and the questions asked by example.

import { expect, test } from 'vitest';
import { testLibrary } from '../lib/examples/judge/test-library.js';
import { libraryFor } from '../test/judged.ts';
import { called, score } from '../test/relevance/examples.ts';

test.each([
  ['fp-ts', 450, 0.95],
  ['remeda', 230, 0.9],
  ['date-fns', 320, 0.8],
])(
  'of %s’s examples that state a result, at least %d run and %d pass',
  async (name, least, share) => {
    const passed = new Map();
    for await (const { example, verdict } of testLibrary(await libraryFor(name), 5000)) {
      if (verdict.status === 'failed') passed.set(example, false);
      if (verdict.status === 'passed' && !passed.has(example)) passed.set(example, true);
    }
    const count = [...passed.values()].filter(Boolean).length;
    console.log(`${name}: ${count} of ${passed.size}`);
    expect(passed.size).toBeGreaterThanOrEqual(least);
    expect(count / passed.size).toBeGreaterThanOrEqual(share);
  },
);

test.each([
  ['examples', 0.92],
  ['examples-more', 0.92],
  ['examples-aside', 0.92],
  ['examples-ordinary', 0.85],
  ['examples-everyday', 0.85],
  ['examples-ordinary-aside', 0.6],
])('%s.jsonl has an MRR of at least %d', async (name, mrr) => {
  expect((await score(name)).mrr).toBeGreaterThanOrEqual(mrr);
});

test.each([
  ['remeda', '[1, 2, 3, 4] => 10', 'sum([1, 2, 3, 4])'],
  ['fp-ts', "['b', 'c', 'a'] => ['a', 'b', 'c']", "Array.sort(Ord)(['b', 'c', 'a'])"],
  [
    'fp-ts',
    "some(1), 'no' => right(1); none, 'no' => left('no')",
    "Either.fromOption(() => 'no')(Option.some(1))",
  ],
])('in %s, %s is %s', async (library, query, call) => {
  expect((await called(library, query))[0].call).toBe(call);
});
