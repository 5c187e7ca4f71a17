import { expect, test } from 'vitest';
import { folderWith, sigdoc } from '../../../test/workspace.ts';

const release = (folder, version, ...lines) => ({
  [`${folder}/package.json`]: { name: 'shapes', version },
  [`${folder}/index.js`]: lines.map((line) => `//# ${line}\n//.\n//. Words.\n`).join('\n'),
});

const run = (...args) =>
  sigdoc(['diff', ...args], {
    cwd: folderWith({
      ...release('one', '1.0.0', 'pad :: Number -> String -> String'),
      ...release('two', '1.1.0', 'pad :: Number -> String -> String', 'id :: a -> a'),
      ...release('three', '2.0.0', 'pad :: String -> Number -> String'),
    }),
  });

test('a terminal gets both types, carets and words; only --strict fails', () => {
  expect(run('./one', './three')).toMatchObject({
    status: 0,
    stdout: `shapes 1.0.0 → 2.0.0

pad: reordered, breaking
  - Number -> String -> String
    ^^^^^^    ^^^^^^
  + String -> Number -> String
    ^^^^^^    ^^^^^^
  The first and second parameters swapped places.
  three/index.js:1

1 change, 1 breaking. That needs a major release.
`,
  });
});

test('--json, with --strict passing when nothing breaks', () => {
  const { status, stdout } = run('./one', './two', '--json', '--strict');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).changes).toMatchObject([
    { name: 'id', change: 'added', breaking: false, before: null, after: 'a -> a' },
  ]);
});

test('--markdown, with --strict failing on a breaking change', () => {
  const { status, stdout } = run('./two', './three', '--markdown', '--strict');
  expect(status).toBe(1);
  expect(stdout).toContain(
    '### Breaking changes\n\n- `id` (removed): `a -> a`\n- `pad` (reordered).',
  );
  expect(stdout).toContain('  + String -> Number -> String\n');
});

test('a missing side is wrong use, and a missing source is named', () => {
  expect(run('./one').status).toBe(2);
  expect(run('./one', './four')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('four'),
  });
});
