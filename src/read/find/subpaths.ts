// The subpaths that a package may offer beside its root. The resolver has the last word on each.

import { posix } from 'node:path';
import { findFiles } from '../disk/disk.ts';
import { asRecord, glanceAtManifest, type Manifest } from '../disk/manifest.ts';
import { declaredFiles, exportsOf, targetsIn } from './declared.ts';
import { ANY_CODE, isCode, isLayoutFolder, withoutExtension, withoutFormat } from './paths.ts';
import type { Sources } from './sources.ts';

interface Layout {
  root: string;
  manifest: Manifest;
  sources: Sources;
}

export interface Subpath {
  subpath: string;
  wildcard?: boolean;
}

const NOT_PUBLIC = /(^|\/)[_-]*(internals?|private|unsafe)(\/|\.|$)/;

/** What a `*` sweeps up that nobody is meant to import. */
const SWEPT_UP = [
  /(^|\/)(_|(chunks?|tests|fixtures|scripts|examples?|benchmarks?|coverage)\/)/,
  /\.(test|test-d|spec|bench|stories|config|min)(\.|$)/,
  // A bundler's hash of eight characters: `shared-B3x_9aQz`, `chunk-QWERTYUI`.
  /[.-](?=[\w-]*[A-Z])(?=[\w-]*\d|([\w-]*[A-Z]){4})[\w-]{8}(\.\w+)?$/,
];

const escapeRegExp = (text: string) => text.replace(/[.+?^${}()|[\]\\]/g, '\\$&');

/** What the `*` of a target stands for, in each file that is it or its source. */
function starsOf(target: string, files: string[], sources: Sources): string[] {
  function starsIn(stem: string): string[] {
    const pattern = new RegExp(
      `^${escapeRegExp(stem).replace('*', '(.+)').replaceAll('*', '\\1')}$`,
    );
    return files.flatMap((file) => {
      const star = pattern.exec(withoutExtension(file))?.[1];
      // With no extension in the target, the import must bring its own.
      const extension = target.endsWith('*') ? `${/\.[cm]?(?=[jt]sx?$)/.exec(file)?.[0]}js` : '';
      return star ? [star + extension] : [];
    });
  }
  const stem = withoutExtension(target);
  const ofSources = sources
    .stemsOf(target)
    .filter((path) => path !== stem && !path.startsWith('*'))
    .map(starsIn)
    .find((stars) => stars.length > 0);
  return [...new Set([...starsIn(stem), ...(ofSources ?? [])])];
}

/** `./dist/*`, and `./*` for `./*`, open up the files of what the root already offers. */
function opensFiles(key: string, targets: string[], subpath: string): boolean {
  const [top = '', ...below] = subpath.split('/');
  const isInBuild = below.length > 0 && top !== 'types' && isLayoutFolder(top);
  return targets.includes('*') || (isInBuild && key.split('/').length <= 2);
}

function expand(key: string, targets: string[], { root, sources }: Layout): string[] {
  const files = findFiles(root, [`**/${ANY_CODE}`], ['**/node_modules/**']);
  // Each condition names the same modules in another build.
  const stars =
    targets.map((target) => starsOf(target, files, sources)).find((some) => some.length > 0) ?? [];
  const modules = new Set(stars.map(withoutExtension));
  const isOtherBuild = (star: string) =>
    withoutFormat(star) !== withoutExtension(star) && modules.has(withoutFormat(star));
  return stars
    .filter((star) => !isOtherBuild(star) && !SWEPT_UP.some((pattern) => pattern.test(star)))
    .map((star) => key.replace('*', () => star));
}

/** Without `exports`, these are the keys of `typesVersions` and folders with a package.json. */
function legacySubpaths({ root, manifest }: Layout): [string, unknown][] {
  const mapped = Object.values(asRecord(manifest.typesVersions))
    .flatMap((paths) => Object.entries(asRecord(paths)))
    .filter(([key]) => !key.includes('*') && !key.startsWith('.') && !isCode(key));
  const proxies = findFiles(root, ['*/package.json', '*/*/package.json'], ['**/node_modules/**'])
    .map((file) => posix.dirname(file))
    .filter(
      (folder) =>
        !isLayoutFolder(folder.split('/')[0] ?? '') &&
        !/^(tests?|docs|examples?|fixtures|packages)(\/|$)/.test(folder),
    )
    .flatMap((folder): [string, unknown][] => {
      const proxy = glanceAtManifest(posix.join(root, folder));
      const leadsOut = [proxy.main, proxy.module, proxy.types].some((path) =>
        path?.startsWith('..'),
      );
      const isOwnPackage = proxy.version !== undefined || declaredFiles(proxy).length === 0;
      return leadsOut || !isOwnPackage ? [[folder, 'index.js']] : [];
    });
  return [...mapped, ...proxies];
}

/** Those listed by name come first, then the shortest: the first path to a file is its name. */
export function listSubpaths(layout: Layout, hasRoot: boolean): Subpath[] {
  const { manifest } = layout;
  const keys = manifest.exports === undefined ? legacySubpaths(layout) : [...exportsOf(manifest)];
  const found = keys.flatMap(([key, value]): Subpath[] => {
    const targets = targetsIn(value);
    if (key === '' || key.endsWith('/') || targets.length === 0 || NOT_PUBLIC.test(key)) return [];
    // A stylesheet may have declarations, so that it can be imported.
    if (/\.(s?css|less)$/.test(key)) return [];
    if (!key.includes('*')) return [{ subpath: key }];
    return expand(key, targets, layout)
      .filter(
        (subpath) => !NOT_PUBLIC.test(subpath) && !(hasRoot && opensFiles(key, targets, subpath)),
      )
      .map((subpath) => ({ subpath, wildcard: true }));
  });
  const inOrder = found.sort(
    (a, b) =>
      Number(a.wildcard ?? false) - Number(b.wildcard ?? false) ||
      a.subpath.length - b.subpath.length,
  );
  // `./x`, `./x.js` and `./x.cjs` are spellings of one module.
  const spellings = new Map(
    inOrder.toReversed().map((item) => [withoutExtension(item.subpath), item]),
  );
  return inOrder.filter((item) => spellings.get(withoutExtension(item.subpath)) === item);
}
