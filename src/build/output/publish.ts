// Puts a finished site in the output folder, and never deletes a file that sigdoc did not write.
// The folder itself stays, since it may be a mount, a checkout or a server's working directory.

import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { OUTPUT_RECORD } from '../../library/addresses/routes.ts';
import { type Lock, whileLocked } from './lock.ts';
import { patiently } from './patiently.ts';
import { claimOutput, filesIn, type OutputRecord, readRecord } from './record.ts';
import { makeWay, remove, removeEmptyFolders } from './stale-files.ts';

const isPage = (path: string) => path.endsWith('.html');

const pagesLast = (paths: string[]) =>
  paths.toSorted((a, b) => Number(isPage(a)) - Number(isPage(b)));

function isSame(built: string, old: string): boolean {
  const stats = lstatSync(old, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size !== lstatSync(built).size) return false;
  return readFileSync(old).equals(readFileSync(built));
}

/** The temporary folder may be on another file system. */
function moveOrCopy(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}

function replaceSite(built: string, folder: string, base: string, lock: Lock): void {
  const previous = new Set(claimOutput(folder));
  const files = filesIn(built);
  const waiting = (path: string) => join(lock.folder, path);
  const moveIn = (path: string) => patiently(() => renameSync(waiting(path), join(folder, path)));
  function each(paths: string[], step: (path: string) => void): void {
    for (const path of paths) {
      lock.renew();
      step(path);
    }
  }
  function record(paths: string[]): void {
    const content: OutputRecord = { base, files: paths.toSorted() };
    lock.renew();
    writeFileSync(waiting(OUTPUT_RECORD), JSON.stringify(content));
    moveIn(OUTPUT_RECORD);
  }

  // All that is slow, or can run out of space, comes before the first change.
  const added: string[] = [];
  const changed: string[] = [];
  each(pagesLast(files), (path) => {
    if (previous.has(path) && isSame(join(built, path), join(folder, path))) return;
    (previous.has(path) ? changed : added).push(path);
    mkdirSync(dirname(waiting(path)), { recursive: true });
    moveOrCopy(join(built, path), waiting(path));
  });

  removeEmptyFolders(folder, readRecord(folder)?.files.filter((path) => !previous.has(path)) ?? []);
  // In this order, a build that is killed leaves no file that loads a missing one.
  record([...new Set([...previous, ...files])]);
  const stale = makeWay(folder, [...previous], files);
  each(added, (path) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    moveIn(path);
  });
  each(changed, moveIn);
  each(pagesLast(stale).reverse(), (path) => remove(folder, path));
  record(files);
}

export const publish = (built: string, folder: string, base: string): Promise<void> =>
  whileLocked(folder, (lock) => replaceSite(built, folder, base, lock));
