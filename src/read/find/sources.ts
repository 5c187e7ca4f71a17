// From a built file, present or not, back to the source that its author wrote.

import { join, posix } from 'node:path';
import type { Compiler } from '../compiler/compiler.ts';
import { findFiles, isFile } from '../disk/disk.ts';
import type { Manifest } from '../disk/manifest.ts';
import { type BundlerEntry, bundlerEntries } from './bundler-entries.ts';
import { exportsOf, targetsIn } from './declared.ts';
import {
  ANY_CODE,
  modulePath,
  isDeclarations,
  isLayoutFolder,
  isTyped,
  SOURCE_FOLDERS,
  withoutExtension,
  withoutFormat,
} from './paths.ts';
import type { Lookup } from './resolver.ts';
import type { Tsconfig } from './tsconfig.ts';

const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'd.ts', 'd.mts', 'js', 'jsx', 'mjs', 'cjs'];

const isSourceText = (path: string) => isTyped(path) && !isDeclarations(path);

export class Sources {
  private readonly root: string;
  private readonly manifest: Manifest;
  private readonly configs: Tsconfig[];
  private readonly compiler: Compiler;
  private bundled?: BundlerEntry[];

  constructor(root: string, manifest: Manifest, configs: Tsconfig[], compiler: Compiler) {
    this.compiler = compiler;
    this.root = root;
    this.manifest = manifest;
    this.configs = configs;
  }

  /** Where a built file's source may be, with no extension; the likeliest first. */
  stemsOf(built: string): string[] {
    const folders = [...this.configs.flatMap(({ inputs }) => inputs), ...SOURCE_FOLDERS, ''];
    const tails = [withoutExtension(built), withoutFormat(built)].flatMap((stem) =>
      this.tailsOf(stem),
    );
    return [...new Set(tails.flatMap((tail) => folders.map((folder) => posix.join(folder, tail))))];
  }

  /** Whether a tsconfig compiles JavaScript, and so makes declarations from its JSDoc. */
  get declaresFromJsdoc(): boolean {
    return this.configs.some(
      ({ options }) =>
        (options.allowJs ?? options.checkJs) && (options.declaration ?? options.composite),
    );
  }

  /** The source of what an import leads to, or would lead to if the package were built. */
  find(subpath: string, lookup: Lookup): string | undefined {
    const { found, tried } = lookup;
    if (found && isSourceText(found)) return found;
    if (!found && tried.length === 0) return undefined;
    for (const path of this.candidates(subpath, lookup)) {
      const isItself =
        withoutExtension(path) === withoutExtension(found ?? '') && !isSourceText(path);
      if (!isItself && isFile(join(this.root, path))) return path;
    }
    return undefined;
  }

  /** The source of the first of these built files that has one. */
  behind(built: string[]): string | undefined {
    return built
      .flatMap((path) => this.stemsOf(path).flatMap(filesOf))
      .find((path) => isFile(join(this.root, path)));
  }

  /** What the manifest says, then a bundler's configuration, then the tsconfig, then custom. */
  private *candidates(subpath: string, { found, tried }: Lookup): Generator<string> {
    const { source, types, main, name = 'index' } = this.manifest;
    const isRoot = subpath === '';
    const declared = targetsIn([exportsOf(this.manifest).get(subpath), isRoot && [types, main]]);
    const built = [
      ...new Set([...(found ? [found] : []), ...(declared.length > 0 ? declared : tried)]),
    ];
    yield* declared.filter(isSourceText);
    if (isRoot) yield* targetsIn(source);
    for (const path of built) yield* this.bundledAs(path);
    // With all its folders taken off, `dist/types/index` is the root's source and not its own.
    const stems = built.flatMap((path) => this.stemsOf(path));
    yield* stems.filter((stem) => isRoot || modulePath(stem) !== '').flatMap(filesOf);
    const usual = isRoot
      ? ['index', 'main', 'mod', posix.basename(name), 'public-api']
      : [withoutExtension(subpath)];
    for (const folder of [...SOURCE_FOLDERS, ''])
      yield* usual.flatMap((stem) => filesOf(posix.join(folder, stem)));
    if (!isRoot) return;
    yield* this.bundledAs();
    const lone = findFiles(
      this.root,
      [`src/${ANY_CODE}`, '*.{ts,mts}'],
      ['**/*.{config,test,spec}.*'],
    );
    if (!found && lone.length === 1) yield* lone;
  }

  /** A path with ever more build folders taken off: `dist/types/x` may be `types/x` or `x`. */
  private tailsOf(path: string): string[] {
    const [output] = this.configs
      .flatMap(({ outputs }) => outputs)
      .filter((folder) => path.startsWith(`${folder}/`))
      .sort((a, b) => b.length - a.length);
    const segments = path.split('/');
    const isBuildFolder = (name = '') =>
      isLayoutFolder(name) || /^(node|browser|modern|legacy)$/.test(name);
    let start =
      output?.split('/').length ?? Number(segments.length > 1 && isLayoutFolder(segments[0] ?? ''));
    const tails = [segments.slice(start).join('/')];
    while (start < segments.length - 1 && isBuildFolder(segments[start]))
      tails.push(segments.slice(++start).join('/'));
    return tails;
  }

  /** With no path, any that a bundler starts from. */
  private bundledAs(built?: string): string[] {
    this.bundled ??= bundlerEntries(this.root, this.manifest, this.compiler);
    const stem = built && withoutFormat(built).replace(/^([^/]+\/)/, '');
    return this.bundled
      .filter(({ name, source }) => {
        if (stem === undefined) return true;
        const output = name ?? withoutExtension(source).replace(/^[^/]+\//, '');
        const folder = stem.slice(0, -output.length);
        return (
          stem.endsWith(output) &&
          /^$|\/$/.test(folder) &&
          folder.split('/').slice(0, -1).every(isLayoutFolder)
        );
      })
      .map(({ source }) => source);
  }
}

const filesOf = (stem: string) =>
  [stem, `${stem}/index`].flatMap((path) => EXTENSIONS.map((extension) => `${path}.${extension}`));
