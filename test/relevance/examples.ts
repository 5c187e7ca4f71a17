// Scores questions by example as `sigdoc search --run` answers them.

import { answerByCalling } from '../../lib/cli/search/by-example.js';
import { routeLibraries } from '../../src/library/addresses/routes.ts';
import { judged, libraryFor } from '../judged.ts';

const libraries = new Map();

export async function called(source, query) {
  if (!libraries.has(source)) libraries.set(source, routeLibraries([await libraryFor(source)]));
  const byTypes = { query, results: [], reading: {} };
  return (await answerByCalling(byTypes, libraries.get(source), { base: '/', limit: 0 })).results;
}

/** Only calls count: a question that none answers scores nothing. */
export async function score(name, lines = judged(name)) {
  const ranks = [];
  for (const line of lines) {
    const names = (await called(line.library, line.query)).map((result) => result.name);
    const rank = names.findIndex((found) => line.want.includes(found)) + 1 || Infinity;
    ranks.push({ ...line, rank, first: names.slice(0, 5) });
  }
  const mean = (value) => ranks.reduce((sum, { rank }) => sum + value(rank), 0) / ranks.length;
  return { ranks, mrr: mean((rank) => 1 / rank), topFive: mean((rank) => Number(rank <= 5)) };
}
