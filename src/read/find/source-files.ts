// Which of a package's files may hold its docs. Packages often ship one source as several builds,
// so files come in groups, the group closest to what the author wrote first.

import { dirname, join } from 'node:path';
import { OUTPUT_RECORD } from '../../library/addresses/routes.ts';
import { findFiles, isFile, namesIn } from '../disk/disk.ts';
import type { Manifest } from '../disk/manifest.ts';

const NEVER_DOCS = [
  '**/{node_modules,bower_components,vendor,coverage,test,tests,__tests__,spec,fixtures}/**',
  '{example,examples,bench,benchmark,benchmarks,docs,scripts}/**',
  '**/*.{min,test,spec,config,d}.*',
];

/** Folders that hold a build, the most readable first. */
export const BUILD_FOLDERS = ['es', 'esm', 'es6', 'lib', 'cjs', 'umd', 'build', 'dist'];

const topFolder = (path: string) => (path.includes('/') ? path.slice(0, path.indexOf('/')) : '');

/** Whether a path within the package is a build's output, and so not in its repository. */
export function isGenerated(path: string, { scripts }: Manifest): boolean {
  const folder = topFolder(path);
  const commands = Object.values(scripts).join(' ');
  const outputs = [...commands.matchAll(/(?:--out-dir|--outDir)[ =](?:\.\/)?([\w-]+)/g)];
  if (outputs.some((output) => output[1] === folder)) return true;
  // `lib` is as often written by hand.
  const builds = Object.keys(scripts).some((name) => /^(build|compile)/.test(name));
  return BUILD_FOLDERS.includes(folder) && (folder !== 'lib' || builds);
}

export function scriptGroups(root: string, manifest: Manifest): string[][] {
  const found = findFiles(
    root,
    ['**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}', `**/${OUTPUT_RECORD}`],
    NEVER_DOCS,
  );
  const sites = found
    .filter((path) => path.endsWith(OUTPUT_RECORD))
    .map((path) => `${dirname(path)}/`);
  const main = manifest.main?.replace(/^\.\//, '') ?? 'index.js';
  const rankOf = (path: string) => {
    if (!isGenerated(path, manifest)) return 0;
    const position = BUILD_FOLDERS.indexOf(topFolder(path));
    return 1 + (position < 0 ? BUILD_FOLDERS.indexOf('cjs') : position);
  };
  const groups: string[][] = [];
  for (const path of found) {
    if (path.endsWith(OUTPUT_RECORD) || sites.some((site) => path.startsWith(site))) continue;
    const group = (groups[rankOf(path)] ??= []);
    if (path === main) group.unshift(join(root, path));
    else group.push(join(root, path));
  }
  // A package that runs from its sources has builds only as bundles, with other packages inside.
  const runsFromSources = groups[0]?.includes(join(root, main));
  return (runsFromSources ? groups.slice(0, 1) : groups).filter(Boolean);
}

export function findReadme(root: string): string | undefined {
  const name = namesIn(root, /^readme(\.md|\.markdown)?$/).find((file) => isFile(join(root, file)));
  return name && join(root, name);
}
