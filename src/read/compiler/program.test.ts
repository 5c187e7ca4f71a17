import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODE, packageWith, tsconfig } from '../../../test/package-folders.ts';
import { folderWith } from '../../../test/workspace.ts';
import { typeText } from '../../library/code/text.ts';
import { entriesOf } from '../../library/model.ts';
import { readLibrary } from '../library.ts';

describe('the program', () => {
  async function typeOfValue(root) {
    const entries = entriesOf(await readLibrary({ source: root, from: root }));
    return typeText(entries.find(({ name }) => name === 'value').declarations[0].type);
  }
  const using = (from) => `import { one } from '${from}'; export const value = [one];`;

  test.each([
    [
      'paths',
      {},
      {
        'src/index.ts': using('@/a'),
        'src/a.ts': CODE,
        'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
      },
      'number[]',
    ],
    [
      'baseUrl',
      {},
      {
        'src/index.ts': using('a'),
        'src/a.ts': CODE,
        'tsconfig.json': tsconfig({ baseUrl: 'src' }),
      },
      'number[]',
    ],
    [
      'imports that are not built',
      { imports: { '#*': './dist/*.js' } },
      { 'src/index.ts': using('#a'), 'src/a.ts': CODE },
      'number[]',
    ],
    [
      'a project’s globals',
      {},
      {
        'src/index.ts': 'export const value = [FLAG];',
        'src/env.d.ts': 'declare const FLAG: boolean;',
      },
      'boolean[]',
    ],
    [
      'the browser’s globals',
      {},
      { 'index.ts': 'export const value = new URL("x").href;' },
      'string',
    ],
    ['JSDoc', {}, { 'index.js': '/** @type {string[]} */\nexport const value = [];' }, 'string[]'],
  ])('knows %s', async (_, manifest, files, expected) => {
    expect(await typeOfValue(packageWith(manifest, files))).toBe(expected);
  });

  test('reads an installed package’s own CommonJS', async () => {
    const files = {
      'index.js': 'exports.value = require("./a").one;',
      'a.js': 'exports.one = [1];',
    };
    expect(await typeOfValue(packageWith({}, files, 'node_modules/demo'))).toBe('number[]');
  });

  test('follows a sibling that is neither installed nor built, by that sibling’s own paths', async () => {
    const workspace = folderWith({
      'pnpm-workspace.yaml': 'packages:\n  - libs/*\n',
      'libs/a/package.json': { name: '@demo/a', types: 'dist/index.d.ts' },
      'libs/a/src/index.ts': using('@demo/b/part'),
      'libs/b/package.json': {
        name: '@demo/b',
        private: true,
        exports: { './part': './dist/part.js' },
      },
      'libs/b/tsconfig.json': tsconfig({ paths: { '~/*': ['./src/*'] } }),
      'libs/b/src/part.ts': "export * from '~/inner';",
      'libs/b/src/inner.ts': CODE,
    });
    expect(await typeOfValue(join(workspace, 'libs/a'))).toBe('number[]');
  });

  test('sees a file that changed since the last reading', async () => {
    const root = packageWith({}, { 'index.ts': using('./a'), 'a.ts': CODE });
    expect(await typeOfValue(root)).toBe('number[]');
    writeFileSync(join(root, 'a.ts'), 'export const one = "1";');
    expect(await typeOfValue(root)).toBe('string[]');
  });

  test('knows the newest language', async () => {
    const code = "import source wasm from './a.wasm'; export const value = Math.sumPrecise([1]);";
    const root = packageWith({}, { 'index.ts': code });
    expect(await typeOfValue(root)).toBe('number');
    expect((await readLibrary({ source: root, from: root })).problems).toEqual([]);
  });

  test.each([
    ['function(string): number', '(arg0: string) => number'],
    ['function(string, number=)', '(arg0: string, arg1?: number) => any'],
    ['function(this:Date, ...number): ?', '(this: Date, ...arg1: number[]) => any'],
    ['function(new:Date, string)', 'new (arg0: string) => Date'],
    ['Array.<function(function(): void): ?string>', '((arg0: () => void) => string | null)[]'],
  ])('reads Closure’s %s', async (written, expected) => {
    const files = { 'index.js': `/** @type {${written}} */\nexport const value = made();` };
    expect(await typeOfValue(packageWith({}, files))).toBe(expected);
  });

  test('cuts a type that is nested too deeply, and says where', async () => {
    const type = `${'Array<'.repeat(3000)}string${'>'.repeat(3000)}`;
    const root = packageWith({}, { 'index.ts': `\nexport declare const value: ${type};` });
    const { problems } = await readLibrary({ source: root, from: root });
    expect(problems).toMatchObject([
      { file: join(root, 'index.ts'), line: 2, message: /200 deep/ },
    ]);
  });
});
