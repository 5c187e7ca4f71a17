// What a package's tsconfig files say of its sources. Faults in them stop nothing: the file that
// one extends is often not installed.

import { join, posix, resolve } from 'node:path';
import type { RawCompilerOptions } from 'typescript/proto';
import type { Compiler } from '../compiler/compiler.ts';
import { isFile, namesIn } from '../disk/disk.ts';
import { pathWithin } from '../disk/folders.ts';
import { textsIn, asRecord } from '../disk/manifest.ts';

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
  const patterns = within(textsIn([files, include]).map((pattern) => join(root, pattern)));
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

/** The main one first, then those such as tsconfig.build.json. */
export function readTsconfigs(root: string, compiler: Compiler): Tsconfig[] {
  return namesIn(root, /^[tj]sconfig([.-][\w.-]+)?\.json$/)
    .filter((name) => !/test|spec|lint|e2e|bench/.test(name) && isFile(join(root, name)))
    .sort((a, b) => a.length - b.length)
    .map((name) => parse(root, name, compiler));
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

export function optionsOf(configs: Tsconfig[]): RawCompilerOptions {
  const kept = configs
    .toReversed()
    .flatMap(({ options }) => Object.entries(options))
    .filter(([key, value]) => KEPT_OPTIONS.includes(key) && value !== undefined);
  const paths = configs.map(pathsOf).find(({ length }) => length > 0);
  return { ...Object.fromEntries(kept), ...(paths && { paths: Object.fromEntries(paths) }) };
}
