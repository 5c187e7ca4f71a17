// Chooses among the files that may be a module's source.

import { join } from 'node:path';
import { isFile } from '../disk/disk.ts';
import { NotTextError, readText } from '../disk/text-file.ts';
import { isTyped, withoutExtension } from './paths.ts';

export interface Candidate {
  /** Within the package. */
  path: string;
  /** The author says that it is the source, so it is not doubted. */
  isStated?: boolean;
  /** If nothing leads to it but custom: what follows “because”. */
  guess?: string;
}

const EXPORTS =
  /\bexport\b(?!\s*\{\s*\})|\bexports\b|\bdeclare\s+module\s+['"]|\bdefine\s*\(|<reference\s+path/;

/** A demo's first file, a benchmark and a file of globals export nothing. */
function exportsSomething(file: string): boolean {
  try {
    return EXPORTS.test(readText(file).replace(/^\s*(\/\/(?!\/)|\/?\*(?!.*\*\/\s*\S)).*/gm, ''));
  } catch (error) {
    if (error instanceof NotTextError) return false;
    throw error;
  }
}

/** Where `a.js` and `a.ts` lie side by side, the compiler reads the second. */
function typedTwin(root: string, path: string): string {
  const twins = isTyped(path) ? [] : ['ts', 'tsx'].map((end) => `${withoutExtension(path)}.${end}`);
  return twins.find((twin) => isFile(join(root, twin))) ?? path;
}

/** The first that is there and exports something; or else the first that is there. */
export function weigh(
  root: string,
  candidates: Iterable<Candidate>,
  isRuledOut: (path: string) => boolean,
): Candidate | undefined {
  let empty: Candidate | undefined;
  for (const candidate of candidates) {
    if (isRuledOut(candidate.path) || !isFile(join(root, candidate.path))) continue;
    const path = typedTwin(root, candidate.path);
    if (candidate.isStated || exportsSomething(join(root, path))) return { ...candidate, path };
    empty ??= { ...candidate, path };
  }
  return empty;
}
