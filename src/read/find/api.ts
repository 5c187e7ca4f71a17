// Finds what the compiler must read to know a package's API.

import { basename, join, posix } from 'node:path';
import type { Compiler } from '../compiler/compiler.ts';
import { isFile, realPath } from '../disk/disk.ts';
import { isInstalled, pathWithin } from '../disk/folders.ts';
import type { EntryPoint, PackageApi } from './package-api.ts';
import { withAmbientModules } from './ambient.ts';
import { exportsOf, targetsIn } from './declared.ts';
import { importResolver } from './imports.ts';
import { Package, typesPackageOf } from './package.ts';
import { isDeclarations, isTyped, modulePath } from './paths.ts';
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
    options: hasSources || isOwn ? optionsOf(found.configs) : {},
    resolveImport: await importResolver(found, name),
  };
}

/** The builds of the root that may be ES modules, whose exports can be told without running them. */
function scriptsOf({ root, manifest }: Package): string[] {
  const builds = targetsIn([manifest.module, exportsOf(manifest).get(''), manifest.main]);
  const scripts = builds.filter((path) => /\.m?js$/.test(path)).map((path) => join(root, path));
  return [...new Set(scripts)].filter(isFile);
}

export async function findApi(root: string, compiler: Compiler): Promise<PackageApi> {
  const own = new Package(root, compiler);
  const name = importName(own);
  const lacksTypes = isInstalled(root) && !isTyped(own.fileOf('') ?? '');
  const types = lacksTypes ? typesPackageOf(name, own) : undefined;
  const found = types?.fileOf('') ? types : own;
  return {
    ...(await apiOf(found, found.entryPoints(), name)),
    missing: found.missingFiles(),
    scripts: isDeclarations(found.fileOf('') ?? '') ? scriptsOf(own) : [],
  };
}

/** Files that the user named. Each is called as the package exports it, or else by its path. */
export function apiOfFiles(root: string, named: string[], compiler: Compiler): Promise<PackageApi> {
  const own = new Package(root, compiler);
  const files = named.map(realPath);
  const exported = new Map(own.entryPoints().map(({ file, subpath }) => [file, subpath]));
  const [only] = files;
  if (only && files.length === 1)
    return apiOf(
      own,
      [{ file: only, subpath: '' }],
      posix.join(importName(own), exported.get(only) ?? ''),
    );
  const entryPoints = files.map((file) => ({
    file,
    subpath: exported.get(file) ?? modulePath(pathWithin(root, file) ?? basename(file)),
  }));
  return apiOf(own, entryPoints, importName(own));
}
