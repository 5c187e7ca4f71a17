// Finds what the compiler must read to know a package's API.

import { basename, join, posix } from 'node:path';
import type { Compiler } from '../compiler/compiler.ts';
import { isFile, realPath } from '../disk/disk.ts';
import { isInstalled, pathWithin } from '../disk/folders.ts';
import { displayPath } from '../disk/text-file.ts';
import { jsdocSources } from '../settings/jsdoc.ts';
import { readManifest } from '../disk/manifest.ts';
import { assertPublishable } from '../disk/publishable.ts';
import type { EntryPoint, Guidance, PackageApi } from './package-api.ts';
import { withAmbientModules } from './ambient.ts';
import { declaredFiles, exportsOf, targetsIn } from './declared.ts';
import { importResolver } from './imports.ts';
import { Package, typesPackageOf } from './package.ts';
import { isAside, isDeclarations, isTyped } from './paths.ts';
import { entryPointOf, withStated } from './stated-entries.ts';
import { optionsOf } from './tsconfig.ts';

/** `@types/babel__core` describes `@babel/core`. */
function importName({ manifest, root }: Package): string {
  const name = manifest.name ?? basename(root);
  const described = /^@types\/(.+)/.exec(name)?.[1];
  return described?.replace(/^(.+)__/, '@$1/') ?? name;
}

async function apiOf(found: Package, entryPoints: EntryPoint[], name: string): Promise<PackageApi> {
  const hasSources = entryPoints.some(({ file }) => !isDeclarations(file));
  const isOwn = !isInstalled(found.root);
  return {
    compiler: found.compiler,
    root: found.root,
    name,
    entryPoints: withAmbientModules(entryPoints, name, found.compiler),
    otherFiles: hasSources && isOwn ? found.ambientFiles() : [],
    options: hasSources || isOwn ? optionsOf(found) : {},
    resolveImport: await importResolver(found, name),
  };
}

/** The builds of the root that may be ES modules, whose exports can be told without running them. */
function scriptsOf({ root, manifest }: Package): string[] {
  const builds = targetsIn([manifest.module, exportsOf(manifest).get(''), manifest.main]);
  const scripts = builds.filter((path) => /\.m?js$/.test(path)).map((path) => join(root, path));
  return [...new Set(scripts)].filter(isFile);
}

const pathsOf = (root: string, files: string[]) =>
  files.flatMap((file) => pathWithin(root, file) ?? []);

/** Nothing where every entry point is one that users import. */
function offeredBy(own: Package, exported: EntryPoint[], entryPoints: EntryPoint[]) {
  if (!entryPoints.some(({ isUnlisted }) => isUnlisted) || exported.length === 0) return {};
  const isAll =
    own.manifest.exports !== undefined && own.missingFiles().length === 0 && !own.guessAtRoot();
  return { offered: { name: importName(own), entryPoints: exported, isAll } };
}

function guessIn(own: Package): Pick<PackageApi, 'guessed' | 'notes'> {
  const why = isInstalled(own.root) ? undefined : own.guessAtRoot();
  const guessed = why && own.fileOf('');
  if (!guessed) return {};
  const [promised] = declaredFiles(own.manifest);
  const gap = promised ? `Nothing says what ${promised} is built from` : 'No entry point is named';
  const note = `${gap}, so ${displayPath(guessed)} was chosen, because ${why}. To choose another file, name it, as in “sigdoc build src/api.ts”, or set "files" in sigdoc.config.json.`;
  return { guessed, notes: [note] };
}

export async function findApi(
  root: string,
  compiler: Compiler,
  { entryFiles = [], tsconfig, excluded }: Guidance = {},
): Promise<PackageApi> {
  const wanted = entryFiles.filter((file) => !excluded?.has(file));
  for (const file of wanted) assertPublishable(file, root);
  const stated = wanted.map(realPath);
  const named =
    stated.length > 0
      ? { files: pathsOf(root, stated), areEntries: true }
      : { files: jsdocSources(root, readManifest(root)).filter((path) => !isAside(path)) };
  const own = new Package(root, compiler, { tsconfig, named });
  const name = importName(own);
  const lacksTypes = isInstalled(root) && !isTyped(own.fileOf('') ?? '');
  const types = lacksTypes ? typesPackageOf(name, own) : undefined;
  const found = types?.fileOf('') ? types : own;
  const exported = found.entryPoints();
  // JSDoc's sources are read one by one only where no module gathers them.
  const listed = exported.length > 0 ? stated : named.files.map((path) => join(root, path));
  const entryPoints = withStated(root, exported, listed);
  const built = (isInstalled(root) ? [] : exported).flatMap(({ subpath, file: source }) =>
    own.builtFilesOf(subpath).flatMap((file) => (file === source ? [] : { source, file })),
  );
  return {
    ...(await apiOf(found, entryPoints, name)),
    ...offeredBy(own, exported, entryPoints),
    ...(stated.length === 0 && guessIn(own)),
    missing: exported.length === 0 && listed.length > 0 ? [] : found.missingFiles(),
    scripts: isDeclarations(found.fileOf('') ?? '') ? scriptsOf(own) : [],
    built,
    // Only its author can mend a package.
    crossChecked: isInstalled(root) ? undefined : { isListed: stated.length > 0, excluded },
  };
}

/** Files that the user named. Each is called as the package exports it, or else by its path. */
export async function apiOfFiles(
  root: string,
  named: string[],
  compiler: Compiler,
  { tsconfig }: Guidance = {},
): Promise<PackageApi> {
  const files = named.map(realPath);
  const own = new Package(root, compiler, { tsconfig, named: { files: pathsOf(root, files) } });
  const exported = own.entryPoints();
  const entryPoints = files.map((file) => entryPointOf(root, file, exported));
  const { offered } = offeredBy(own, exported, entryPoints);
  const [only] = entryPoints;
  if (!only || files.length > 1)
    return { ...(await apiOf(own, entryPoints, importName(own))), offered };
  // One file is often named because the root's source was not found, so it keeps its import lines.
  const name = posix.join(importName(own), only.isUnlisted ? '' : only.subpath);
  const api = await apiOf(own, [{ ...only, subpath: '' }], name);
  return { ...api, offered: offered && { ...offered, isAll: false } };
}
