// Folders that are filled and then renamed into the cache. What is left of them goes at exit.

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const drafts: string[] = [];
process.once('exit', () =>
  drafts.forEach((draft) => rmSync(draft, { recursive: true, force: true })),
);

function removedAtExit(folder: string): string {
  drafts.push(folder);
  return folder;
}

/** In the cache, so that it can be renamed into place; elsewhere if the cache cannot be written. */
export function draftIn(cache: string | undefined): string {
  try {
    if (cache) {
      mkdirSync(cache, { recursive: true });
      return removedAtExit(mkdtempSync(join(cache, '.draft-')));
    }
  } catch {
    // Then it serves this run alone.
  }
  return removedAtExit(mkdtempSync(join(tmpdir(), 'sigdoc-release-')));
}
