import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODE, packageWith, tsconfig } from '../../../test/package-folders.ts';
import { folderWith } from '../../../test/workspace.ts';
import { findApi } from '../find/api.ts';
import { Compiler } from './program.ts';

describe('the program', () => {
  async function typeOfValue(root) {
    const api = await findApi(root);
    const program = new Compiler(api).program();
    const checker = program.getTypeChecker();
    const value = program.getSourceFile(api.entryPoints[0].file).symbol.exports.get('value');
    return checker.typeToString(checker.getTypeOfSymbol(value));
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

  test('keeps the files that did not change, and no others', async () => {
    const root = packageWith({}, { 'index.ts': using('./a'), 'a.ts': CODE });
    const parsed = async () =>
      new Compiler(await findApi(root)).program().getSourceFile(join(root, 'index.ts'));
    const first = await parsed();
    writeFileSync(join(root, 'a.ts'), 'export const one = "1";');
    expect(await typeOfValue(root)).toBe('string[]');
    expect((await parsed()) === first).toBe(true);
  });
});
