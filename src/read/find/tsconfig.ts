// What a package's tsconfig files say of its sources. Faults in them stop nothing: the file that
// one extends is often not installed.

import { dirname, join, posix, resolve } from 'node:path';
import type { RawCompilerOptions } from 'typescript/proto';
import type { Compiler } from '../compiler/compiler.ts';
import { isFile, isFolder, namesIn } from '../disk/disk.ts';
import { pathWithin } from '../disk/folders.ts';
import { asRecord, type Manifest, textsIn } from '../disk/manifest.ts';

export interface Tsconfig {
  options: RawCompilerOptions & { pathsBasePath?: string };
  /** The folders that it compiles, and those that it writes to, within the package. */
  inputs: string[];
  outputs: string[];
  /** Its `files` and `include`, as patterns within the package. */
  patterns: string[];
}

function parse(root: string, name: string, compiler: Compiler): Tsconfig {
  const parsed = compiler.ask((api) => api.parseConfigFile(join(root, name)));
  const { options } = parsed;
  const within = (paths: (string | undefined)[]) =>
    paths.flatMap((path) => (path === undefined ? [] : (pathWithin(root, path) ?? [])));
  const { files, include } = asRecord(parsed.raw);
  const patterns = within(
    textsIn([files, include]).map((pattern) => join(root, dirname(name), pattern)),
  );
  const included = patterns.map((pattern) => {
    const fixed = pattern.replace(/[^/]*[*?].*/, '');
    return posix.extname(fixed) ? posix.dirname(fixed) : fixed;
  });
  return {
    options,
    inputs: [...within([options.rootDir]), ...included],
    outputs: within([options.declarationDir, options.outDir]),
    patterns,
  };
}

/** The chosen one first, then the main one, then those such as tsconfig.build.json. */
export function readTsconfigs(root: string, compiler: Compiler, chosen?: string): Tsconfig[] {
  const found = namesIn(root, /^[tj]sconfig([.-][\w.-]+)?\.json$/)
    .filter((name) => !/test|spec|lint|e2e|bench/.test(name) && isFile(join(root, name)))
    .sort((a, b) => a.length - b.length);
  const names = new Set(chosen ? [chosen, ...found] : found);
  return [...names].map((name) => parse(root, name, compiler));
}

export const isSvelteKit = (root: string): boolean =>
  namesIn(root, /^svelte\.config\.[cm]?[jt]s$/).length > 0 && isFolder(join(root, 'src/lib'));

/** Those that no tsconfig in the repository has: SvelteKit generates its own, and Deno has none. */
function aliasesOf(root: string, { importMap }: Manifest): [string, string[]][] {
  const svelte = isSvelteKit(root) ? { $lib: './src/lib', '$lib/': './src/lib/' } : {};
  return Object.entries({ ...svelte, ...importMap }).flatMap(([key, target]) => {
    if (typeof target !== 'string' || !target.startsWith('.')) return [];
    const rest = key.endsWith('/') ? '*' : '';
    return [[key + rest, [join(root, target, rest)]]];
  });
}

/** Those that decide what an import means or which type is inferred. */
const KEPT_OPTIONS = [
  'rootDirs',
  'moduleSuffixes',
  'customConditions',
  'jsxImportSource',
  'experimentalDecorators',
  'exactOptionalPropertyTypes',
  'noUncheckedIndexedAccess',
];

/** The compiler has dropped `baseUrl`, but projects have not: it becomes one more of `paths`. */
function pathsOf({ options: { paths = {}, baseUrl, pathsBasePath } }: Tsconfig) {
  const all = baseUrl ? { ...paths, '*': [...(paths['*'] ?? []), '*'] } : paths;
  return Object.entries(all).map(([key, targets]): [string, string[]] => [
    key,
    textsIn(targets).map((target) => resolve(baseUrl ?? pathsBasePath ?? '', target)),
  ]);
}

export function optionsOf({
  root,
  manifest,
  configs,
}: {
  root: string;
  manifest: Manifest;
  configs: Tsconfig[];
}): RawCompilerOptions {
  const kept = configs
    .toReversed()
    .flatMap(({ options }) => Object.entries(options))
    .filter(([key, value]) => KEPT_OPTIONS.includes(key) && value !== undefined);
  const written = configs.map(pathsOf).find(({ length }) => length > 0) ?? [];
  const paths = [...aliasesOf(root, manifest), ...written];
  return {
    ...Object.fromEntries(kept),
    ...(paths.length > 0 && { paths: Object.fromEntries(paths) }),
  };
}
