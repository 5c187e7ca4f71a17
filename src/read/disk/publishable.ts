// The one check of real paths, which every file passes before its content reaches a site.

import { dirname, join, parse, resolve } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { exists, systemPath } from './disk.ts';
import { foldersUp, isInstalled, pathWithin } from './folders.ts';
import { glanceAtManifest, MANIFESTS } from './manifest.ts';
import { displayPath, readText } from './text-file.ts';

const WORKSPACE_MARKS = ['pnpm-workspace.yaml', 'lerna.json', '.git'];
const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;

function isOpenlyWithin(root: string, file: string): boolean {
  const isClosed = (part: string) => part.startsWith('.') || part.toLowerCase() === 'node_modules';
  return pathWithin(root, file)?.split('/').some(isClosed) === false;
}

const isWorkspace = (folder: string) =>
  WORKSPACE_MARKS.some((mark) => exists(join(folder, mark))) ||
  glanceAtManifest(folder).workspaces.length > 0;

/** Packages often share the README or the changelog at the top of their workspace. */
function isSharedByWorkspace(realRoot: string, file: string, real: string): boolean {
  const [written, target] = [parse(file), parse(real)];
  return (
    written.name.toLowerCase() === target.name.toLowerCase() &&
    !isInstalled(realRoot) &&
    foldersUp(realRoot).includes(target.dir) &&
    isOpenlyWithin(target.dir, real) &&
    isWorkspace(target.dir)
  );
}

/** False if a symbolic link leads from the file's name to a hidden file, or out of the package. */
function realPathIn(root: string, file: string): string | false {
  const [realRoot, real] = [systemPath(root), systemPath(file)];
  const isAsNamed = pathWithin(realRoot, real) === pathWithin(root, file);
  const isFine =
    isAsNamed || isOpenlyWithin(realRoot, real) || isSharedByWorkspace(realRoot, file, real);
  return isFine && real;
}

/**
 * For a file that docs link to, whose name is untrusted too. Its real path; false if it or its name
 * is hidden or outside the package; null if there is none.
 */
export const admitLinked = (root: string, file: string): string | false | null =>
  exists(file) ? isOpenlyWithin(root, file) && realPathIn(root, file) : null;

export const packageAround = (folder: string): string =>
  foldersUp(folder).find((above) => MANIFESTS.some((name) => exists(join(above, name)))) ?? folder;

/** An installed package may itself be a link, as pnpm makes them, so it answers for its own files. */
function packageOf(file: string, root?: string): string {
  const path = root && pathWithin(root, file);
  if (root && path !== undefined && !isInstalled(path)) return root;
  return INSTALLED_PACKAGE.exec(file)?.[0] ?? packageAround(dirname(file));
}

/**
 * For a file that sigdoc found, or that the author named or imported. One that does not lie in
 * `root` is judged by the package that it does lie in.
 */
export function assertPublishable(path: string, root?: string): void {
  const file = resolve(path);
  if (!exists(file) || realPathIn(packageOf(file, root), file)) return;
  throw new UserError(
    `${displayPath(file)} leads by a symbolic link to ${displayPath(systemPath(file))}, which is hidden or outside the package, so it is not published. Replace the link with a copy, or remove it.`,
  );
}

export function readPublishable(file: string, root?: string): string {
  assertPublishable(file, root);
  return readText(file);
}
