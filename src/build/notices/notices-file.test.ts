import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, folderWith, SHAPES, sigdoc } from '../../../test/workspace.ts';

const cwd = folderWith({
  ...SHAPES,
  'index.js': `${SHAPES['index.js']}\nexports.used = require('used');`,
  'LICENSE.md': 'Copyright Shapes',
  'license-check.js': 'secret',
  '.env': 'secret',
  'node_modules/used/package.json': { name: 'used', version: '2.0.0', main: 'cjs/index.js' },
  'node_modules/used/cjs/package.json': { type: 'commonjs' },
  'node_modules/used/cjs/index.js': "module.exports = require('bare');",
  'node_modules/used/NOTICE': 'Copyright Used',
  'node_modules/bare/package.json': { name: 'bare', license: 'ISC' },
  'node_modules/bare/index.js': 'module.exports = 1;',
  'node_modules/unused/package.json': { name: 'unused' },
});
symlinkSync(join(cwd, '.env'), join(cwd, 'COPYING'));

function noticesOf(...args) {
  const { status, stderr } = sigdoc([...args, '--out', args[0]], { cwd });
  expect(status, stderr).toBe(0);
  const text = contentsOf(join(cwd, args[0]))['licenses.txt'];
  expect(text).toMatch(/shapes 1\.2\.3 \(MIT\)\n=+\n\nCopyright Shapes\n\n=/);
  expect(text).not.toContain('secret');
  return { text, names: text.match(/(?<=^={72}\n)\S+/gm) };
}

test('a site has the notices of the library, of what it requires, and of what sigdoc adds', () => {
  const { text, names } = noticesOf('build');
  expect(names.slice(0, 3)).toEqual(['bare', 'shapes', 'used']);
  expect(names).toEqual(expect.arrayContaining(['acorn', 'pagefind', 'sigdoc', 'sucrase']));
  expect(names.filter((name) => ['unused', 'astro'].includes(name))).toEqual([]);
  for (const words of ['Copyright Used', 'bare (ISC)', 'Copyright (c) Pagefind'])
    expect(text).toContain(words);
});

test('a widget has only the notices of what is in it', () => {
  const { names } = noticesOf('widget', '--link', '#{name}');
  expect(names).toEqual(expect.arrayContaining(['sigdoc', 'stemmer']));
  expect(names.filter((name) => ['used', 'pagefind'].includes(name))).toEqual([]);
});
