// What a package asks to be kept with copies of its code.

import { readdirSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { glanceAtManifest } from '../../read/disk/manifest.ts';
import { readText } from '../../read/disk/text-file.ts';

/** `LICENSE`, `MIT-LICENSE.txt` or `LICENSE-2.0`, but not `license-check.js`. */
const NOTICE_FILE =
  /^(\w+-)?((un)?licen[cs]es?|copying|notice)([-_][\w-]+(\.\d+)?)?(\.(md|markdown|txt|mit|bsd|apache2?))?$/i;

const RULE = '='.repeat(72);

/** Links are not followed, as one could lead to any file of this machine. */
function noticeFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => NOTICE_FILE.test(name))
    .flatMap((item) => {
      const path = join(folder, item.name);
      return item.isDirectory() ? noticeFilesIn(path) : item.isFile() ? [path] : [];
    })
    .sort();
}

function textOf(file: string): string {
  try {
    return readText(file).trim();
  } catch (error) {
    if (error instanceof UserError) return '';
    throw error;
  }
}

/** `fallbackName` is for a folder with no package.json. */
export function noticeOf(root: string, fallbackName = ''): string {
  const { name = fallbackName, version, license } = glanceAtManifest(root);
  const title = [name, version, license && `(${license})`].filter(Boolean).join(' ');
  const text = noticeFilesIn(root).map(textOf).filter(Boolean).join('\n\n');
  return `${RULE}\n${title}\n${RULE}\n\n${text || 'It comes with no licence file.'}\n`;
}

/** The folders of the packages that a bundler's modules came from. */
export function packagesOf(modules: Iterable<string>): string[] {
  const roots = new Set<string>();
  const seen = new Set<string>();
  for (const module of modules) {
    if (!isAbsolute(module)) continue;
    for (let folder = dirname(module); !seen.has(folder); folder = dirname(folder)) {
      seen.add(folder);
      // A package.json with no name only says what kind of module its folder has.
      if (!glanceAtManifest(folder).name) continue;
      roots.add(folder);
      break;
    }
  }
  return [...roots];
}

/** Each once, in an order that does not depend on where they were installed. */
export const joinNotices = (notices: string[]): string => [...new Set(notices)].sort().join('\n');
