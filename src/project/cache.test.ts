import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { execFile, spawnSync } from 'node:child_process';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ROOT } from '../../test/packages.ts';
import { folderWith, BIN, SHAPES } from '../../test/workspace.ts';
import { readText } from '../read/disk/text-file.ts';
import { cached } from './cache.ts';
import { deriveFromProject } from './project.ts';

let cache;
beforeEach(() => void vi.stubEnv('SIGDOC_CACHE', (cache = folderWith())));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const stored = () => readdirSync(join(cache, 'read')).map((name) => join(cache, 'read', name));

function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    if (content === null) rmSync(file);
    else writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
}

describe('a result is used again until', () => {
  const PROJECT = {
    'sigdoc.config.json': { libraries: ['lib'] },
    'lib/package.json': { name: 'demo', exports: { './*': './dist/*.js' } },
    'lib/tsconfig.json': { extends: '../base.json' },
    'base.json': { compilerOptions: { paths: { alias: ['./lib/one.ts'] } } },
    'lib/one.ts': 'export const aliased = 1;',
    'lib/two.ts': 'export const aliased = "1";',
    'lib/src/a.ts': `import { dep } from 'dep'; import { late } from 'late'; import { aliased } from 'alias';
      export const f = () => dep, g = () => late, h = () => aliased;`,
    'lib/src/b.ts': 'export const b = 1;',
    'node_modules/dep/index.d.ts': 'export declare const dep: number;',
  };

  test.each([
    ['a source is edited', { 'lib/src/b.ts': 'export const c = 1;' }],
    ['a source is added', { 'lib/src/c.ts': 'export const c = 1;' }],
    ['a source is removed', { 'lib/src/b.ts': null }],
    ['a README is added', { 'lib/README.md': 'Words.' }],
    ['comments of another format appear', { 'lib/x.js': '//# id :: a -> a' }],
    ['the manifest changes', { 'lib/package.json': { name: 'demo', exports: './dist/b.js' } }],
    [
      'an extended tsconfig changes',
      { 'base.json': { compilerOptions: { paths: { alias: ['./lib/two.ts'] } } } },
    ],
    [
      'a dependency is upgraded',
      { 'node_modules/dep/index.d.ts': 'export declare const dep: string;' },
    ],
    [
      'a missing dependency is installed',
      { 'node_modules/late/index.d.ts': 'export declare const late: string;' },
    ],
    [
      'a nearer copy hides a dependency',
      { 'lib/node_modules/dep/index.d.ts': 'export declare const dep: string;' },
    ],
    [
      'a library’s settings change',
      { 'sigdoc.config.json': { libraries: [{ source: 'lib', files: ['src/b.ts'] }] } },
    ],
    [
      'the site’s settings change',
      { 'sigdoc.config.json': { libraries: ['lib'], aliases: ['A = B'] } },
    ],
  ])('%s', async (_, change) => {
    const folder = folderWith(PROJECT);
    const derive = vi.fn(({ libraries, facts }) => ({ libraries, facts }));
    const read = () =>
      deriveFromProject('all', { sources: [], config: join(folder, 'sigdoc.config.json') }, derive);
    const before = await read();
    expect(await read()).toEqual(before);
    expect(derive).toHaveBeenCalledTimes(1);

    write(folder, change);
    const after = await read();
    expect(after).not.toEqual(before);
    vi.stubEnv('SIGDOC_CACHE', 'off');
    expect(after).toEqual(await read());
  });
});

describe('one file', () => {
  function reader() {
    const file = join(folderWith({ 'a.txt': 'one' }), 'a.txt');
    const compute = vi.fn(async () => readText(file));
    return { file, compute, read: () => cached('key', compute) };
  }

  test('an edit that keeps the size and the time is seen', async () => {
    const { file, read } = reader();
    utimesSync(file, 1000, 1000);
    // Long after its last change, a file is known by its stamp.
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    await read();
    const { ctimeMs } = statSync(file);
    while (statSync(file).ctimeMs === ctimeMs) {
      writeFileSync(file, 'two');
      utimesSync(file, 1000, 1000);
    }
    expect(await read()).toBe('two');
  });

  test('a touch changes nothing', async () => {
    const { file, compute, read } = reader();
    await read();
    utimesSync(file, 1000, 1000);
    await read();
    expect(compute).toHaveBeenCalledTimes(1);
  });

  test('an edit during the reading is seen, even if it is undone', async () => {
    const { file, read } = reader();
    await cached('key', async () => {
      readText(file);
      writeFileSync(file, 'two');
      return readText(file);
    });
    writeFileSync(file, 'one');
    expect(await read()).toBe('one');
  });

  test('a result that used a stored one depends on that one’s files', async () => {
    const { file, read } = reader();
    await read();
    await cached('outer', read);
    writeFileSync(file, 'two');
    expect(await cached('outer', read)).toBe('two');
  });

  test.each([
    ['emptied', () => ''],
    ['cut short', (bytes) => bytes.subarray(0, -2)],
    [
      'altered',
      (bytes) => Buffer.from(bytes.toString('latin1').replace(/one(?!.*one)/s, 'ono'), 'latin1'),
    ],
  ])('a cache that is %s is mended', async (_, damage) => {
    const { compute, read } = reader();
    await read();
    for (const file of stored()) writeFileSync(file, damage(readFileSync(file)));
    expect([await read(), await read()]).toEqual(['one', 'one']);
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test('a read-only cache, and a file in its place, give the right answer', async () => {
    const { file, read } = reader();
    await read();
    chmodSync(join(cache, 'read'), 0o555);
    writeFileSync(file, 'two');
    expect(await read()).toBe('two');
    chmodSync(join(cache, 'read'), 0o755);
    vi.stubEnv('SIGDOC_CACHE', file);
    expect(await read()).toBe('two');
  });

  test('what has not been written for a month is removed', async () => {
    const old = join(cache, 'read', 'a'.repeat(40));
    write(cache, { [`read/${'a'.repeat(40)}`]: '' });
    utimesSync(old, 1000, 1000);
    await reader().read();
    expect(stored()).not.toContain(old);
  });
});

test('processes that write at once all answer alike', async () => {
  const cwd = folderWith(SHAPES);
  const run = () =>
    new Promise((resolve) =>
      execFile(process.execPath, [BIN, 'search', '--json', 'area'], { cwd }, (error, stdout) =>
        resolve(error ?? stdout),
      ),
    );
  const answers = [...(await Promise.all([run(), run(), run()])), await run()];
  expect(answers[0]).toContain('rectangle');
  expect(new Set(answers).size).toBe(1);
  expect(stored().filter((file) => /\.[\da-f-]+$/.test(file))).toEqual([]);
});

test('an upgrade of sigdoc, or of a package that it depends on at any depth, is seen', () => {
  const copy = folderWith({
    'package.json': { name: 'sigdoc', version: '1.0.0', type: 'module', dependencies: { a: '*' } },
    'node_modules/a/package.json': { name: 'a', version: '1.0.0', dependencies: { b: '*' } },
    'node_modules/b/package.json': { name: 'b', version: '1.0.0' },
    'run.js': `import { cached } from './lib/project/cache.js';
      process.stdout.write(await cached('key', async () => process.argv[2]));`,
  });
  for (const part of ['lib/project', 'lib/read'])
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  symlinkSync(
    join(ROOT, 'node_modules/tinyglobby'),
    join(copy, 'node_modules/tinyglobby'),
    'junction',
  );
  const run = (answer) =>
    spawnSync(process.execPath, ['run.js', answer], { cwd: copy, encoding: 'utf8' }).stdout;

  expect([run('first'), run('unused')]).toEqual(['first', 'first']);
  write(copy, { 'node_modules/b/package.json': { name: 'b', version: '1.0.1' } });
  expect(run('second')).toBe('second');
  write(copy, { 'lib/read/markdown.js': '// patched' });
  expect(run('third')).toBe('third');
});
