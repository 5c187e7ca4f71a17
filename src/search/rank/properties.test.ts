import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renamed, signatures } from '../../../test/arbitraries.ts';
import { judged } from '../../../test/judged.ts';
import { HINDLEY_MILNER, indexOf, library, signaturesOf } from '../../../test/packages.ts';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { denormalize } from '../../signature/denormalize.ts';
import { normalize } from '../../signature/normalize.ts';
import { parseSignature, tryParseSignature } from '../../signature/parse.ts';
import { printSignature } from '../../signature/print.ts';
import { curry } from '../../signature/term.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { indexLibraries } from '../index/library-index.ts';
import { Matcher } from '../match/matcher.ts';
import { matchEntry } from './match-entry.ts';
import { ENOUGH_GOOD, entryScore, hintScore } from './order.ts';
import { readQuery } from '../query/query.ts';
import { rank } from './rank.ts';
import { toResult } from '../by-name-or-type.ts';
import { search } from '../search.ts';

const index = await indexOf(...HINDLEY_MILNER);
const real = await signaturesOf(...HINDLEY_MILNER);
const readable = real.filter(({ type }) => !(tryParseSignature(type) instanceof SignatureError));
const ranked = (text, limit = Infinity) => rank(index, readQuery(text, index.knowledge), limit);
const isEntryOf = (signature) => (entry) =>
  entry.name === signature.name && entry.group.library === signature.library;

test('every entry is an exact match for its own signature', () => {
  for (const signature of readable) {
    // `::` asks for a type even where the signature is a single word.
    const query = readQuery(`:: ${signature.type}`, index.knowledge);
    const matches = rank(index, query, Infinity)
      .filter(isEntryOf(signature))
      .map((entry) => toResult(index, query, entry).match);
    expect.soft(matches, `${signature.name} :: ${signature.type}`).toContain('exact');
  }
});

test('renaming a query’s variables changes nothing', () => {
  const trees = fc.oneof(
    signatures,
    fc.constantFrom(...readable).map(({ type }) => parseSignature(type)),
  );
  const ids = (tree) => ranked(`:: ${printSignature(tree)}`).map(({ id }) => id);
  fc.assert(
    fc.property(
      trees,
      fc.nat(100),
      (tree, salt) => void expect(ids(renamed(tree, salt))).toEqual(ids(tree)),
    ),
  );
});

test('permuting the arguments keeps the function among the results', () => {
  const cases = fc.constantFrom(...readable).chain((signature) => {
    const form = normalize(parseSignature(signature.type));
    return fc
      .shuffledSubarray([...form.params], { minLength: form.params.length })
      .map((params) => {
        const type = denormalize(curry(params, form.result), (v) => `v${v}`);
        return { signature, query: `:: ${printSignature({ constraints: [], type })}` };
      });
  });
  fc.assert(fc.property(cases, ({ signature, query }) => ranked(query).some(isEntryOf(signature))));
});

test('an index without its prefilter gives the same answers', () => {
  const plain = { ...index, scan: undefined };
  for (const { query } of judged('queries').filter((_, i) => i % 3 === 0))
    expect(search(plain, query, { limit: 20 })).toEqual(search(index, query, { limit: 20 }));
});

test('any prefix of any signature, and any text, gets an answer', () => {
  const prefixes = fc
    .tuple(fc.constantFrom(...real), fc.nat())
    .map(([{ name, type }, n]) =>
      (n % 2 ? type : `${name} :: ${type}`).slice(0, (n >> 1) % (type.length + 1)),
    );
  const noise = fc.string({
    unit: fc.constantFrom(...'ab M()[]{}<>-=~:,.|*?_"\\\ud800'),
    maxLength: 20,
  });
  fc.assert(
    fc.property(fc.oneof(prefixes, prefixes, noise), (text) => {
      const answer = search(index, text, { limit: 5 });
      expect(answer.query).toBe(text);
      expect(answer.error).toBeUndefined();
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['Hindley-Milner libraries', HINDLEY_MILNER, 'queries'],
  ['TypeScript libraries', ['purify-ts', 'remeda', 'neverthrow'], 'typescript'],
])('on %s, the indexed search returns what a plain scan returns', async (_, libraries, file) => {
  const index = await indexOf(...libraries);
  const own = (await signaturesOf(...libraries)).map(({ type }) => type);
  const texts = fc.oneof(
    signatures.map(printSignature),
    fc.constantFrom(...own),
    fc.constantFrom(...judged(file).map(({ query }) => query)),
  );
  fc.assert(
    fc.property(texts, fc.constantFrom(1, 7, 50, Infinity), (text, limit) => {
      const query = readQuery(`:: ${text}`, index.knowledge);
      fc.pre(query.type !== null);
      const scanned = index.entries
        .flatMap((entry) => {
          const match = matchEntry(index, query.type, entry);
          const ties = entryScore(entry) + hintScore(query.type.hints, entry);
          return match ? { ...match, id: entry.id, score: match.score + ties } : [];
        })
        .sort((a, b) => a.score - b.score || a.id - b.id);
      const good = scanned.filter(({ loose }) => !loose);
      expect(rank(index, query, limit).map(({ id }) => id)).toEqual(
        (good.length < ENOUGH_GOOD ? scanned : good).slice(0, limit).map(({ id }) => id),
      );
    }),
    { examples: [['a -> (() -> b)?', 1]] },
  );
});

test('no match costs less than its floor', async () => {
  // fp-ts brings instances, and types that are others spelled out.
  const index = await indexOf('ramda', 'fp-ts');
  const asked = ['threads', 'asked', 'typescript-more'].flatMap(judged).map(({ query }) => query);
  fc.assert(
    fc.property(fc.oneof(signatures.map(printSignature), fc.constantFrom(...asked)), (text) => {
      for (const { pattern } of readQuery(text, index.knowledge).type?.readings ?? []) {
        const floors = [...index.scan.byFloor(pattern)].toReversed();
        const floorOf = new Map(floors.flatMap(([floor, ids]) => ids.map((id) => [id, floor])));
        const matcher = new Matcher(pattern, index.knowledge);
        const undercut = index.scan.shapes.filter((shape, id) =>
          shape.some((type) => matcher.match(type)?.cost < (floorOf.get(id) ?? Infinity)),
        );
        expect(undercut.map(([type]) => type.entries[0].name)).toEqual([]);
      }
    }),
  );
});

test('the same libraries give the same index, byte for byte', async () => {
  const libraries = await Promise.all(['sanctuary', 'purify-ts'].map(library));
  const bytes = (given) => JSON.stringify(indexLibraries(routeLibraries(given), '/'));
  expect(bytes(structuredClone(libraries))).toBe(bytes(libraries));
});
