import { basename, dirname, join, resolve } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { exists, isFolder, realPath } from '../disk/disk.ts';
import { installedAt, splitSpecifier } from '../disk/folders.ts';
import { packageAround } from '../disk/publishable.ts';

export interface Located {
  /** A real path, as the compiler's are: pnpm installs packages as links. */
  root: string;
  /** Set when the source is a single file. */
  file?: string;
}

function locatePath(path: string): Located {
  if (isFolder(path)) return { root: realPath(path) };
  const folder = realPath(dirname(path));
  return {
    root: packageAround(folder),
    file: join(folder, basename(path)),
  };
}

/** Finds a source: a folder, a file, or the name of a package installed in or above `from`. */
export function locate(source: string, from: string): Located {
  const path = resolve(from, source);
  if (exists(path)) return locatePath(path);
  const { name, subpath } = splitSpecifier(source);
  const installed = /^[@\w]/.test(source) ? installedAt(name, from) : undefined;
  if (installed && exists(join(installed, subpath))) return locatePath(join(installed, subpath));
  throw new UserError(
    `Cannot find “${source}”: it is no file, folder or installed package. Check the path, or install the package.`,
  );
}
