import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATA_TAG, dataFile } from './data-file.ts';

const awkward = fc.string({ unit: fc.constantFrom(...'`${}\\u"\r\n\u2028\ud800') });

test('run as a script or cut out as text, a data file is its value and nothing more', () => {
  fc.assert(
    fc.property(awkward, awkward, (key, text) => {
      const value = { [key]: [text] };
      const file = dataFile(value);
      const tag = ({ raw }) => JSON.parse(raw[0]);
      expect(runInNewContext(file, { [DATA_TAG]: tag })).toEqual(value);
      expect(JSON.parse(file.slice(DATA_TAG.length + 1, -1))).toEqual(value);
    }),
    { seed: 1, numRuns: 200 },
  );
});
