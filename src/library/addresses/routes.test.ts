import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalBase, Segments } from './routes.ts';

test.each(['/repo', '/repo/', 'repo'])('the base %s is /repo/', (base) => {
  expect(normalBase(base)).toBe('/repo/');
});

test('no name leaves its folder, hides, or takes another’s place', () => {
  const awkward = fc.constantFrom(
    '..',
    '../x',
    '/etc',
    'a\\b',
    'search',
    'Guide',
    'Pair',
    'pair',
    '.git',
    'index.html',
    'theme.js',
    'llms.txt',
    '',
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(awkward, fc.string())), (names) => {
      const segments = new Segments();
      const taken = names.map((name) => segments.take(name).toLowerCase());
      expect(new Set(taken).size).toBe(names.length);
      for (const segment of taken)
        expect(segment).not.toMatch(
          /^$|^\.|[/\\]|^(search|guide|index\.html|theme\.js|llms\.txt)$/,
        );
    }),
  );
});

test('no folder has a name that Windows keeps for a device', () => {
  const segments = new Segments();
  const names = ['aux', 'CON', 'nul.d', 'com1', 'lpt9', 'prn', 'console', 'auxiliary'];
  expect(names.map((name) => segments.take(name)).join(' ')).toBe(
    'aux_ CON_ nul_.d com1_ lpt9_ prn_ console auxiliary',
  );
});
