import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { contentsOf, folderWith } from '../../test/workspace.ts';
import { copyCommit } from './commits.ts';

vi.stubEnv('SIGDOC_CACHE', folderWith());
const top = folderWith({
  '.gitignore': 'node_modules',
  '.gitattributes': '*.ts filter=spy export-ignore',
  'packages/tea/package.json': { name: 'tea' },
  'packages/tea/index.ts': 'export const then = 1;',
  'packages/tea/node_modules/leaf/index.js': '',
});
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args], {
    cwd: top,
  });
symlinkSync('../../..', join(top, 'packages/tea/out'));
git('init', '-q');
git('add', '.');
git('commit', '-qm', 'First');
git('tag', 'v1');
const tea = join(top, 'packages/tea');
writeFileSync(join(tea, 'index.ts'), 'export const now = 2;');

test('a commit is read with no change to the repository, and none of its programs run', () => {
  mkdirSync(join(top, '.git/hooks'), { recursive: true });
  const spy = join(top, '.git/hooks/post-checkout');
  writeFileSync(spy, `#!/bin/sh\ntouch '${top}/ran'\n`, { mode: 0o755 });
  for (const key of ['filter.spy.smudge', 'filter.spy.clean', 'core.fsmonitor'])
    git('config', key, `'${spy}'`);
  const before = contentsOf(join(top, '.git'));

  const copy = copyCommit('git:v1', tea);
  expect(readFileSync(join(copy, 'index.ts'), 'utf8')).toBe('export const then = 1;');
  expect(existsSync(join(copy, 'node_modules/leaf/index.js'))).toBe(true);
  expect(existsSync(join(copy, 'out'))).toBe(false);
  expect(copyCommit('git:HEAD:packages/tea', top)).toBe(copy);
  expect(contentsOf(join(top, '.git'))).toEqual(before);
  expect(readFileSync(join(tea, 'index.ts'), 'utf8')).toContain('now');
  expect(existsSync(join(top, 'ran'))).toBe(false);
});

test('a damaged copy is made again', () => {
  const file = join(copyCommit('git:v1', tea), 'index.ts');
  writeFileSync(file, '');
  copyCommit('git:v1', tea);
  expect(readFileSync(file, 'utf8')).toContain('then');
});

test.each([
  ['git:', 'names no commit'],
  ['git:--all', 'names no commit'],
  ['git:nowhere', 'knows no commit “nowhere”'],
  ['git:v1:coffee', 'has no coffee'],
  ['git:v1:../..', 'has no ../..'],
])('%s is refused', (source, message) => {
  expect(() => copyCommit(source, top)).toThrow(message);
});

test('a folder outside any repository is told so', () => {
  expect(() => copyCommit('git:main', folderWith())).toThrow('no git repository');
});
