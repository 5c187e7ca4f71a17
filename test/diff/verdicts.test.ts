// Whether `diff` calls a break a break, and nothing else.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lineChecker } from '../../src/read/compiler/check-lines.ts';
import { readLibrary } from '../../src/read/library.ts';
import { diffLibraries } from '../changes.ts';
import { folderWith } from '../workspace.ts';

const linesOf = (name) =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const packages = linesOf('packages.jsonl');
/** `use` is code that compiles with `old`, as `m`. The pair breaks if it does not with `new`. */
const pairs = linesOf('pairs.jsonl').map((pair) => ({
  ...pair,
  old: { 'index.d.ts': `${pair.old}\nexport {};` },
  new: { 'index.d.ts': `${pair.new}\nexport {};` },
}));

/** They are harmless, but neither the rules nor the compiler can show it. */
const UNPROVEN = ['disjoint branches reordered'];

// Those whose package.json does not matter are subpaths of one package, which is read once.
const isPlain = (files) => !/exports|commonjs|dependencies/.test(files['package.json'] ?? '');
const plain = [...packages, ...pairs].filter((one) => isPlain(one.old) && isPlain(one.new));
const folders = ['old', 'new'].map((side) =>
  folderWith({
    ...Object.fromEntries(
      plain.flatMap((one, i) =>
        Object.entries(one[side])
          .filter(([path]) => path !== 'package.json')
          .map(([path, text]) => [`c${i}/${path}`, text]),
      ),
    ),
    'package.json': {
      name: 'pkg',
      type: 'module',
      exports: Object.fromEntries(
        plain.map((_, i) => [`./c${i}`, { types: `./c${i}/index.d.ts` }]),
      ),
    },
  }),
);

async function changesBetween(roots) {
  const [older, newer] = await Promise.all(roots.map((from) => readLibrary({ source: '.', from })));
  return diffLibraries(older, newer);
}

const shared = await changesBetween(folders);

async function check(one, breaking) {
  const changes = plain.includes(one)
    ? shared.filter(({ file }) => file.startsWith(`c${plain.indexOf(one)}/`))
    : await changesBetween([folderWith(one.old), folderWith(one.new)]);
  const has = (flag) => changes.some((change) => change[flag]);
  const verdict = has('breaking') ? 'breaking' : has('unproven') ? 'unproven' : 'harmless';
  const expected = UNPROVEN.includes(one.case) ? 'unproven' : 'harmless';
  expect(verdict, changes.map((c) => `${c.name} ${c.change}: ${c.explanation}`).join('; ')).toBe(
    breaking ? 'breaking' : expected,
  );
  for (const { change, before, after } of changes)
    if (change !== 'deprecated') expect(before).not.toBe(after);
}

test.each(packages)('$case', (one) => check(one, one.breaking));

describe('with the compiler as the judge', () => {
  const [errorsBefore, errorsAfter] = folders.map((folder) =>
    lineChecker()(
      pairs.map((pair, i) => {
        const from = JSON.stringify(join(folder, `c${plain.indexOf(pair)}/index.js`));
        return `import * as m${i} from ${from}; namespace use${i} { ${pair.use.replace(/\bm\./g, `m${i}.`)} }`;
      }),
    ),
  );

  test('every use compiles with the old version', () => expect(errorsBefore).toEqual([]));

  test.each(pairs)('$case', (pair) =>
    check(
      pair,
      errorsAfter.some(({ line }) => pairs[line] === pair),
    ),
  );
});
