// The library cannot do these, so a question is answered when there are no results but loose ones.

import { search } from '../../src/search/search.ts';
import { indexFor, judged } from '../judged.ts';

export async function score(name, lines = judged(name)) {
  const ranks = [];
  for (const line of lines) {
    const { results } = search(await indexFor(line.library), line.query);
    const first = results.filter(({ loose }) => !loose).map((result) => result.name);
    ranks.push({
      ...line,
      want: ['nothing'],
      rank: first.length > 0 ? Infinity : 1,
      first: first.slice(0, 5),
    });
  }
  const share = ranks.filter(({ rank }) => rank === 1).length / ranks.length;
  return { ranks, mrr: share, topFive: share };
}
