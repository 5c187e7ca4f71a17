import { expect, test } from 'vitest';
import { ROOT } from '../../test/packages.ts';
import { folderWith, sigdoc, sigdocAsync } from '../../test/workspace.ts';

const check = (source, ...flags) =>
  sigdoc(['check', 'a.js', ...flags], { cwd: folderWith({ 'a.js': source }) });

test('Sanctuary’s signatures are all read', () => {
  const { status, stdout } = sigdoc(['check', 'sanctuary', '--json'], { cwd: ROOT });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ entries: 168, signatures: 168, parsed: 168 });
});

test('an unreadable signature is an error, with its place and a caret', () => {
  const { status, stdout } = check('\n  //# bad :: a -> ) b\n');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^a\.js:2:19: error: .*“bad”.*\n {4}\/\/# bad :: a -> \) b\n {20}\^\n/);
});

test.each([
  [`//# f :: ${'a -> '.repeat(2001)}a`, /limit of 10,000/],
  [`//# f :: ${'('.repeat(5000)}a`, /limit of 64/],
])('a signature over a limit names it (%#)', (source, message) => {
  expect(check(source)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(message),
    stderr: '',
  });
});

test.each([
  ['//# f :: a\n//. One.\n//# f :: b', 3, 5, /Duplicate name/],
  ['//# f :: a\n//. See [this][nowhere].', 2, 9, /\[nowhere\] is not defined/],
  ['//# f :: a\n//. See [g](#g).', 2, 13, /#g leads nowhere/],
  ['//# f :: Ord b => a -> a', 1, 10, /constrains “b”/],
  ['/**\n * @sig a -> a\n * @see g\n */\nconst f = 1;', 3, 9, /@see “g”/],
])('%j is a warning, which fails only under --strict', (source, line, column, message) => {
  const { status, stdout } = check(source, '--json');
  expect(JSON.parse(stdout).problems).toEqual([
    { file: 'a.js', line, column, severity: 'warning', message: expect.stringMatching(message) },
  ]);
  expect([status, check(source, '--strict').status]).toEqual([0, 1]);
});

test('what a reader finds is counted, listed, and told by every command', async () => {
  const cwd = folderWith({
    'package.json': { name: 'a', exports: { '.': './a.js', './b': './b.js' } },
    'a.d.ts': 'export declare function go(): void;',
  });
  const run = (...args) => sigdocAsync(args, { cwd });
  const strict = await run('check', '--strict');
  expect(strict).toMatchObject({ status: 1, stderr: '' });
  expect(strict.stdout).toMatch(/^package\.json:3:3: warning: Some [^]*0 errors, 1 warning\n$/);
  const [json, ...others] = await Promise.all([
    run('check', '--json'),
    run('search', 'go'),
    run('test'),
    run('markdown'),
    run('diff', '.', '.'),
  ]);
  expect(JSON.parse(json.stdout).problems).toMatchObject([{ file: 'package.json', line: 3 }]);
  for (const { stderr } of others) expect(stderr).toMatch(/^warning: package\.json:3:3: Some/);
});
