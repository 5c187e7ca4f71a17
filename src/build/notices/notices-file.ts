// The one file of licence notices that each site and widget has.

import { readFileSync } from 'node:fs';
import type { Library } from '../../library/model.ts';
import { inPackage } from '../package-files.ts';
import type { Staging } from '../output/staging.ts';
import { joinNotices, noticeOf, packagesOf } from './package-notice.ts';

const OPENING = 'The files beside this one include code or documentation from these packages.';

/** `bundled` are the files of the libraries and their dependencies whose code was copied. */
export function writeNotices(
  kind: 'static' | 'widget',
  libraries: Library[],
  bundled: string[],
  folder: Staging,
): void {
  const documented = new Map(libraries.map(({ root, name }) => [root, name]));
  const roots = new Set([...documented.keys(), ...packagesOf(bundled)]);
  const theirs = joinNotices([...roots].map((root) => noticeOf(root, documented.get(root))));
  const ours = readFileSync(inPackage(`lib/site/${kind}-notices.txt`), 'utf8');
  folder.write('licenses.txt', `${OPENING}\n\n${theirs}\n${ours}`);
}
