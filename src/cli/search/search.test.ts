import { expect, test } from 'vitest';
import { ROOT } from '../../../test/packages.ts';
import { sigdoc, start } from '../../../test/workspace.ts';

const search = (args, options?) =>
  sigdoc(['search', '--from', 'sanctuary', ...args], { cwd: ROOT, ...options });

test('a query that starts with an arrow is no option', () => {
  expect(JSON.parse(search(['-> Maybe a', '--json']).stdout)).toMatchObject({
    query: '-> Maybe a',
    reading: { kind: 'result' },
  });
});

test('--json prints one line', () => {
  expect(JSON.parse(search(['--json', '--limit', '1', '[a] -> Maybe a']).stdout)).toMatchObject({
    query: '[a] -> Maybe a',
    more: true,
    results: [
      {
        library: 'sanctuary',
        name: 'head',
        signature: 'Foldable f => f a -> Maybe a',
        match: 'general',
        url: '/#head',
      },
    ],
  });
});

test('results are explained and marked', () => {
  expect(search(['--limit', '1', 'Maybe a -> a -> a']).stdout).toContain(
    [
      'fromMaybe :: a -> Maybe a -> a',
      '             2    1------    3',
      '  arguments swapped',
    ].join('\n'),
  );
});

test('- answers each line as it arrives', async () => {
  const { child, until, stop } = start(
    ['search', '--from', 'sanctuary', '--json', '--limit', '0', '-'],
    ROOT,
  );
  const ask = async (query) => {
    child.stdin.write(`${query}\n`);
    return JSON.parse(await until(/.*\n/));
  };
  expect((await ask('')).results).toHaveLength(168);
  expect(await ask('a'.repeat(1001))).toMatchObject({
    results: [],
    error: expect.stringContaining('1,000'),
  });
  expect((await ask('-> Maybe')).query).toBe('-> Maybe');
  await stop();
});

test('NO_COLOR wins', () => {
  expect(search(['map'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[');
  expect(search(['map'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }).stdout).not.toContain(
    '\x1b[',
  );
});

test('a closed pipe ends it quietly', async () => {
  const { child } = start(['search', '--from', 'ramda', '--limit', '0', ''], ROOT);
  child.stdout.destroy();
  let complaints = '';
  child.stderr.on('data', (data) => (complaints += data));
  expect(await new Promise((resolve) => child.on('close', resolve))).toBe(0);
  expect(complaints).toBe('');
});
