// The sources that JSDoc's configuration names.

import { join, posix } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { findFiles, isFile } from '../disk/disk.ts';
import { isInstalled } from '../disk/folders.ts';
import { readJsonValue } from '../disk/json-file.ts';
import { asRecord, type Manifest, textsIn } from '../disk/manifest.ts';
import { isCode } from '../find/paths.ts';
import { commandsOf } from './commands.ts';

const FILE_NAMES = [
  'jsdoc.json',
  '.jsdoc.json',
  'jsdoc.config.json',
  'jsdoc.conf.json',
  '.jsdocrc',
  '.jsdocrc.json',
];

/** Paths within the package, as JSDoc takes them from where it is run. */
export function jsdocSources(root: string, manifest: Manifest): string[] {
  if (isInstalled(root)) return [];
  const [words = []] = commandsOf(manifest, 'jsdoc');
  const named = words.filter((_, i) => /^(-c|--configure)$/.test(words[i - 1] ?? ''));
  const file = [...named, ...FILE_NAMES].find((name) => !isCode(name) && isFile(join(root, name)));
  if (!file) return [];
  try {
    const { include, exclude } = asRecord(asRecord(readJsonValue(join(root, file))).source);
    const within = (paths: unknown) =>
      textsIn(paths)
        .map((path) => posix.normalize(path).replace(/^\.\/?$/, '**'))
        .filter((path) => !/^(\.\.)?\//.test(path));
    const ignored = ['**/node_modules/**', '**/_*', '**/_*/**', ...within(exclude)];
    return within(include).length > 0
      ? findFiles(root, within(include), ignored).filter(isCode)
      : [];
  } catch (error) {
    // It is only a hint.
    if (error instanceof UserError) return [];
    throw error;
  }
}
