// A site lists its own files in a record; that is how the next build knows what it may replace.

import { type Dirent, existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { HOST_FILES, OUTPUT_RECORD } from '../../library/addresses/routes.ts';
import { UserError } from '../../library/user-error.ts';
import { asRecord } from '../../read/disk/manifest.ts';
import { displayPath } from '../../read/disk/text-file.ts';

export interface OutputRecord {
  base: string;
  files: string[];
}

/** Files that hosts and tools put beside a site, and that survive a rebuild. */
const isKept = (path: string) => HOST_FILES.includes(path) || basename(path).startsWith('.');

export function readRecord(folder: string): OutputRecord | null {
  try {
    const { base, files } = asRecord(JSON.parse(readFileSync(join(folder, OUTPUT_RECORD), 'utf8')));
    return typeof base === 'string' && Array.isArray(files)
      ? { base, files: files.map(String) }
      : null;
  } catch {
    return null;
  }
}

/** Another build may remove a folder while this one looks. */
function itemsIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

/** Sorted paths within a folder. Links count as files, and hidden folders are not entered. */
export function filesIn(folder: string, prefix = ''): string[] {
  return itemsIn(join(folder, prefix))
    .flatMap((item) => {
      const path = prefix + item.name;
      return item.isDirectory() && !isKept(path) ? filesIn(folder, `${path}/`) : [path];
    })
    .sort();
}

/** Throws unless the folder is absent, empty, or an earlier site. Returns that site's files. */
export function claimOutput(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const name = displayPath(folder);
  if (!statSync(folder).isDirectory())
    throw new UserError(`${name} is a file. Give --out a folder.`);
  // In this order, as another build records a file before it adds it, and until it has removed it.
  const present = filesIn(folder);
  const recorded = new Set(readRecord(folder)?.files);
  const foreign = present
    .filter((path) => !recorded.has(path) && !isKept(path))
    .filter((path) => lstatSync(join(folder, path), { throwIfNoEntry: false }));
  if (foreign.length === 0) return present.filter((path) => recorded.has(path));
  const listed =
    foreign.slice(0, 3).join(', ') + (foreign.length > 3 ? ` and ${foreign.length - 3} more` : '');
  throw new UserError(
    `${name} holds files that sigdoc did not write (${listed}). Move them, or choose another folder with --out.`,
  );
}
