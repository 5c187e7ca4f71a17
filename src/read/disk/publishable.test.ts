import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { Staging } from '../../build/output/staging.ts';
import { writeTheme } from '../../build/files/theme.ts';
import { loadProject } from '../../project/project.ts';

const SECRET = '//# secret :: a\nexport const secret = 1;';
const README = { 'pkg/README.md': '# Pkg' };
const REFUSAL = /leads by a symbolic link to .* not published/;

function folderOf(files, links) {
  const folder = folderWith({ 'pkg/package.json': { name: 'pkg' }, ...files });
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(join(folder, target), join(folder, path));
  }
  return folder;
}

async function load(files, links, config = {}) {
  const folder = folderOf({ 'pkg/sigdoc.config.json': config, ...files }, links);
  const project = await loadProject({
    sources: [],
    config: join(folder, 'pkg/sigdoc.config.json'),
  });
  writeTheme(project, new Staging(folderWith()));
  return JSON.stringify(project.libraries);
}

test.each([
  ['README.md', {}, {}],
  ['README.md', { 'pkg/index.ts': 'export const a = 1;' }, {}],
  [
    'README.md',
    { 'pkg/package.json': { workspaces: ['a'] }, 'pkg/a/package.json': { name: 'a' } },
    {},
  ],
  ['CHANGELOG.md', README, { pages: ['CHANGELOG.md'] }],
  ['api.js', {}, { libraries: ['api.js'] }],
  ['index.d.ts', { 'pkg/package.json': { types: 'index.d.ts' } }, {}],
  ['logo.png', README, { logo: 'logo.png' }],
  ['font.woff', { ...README, 'pkg/a.css': 'a { src: url(font.woff) }' }, { stylesheet: 'a.css' }],
])('%s must not lead to a hidden file, or out of the package (%#)', async (name, files, config) => {
  for (const target of ['pkg/.env', `private/${name}`]) {
    const loading = load({ ...files, [target]: SECRET }, { [`pkg/${name}`]: target }, config);
    await expect(loading).rejects.toThrow(REFUSAL);
  }
});

test('nor must a folder on the way', async () => {
  const files = { ...README, 'private/a.md': SECRET, 'private/package.json': {} };
  await expect(load(files, { 'pkg/docs': 'private' }, { pages: ['docs/a.md'] })).rejects.toThrow(
    REFUSAL,
  );
});

test('a README may be its workspace’s, but no other file from there', async () => {
  const files = { 'README.md': '# Shared', 'notes.md': SECRET, '.env': SECRET };
  const workspace = { ...files, 'package.json': { workspaces: ['pkg'] } };
  expect(await load(workspace, { 'pkg/README.md': 'README.md' })).toContain('Shared');
  await expect(load(files, { 'pkg/README.md': 'README.md' })).rejects.toThrow(REFUSAL);
  for (const target of ['notes.md', '.env'])
    await expect(load(workspace, { 'pkg/README.md': target })).rejects.toThrow(REFUSAL);
});

test('links within the package, packages that pnpm links, and files that are named all work', async () => {
  const store = 'pkg/node_modules/.pnpm/dep@1/node_modules/dep';
  const text = await load(
    {
      'pkg/docs/intro.md': '# Within',
      'pkg/.github/CONTRIBUTING.md': '# Help',
      'beside.md': '# Beside',
      [`${store}/README.md`]: '# Installed',
      [`${store}/a.css`]: 'a {}',
    },
    { 'pkg/README.md': 'pkg/docs/intro.md', 'pkg/node_modules/dep': store },
    {
      libraries: ['.', 'dep'],
      pages: ['.github/CONTRIBUTING.md', '../beside.md'],
      stylesheet: 'node_modules/dep/a.css',
    },
  );
  expect(text).toMatch(/Within.*Installed/);
});
