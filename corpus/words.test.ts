import { expect, test } from 'vitest';
import { score } from '../test/judged.ts';
import { score as scoreUnanswerable } from '../test/relevance/unanswerable.ts';

test.each([
  ['words', 0.55, 0.8],
  ['words-aside', 0.45, 0.65],
  ['words-tuning', 0.6, 0.8],
  ['words-ordinary', 0.45, 0.6],
  ['words-everyday', 0.64, 0.77],
])('%s.jsonl has an MRR of at least %d', async (name, mrr, topFive) => {
  const found = await score(name);
  expect(found.mrr).toBeGreaterThanOrEqual(mrr);
  expect(found.topFive).toBeGreaterThanOrEqual(topFive);
  const right = found.ranks.filter(({ rank }) => rank <= 5);
  expect(right.filter(({ isDoubted }) => isDoubted).length / right.length).toBeLessThanOrEqual(
    0.15,
  );
});

test.each(['unanswerable', 'unanswerable-more'])(
  'four in five of %s.jsonl get no answer',
  async (name) => {
    expect((await scoreUnanswerable(name)).mrr).toBeGreaterThanOrEqual(0.8);
  },
);
