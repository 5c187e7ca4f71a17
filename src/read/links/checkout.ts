// What git knows of a package that is read in its author's own repository.

import { git } from '../disk/disk.ts';
import { isInstalled } from '../disk/folders.ts';
import { parseRepository, type Repository } from './repository.ts';

export interface Checkout extends Repository {
  /** The package's files that the commit has. */
  files: Set<string>;
}

/** `declared` is the manifest's repository. Without one, the remote stands in. */
export function checkoutOf(root: string, declared?: Repository): Checkout | undefined {
  if (isInstalled(root)) return undefined;
  const [commit, prefix = ''] = git(root, 'rev-parse', 'HEAD', '--show-prefix').split('\n');
  if (!commit) return undefined;
  const files = git(root, 'ls-tree', '-r', '-z', '--name-only', 'HEAD').split('\0').filter(Boolean);
  const remotes = [...git(root, 'remote', '-v').matchAll(/^(\S+)\t(\S+)/gm)]
    .sort(([, a], [, b]) => Number(b === 'origin') - Number(a === 'origin'))
    .flatMap(([, , url = '']) => (/^[./]/.test(url) ? [] : (parseRepository(url)?.address ?? [])));
  const address = declared?.address ?? remotes[0];
  const directory = prefix.replace(/\/$/, '') || undefined;
  // A copy of someone else's package, within this repository, has none of its commits.
  const isCopy =
    directory !== declared?.directory &&
    remotes.length > 0 &&
    !remotes.some((remote) => remote.toLowerCase() === address?.toLowerCase());
  if (!address || files.length === 0 || isCopy) return undefined;
  return { address, ref: commit, directory, files: new Set(files) };
}
