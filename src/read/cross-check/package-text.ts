// The text of the files in which a package's author wrote its code.

import { join } from 'node:path';
import { findFiles } from '../disk/disk.ts';
import type { Manifest } from '../disk/manifest.ts';
import { NotTextError, readText } from '../disk/text-file.ts';
import { ANY_CODE, isAside } from '../find/paths.ts';
import { isGenerated } from '../find/source-files.ts';

export interface PackageText {
  /** Within the package. */
  path: string;
  file: string;
  text: string;
}

/** Empty for a file that is no text. */
export function textOf(file: string): string {
  try {
    return readText(file);
  } catch (error) {
    if (error instanceof NotTextError) return '';
    throw error;
  }
}

/** `entryFolders` hold entry points, so they are written by hand whatever they are called. */
export function packageTexts(
  root: string,
  manifest: Manifest,
  entryFolders: string[],
): PackageText[] {
  const ignored = ['**/{node_modules,vendor,coverage}/**', '**/*.{min,config}.*'];
  const found = findFiles(root, [`**/${ANY_CODE}`, '*/**/package.json'], ignored);
  const inner = found.filter((path) => path.endsWith('.json')).map((path) => path.slice(0, -12));
  const isBesideEntry = (path: string) => entryFolders.includes(path.split('/')[0] ?? '');
  const isElsewhere = (path: string) =>
    isGenerated(path, manifest) || inner.some((folder) => path.startsWith(folder));
  return found
    .filter((path) => !path.endsWith('.json') && !isAside(path))
    .filter((path) => isBesideEntry(path) || !isElsewhere(path))
    .map((path) => ({ path, file: join(root, path), text: textOf(join(root, path)) }));
}
