import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../test/workspace.ts';
import { entriesOf } from '../library/model.ts';
import { builtOutput, defaultOutput } from './default-output.ts';
import { loadProject } from './project.ts';

const load = (files) => loadProject({ sources: [folderWith(files)] });
const only = async (files) => (await load(files)).libraries[0];
const names = (library) => entriesOf(library).map(({ name }) => name);

const README = '# Demo\n\nWords.\n\n## API\n\n### `go(speed)`\n\nSets off.\n';
const GO = 'export declare function go(): void;';

describe('never silently empty', () => {
  test('a syntax error is a warning, or the failure if it hides every export', async () => {
    const { problems } = await load({ 'index.ts': 'export const a = 1;\nexport const b = (;' });
    expect(problems).toMatchObject([
      { line: 2, column: 19, message: expect.stringMatching(/syntax error/) },
    ]);
    await expect(load({ 'index.ts': '`oops; export const b = 1;' })).rejects.toThrow(
      /index\.ts:1:\d+: Unterminated/,
    );
  });

  test('an extension in capitals is named as the cause', async () => {
    const file = join(folderWith({ 'S.TS': GO }), 'S.TS');
    await expect(loadProject({ sources: [file] })).rejects.toThrow(/lower case only/);
  });

  test('a module that is missing beside others is a warning', async () => {
    const exports = { '.': './a.js', './b': './out/b.js', './style': './absent.css' };
    const { problems } = await load({ 'package.json': { exports }, 'a.d.ts': GO });
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/neither \S.*out.b\.js nor a source/),
    ]);
  });

  test.each([
    [{ types: 'dist/index.d.ts' }, {}, /names .*dist.index\.d\.ts, but .* Build the package/],
    [{ exports: { './a': './out/a.js' } }, {}, /names .*out.a\.js/],
    [{ types: 'a.d.ts' }, { 'a.d.ts': 'export {};' }, /No exports were found in .*a\.d\.ts/],
  ])('%j fails', async (manifest, files, message) => {
    await expect(
      load({ 'package.json': manifest, 'README.md': 'Words.', ...files }),
    ).rejects.toThrow(message);
  });

  test.each([
    [{}],
    [{ bin: 'cli.js' }],
    [{ main: 'cli.js', bin: 'cli.js' }],
    [{ main: 'style.css' }],
  ])('%j is prose', async (manifest) => {
    const library = await only({
      'package.json': manifest,
      'README.md': 'Words.',
      'cli.js': 'run();',
    });
    expect(library.format).toBe('markdown');
  });
});

describe('the README', () => {
  test('stands before the reference, and its headings make no entries', async () => {
    const library = await only({ 'index.d.ts': GO, 'README.md': README });
    expect(library.pages[0].blocks[0]).toMatchObject({ title: 'Demo', readme: true });
    expect(names(library)).toEqual(['go']);
  });

  test('gets a front page where the root exports nothing', async () => {
    const { pages } = await only({
      'package.json': { exports: { './*': './*.js' } },
      'a.d.ts': GO,
      'b.d.ts': GO,
      'README.md': README,
    });
    expect(pages.map(({ module }) => module)).toEqual([undefined, 'a', 'b']);
  });

  test('is the reference of JavaScript without comments, to which the code adds the rest', async () => {
    const library = await only({
      'index.js': 'export function go(speed) {}\nexport function stop() {}',
      'README.md': README,
    });
    expect(names(library)).toEqual(['go', 'stop']);
    expect(entriesOf(library)[0].prose[0].text).toContain('Sets off.');
  });
});

describe('a workspace', () => {
  const members = {
    'README.md': 'All of it.',
    'p/a/package.json': { name: 'a' },
    'p/a/index.d.ts': GO,
    'p/app/package.json': { name: 'app', private: true },
    'p/app/index.d.ts': GO,
    'p/old/package.json': { name: 'old' },
    'p/old/index.d.ts': GO,
  };
  const libraries = async (files) =>
    (await load({ ...members, ...files })).libraries.map(({ name }) => name);

  test.each([
    ['npm', { 'package.json': { private: true, workspaces: ['p/*'] } }, ['a', 'old']],
    ['Yarn', { 'package.json': { workspaces: { packages: ['./p/a/'] } } }, ['a']],
    ['pnpm', { 'pnpm-workspace.yaml': "packages:\n  - 'p/**'\n  - '!p/old'" }, ['a']],
    ['Lerna', { 'lerna.json': { packages: ['p/*'] } }, ['a', 'old']],
    [
      'a published root',
      { 'package.json': { name: 'top', types: 'i.d.ts', workspaces: ['p/a'] }, 'i.d.ts': GO },
      ['top', 'a'],
    ],
    [
      'private members alone',
      { 'package.json': { name: 'top', workspaces: ['p/app'] }, 'index.d.ts': GO },
      ['top'],
    ],
  ])('%s', async (_, files, expected) => {
    expect(await libraries(files)).toEqual(expected);
  });

  test('keeps its README, and warns of a package that offers nothing', async () => {
    const project = await load({
      ...members,
      'package.json': { workspaces: ['p/*'] },
      'p/old/index.d.ts': 'export {};',
    });
    expect(project.libraries).toHaveLength(1);
    expect(project.documents).toEqual([expect.stringMatching(/README\.md$/)]);
    expect(project.problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/left out.*old/),
    ]);
  });

  test('fails for a package whose files are missing', async () => {
    const files = {
      'package.json': { workspaces: ['p/*'] },
      'p/b/package.json': { name: 'b', types: 'dist/b.d.ts' },
    };
    await expect(libraries(files)).rejects.toThrow(/b\.d\.ts[^]*"private"/);
  });
});

test('a broken manifest above or within a package stops nothing', async () => {
  const folder = folderWith({
    'package.json': '{',
    'a/package.json': {},
    'a/index.d.ts': GO,
    'a/template/package.json': '{{name}}',
  });
  const { libraries } = await loadProject({ sources: [join(folder, 'a')] });
  expect(names(libraries[0])).toEqual(['go']);
});

describe('the output folder', () => {
  test.each([
    [{}, 'dist'],
    [
      { 'package.json': { main: 'distribution/a.js', scripts: { docs: 'gh-pages -d dist' } } },
      'dist',
    ],
    [{ 'package.json': { exports: { '.': { import: './dist/a.js' } } } }, '_site'],
    [{ 'package.json': { files: ['dist'] } }, '_site'],
    [
      {
        'tsconfig.json': { extends: './base' },
        'base.json': { compilerOptions: { outDir: 'dist/esm' } },
      },
      '_site',
    ],
  ])('with %j is %s', async (files, expected) => {
    expect(await defaultOutput(folderWith(files))).toBe(expected);
  });

  test('is found again after the manifest has changed', async () => {
    expect(await builtOutput(folderWith({ [join('_site', '.sigdoc-output.json')]: {} }))).toBe(
      '_site',
    );
  });
});
