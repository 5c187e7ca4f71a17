// What the first release offered, which every later one must: addresses, flags, fields and exports.
// src/search/index/stored.test.ts holds its index format. This reads the `dist/` of `npm run build`.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeEntities } from '../../src/library/prose/markdown-blocks.ts';
import * as api from '../../src/search/api.ts';
import * as compatible from '../../src/search/compatible/hindley-milner-search.ts';
import { ROOT } from '../packages.ts';
import { folderWith, SHAPES, sigdoc } from '../workspace.ts';

test('each file and anchor of this repository’s site is still there', () => {
  const lines = readFileSync(new URL('addresses.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const lost = lines.flatMap((line) => {
    const [path, ...anchors] = line.split(' ');
    const file = join(ROOT, 'dist', path);
    if (!existsSync(file)) return [path];
    const ids = [...readFileSync(file, 'utf8').matchAll(/ id="([^"]*)"/g)].map(([, id]) =>
      decodeEntities(id),
    );
    return anchors.filter((anchor) => !ids.includes(anchor)).map((anchor) => `${path}#${anchor}`);
  });
  expect(lines.length).toBeGreaterThan(150);
  expect(lost).toEqual([]);
});

test.each([
  ['build', '--config --out --base'],
  ['serve', '--port'],
  ['dev', '--config --port'],
  ['search', '--from --config --json --limit'],
  ['check', '--config --json --strict'],
  ['test', '--config --timeout'],
  ['markdown', '--url --heading-level --heading-prefix --prefix --insert-into'],
])('%s takes %s', (command, flags) => {
  const offered = sigdoc([command, '--help']).stdout.match(/--[a-z-]+/g);
  expect(offered).toEqual(expect.arrayContaining(flags.split(' ')));
});

test('search and check print their fields', () => {
  const cwd = folderWith({ ...SHAPES, 'index.js': `${SHAPES['index.js']}\n//# odd :: a -> ) b\n` });
  const input = ['Array x -> Maybe x', 'Array x -> Mabye x', 'a -> ) b', 'a -> '.repeat(5000)].join(
    '\n',
  );
  const lines = sigdoc(['search', '--json', '-'], { cwd, input }).stdout.trim().split('\n');
  const [found, misspelt, unread, refused] = lines.map((line) => JSON.parse(line));
  const mark = { start: expect.any(Number), end: expect.any(Number), part: expect.any(Number) };
  expect(found).toMatchObject({
    query: 'Array x -> Maybe x',
    more: false,
    reading: { kind: 'function', name: '', type: 'Array x -> Maybe x', marks: [mark, mark] },
  });
  expect(found.results[0]).toMatchObject({
    library: 'shapes',
    name: 'corner',
    signature: 'Array a -> Maybe a',
    url: '/#corner',
    summary: 'The first vertex of a polygon.',
    match: 'exact',
    why: expect.any(Array),
    marks: [mark, mark],
  });
  expect(misspelt.suggestion).toEqual({
    unknown: 'Mabye',
    meant: 'Maybe',
    query: 'Array x -> Maybe x',
  });
  expect(Object.keys(unread.problem).sort()).toEqual(['message', 'offset', 'text']);
  expect(refused).toMatchObject({ error: expect.any(String), results: [] });

  const checked = JSON.parse(sigdoc(['check', '--json'], { cwd }).stdout);
  expect(checked).toMatchObject({ entries: 3, signatures: 3, parsed: 2 });
  expect(Object.keys(checked.problems[0]).sort()).toEqual([
    'column',
    'file',
    'line',
    'message',
    'severity',
  ]);
});

test('the package has its exports', () => {
  const names = [
    'buildIndex',
    'loadIndex',
    'search',
    'parseSignature',
    'printSignature',
    'SignatureError',
  ];
  expect(Object.keys(api)).toEqual(expect.arrayContaining(names));
  expect(compatible.init).toBeTypeOf('function');
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(Object.keys(exports)).toEqual(
    expect.arrayContaining([
      '.',
      './hindley-milner-search',
      './sigdoc.schema.json',
      './package.json',
    ]),
  );
});

test('a configuration with every key builds, into a folder that the release wrote', () => {
  const shared = {
    headingPrefix: '//#',
    prefix: '//.',
    sourceUrl: 'https://example.com/{version}/{filename}#L{line}',
  };
  const cwd = folderWith({
    ...SHAPES,
    'scope.js': "export * from './index.js';",
    'docs/tutorial.md': '# Tutorial',
    'sigdoc.config.json': {
      version: 1,
      title: 'Trees',
      description: 'About trees.',
      url: 'https://example.com/trees/',
      base: '/trees/',
      libraries: [
        {
          source: '.',
          name: 'trees',
          files: ['index.js'],
          scope: 'scope.js',
          secondary: false,
          ...shared,
        },
      ],
      pages: ['docs/tutorial.md'],
      aliases: ['Forest a = Array (Tree a)'],
      instances: { Tree: ['Monad'] },
      exampleQueries: ['Array x -> Maybe x'],
      ...shared,
    },
    'site/.sigdoc-output.json': { base: '/', files: ['index.html', 'gone/index.html'] },
    'site/index.html': 'old',
    'site/gone/index.html': 'old',
    'site/CNAME': 'example.com',
  });
  const { status, stderr } = sigdoc(['build', '--out', 'site'], { cwd });
  expect(status, stderr).toBe(0);
  const has = (path) => existsSync(join(cwd, 'site', path));
  expect(
    ['tutorial/index.html', 'sitemap.xml', 'opensearch.xml', 'CNAME'].filter((path) => !has(path)),
  ).toEqual([]);
  expect(has('gone/index.html')).toBe(false);
  expect(readFileSync(join(cwd, 'site/index.html'), 'utf8')).toContain(
    'https://example.com/1.2.3/index.js#L',
  );
});
