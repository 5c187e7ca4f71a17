// Removes the files of an earlier site that the new one lacks.

import { existsSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fold } from '../../library/addresses/routes.ts';
import { patiently } from './patiently.ts';

function removeEmptyParents(folder: string, path: string): void {
  for (
    let parent = dirname(path);
    parent !== '.' && readdirSync(join(folder, parent)).length === 0;
    parent = dirname(parent)
  ) {
    patiently(() => rmdirSync(join(folder, parent)));
  }
}

/** Every folder on the way to a file, and then the file. */
const stepsTo = (path: string) =>
  path.split('/').map((_, i, parts) => parts.slice(0, i + 1).join('/'));

/** For each old file or folder that a new one differs from only in case, the new one's path. */
function respellings(previous: string[], files: string[]): Map<string, string> {
  const current = new Set(files.flatMap(stepsTo));
  const folded = new Map([...current].map((path) => [fold(path), path]));
  const found = new Map<string, string>();
  for (const old of previous.flatMap(stepsTo)) {
    const respelled = current.has(old) ? undefined : folded.get(fold(old));
    if (respelled) found.set(old, respelled);
  }
  return found;
}

export function remove(folder: string, path: string): void {
  patiently(() => rmSync(join(folder, path)));
  removeEmptyParents(folder, path);
}

/**
 * Where case is folded, `option/` would take in the files of `Option/`, keep its own spelling, and
 * then lose them as stale. So it goes first. Returns the stale files that can wait.
 */
export function makeWay(folder: string, previous: string[], files: string[]): string[] {
  const current = new Set(files);
  const stale = previous.filter((path) => !current.has(path));
  const respelled = respellings(stale, files);
  const isInTheWay = (path: string) => stepsTo(path).some((step) => respelled.has(step));
  for (const path of stale.filter(isInTheWay)) remove(folder, path);
  // A file that is not ours, such as .DS_Store, keeps its folder there.
  for (const [old, path] of respelled) {
    const from = join(folder, dirname(path), basename(old));
    if (existsSync(from) && !readdirSync(dirname(from)).includes(basename(path)))
      patiently(() => renameSync(from, join(folder, path)));
  }
  return stale.filter((path) => !isInTheWay(path));
}

/** A killed build may have made the folders of files that it recorded, and put nothing in them. */
export function removeEmptyFolders(folder: string, absent: string[]): void {
  const ours = new Set(absent.flatMap(stepsTo));
  function clear(prefix: string): void {
    for (const item of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const path = prefix + item.name;
      if (!item.isDirectory() || !ours.has(path)) continue;
      clear(`${path}/`);
      if (readdirSync(join(folder, path)).length === 0)
        patiently(() => rmdirSync(join(folder, path)));
    }
  }
  clear('');
}
