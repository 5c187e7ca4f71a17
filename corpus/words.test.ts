import { expect, test } from 'vitest';
import { score } from '../test/judged.ts';
import { score as scoreUnanswerable } from '../test/relevance/unanswerable.ts';

// These guard against getting worse. The aim for doubted answers is 0.15, which two files miss.
test.each([
  ['words', 0.55, 0.8, 0.15],
  ['words-aside', 0.45, 0.65, 0.18],
  ['words-ordinary-aside', 0.5, 0.65, 0.18],
  ['words-tuning', 0.6, 0.8, 0.15],
  ['words-ordinary', 0.45, 0.6, 0.15],
  ['words-everyday', 0.64, 0.77, 0.15],
])('%s.jsonl has an MRR of at least %d', async (name, mrr, topFive, doubted) => {
  const found = await score(name);
  expect(found.mrr).toBeGreaterThanOrEqual(mrr);
  expect(found.topFive).toBeGreaterThanOrEqual(topFive);
  const right = found.ranks.filter(({ rank }) => rank <= 5);
  expect(right.filter(({ isDoubted }) => isDoubted).length / right.length).toBeLessThanOrEqual(
    doubted,
  );
});

test.each(['unanswerable', 'unanswerable-more', 'unanswerable-aside'])(
  'four in five of %s.jsonl get no answer',
  async (name) => {
    expect((await scoreUnanswerable(name)).mrr).toBeGreaterThanOrEqual(0.8);
  },
);
