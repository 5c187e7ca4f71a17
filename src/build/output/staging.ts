import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Part of a file's name, so that no cache serves an old file beside new pages. */
export const fingerprint = (content: string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 10);

/** A folder that a site is put together in. */
export class Staging {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Returns the file's full path. */
  write(path: string, content: string | Uint8Array): string {
    const file = join(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  }
}
