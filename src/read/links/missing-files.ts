import { isFile, isFolder } from '../disk/disk.ts';
import { isInstalled, pathWithin } from '../disk/folders.ts';
import { isCode } from '../find/paths.ts';

/**
 * Whether a comment in `from` links to a file that the package at `root` should have, and lacks. An
 * installed package may lack what its repository has, and `../../issues` is a page of the repository.
 */
export const isMissingFile = (file: string, from: string, root: string): boolean =>
  isCode(from) &&
  !isInstalled(root) &&
  pathWithin(root, file) !== undefined &&
  !isFile(file) &&
  !isFolder(file);
