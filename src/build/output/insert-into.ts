import {
  chmodSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { UserError } from '../../library/user-error.ts';
import { displayPath, encodeLike, readTextFile } from '../../read/disk/text-file.ts';
import { patiently } from './patiently.ts';

const OPEN = '<!--transcribe-->';
const CLOSE = '<!--/transcribe-->';

/** Replaces what stands between the markers. The file keeps its encoding and its line endings. */
export function insertInto(file: string, markdown: string): void {
  const name = displayPath(file);
  const original = readTextFile(file);
  const { text } = original;
  const start = text.indexOf(OPEN);
  const end = text.indexOf(CLOSE, start);
  if (start < 0 || end < 0) {
    throw new UserError(
      `${name} lacks the markers. Add ${OPEN} and, after it, ${CLOSE} where the reference belongs.`,
    );
  }
  if (!encodeLike(text, original)?.equals(readFileSync(file))) {
    throw new UserError(`${name} has bytes that are no text, and would be lost. Save it as UTF-8.`);
  }
  const inserted = `\n\n${markdown}\n`.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n');
  const bytes = encodeLike(
    text.slice(0, start + OPEN.length) + inserted + text.slice(end),
    original,
  );
  if (!bytes)
    throw new UserError(
      `${name} is in Windows-1252, which cannot hold the new text. Save it as UTF-8.`,
    );

  // Written beside the real file and then renamed, so that it is never half written.
  const target = realpathSync(file);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, bytes);
    chmodSync(temporary, statSync(target).mode);
    patiently(() => renameSync(temporary, target));
  } finally {
    rmSync(temporary, { force: true });
  }
}
