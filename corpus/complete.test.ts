// Nothing missing and nothing false, on packages that sigdoc's own site does not use.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entriesOf } from '../src/library/model.ts';
import { readLibrary } from '../src/read/library.ts';
import { ROOT } from '../test/packages.ts';
import { shownBy } from '../test/shown.ts';
import { folderWith, sigdoc, visibleText } from '../test/workspace.ts';
import { CORPUS, lettersOf, missingFrom, runtimeExports } from './oracle.ts';
import { typedocComments, typedocProject } from './oracle.ts';
import { placement } from './placement.ts';

const MAIN_ENTRIES = {
  commander: 'typings/index.d.ts',
  ky: 'distribution/index.d.ts',
  immutable: 'dist/immutable.d.ts',
  rxjs: 'dist/types/index.d.ts',
  'date-fns': 'index.d.ts',
  zod: 'index.d.ts',
  'react-resizable-panels': 'dist/react-resizable-panels.d.ts',
};

const MARKED_HIDDEN = {
  immutable: ['PairSorting'],
  zod: ['INVALID', 'core.INVALID', 'core.compileFn'],
};

const read = new Map();
async function entries(source) {
  if (!read.has(source)) read.set(source, entriesOf(await readLibrary({ source, from: CORPUS })));
  return read.get(source);
}

const projects = new Map();
function typedocOf(name, entry) {
  const file = join(CORPUS, 'node_modules', name, entry);
  if (!projects.has(file)) projects.set(file, typedocProject(file));
  return projects.get(file);
}

function siteText(source, cwd) {
  const out = join(folderWith(), 'site');
  const { status, stderr } = sigdoc(['build', source, '--out', out], { cwd });
  expect(status, stderr).toBe(0);
  return visibleText(out);
}

test.each(Object.entries(MAIN_ENTRIES))(
  '%s shows all but a fiftieth of the comments that TypeDoc finds',
  (name, entry) => {
    const comments = typedocComments(typedocOf(name, entry));
    const missing = missingFrom(siteText(name, CORPUS), comments);
    console.log(`${name}: ${comments.length - missing.length} of ${comments.length} comments`);
    expect(comments.length).toBeGreaterThan(40);
    expect(missing.length / comments.length, missing.join('\n')).toBeLessThanOrEqual(0.02);
  },
);

// Declarations have no defaults, so one package is read from its sources too.
test.each([
  ...Object.entries(MAIN_ENTRIES).map(([name, entry]) => [name, name, entry]),
  ['./node_modules/rxjs/src/index.ts', 'rxjs', 'src/index.ts'],
])(
  '%s has comments and parameters under the names that TypeDoc has',
  async (source, name, entry) => {
    const found = placement(typedocOf(name, entry), await shownBy(CORPUS, source));
    for (const [what, { count, wrong }] of Object.entries(found)) {
      console.log(`${source}: ${count - wrong.length} of ${count} ${what} agree`, wrong);
      expect.soft(wrong.length, wrong.join('\n')).toBeLessThanOrEqual(count * 0.02);
    }
    expect(found.comments.count).toBeGreaterThan(40);
    expect(found.signatures.count).toBeGreaterThan(3);
  },
);

test('a React library has components, each with the props that its type has', async () => {
  const { entries, under } = await shownBy(CORPUS, 'react-resizable-panels');
  for (const name of ['Group', 'Panel', 'Separator']) {
    const fields = Object.values(entries).filter(({ owner }) => owner === `${name}Props`);
    expect(fields.length).toBeGreaterThan(3);
    expect(entries[name].props.map((prop) => `${name}Props#${prop.name}`).sort()).toEqual(
      fields.map((field) => field.name).sort(),
    );
    expect(under[name]).toMatch(/component.*Props.*Also the props of.*HTMLAttributes/);
    expect(under[name]).not.toContain('aria-busy');
  }
});

// TypeDoc does not read prototypes, so the source's own lines are the oracle.
test('each commented method of a prototype has its comment and its parameters', async () => {
  const { entries, under } = await shownBy(CORPUS, 'lunr');
  const source = readFileSync(join(CORPUS, 'node_modules/lunr/lunr.js'), 'utf8');
  const METHOD = /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*([\w.]+)\.prototype\.(\w+) = function \((.*)\)/g;
  const methods = [...source.matchAll(METHOD)].filter(([, text]) => !text.includes('@private'));
  const wrong = methods.flatMap(([, text, owner, label, parameters]) => {
    const name = `${owner}#${label}`;
    const written = entries[name]?.declarations[0].type.params.map((one) => one.name) ?? [];
    const declared = parameters.match(/\w+/g) ?? [];
    const agrees =
      lettersOf(under[name] ?? '').includes(lettersOf(/\w[^\n{]*/.exec(text)[0])) &&
      declared.every((one, i) => one === written[i]);
    return agrees ? [] : name;
  });
  console.log(`lunr: ${methods.length - wrong.length} of ${methods.length} methods agree`);
  expect(methods.length).toBeGreaterThan(30);
  expect(wrong).toEqual([]);
});

test.each([
  ...Object.keys(MAIN_ENTRIES),
  'lodash-es',
  'luxon',
  'ts-pattern',
  'decimal.js',
  'es-toolkit',
])('every runtime export of %s is an entry, once', async (name) => {
  const all = await entries(name);
  const names = all.map((entry) => entry.name);
  expect([...new Set(names)]).toEqual(names);
  // Within a namespace, an export may have a shorter name elsewhere.
  const reached = new Set([
    ...names,
    ...all.flatMap(({ otherPaths = [] }) => otherPaths.filter((path) => path.includes('.'))),
  ]);
  const exported = runtimeExports(name);
  expect(exported.length).toBeGreaterThan(0);
  expect(exported.filter((key) => !reached.has(key))).toEqual(MARKED_HIDDEN[name] ?? []);
});

test('names and deprecations are those that a user meets', async () => {
  const named = async (source, name) =>
    (await entries(source)).find((entry) => entry.name === name);
  for (const name of ['map', 'filter', 'Observable#subscribe'])
    expect(await named('rxjs', name)).not.toHaveProperty('deprecated', expect.anything());
  expect(await named('rxjs', 'pluck')).toHaveProperty('deprecated', expect.any(String));
  expect((await named('zod', 'string')).otherPaths).toContain('z.string');
  expect((await named('date-fns', 'addDays')).category).toBe('Day Helpers');
});

test('sigdoc documents itself from its sources', async () => {
  const own = entriesOf(await readLibrary({ source: '.', from: ROOT }));
  expect(own.find(({ name }) => name === 'search').location.file).toMatch(
    /src\/search\/search\.ts$/,
  );
  expect(siteText('.', ROOT)).toContain('Answers any text; it never throws.');
});
