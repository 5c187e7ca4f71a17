import { mkdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageWith, tsconfig } from '../../../test/package-folders.ts';
import { ROOT } from '../../../test/packages.ts';
import { folderWith } from '../../../test/workspace.ts';
import { withCompiler } from '../compiler/compiler.ts';
import * as finding from './api.ts';
import { locate } from './locate.ts';

const findApi = (root) => withCompiler((compiler) => finding.findApi(root, compiler));
const apiOfFiles = (root, files) =>
  withCompiler((compiler) => finding.apiOfFiles(root, files, compiler));

const outline = ({ entryPoints }, root) =>
  entryPoints
    .map(
      ({ subpath, file, wildcard }) =>
        `${subpath}${wildcard ? '*' : ''}=${relative(root, file).replaceAll('\\', '/')}`,
    )
    .join(' ');

async function found(manifest, files, at) {
  const root = packageWith(manifest, files, at);
  return outline(await findApi(root), root);
}

describe('in the author’s repository', () => {
  test.each([
    [
      'tsc, with an extended tsconfig',
      { types: 'out/api.d.ts' },
      [
        'code/api.ts',
        {
          'tsconfig.json': { extends: ['@absent/config', './base/ts.json'] },
          'base/ts.json': tsconfig({ rootDir: '../code', outDir: '../out' }),
        },
      ],
      '=code/api.ts',
    ],
    [
      'tsc, with no rootDir',
      { main: 'built/a.js' },
      [
        'ts/a.ts',
        { 'tsconfig.build.json': tsconfig({ outDir: 'built' }, { include: ['ts/**/*'] }) },
      ],
      '=ts/a.ts',
    ],
    [
      'a subpath that is built into a folder of its name',
      { exports: { '.': './dist/index.js', './bare': './bare/index.js' } },
      [
        'src/index.ts',
        'src/bare/index.ts',
        {
          'tsup.config.ts':
            "export default [{ entry: ['src/index.ts'] }, { entry: ['src/bare/index.ts'] }];",
        },
      ],
      '=src/index.ts bare=src/bare/index.ts',
    ],
    [
      'a subpath whose folder has a manifest that names its source',
      { exports: { '.': './dist/index.js', './more': './more/dist/more.js' } },
      ['src/index.ts', 'more/code/first.ts', { 'more/package.json': { source: 'code/first.ts' } }],
      '=src/index.ts more=more/code/first.ts',
    ],
    [
      'sources beat a stale build',
      { types: 'dist/index.d.ts' },
      ['dist/index.d.ts', 'src/index.ts'],
      '=src/index.ts',
    ],
    [
      'a bundle named for the package',
      { main: 'dist/demo.umd.cjs' },
      ['src/index.tsx'],
      '=src/index.tsx',
    ],
    [
      'tsup’s named entries',
      { exports: { '.': './dist/index.js', './node': './dist/node.js' } },
      [
        'src/core/all.ts',
        'src/server/x.ts',
        {
          'tsup.config.ts':
            "export default { entry: { index: 'src/core/all.ts', node: './src/server/x.ts' } }",
        },
      ],
      '=src/core/all.ts node=src/server/x.ts',
    ],
    [
      'Vite’s library mode',
      { main: 'dist/x.js' },
      [
        'app/entry.ts',
        {
          'vite.config.js':
            "export default { build: { lib: { entry: resolve(__dirname, 'app/entry.ts') } } }",
        },
      ],
      '=app/entry.ts',
    ],
    [
      'a bundler in a script',
      {
        main: 'dist/x.js',
        bin: 'dist/cli.js',
        scripts: { build: 'tsup src/cli.ts src/api.ts --dts' },
      },
      ['src/cli.ts', 'src/api.ts'],
      '=src/api.ts',
    ],
    [
      'a condition for sources',
      { exports: { '@demo/source': './a/b.ts', default: './dist/index.js' } },
      ['a/b.ts', 'dist/index.d.ts'],
      '=a/b.ts',
    ],
    [
      'a subpath that is called like a build folder',
      { exports: { '.': './dist/index.js', './types': './dist/types/index.js' } },
      ['src/index.ts', 'src/types.ts'],
      '=src/index.ts types=src/types.ts',
    ],
    [
      'a wildcard into a build that is not there',
      {
        exports: {
          './*': { types: './dist/types/*.d.ts', import: './dist/esm/*.js' },
          './hidden': null,
        },
      },
      ['src/a.ts', 'src/b/c.ts', 'src/a.test.ts', 'src/hidden.ts', 'src/internal/d.ts'],
      'a*=src/a.ts b/c*=src/b/c.ts',
    ],
    [
      'declarations written by hand',
      { main: 'src/index.js', types: 'types/index.d.ts' },
      ['src/index.js', 'types/index.d.ts'],
      '=types/index.d.ts',
    ],
    [
      'declarations made from JSDoc',
      { types: 'types/index.d.ts' },
      [
        'src/index.js',
        'types/index.d.ts',
        { 'tsconfig.json': tsconfig({ allowJs: true, declaration: true, outDir: 'types' }) },
      ],
      '=src/index.js',
    ],
    [
      'JavaScript behind a bundle',
      { main: 'dist/demo.min.js' },
      ['dist/demo.min.js', 'src/demo.js'],
      '=src/demo.js',
    ],
    [
      'a main with no extension',
      { main: './lib/demo' },
      ['lib/demo.js', 'lib/other.js'],
      '=lib/demo.js',
    ],
    [
      'Flow behind a bundle',
      { main: 'dist/a.js' },
      ['dist/a.js', { 'src/a.js': '// @flow' }],
      '=dist/a.js',
    ],
    [
      'a folder of public modules',
      { main: 'dist/index.js' },
      ['src/_exports/index.ts'],
      '=src/_exports/index.ts',
    ],
    [
      'a demo at the top and in src, and the library in lib',
      { main: 'dist/demo.js' },
      [
        'lib/all.ts',
        'src/index.ts',
        {
          'index.tsx': 'render(<App />);',
          'vite.config.ts': "export default { build: { lib: { entry: 'lib/all.ts' } } }",
        },
      ],
      '=lib/all.ts',
    ],
    [
      'a file that exports nothing gives way',
      { main: 'dist/index.js' },
      ['src/lib/index.ts', { 'src/index.tsx': '// No export.\nrender(<App />);' }],
      '=src/lib/index.ts',
    ],
    [
      'a benchmark is no entry',
      { main: 'dist/index.js' },
      [
        'bench/index.js',
        'src/main.js',
        { 'rollup.config.js': "export default { input: 'bench/index.js' }" },
      ],
      '=src/main.js',
    ],
    [
      'jsr.json names the sources of package.json’s exports',
      { exports: { './text': './esm/t.js' } },
      ['in/words.ts', { 'jsr.json': { name: '@a/demo', exports: { './text': './in/words.ts' } } }],
      'text=in/words.ts',
    ],
    [
      'JSDoc’s sources, which no module gathers',
      { main: 'dist/all.js' },
      [
        'js/a.js',
        'js/b.js',
        'js/c.js',
        { 'jsdoc.json': { source: { include: ['js'], exclude: ['js/c.js'] } } },
      ],
      'js/a=js/a.js js/b=js/b.js',
    ],
    [
      'JSDoc’s sources, with an index',
      { main: 'dist/all.js' },
      ['js/a.js', 'js/index.js', { '.jsdoc.json': { source: { include: './js' } } }],
      '=js/index.js',
    ],
    ['a manifest that names nothing', {}, ['src/strings.ts'], '=src/strings.ts'],
    ['a command alone', { bin: 'dist/index.js' }, ['src/index.ts'], ''],
  ])('%s', async (_, manifest, files, expected) => {
    expect(await found(manifest, files)).toBe(expected);
  });
});

describe('installed', () => {
  test.each([
    [
      'declarations beat sources',
      { types: 'dist/index.d.ts' },
      ['dist/index.d.ts', 'src/index.ts'],
      '=dist/index.d.ts',
    ],
    [
      'types under any condition beat JavaScript',
      { exports: { import: './a.mjs', require: { types: './a.d.cts' } } },
      ['a.mjs', 'a.d.cts'],
      '=a.d.cts',
    ],
    [
      'types that exports hides',
      { types: 'typings/x.d.ts', exports: './x.js' },
      ['x.js', 'typings/x.d.ts'],
      '=typings/x.d.ts',
    ],
    [
      'a condition that only some runtimes have',
      { exports: { workerd: './w.js' } },
      ['w.d.ts'],
      '=w.d.ts',
    ],
    [
      'typesVersions',
      {
        types: 'index.d.ts',
        typesVersions: { '<4': { '*': ['old/*'] }, '*': { extra: ['t/e.d.ts'], '*': ['t/*'] } },
      },
      ['old/index.d.ts', 't/index.d.ts', 't/e.d.ts'],
      '=t/index.d.ts extra=t/e.d.ts',
    ],
    [
      'what is no code, or another spelling',
      {
        exports: {
          '.': './i.js',
          './i.js': './i.js',
          './x': './x.js',
          './x.js': './x.js',
          './package.json': './package.json',
          './style': './s.css',
          './dist/*': './dist/*.js',
          './*': './*',
        },
      },
      ['i.d.ts', 'x.d.ts', 'y.d.ts', 'dist/z.d.ts', 's.css'],
      '=i.d.ts x=x.d.ts',
    ],
    [
      'a bundler’s chunks',
      { exports: { './*': './*.js' } },
      ['a.d.ts', 'a.min.js', 'shared-B3x_9aQz.d.ts', 'css-module.d.ts'],
      'a*=a.d.ts css-module*=css-module.d.ts',
    ],
    [
      'proxy folders, and no other files',
      { types: 'lib/index.d.ts' },
      [
        'lib/index.d.ts',
        'lib/A.d.ts',
        'lib/B.d.ts',
        'tool/index.d.ts',
        {
          'A/package.json': { typings: '../lib/A.d.ts' },
          'tool/package.json': { version: '1.0.0', types: 'index.d.ts' },
        },
      ],
      '=lib/index.d.ts A=lib/A.d.ts',
    ],
    [
      '@types',
      { name: '@a/b' },
      ['index.js', '../@types/a__b/index.d.ts'],
      '=../@types/a__b/index.d.ts',
    ],
    [
      'declare module blocks',
      {},
      {
        'index.d.ts':
          '/// <reference path="b.d.ts" />\ndeclare module "demo" {}\ndeclare module "other" {}',
        'b.d.ts': 'declare module "demo/b" {}',
      },
      '=index.d.ts b=b.d.ts',
    ],
  ])('%s', async (_, manifest, files, expected) => {
    expect(await found(manifest, files, 'node_modules/demo')).toBe(expected);
  });

  test('effect offers its modules, and none that it closes', async () => {
    const subpaths = (await findApi(locate('effect', ROOT).root)).entryPoints.map((e) => e.subpath);
    expect(subpaths).toEqual(expect.arrayContaining(['', 'Option', 'http', 'http/Headers']));
    expect(subpaths.filter((subpath) => /internal|index/.test(subpath))).toEqual([]);
  });

  test('a link, as pnpm makes, is followed', () => {
    const real = packageWith({}, ['index.d.ts'], 'node_modules/.pnpm/demo@1/node_modules/demo');
    const project = folderWith();
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(real, join(project, 'node_modules/demo'), 'junction');
    expect(locate('demo', project)).toEqual({ root: real });
  });
});

test('a named file is imported as the package exports it', async () => {
  const root = packageWith({ exports: { './text': './dist/a.js' } }, ['src/a.ts', 'src/b.ts']);
  const [a, b] = [join(root, 'src/a.ts'), join(root, 'src/b.ts')];
  expect(await apiOfFiles(root, [a])).toMatchObject({
    name: 'demo/text',
    entryPoints: [{ subpath: '' }],
  });
  expect(outline(await apiOfFiles(root, [a, b]), root)).toBe('text=src/a.ts b=src/b.ts');
});
