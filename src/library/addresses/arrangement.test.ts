import { expect, test } from 'vitest';
import { entriesOf, isEntry } from '../model.ts';
import { routeLibraries } from './routes.ts';

const entry = (name, kind, more = {}, length = 0) => ({
  name,
  kind,
  location: { file: 'index.ts', line: 1, column: 1 },
  signatures: [],
  imported: { from: 'kit', style: 'named', binding: name, access: name },
  prose: [{ text: 'x'.repeat(length), file: 'index.ts', line: 1, columns: [] }],
  ...more,
});

const routed = (...pages) =>
  routeLibraries([
    { name: 'kit', root: '', format: 'typescript', pages, sourceLinks: new Map() },
  ])[0];

const outline = ({ page }) => page.blocks.map((block) => block.name ?? `## ${block.title}`);

test('entries go by kind and name, each with its members after it', () => {
  const blocks = [
    entry('Options', 'interface'),
    entry('zip', 'function'),
    entry('Pool', 'class'),
    entry('Pool#size', 'property', { owner: 'Pool' }),
    entry('Add', 'function'),
    entry('Inner', 'type', { imported: undefined }),
  ];
  expect(outline(routed({ blocks }).pages[0]).join()).toBe(
    '## Classes,Pool,Pool#size,## Functions,Add,zip,## Interfaces,Options,## Not exported,Inner',
  );
});

test('categories come before kinds', () => {
  const blocks = [
    entry('Options', 'interface'),
    entry('zip', 'function', { category: 'Pairs' }),
    entry('Pool', 'class', { category: 'Workers' }),
  ];
  expect(outline(routed({ blocks }).pages[0]).join()).toBe(
    '## Pairs,zip,## Workers,Pool,## Other,Options',
  );
});

const many = Array.from({ length: 40 }, (_, n) => entry(`f${n}`, 'function', {}, 10_000));

test('a front page that is too large is split, and loses nothing', () => {
  const big = [entry('Pool', 'class'), entry('Pool#run', 'method', { owner: 'Pool' }, 50_000)];
  const { library, pages } = routed(
    { blocks: [...many, ...big, entry('Mode', 'enum')] },
    { module: 'enums', blocks: [entry('enums.all', 'constant')] },
  );
  expect(pages.map(({ path }) => path)).toEqual([
    '',
    'kit/Pool/',
    'kit/functions/',
    ...[2, 3, 4, 5, 6].map((n) => `kit/functions-${n}/`),
    'kit/enums-2/',
    'kit/enums/',
  ]);
  const names = (entries) => entries.map(({ name }) => name).sort();
  expect(names(pages.flatMap(({ anchors }) => [...anchors.keys()].filter(isEntry)))).toEqual(
    names(entriesOf(library)),
  );
});

test('a module is split only if code does not name its entries through it', () => {
  const paths = (blocks) => routed({ module: 'All', blocks }).pages.map(({ path }) => path);
  const through = many.map((f) => ({ ...f, imported: { ...f.imported, access: `All.${f.name}` } }));
  expect(paths(through)).toEqual(['kit/All/']);
  expect(paths(many).slice(0, 3)).toEqual([
    'kit/All/',
    'kit/All-functions/',
    'kit/All-functions-2/',
  ]);
});
