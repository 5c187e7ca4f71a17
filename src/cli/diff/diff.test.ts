import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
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

describe('in CI', () => {
  const cwd = folderWith({
    'package.json': { name: 'tea', version: '1.0.0', types: 'index.d.ts' },
    'index.d.ts': 'export function brew(n: number): 1;\n/** @beta */\nexport function pour(): 1;',
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args], { cwd });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'First');
  writeFileSync(join(cwd, 'index.d.ts'), '\n\nexport function brew(n: string): 1;');
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: cwd };

  test('a commit against the working copy: the bump, and annotations', () => {
    const { status, stdout, stderr } = sigdoc(['diff', 'git:HEAD', '.', '--semver', '--json'], {
      cwd,
      env,
    });
    expect(JSON.parse(stdout)).toMatchObject({
      bump: 'major',
      changes: [
        { name: 'brew', breaking: true, unproven: false, file: 'index.d.ts', line: 3 },
        { name: 'pour', breaking: false, stability: 'beta' },
      ],
    });
    expect(stderr).toContain('::error file=index.d.ts,line=3,title=brew%3A changed%2C breaking::');
    expect(stderr).toContain('Set "version" to 2.0.0.');
    expect(status).toBe(1);
  });

  test('an accepted break passes, and an acceptance with no break is pointed out', () => {
    const acceptedBreaks = ['brew', 'steep'].map((name) => ({ name, reason: 'It never worked.' }));
    writeFileSync(join(cwd, 'sigdoc.config.json'), JSON.stringify({ acceptedBreaks }));
    const { status, stdout, stderr } = sigdoc(['diff', 'git:HEAD', '.', '--strict', '--semver'], {
      cwd,
    });
    expect(stdout).toMatch(
      /Accepted breaks\n\nbrew.*Accepted: It never worked.*experimental\n\npour/s,
    );
    expect(stderr).toContain('“steep” has no break to accept');
    expect(stderr).not.toContain('“brew”');
    expect(status).toBe(0);
  });

  test('a fault in a configuration that was not named stops nothing', () => {
    writeFileSync(join(cwd, 'sigdoc.config.json'), '{ "title": }');
    const { status, stdout, stderr } = sigdoc(['diff', 'git:HEAD', '.'], { cwd });
    expect(stderr).toMatch(/No break is accepted.*sigdoc\.config\.json:1/s);
    expect(stdout).toContain('brew');
    expect(status).toBe(0);
  });
});
