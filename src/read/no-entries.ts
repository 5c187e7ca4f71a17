// What to tell the author of a package in which nothing, or not all, was found.

import { join } from 'node:path';
import type { Problem } from '../library/model.ts';
import { locationAt } from '../library/source-text.ts';
import { UserError } from '../library/user-error.ts';
import { isFile } from './disk/disk.ts';
import { glanceAtManifest } from './disk/manifest.ts';
import { displayPath, readText } from './disk/text-file.ts';

/** All that the package names is there, and offers nothing. A workspace does without it. */
export class EmptyPackageError extends UserError {}

const NAME_THE_FILE = 'name the source file, as in “sigdoc build src/api.ts”';

export const listed = (files: string[]): string =>
  files.slice(0, 3).map(displayPath).join(', ') +
  (files.length > 3 ? ` and ${files.length - 3} more` : '');

/** `declared` is what the manifest names, and `read` the files that this led to. */
export function noEntries(
  root: string,
  declared: string[],
  read: string[],
  guessed?: string,
): UserError {
  const manifest = displayPath(glanceAtManifest(root).file);
  if (guessed) {
    return new EmptyPackageError(
      `${manifest} names ${declared[0]}, and nothing says what that is built from. The likeliest source, ${displayPath(guessed)}, has no exports. Build the package first, or ${NAME_THE_FILE}.`,
    );
  }
  if (read.length > 0) {
    return new EmptyPackageError(
      `No exports were found in ${listed(read)}, to which ${manifest} leads. Export the API there, or ${NAME_THE_FILE}. For a site of prose alone, name README.md.`,
    );
  }
  const files = declared.map((path) => join(root, path));
  const missing = files.filter((file) => !isFile(file));
  if (missing.length === 0) {
    return new EmptyPackageError(
      `${manifest} names ${listed(files)}, but no import of the package leads to JavaScript or TypeScript. Correct its "exports", or ${NAME_THE_FILE}.`,
    );
  }
  return new UserError(
    `${manifest} names ${listed(missing)}, but neither that nor a source for it, such as src/index.ts, was found. Build the package first, correct ${manifest}, or ${NAME_THE_FILE}.`,
  );
}

export const nothingToDocument = (
  source: string,
  headingPrefix: string,
  typedocFault?: string,
): UserError =>
  new EmptyPackageError(
    typedocFault
      ? `${displayPath(source)} has nothing to document without TypeDoc’s configuration, which could not be read: ${typedocFault}`
      : `${displayPath(source)} has nothing to document. sigdoc reads what TypeScript or JavaScript exports, “${headingPrefix} name :: type” comments and README.md: add one of them.`,
  );

/** A warning about a whole package, placed at a key of its manifest if that has it. */
export function manifestWarning(root: string, key: string, message: string): Problem {
  const { file } = glanceAtManifest(root);
  const text = isFile(file) ? readText(file) : '';
  const offset = Math.max(0, text.indexOf(`"${key}"`));
  return {
    ...locationAt({ text, file, line: 1, columns: [] }, offset),
    severity: 'warning',
    message,
  };
}

export const partlyMissing = (root: string, files: string[]): Problem =>
  manifestWarning(
    root,
    'exports',
    `Some modules are left out: neither ${listed(files)} nor a source was found. Build the package first, or correct its "exports".`,
  );

export const unparsed = (error: Problem): Problem => ({
  ...error,
  message: `${error.message.replace(/\.?$/, '.')} Correct this syntax error: the declarations near it may be missing or wrong.`,
});
