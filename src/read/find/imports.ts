// The imports that the compiler would miss: those of a workspace's packages and of `#names`, which
// lead to files that may not be built, and those that only Yarn's Plug'n'Play can place.

import { join } from 'node:path';
import { DISK } from '../compiler/compiler.ts';
import { RESOLUTION } from '../compiler/program.ts';
import { installedAt, isInstalled, pathWithin, splitSpecifier } from '../disk/folders.ts';
import type { PackageApi } from './package-api.ts';
import { Package, typesPackageOf } from './package.ts';
import { isDeclarations, isTyped } from './paths.ts';
import { optionsOf } from './tsconfig.ts';
import { siblingsOf } from './workspace.ts';

/** By the tsconfig and `imports` of the importer's own package. */
function resolveWithin(home: Package, specifier: string, folder: string) {
  const { root, sources, compiler } = home;
  const tried: string[] = [];
  const isFile = (file: string) => {
    tried.push(pathWithin(root, file) ?? '');
    return DISK.isFile(file);
  };
  const options = { ...RESOLUTION, ...optionsOf(home) };
  const file = compiler.ask(
    (api) => api.createModuleResolver(options).resolveModuleName(specifier, folder),
    { ...DISK, isFile, isFolder: (path) => !isInstalled(path) },
  ).resolvedModule?.resolvedFileName;
  const source = specifier.startsWith('#') && sources.behind(tried.filter(isDeclarations));
  if (source) return join(root, source);
  return file && !isInstalled(file) ? file : undefined;
}

function memoised<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key) as T;
}

export async function importResolver(
  own: Package,
  ownName: string,
): Promise<PackageApi['resolveImport']> {
  if (isInstalled(own.root) && !process.versions.pnp) return undefined;
  const folders = (await siblingsOf(own.root)).set(ownName, own.root);
  const deepestFirst = [...folders.values()].sort((a, b) => b.length - a.length);
  const packageAt = memoised((root) => (root === own.root ? own : new Package(root, own.compiler)));

  const inWorkspace = memoised((specifier) => {
    // Deno may write `jsr:@scope/name@^1/subpath`.
    const plain = specifier.replace(/^(?:jsr|npm):\/?(@?[^@]+)(@[^/]*)?/, '$1');
    const { name, subpath } = splitSpecifier(plain);
    const root = folders.get(name);
    return root && packageAt(root).fileOf(subpath);
  });

  function pluggedIn(specifier: string, folder: string) {
    const { name, subpath } = splitSpecifier(specifier);
    const root = installedAt(name, folder);
    const file = root && packageAt(root).fileOf(subpath);
    return file && isTyped(file) ? file : typesPackageOf(name, own)?.fileOf(subpath);
  }

  function inRepository(specifier: string, folder: string) {
    const home = deepestFirst.find((root) => pathWithin(root, folder) !== undefined);
    // The program has the options of the package that it is for, and no other's.
    const needsOwnRules = home && (home !== own.root || specifier.startsWith('#'));
    return (
      inWorkspace(specifier) ??
      (needsOwnRules ? resolveWithin(packageAt(home), specifier, folder) : undefined)
    );
  }

  return (specifier, folder) => {
    if (specifier.startsWith('.')) return undefined;
    const file = isInstalled(folder) ? undefined : inRepository(specifier, folder);
    return file ?? (process.versions.pnp ? pluggedIn(specifier, folder) : undefined);
  };
}
