import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { contentsOf, folderWith } from '../../../test/workspace.ts';
import { lockName, whileLocked } from './lock.ts';
import { publish } from './publish.ts';

const disk = vi.hoisted(() => ({}));
beforeEach(() => void Object.assign(disk, { foldsCase: false, beforeRename() {} }));

// As on macOS: a path leads to the file of any case that exists, and a new name keeps its own.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const { basename, dirname, join } = await import('node:path');
  function found(path) {
    if (!disk.foldsCase || fs.existsSync(path)) return path;
    const parent = found(dirname(path));
    const names = fs.existsSync(parent) ? fs.readdirSync(parent) : [];
    const name = names.find((other) => other.toLowerCase() === basename(path).toLowerCase());
    return join(parent, name ?? basename(path));
  }
  const folding = ['existsSync', 'mkdirSync', 'readdirSync', 'rmdirSync', 'rmSync'].map((name) => [
    name,
    (path, options) => fs[name](found(path), options),
  ]);
  const renameSync = (from, to) => {
    disk.beforeRename(to);
    fs.renameSync(
      found(from),
      found(from) === found(to) ? join(found(dirname(to)), basename(to)) : found(to),
    );
  };
  return { ...fs, ...Object.fromEntries(folding), renameSync };
});

/** As the first release wrote it. */
const earlierSite = (files, others = {}) =>
  folderWith({
    ...files,
    ...others,
    '.sigdoc-output.json': JSON.stringify({ base: '/', files: Object.keys(files).sort() }),
  });

async function published(files, out) {
  await publish(folderWith(files), out, '/');
  const { '.sigdoc-output.json': record, ...site } = contentsOf(out);
  expect(JSON.parse(record).files).toEqual(Object.keys(files).sort());
  return site;
}

test('an earlier site’s files go, and nothing else does', async () => {
  const out = earlierSite(
    { 'index.html': 'old', 'assets/Layout.x.js': '', 'search/index-1/0.json': '', '.nojekyll': '' },
    { CNAME: 'example.com' },
  );
  expect(await published({ 'index.html': 'new' }, out)).toEqual({
    'index.html': 'new',
    CNAME: 'example.com',
  });
  expect(readdirSync(out)).not.toContain('search');
});

describe.each([false, true])('a name changes only in case (folded: %s)', (foldsCase) => {
  const before = { 'lib/option/index.html': 'old', 'lib/option/gone/index.html': '', 'a.md': '' };
  const after = { 'Lib/Option/index.html': 'new', 'A.md': 'new' };

  test.each([
    [{}, {}],
    [{ 'lib/option/.DS_Store': 'kept' }, { 'Lib/Option/.DS_Store': 'kept' }],
  ])('beside %j', async (others, moved) => {
    const out = earlierSite(before, others);
    disk.foldsCase = foldsCase;
    expect(await published(after, out)).toEqual({ ...after, ...moved });
  });
});

test('a host’s files are kept, at the top alone', async () => {
  const hosts = { _headers: 'a', _redirects: 'b', 'vercel.json': 'c', '_worker.js/index.js': 'd' };
  const site = { 'index.html': 'new' };
  expect(await published(site, earlierSite({}, hosts))).toEqual({ ...site, ...hosts });
  await expect(published(site, earlierSite({}, { 'a/_headers': '' }))).rejects.toThrow(
    'a/_headers',
  );
});

test('a rename that is refused for a moment is tried again', async () => {
  const out = earlierSite({ 'index.html': 'old' });
  const refusals = ['EPERM', 'EBUSY'];
  disk.beforeRename = (to) => {
    if (to === join(out, 'index.html') && refusals.length > 0)
      throw Object.assign(new Error('in use'), { code: refusals.pop() });
  };
  expect(await published({ 'index.html': 'new' }, out)).toEqual({ 'index.html': 'new' });
  expect(refusals).toEqual([]);
});

test('wherever a build stops, no file loads a missing one, and the next mends the site', async () => {
  // Each file holds the name of the one that it loads.
  const site = (n) => ({
    'a.json': `z-${n}.js`,
    'index.html': `z-${n}.js`,
    [`only-${n}/index.html`]: `z-${n}.js`,
    'same.js': 'same.js',
    [`z-${n}.js`]: 'same.js',
  });
  const moved = [];
  for (let allowed = 0, isDone = false; !isDone; allowed++) {
    const out = earlierSite(site(1));
    moved.length = 0;
    disk.beforeRename = (to) => {
      if (to.includes(lockName(process.pid))) return;
      if (moved.length === allowed) throw new Error('stopped');
      moved.push(to.slice(out.length + 1));
    };
    isDone = await publish(folderWith(site(2)), out, '/').then(
      () => true,
      () => false,
    );
    const { '.sigdoc-output.json': record, ...left } = contentsOf(out);
    expect(Object.keys(left)).toEqual(expect.arrayContaining(Object.values(left)));
    expect(JSON.parse(record).files).toEqual(expect.arrayContaining(Object.keys(left)));
    disk.beforeRename = () => {};
    expect(await published(site(3), out)).toEqual(site(3));
    expect(readdirSync(out)).not.toContain('only-2');
  }
  expect(moved.slice(1, -1)).toEqual(['z-2.js', 'only-2/index.html', 'a.json', 'index.html']);
});

describe('another build’s lock', () => {
  const site = { 'index.html': 'new' };
  const lockedBy = (name) => earlierSite({ 'index.html': 'old' }, { [`${name}/a.js`]: 'theirs' });
  const elsewhere = '.sigdoc-incoming-elsewhere-1';

  test.each([lockName(process.ppid), elsewhere])('is waited for (%#)', async (name) => {
    const out = lockedBy(name);
    const before = contentsOf(out);
    const waiting = published(site, out);
    await new Promise(setImmediate);
    expect(contentsOf(out)).toEqual(before);
    rmSync(join(out, name), { recursive: true });
    expect(await waiting).toEqual(site);
  });

  test.each([
    ['its process is dead', () => lockName(spawnSync(process.execPath, ['-v']).pid), new Date()],
    ['an earlier release left it', () => '.sigdoc-incoming', new Date()],
    ['it has long been silent', () => elsewhere, new Date(2020, 0)],
  ])('is cleared at once if %s', async (_, nameOf, renewed) => {
    const name = nameOf();
    const out = lockedBy(name);
    utimesSync(join(out, name), renewed, renewed);
    const publishing = published(site, out);
    expect(existsSync(join(out, name))).toBe(false);
    expect(await publishing).toEqual(site);
  });

  test('stops a build that was given up for dead', async () => {
    const out = folderWith();
    const resumed = whileLocked(out, (lock) => {
      rmSync(lock.folder, { recursive: true });
      lock.renew();
    });
    await expect(resumed).rejects.toThrow(/Another build took over .*sigdoc test/);
  });
});
