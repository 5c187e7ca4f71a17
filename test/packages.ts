// The real packages that tests and benchmarks read.

import { fileURLToPath } from 'node:url';
import { entriesOf } from '../src/library/model.ts';
import { routeLibraries } from '../src/library/addresses/routes.ts';
import { readLibrary } from '../src/read/library.ts';
import { indexLibraries } from '../src/search/index/library-index.ts';
import { loadIndex } from '../src/search/index/load-index.ts';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const SANCTUARY_FAMILY = [
  '',
  '-def',
  '-type-classes',
  '-type-identifiers',
  '-show',
  '-maybe',
  '-either',
  '-pair',
  '-identity',
  '-descending',
].map((suffix) => `sanctuary${suffix}`);

export const HINDLEY_MILNER = [
  ...SANCTUARY_FAMILY,
  'ramda',
  'ramda-adjunct',
  'fluture',
  'fluture-retry',
  'fluture-sanctuary-types',
  'fantasy-land',
  'daggy',
  'union-type',
];

const libraries = new Map();
const indexes = new Map();

export function library(source) {
  if (!libraries.has(source)) libraries.set(source, readLibrary({ source, from: ROOT }));
  return libraries.get(source);
}

export const routed = async (...sources) => routeLibraries(await Promise.all(sources.map(library)));

export async function indexOf(...sources) {
  const key = sources.join();
  if (!indexes.has(key)) indexes.set(key, loadIndex(indexLibraries(await routed(...sources), '/')));
  return indexes.get(key);
}

/** Each signature of the packages, as `{ library, name, type }`. */
export async function signaturesOf(...sources) {
  return (await Promise.all(sources.map(library))).flatMap((found) =>
    entriesOf(found).flatMap(({ name, signatures }) =>
      signatures.map(({ text }) => ({
        library: found.name,
        name,
        type: text.replace(/\s+/g, ' '),
      })),
    ),
  );
}
