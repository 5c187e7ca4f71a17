import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, SANCTUARY_FAMILY } from '../../../test/packages.ts';
import { folderWith, SHAPES, sigdoc } from '../../../test/workspace.ts';

const URL_FLAG = ['--url', 'https://example.com/{filename}?a&b#L{line}'];
const sources = SANCTUARY_FAMILY.map((name) => `node_modules/${name}/index.js`);
const transcribe = (args, cwd) =>
  execFileSync(process.execPath, [join(ROOT, 'node_modules/transcribe/bin/transcribe'), ...args], {
    cwd,
    encoding: 'utf8',
  });

test.each([
  ...sources.map((file) => [[file]]),
  [['--heading-level', '4', '--', ...sources.slice(-3)]],
  [['--heading-prefix', '//.', '--prefix', '//#', sources[4]]],
])('%j prints what transcribe prints', (args) => {
  const expected = transcribe([...URL_FLAG, ...args], ROOT);
  expect(expected).toContain('<a name=');
  expect(sigdoc(['markdown', ...URL_FLAG, ...args], { cwd: ROOT }).stdout).toBe(expected);
});

const README = 'Before\n<!--transcribe-->\nold\n<!--/transcribe-->\nAfter\n';
const INSERT = [...URL_FLAG, '--insert-into', 'README.md', 'a.js'];

function insert(source, readme, run = (cwd) => sigdoc(['markdown', ...INSERT], { cwd })) {
  const cwd = folderWith({ 'a.js': source, 'README.md': readme });
  return { result: run(cwd), readme: readFileSync(join(cwd, 'README.md'), 'utf8') };
}

test('--insert-into writes what transcribe writes', () => {
  const source = '//# f :: a -> b\n//.\n//. Words.\n';
  expect(insert(source, README).readme).toBe(
    insert(source, README, (cwd) => transcribe(INSERT, cwd)).readme,
  );
});

test('--insert-into leaves dollar signs and line endings alone', () => {
  const prose = 'Costs $1, $& and $`.';
  expect(insert(`//. ${prose}`, README.replaceAll('\n', '\r\n')).readme).toBe(
    `Before\r\n<!--transcribe-->\r\n\r\n${prose}\r\n\r\n<!--/transcribe-->\r\nAfter\r\n`,
  );
});

test('--insert-into refuses a file that it could not write back whole', () => {
  const readme = Buffer.concat([Buffer.from(`é é ${README}`), Buffer.from([0xff])]);
  expect(insert('//. x', readme).result).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('would be lost'),
  });
});

test('--insert-into fails without the markers', () => {
  expect(insert('//. x', 'Plain')).toMatchObject({
    readme: 'Plain',
    result: { status: 1, stderr: expect.stringContaining('README.md lacks the markers') },
  });
});

test('without --url, a package gives its whole reference; a transcribe file needs the flag', () => {
  const cwd = folderWith({ ...SHAPES, 'README.md': README });
  expect(sigdoc(['markdown'], { cwd }).stdout).toMatch(/^# shapes 1\.2\.3\n[^]*corner :: Array a/);
  expect(sigdoc(['markdown', '--insert-into', 'README.md', 'index.js'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'README.md'), 'utf8')).toBe(README);
});
