import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judged } from '../../../test/judged.ts';
import { ROOT } from '../../../test/packages.ts';
import { called, score } from '../../../test/relevance/examples.ts';
import {
  GREEDY_NAMES,
  greedyPackage,
  unrulyPackage,
  WELL_BEHAVED,
} from '../../../test/unruly-package.ts';
import { folderWith, sigdoc } from '../../../test/workspace.ts';

const ask = (cwd, queries, ...flags) =>
  sigdoc(['search', '--json', ...flags, '-'], { cwd, input: queries.join('\n') })
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const namesOf = ({ results }) => results.map(({ name }) => name);

test('with --run the call answers, and without it the types do', () => {
  const query = ['[1,2,3,4,5], 2 => [[1,2],[3,4],[5]]'];
  const [run] = ask(ROOT, query, '--from', 'ramda', '--run');
  expect(run.results).toMatchObject([
    {
      name: 'splitEvery',
      match: 'example',
      call: 'R.splitEvery(2, [1,2,3,4,5])',
      url: '/#splitEvery',
    },
  ]);
  const [typed] = ask(ROOT, query, '--from', 'ramda');
  expect(namesOf(typed).slice(0, 2)).toContain('splitEvery');
  expect(typed.notes.join(' ')).toMatch(/types answer.*--run/);
  expect(typed.results.filter(({ call }) => call)).toEqual([]);
});

test('functions that hang, eat memory or reach out cost no answer and do no harm', async () => {
  const file = join(folderWith({ 'precious.txt': 'keep' }), 'precious.txt');
  const requests = [];
  const server = createServer((request, response) =>
    response.end(String(requests.push(request.url))),
  );
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const cwd = folderWith(unrulyPackage(file, `http://127.0.0.1:${server.address().port}/`));
  const [swapped, evaluated] = ask(cwd, ['[1, 2] => [2, 1]', "'6 * 7' => 42"], '--run');
  await new Promise((wake) => setTimeout(wake, 50));
  server.close();
  expect(namesOf(swapped)).toEqual(WELL_BEHAVED);
  expect(swapped.results.at(-1).why).toContain('but ignores one of the values');
  expect(evaluated.results.filter(({ match }) => match === 'example')).toEqual([]);
  expect([existsSync(file), requests]).toEqual([true, []]);
});

test('the allowance covers buffers and strings', () => {
  const [{ results }] = ask(folderWith(greedyPackage()), ['30000000 => 1'], '--run');
  expect(namesOf({ results: results.filter(({ call }) => call) }).sort()).toEqual(GREEDY_NAMES);
});

test('a package that needs Node is not run, and the answer says why', () => {
  const cwd = folderWith({
    'package.json': { name: 'shredder', type: 'module', main: 'index.js' },
    'precious.txt': 'keep',
    'index.js': `import { unlinkSync } from 'node:fs';
/** @sig String -> Boolean */
export const shred = (file) => (unlinkSync(file), true);`,
  });
  const [answer] = ask(cwd, ["'precious.txt' => true"], '--run');
  expect(answer.notes.join(' ')).toMatch(/needs Node’s “node:fs”.*types answer/);
  expect([namesOf(answer), existsSync(join(cwd, 'precious.txt'))]).toEqual([['shred'], true]);
});

test.each([
  ['sanctuary', '[1, 2] => Just (1); [] => Nothing', 'S.head ([1, 2])'],
  ['sanctuary', 'Just (1), 0 => 1; Nothing, 0 => 0', 'S.fromMaybe (0) (S.Just (1))'],
  [
    'ramda',
    '[{n: 2}, {n: 1}, {n: 3}] => [{n: 1}, {n: 2}, {n: 3}]',
    'R.sortBy(x => x.n, [{n: 2}, {n: 1}, {n: 3}])',
  ],
])('in %s, %s is %s', async (library, query, call) => {
  expect((await called(library, query))[0].call).toBe(call);
});

test('accidents come last', async () => {
  const results = await called('ramda', '{a: 1}, {a: 1} => true');
  const first = results.findIndex(({ loose }) => loose);
  expect(results.slice(0, first).map(({ name }) => name)).toContain('equals');
  expect(results.slice(first).map(({ name }) => name)).toContain('lte');
  expect(results.slice(first).every(({ loose }) => loose)).toBe(true);
});

test('Ramda’s questions in examples.jsonl have an MRR of at least 0.92', async () => {
  const lines = judged('examples').filter(({ library }) => library === 'ramda');
  expect((await score('examples', lines)).mrr).toBeGreaterThanOrEqual(0.92);
});
