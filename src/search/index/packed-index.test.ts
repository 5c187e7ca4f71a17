import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { routed } from '../../../test/packages.ts';
import { buildIndex } from './build-index.ts';
import { indexLibraries } from './library-index.ts';
import { packIndex, unpackIndex } from './packed-index.ts';

const sent = (value) => Buffer.from(JSON.stringify(value));
const received = (data) => unpackIndex(JSON.parse(sent(packIndex(data))));

test('any names come back as they were', () => {
  const pieces = ['Pool', 'busy', '.', '#', '1', '+', '=', '","', '\\', ' ', 'é', '😀', '\ud800'];
  const name = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
  const entry = fc.record({ name, knownAs: fc.array(name), signatures: fc.constant(['a -> a']) });
  fc.assert(
    fc.property(fc.array(entry, { size: 'medium' }), (entries) => {
      const data = buildIndex(entries);
      expect(received(data)).toEqual(data);
    }),
  );
});

test('a real index comes back as it was, from fewer bytes', async () => {
  const data = { ...indexLibraries(await routed('fp-ts'), ''), cards: [], words: undefined };
  expect(received(data)).toEqual(data);
  expect(gzipSync(sent(packIndex(data))).length).toBeLessThan(gzipSync(sent(data)).length * 0.9);
});
