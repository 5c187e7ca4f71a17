// A source written `git:REF` is copied once from git's objects to the cache, and read there. Nothing
// is checked out, so the working tree and the index stay as they are, and no hook or filter runs.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { UserError } from '../library/user-error.ts';
import { digestOf } from '../read/disk/disk.ts';
import { nearestWith } from '../read/disk/folders.ts';
import { userCacheFolder } from './cache-folder.ts';
import { draftIn } from './drafts.ts';

const LINK_MODE = '120000';
const BYTES_AT_ONCE = 2 ** 26;

interface Blob {
  mode: string;
  id: string;
  size: number;
  path: string;
}

function git(folder: string, args: string[], input?: string): Buffer | undefined {
  // A repository's settings can name a monitor to run, and a partial clone fetches what it lacks.
  const { status, stdout, error } = spawnSync(
    'git',
    ['-C', folder, '-c', 'core.fsmonitor=false', ...args],
    {
      input,
      maxBuffer: 2 ** 31 - 1,
      env: { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' },
    },
  );
  if (error && 'code' in error && error.code === 'ENOENT')
    throw new UserError('A git: source needs git. Install it, or name a folder instead.');
  return status === 0 ? stdout : undefined;
}

const isPlain = (path: string) =>
  path.split(/[\\/]/).every((part) => !/^(\.{0,2}|\.git|node_modules)$/i.test(part));

function blobsOf(top: string, commit: string): Blob[] | undefined {
  return git(top, ['ls-tree', '-r', '-z', '-l', '--full-tree', commit])
    ?.toString()
    .split('\0')
    .flatMap((line) => {
      const [, mode = '', id = '', size, path] =
        /^(\d+) blob (\w+) +(\w+)\t(.*)$/s.exec(line) ?? [];
      return path && isPlain(path) ? { mode, id, size: Number(size), path } : [];
    });
}

function* batchesOf(blobs: Blob[]): Generator<Blob[]> {
  let [batch, bytes]: [Blob[], number] = [[], 0];
  for (const blob of blobs) {
    batch.push(blob);
    if ((bytes += blob.size) < BYTES_AT_ONCE) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  yield batch;
}

/** False if git lacks some object. */
function writeBlobs(top: string, blobs: Blob[], folder: string): boolean {
  const links: [path: string, target: string][] = [];
  for (const batch of batchesOf(blobs)) {
    const output = git(top, ['cat-file', '--batch'], batch.map(({ id }) => `${id}\n`).join(''));
    let next = 0;
    for (const { mode, id, size, path } of batch) {
      const head = `${id} blob ${size}\n`;
      if (output?.toString('latin1', next, next + head.length) !== head) return false;
      const bytes = output.subarray(next + head.length, next + head.length + size);
      next += head.length + size + 1;
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      if (mode === LINK_MODE) links.push([path, bytes.toString()]);
      else writeFileSync(join(folder, path), bytes);
    }
  }
  // Links come last, so that nothing is written through one.
  for (const [path, target] of links)
    if (!posix.isAbsolute(target) && isPlain(posix.join(posix.dirname(path), target)))
      link(target, join(folder, path));
  return true;
}

function link(target: string, path: string, type?: 'junction'): void {
  try {
    symlinkSync(target, path, type);
  } catch {
    // It is there already, or this system has no links.
  }
}

/** Each package of the commit finds its dependencies where the working copy's does. */
function linkDependencies(top: string, blobs: Blob[], folder: string): void {
  const manifests = blobs.filter(({ path }) => posix.basename(path) === 'package.json');
  for (const path of ['.', ...manifests.map((blob) => posix.dirname(blob.path))]) {
    const holder = path === '.' ? (nearestWith('node_modules', top) ?? top) : join(top, path);
    const installed = join(holder, 'node_modules');
    if (existsSync(installed)) link(installed, join(folder, path, 'node_modules'), 'junction');
  }
}

/** A cleaner of caches may take some files and leave others. */
const isWhole = (folder: string, blobs: Blob[]) =>
  existsSync(folder) &&
  blobs.every(
    ({ mode, path, size }) =>
      mode === LINK_MODE || statSync(join(folder, path), { throwIfNoEntry: false })?.size === size,
  );

function copyOf(top: string, commit: string): string | undefined {
  const blobs = blobsOf(top, commit);
  if (!blobs) return undefined;
  const cache = userCacheFolder();
  const commits = cache && join(cache, 'commits');
  const home = commits && join(commits, `${commit}-${digestOf(top).slice(0, 12)}`);
  let folder = home;
  if (!folder || !isWhole(folder, blobs)) {
    folder = draftIn(commits);
    if (!writeBlobs(top, blobs, folder)) return undefined;
    try {
      // Another process may have been quicker, and be reading its copy by now.
      if (home && !isWhole(home, blobs)) {
        if (existsSync(home)) renameSync(home, join(draftIn(commits), 'damaged'));
        renameSync(folder, home);
      }
      folder = home ?? folder;
    } catch {
      // Then the draft serves this run alone.
    }
  }
  linkDependencies(top, blobs, folder);
  return folder;
}

/** `from` as it was at `git:REF`, or a path from there at `git:REF:PATH`. */
export function copyCommit(source: string, from: string): string {
  const [, ref = '', path = ''] = /^git:([^:]*):?(.*)$/s.exec(source) ?? [];
  if (!ref || ref.startsWith('-'))
    throw new UserError(`“${source}” names no commit. Write it like git:main or git:v1.2.0.`);
  const place = git(from, ['rev-parse', '--show-toplevel', '--show-prefix'])?.toString();
  const [top, prefix = ''] = place?.split('\n') ?? [];
  if (!top)
    throw new UserError(`Cannot read ${source}: this is no git repository. Run it within one.`);
  const commit = git(from, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`])?.toString();
  if (!commit)
    throw new UserError(
      `Cannot read ${source}: git knows no commit “${ref}”. Check the name, or fetch it: a clone in CI often has one commit only, and calls a branch origin/NAME.`,
    );
  const copy = copyOf(top, commit.trim());
  if (!copy)
    throw new UserError(
      `Cannot read ${source}: this clone lacks some of its files. Fetch it without --filter.`,
    );
  const within = posix.join(prefix, path);
  if (/^\.\.(\/|$)/.test(within) || !existsSync(join(copy, within)))
    throw new UserError(
      `Cannot read ${source}: that commit has no ${within}. Name the folder as it was then: git:${ref}:PATH.`,
    );
  return resolve(copy, within);
}
