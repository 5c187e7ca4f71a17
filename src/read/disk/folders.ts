// How folders lie to each other, and where packages are installed.

import { dirname, join, relative, sep } from 'node:path';
import { exists, isFolder, pluggedIn, realPath } from './disk.ts';

/** A folder and all those above it, nearest first. */
export const foldersUp = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];

export const nearestWith = (path: string, from: string): string | undefined =>
  foldersUp(from).find((folder) => exists(join(folder, path)));

/** The path from a folder to a file, with forward slashes; none if the file lies outside. */
export function pathWithin(folder: string, file: string): string | undefined {
  const path = relative(folder, file).split(sep).join('/');
  return /^\.\.(\/|$)|^[a-z]:/i.test(path) ? undefined : path;
}

export const isInstalled = (path: string): boolean => path.split(/[\\/]/).includes('node_modules');

/** `@scope/name/sub/path` as the package's name and the rest. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)/.exec(specifier) ?? [];
  return { name, subpath };
}

/** The real folder of the package that code in `from` gets by a name. */
export function installedAt(name: string, from: string): string | undefined {
  const places = foldersUp(from).map((folder) => join(folder, 'node_modules', name));
  const found = pluggedIn(name, from) ?? places.find(isFolder);
  return found && realPath(found);
}
