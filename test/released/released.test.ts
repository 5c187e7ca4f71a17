// What 4dd5ce8 and b5e0dee offered, which every later release must: addresses, flags, fields, exports
// and formats. src/search/index/stored.test.ts holds the first's index. The files beside this one were
// written by those releases, so never write them again. This reads the `dist/` of `npm run build`.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeEntities } from '../../src/library/prose/markdown-blocks.ts';
import * as api from '../../src/search/api.ts';
import * as compatible from '../../src/search/compatible/hindley-milner-search.ts';
import { ROOT } from '../packages.ts';
import { folderWith, SHAPES, sigdoc } from '../workspace.ts';

const stored = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

test.each([
  ['4dd5ce8', 150],
  ['b5e0dee', 50],
])('each file and anchor that %s added to the site is still there', (release, least) => {
  const lines = stored(`addresses-${release}.txt`).trim().split('\n');
  const lost = lines.flatMap((line) => {
    const [path, ...anchors] = line.split(' ');
    const file = join(ROOT, 'dist', path);
    if (!existsSync(file)) return [path];
    const ids = [...readFileSync(file, 'utf8').matchAll(/ id="([^"]*)"/g)].map(([, id]) =>
      decodeEntities(id),
    );
    return anchors.filter((anchor) => !ids.includes(anchor)).map((anchor) => `${path}#${anchor}`);
  });
  expect(lines.length).toBeGreaterThan(least);
  expect(lost).toEqual([]);
});

test.each([
  ['build', '--config --out --base'],
  ['serve', '--port'],
  ['dev', '--config --port'],
  ['search', '--from --config --json --limit --run'],
  ['widget', '--config --out --link'],
  ['diff', '--config --json --markdown --strict'],
  ['check', '--config --json --strict'],
  ['test', '--config --timeout'],
  ['markdown', '--config --url --heading-level --heading-prefix --prefix --insert-into'],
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

test('pipelines and examples print their fields', () => {
  const cwd = folderWith({
    'package.json': { name: 'words', type: 'module', main: 'index.js' },
    'index.js': `//# split :: String -> Array String
export const split = (text) => text.split(' ');
//# year :: Date -> Integer
export const year = (date) => date.getFullYear();
//# isEven :: Integer -> Boolean
export const isEven = (n) => n % 2 === 0;`,
  });
  const input = "Date -> Boolean\n'a b' => ['a', 'b']";
  const { stdout } = sigdoc(['search', '--json', '--run', '-'], { cwd, input });
  const [composed, called] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const [text, list] = [expect.any(String), expect.any(Array)];
  expect(composed.pipelines[0]).toMatchObject({
    library: 'words',
    names: ['year', 'isEven'],
    code: text,
  });
  expect(composed.pipelines[0].steps.at(-1)).toMatchObject({
    code: text,
    type: 'Boolean',
    functions: list,
  });
  expect(called.results[0]).toMatchObject({ match: 'example', call: "words.split ('a b')" });
});

test('diff prints its fields', () => {
  const cwd = folderWith({
    'old.d.ts':
      'export function pour(ml: number | string): void; export function stir(n: 1): void;',
    'new.d.ts': 'export function pour(ml: number): void; export function mix(n: 1): void;',
  });
  const { stdout, status } = sigdoc(['diff', 'old.d.ts', 'new.d.ts', '--json', '--strict'], {
    cwd,
  });
  const changes = Object.fromEntries(JSON.parse(stdout).changes.map((one) => [one.name, one]));
  expect(status).toBe(1);
  expect(changes.stir).toMatchObject({ change: 'removed', after: null, likelyRename: 'mix' });
  expect(changes.pour).toMatchObject({
    change: 'narrowed',
    breaking: true,
    before: 'function pour(ml: number | string): void',
    after: 'function pour(ml: number): void',
    notation: 'typescript',
    marks: {
      before: [{ start: expect.any(Number), end: expect.any(Number) }],
      after: expect.any(Array),
    },
    explanation: expect.any(String),
  });
});

test.each([
  ['[x] -> Maybe x', ['head', 'last']],
  ['frontmost', ['head']],
  ['String -> Number', ['size']],
  ['count', ['size']],
])('an index that b5e0dee stored answers %s', (query, names) => {
  const { results } = api.search(api.loadIndex(JSON.parse(stored('index-b5e0dee.json'))), query);
  expect(results.slice(0, names.length).map(({ name }) => name)).toEqual(names);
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
    'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'look.css': 'h1 { color: green }',
    'old/package.json': { ...SHAPES['package.json'], version: '1.0.0' },
    'old/index.js': SHAPES['index.js'],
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
          versions: ['./old'],
          ...shared,
        },
      ],
      pages: ['docs/tutorial.md'],
      aliases: ['Forest a = Array (Tree a)'],
      instances: { Tree: ['Monad'] },
      exampleQueries: ['Array x -> Maybe x'],
      remotePictures: ['example.com'],
      logo: 'logo.svg',
      accent: '#006644',
      stylesheet: 'look.css',
      links: [{ label: 'Home', href: 'https://example.com/' }],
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
    [
      'tutorial/index.html',
      'sitemap.xml',
      'opensearch.xml',
      'CNAME',
      'trees@1.0.0/index.html',
      'trees@1.0.0-to-1.2.3/index.html',
    ].filter((path) => !has(path)),
  ).toEqual([]);
  expect(has('gone/index.html')).toBe(false);
  expect(readFileSync(join(cwd, 'site/index.html'), 'utf8')).toContain(
    'https://example.com/1.2.3/index.js#L',
  );
});
