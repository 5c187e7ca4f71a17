// The one place where files become text.

import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, relative } from 'node:path';
import type Iconv from 'iconv-lite';
import type { Location } from '../../library/source-text.ts';
import { UserError } from '../../library/user-error.ts';
import { bytesOf, observeSize } from './disk.ts';

/** It is slow to load, and nearly all files are UTF-8. */
const iconv = () => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

const MAX_BYTES = 32 * 1024 * 1024;

/** A file that is there, but is no source: binary, or too large. */
export class NotTextError extends UserError {}

/** A path as users know it: from the current folder, if it lies within. */
export function displayPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith('..') || isAbsolute(path) ? file : path || '.';
}

export const displayPlace = ({ file, line, column }: Location): string =>
  `${displayPath(file)}:${line}:${column}`;

export interface TextFile {
  /** With its line endings as they were. */
  text: string;
  encoding: 'utf8' | 'utf16le' | 'utf16be' | 'windows1252';
  hasByteOrderMark: boolean;
}

/** Without a byte-order mark, UTF-16 shows as a zero beside most characters. */
function utf16Order(bytes: Buffer): 'utf16le' | 'utf16be' | null {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return null;
  const zeros = (parity: number) =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > sample.length / 4 && zeros(0) < sample.length / 32) return 'utf16le';
  return zeros(0) > sample.length / 4 && zeros(1) < sample.length / 32 ? 'utf16be' : null;
}

/** One stray byte must not turn every accent of a UTF-8 file into two letters. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString().match(/\P{ASCII}/gu) ?? [];
  return beyondAscii.filter((character) => character === '\ufffd').length * 2 <= beyondAscii.length;
}

function readBytes(file: string): Buffer {
  const name = () => displayPath(file);
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new UserError(`${name()} is not a file. Name a source file.`);
    if (stats.size > MAX_BYTES) {
      observeSize(file);
      throw new NotTextError(
        `${name()} is over the limit of 32 MB. Split it, or name the original sources.`,
      );
    }
    return bytesOf(file);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new UserError(`${name()} does not exist. Check the path.`);
    throw new UserError(`${name()} cannot be read (${code}). Check the path and its permissions.`);
  }
}

export function readTextFile(file: string): TextFile {
  const bytes = readBytes(file);
  const start = bytes.toString('hex', 0, 3);
  const marked = start.startsWith('fffe') ? 'utf16le' : start.startsWith('feff') ? 'utf16be' : null;
  const hasByteOrderMark = marked !== null || start === 'efbbbf';
  const encoding =
    marked ??
    utf16Order(bytes) ??
    (hasByteOrderMark || isMostlyUtf8(bytes) ? 'utf8' : 'windows1252');
  const text =
    encoding === 'utf8'
      ? bytes.toString('utf8', hasByteOrderMark ? 3 : 0)
      : iconv().decode(bytes, encoding);
  // eslint-disable-next-line no-control-regex -- control characters are what marks a binary file
  if (/[\0-\x08]/.test(text.slice(0, 8000))) {
    throw new NotTextError(`${displayPath(file)} is a binary file. Name a text source instead.`);
  }
  return { text, encoding, hasByteOrderMark };
}

/** However the file was saved, its lines end in `\n`. */
export const readText = (file: string): string => readTextFile(file).text.replace(/\r\n?/g, '\n');

/** Text in the encoding that `like` was read in; null if that encoding cannot hold it. */
export function encodeLike(text: string, like: TextFile): Buffer | null {
  const bytes = iconv().encode(text, like.encoding, { addBOM: like.hasByteOrderMark });
  return iconv().decode(bytes, like.encoding) === text ? bytes : null;
}
