import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { routeLibraries } from '../src/library/addresses/routes.ts';
import { readLibrary } from '../src/read/library.ts';
import { indexLibraries } from '../src/search/index/library-index.ts';
import { loadIndex } from '../src/search/index/load-index.ts';
import { search } from '../src/search/search.ts';
import { indexOf, library, ROOT } from './packages.ts';

const CORPUS = join(ROOT, 'corpus');
const { dependencies } = JSON.parse(readFileSync(join(CORPUS, 'package.json'), 'utf8'));

/** Such a package is installed only for the long checks. */
export const inCorpus = (source) => source in dependencies;

const libraries = new Map();
const indexes = new Map();

export function libraryFor(source) {
  if (!inCorpus(source)) return library(source);
  if (!libraries.has(source)) libraries.set(source, readLibrary({ source, from: CORPUS }));
  return libraries.get(source);
}

/** As `indexOf`, for packages of the corpus too. */
export async function indexFor(...sources) {
  if (!sources.some(inCorpus)) return indexOf(...sources);
  if (!indexes.has(sources.join())) {
    const routed = routeLibraries(await Promise.all(sources.map(libraryFor)));
    indexes.set(sources.join(), loadIndex(indexLibraries(routed, '/')));
  }
  return indexes.get(sources.join());
}

export const judged = (name) =>
  readFileSync(new URL(`relevance/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A name further down than this adds under 0.01 to a score, and counts as not found. */
const DEPTH = 100;

/** Searches each query in its own library. A rank of Infinity means not found. */
export async function score(name, lines = judged(name)) {
  const ranks = [];
  for (const line of lines) {
    const { results, unanswered } = search(await indexFor(line.library), line.query, {
      limit: DEPTH,
    });
    const rank = results.findIndex((result) => line.want.includes(result.name)) + 1 || Infinity;
    ranks.push({
      ...line,
      rank,
      isDoubted: unanswered !== undefined,
      first: results.slice(0, 5).map((result) => result.name),
    });
  }
  const mean = (value) => ranks.reduce((sum, { rank }) => sum + value(rank), 0) / ranks.length;
  return { ranks, mrr: mean((rank) => 1 / rank), topFive: mean((rank) => Number(rank <= 5)) };
}

/** How a line of a rules file fails to hold, a sentence each. */
export async function breachesOf({ libraries, query, first, has = [], never = [], count, sameAs }) {
  const index = await indexFor(...libraries);
  const namesFor = (text) => search(index, text, { limit: 0 }).results.map(({ name }) => name);
  const names = namesFor(query);
  return [
    first && names[0] !== first && `the first is ${names[0]}, not ${first}`,
    count !== undefined && names.length !== count && `there are ${names.length}, not ${count}`,
    sameAs && names.join() !== namesFor(sameAs).join() && `it differs from ${sameAs}`,
    ...has.map((name) => !names.slice(0, 30).includes(name) && `the first 30 lack ${name}`),
    ...never.map((name) => names.includes(name) && `it finds ${name}`),
  ].filter(Boolean);
}
