// Prints the quality of the search on each file of judged queries, and every query not answered
// first, except in the sets kept aside. `npm run relevance -- threads` picks files by prefix.

import { existsSync, readdirSync } from 'node:fs';
import { score } from '../test/judged.ts';

const FOLDER = new URL('../test/relevance/', import.meta.url);
const prefixes = process.argv.length > 2 ? process.argv.slice(2) : [''];

/** A kind of question that is judged otherwise has a module of its name beside its files. */
async function scorerOf(name) {
  const own = new URL(`${name.split('-')[0]}.ts`, FOLDER);
  return existsSync(own) ? (await import(own)).score : score;
}

const isAside = (name) => name.includes('-aside') || name === 'words';

const names = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.jsonl') && !file.startsWith('rules'))
  .map((file) => file.replace('.jsonl', ''))
  .filter((name) => prefixes.some((prefix) => name.startsWith(prefix)))
  .sort((a, b) => isAside(b) - isAside(a));

for (const name of names) {
  const { ranks, mrr, topFive } = await (await scorerOf(name))(name);
  const share = Math.round(topFive * 100);
  console.log(`${name}: ${ranks.length} queries, MRR ${mrr.toFixed(3)}, ${share}% in the top five`);
  const right = ranks.filter(({ rank }) => rank <= 5);
  const doubted = right.filter(({ isDoubted }) => isDoubted).length;
  if (doubted > 0)
    console.log(`  ${doubted} of those ${right.length} are said to have no good answer`);
  for (const { rank, library, query, want, first } of isAside(name) ? [] : ranks) {
    const place = rank === Infinity ? 'none' : rank;
    if (rank > 1)
      console.log(`  ${place}  ${library}: ${query}  wants ${want[0]}, gets ${first.join(', ')}`);
  }
}
