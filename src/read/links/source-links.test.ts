import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { readManifest } from '../disk/manifest.ts';
import { linksOf } from './source-links.ts';

function linkOf(root, path = 'a.js') {
  const file = join(root, path);
  const { repository, sourceLinks } = linksOf(root, readManifest(root), new Set([file]));
  return { repository, link: sourceLinks.get(file) };
}

test.each([
  ['o/r', 'https://github.com/o/r', '/blob/v1.0.0/a.js#L{line}'],
  ['o/r#main', 'https://github.com/o/r', '/blob/v1.0.0/a.js#L{line}'],
  ['github.com/o/r', 'https://github.com/o/r', '/blob/v1.0.0/a.js#L{line}'],
  [
    'git+ssh://git@github.com:22/o/r.js.git',
    'https://github.com/o/r.js',
    '/blob/v1.0.0/a.js#L{line}',
  ],
  [
    'https://github.com/o/r/tree/main/packages/x',
    'https://github.com/o/r',
    '/blob/main/packages/x/a.js#L{line}',
  ],
  [
    'https://github.com/o/src/tree/main/src/x',
    'https://github.com/o/src',
    '/blob/main/src/x/a.js#L{line}',
  ],
  [
    { url: 'git+https://github.com/o/r.git', directory: './p/x/' },
    'https://github.com/o/r',
    '/blob/HEAD/p/x/a.js#L{line}',
  ],
  ['gitlab:group/sub/repo', 'https://gitlab.com/group/sub/repo', '/blob/v1.0.0/a.js#L{line}'],
  [
    'https://gitlab.com/g/s/r/-/tree/next/x',
    'https://gitlab.com/g/s/r',
    '/blob/next/x/a.js#L{line}',
  ],
  ['bitbucket:o/r', 'https://bitbucket.org/o/r', '/src/v1.0.0/a.js#lines-{line}'],
  [
    'ssh://git@gitlab.example.com:2222/o/r.git',
    'https://gitlab.example.com/o/r',
    '/blob/v1.0.0/a.js#L{line}',
  ],
  ['https://me:token@git.example.com:8443/o/r.git', 'https://git.example.com:8443/o/r', undefined],
  ['git@git.example.com:o/r.git', 'https://git.example.com/o/r', undefined],
  ['javascript:alert(1)', undefined, undefined],
])('the repository %j', (written, repository, rest) => {
  const root = folderWith({ 'package.json': { version: '1.0.0', repository: written } });
  expect(linkOf(root)).toEqual({ repository, link: rest && repository + rest });
});

describe('in a checkout', () => {
  function checkout(manifest, remote) {
    const folder = folderWith({ 'p/x/package.json': manifest, 'p/x/index.d.ts': '' });
    const identity = [
      '-c',
      'user.name=A',
      '-c',
      'user.email=a@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    const git = (...args) =>
      execFileSync('git', [...identity, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
    git('init');
    git('add', '.');
    git('commit', '--no-verify', '-m', 'Start');
    git('remote', 'add', 'origin', remote);
    return { root: join(folder, 'p/x'), commit: git('rev-parse', 'HEAD').trim() };
  }

  test('links lead to the commit, for each file that it has', () => {
    const { root, commit } = checkout({ version: '1.0.0' }, 'https://me:token@github.com/o/r.git');
    expect(linkOf(root, 'index.d.ts').link).toBe(
      `https://github.com/o/r/blob/${commit}/p/x/index.d.ts#L{line}`,
    );
    writeFileSync(join(root, 'a.js'), '');
    expect(linkOf(root).link).toBeUndefined();
  });

  test('a copy of another’s package links to that one’s release', () => {
    const { root } = checkout(
      { version: '1.0.0', repository: 'other/x' },
      'git@github.com:o/r.git',
    );
    expect(linkOf(root).link).toBe('https://github.com/other/x/blob/v1.0.0/a.js#L{line}');
  });
});
