// From a built file, present or not, back to the source that its author wrote.

import { join, posix } from 'node:path';
import type { Compiler } from '../compiler/compiler.ts';
import { findFiles, isFile } from '../disk/disk.ts';
import { glanceAtManifest, type Manifest } from '../disk/manifest.ts';
import { type BundlerEntry, bundlerEntries } from './bundler-entries.ts';
import { type Candidate, weigh } from './candidates.ts';
import { exportsOf, targetsIn } from './declared.ts';
import {
  ANY_CODE,
  filesOf,
  isAside,
  isDeclarations,
  isLayoutFolder,
  isSourceText,
  modulePath,
  SOURCE_FOLDERS,
  withoutExtension,
  withoutFormat,
} from './paths.ts';
import type { Lookup } from './resolver.ts';
import { isSvelteKit, type Tsconfig } from './tsconfig.ts';

/** Paths within the package that the author has named as its API, outside the manifest. */
export interface Named {
  files: string[];
  /** They are its entry points, and not just any of its sources. */
  areEntries?: boolean;
}

interface Setting {
  root: string;
  manifest: Manifest;
  configs: Tsconfig[];
  compiler: Compiler;
}

const stated = (paths: string[]): Candidate[] => paths.map((path) => ({ path, isStated: true }));
const likely = (paths: string[], guess?: string): Candidate[] =>
  paths.map((path) => ({ path, guess }));

/** `src/Tray/Tray.ts` and `src/Tray/index.ts` are both built as `Tray`. */
const lastName = (path: string) => posix.basename(modulePath(withoutFormat(path)));

export class Sources {
  private readonly setting: Setting;
  private readonly named: Named;
  private readonly folders: string[];
  private bundled?: BundlerEntry[];

  constructor(setting: Setting, named: Named = { files: [] }) {
    this.setting = setting;
    this.named = named;
    const { root, configs } = setting;
    const inputs = configs.flatMap(({ inputs }) => inputs).filter((path) => !isAside(`${path}/`));
    // In a SvelteKit project the rest of `src` is the demo.
    const first = isSvelteKit(root) ? ['src/lib'] : [];
    this.folders = [...new Set([...first, ...inputs, ...SOURCE_FOLDERS, ''])];
  }

  /** Where a built file's source may be, with no extension; the likeliest first. */
  stemsOf(built: string): string[] {
    const tails = [withoutExtension(built), withoutFormat(built)].flatMap((stem) =>
      this.tailsOf(stem),
    );
    return [
      ...new Set(tails.flatMap((tail) => this.folders.map((folder) => posix.join(folder, tail)))),
    ];
  }

  /** Whether a tsconfig compiles JavaScript, and so makes declarations from its JSDoc. */
  get declaresFromJsdoc(): boolean {
    return this.setting.configs.some(
      ({ options }) =>
        (options.allowJs ?? options.checkJs) && (options.declaration ?? options.composite),
    );
  }

  /** The source of what an import leads to, or would lead to if the package were built. */
  find(subpath: string, lookup: Lookup): Candidate | undefined {
    const { found, tried } = lookup;
    if (found && isSourceText(found)) return { path: found };
    if (!found && tried.length === 0) return undefined;
    const isItself = (path: string) =>
      withoutExtension(path) === withoutExtension(found ?? '') && !isSourceText(path);
    return weigh(this.setting.root, this.candidates(subpath, lookup), isItself);
  }

  /** The source of the first of these built files that has one. */
  behind(built: string[]): string | undefined {
    return built
      .flatMap((path) => this.stemsOf(path).flatMap(filesOf))
      .find((path) => isFile(join(this.setting.root, path)));
  }

  /** What the author says, then a bundler's configuration, then the tsconfig, then custom. */
  private *candidates(subpath: string, { found, tried }: Lookup): Generator<Candidate> {
    const { root, manifest } = this.setting;
    const { source, types, main, sourceExports } = manifest;
    const { files, areEntries } = this.named;
    const isRoot = subpath === '';
    const declared = targetsIn([exportsOf(manifest).get(subpath), isRoot && [types, main]]);
    const built = [
      ...new Set([...(found ? [found] : []), ...(declared.length > 0 ? declared : tried)]),
    ];
    yield* stated(declared.filter(isSourceText));
    // A subpath may be a folder with a manifest of its own.
    const own = isRoot ? source : glanceAtManifest(join(root, subpath)).source;
    yield* stated(targetsIn(own).map((path) => posix.join(subpath, path)));
    for (const exports of sourceExports)
      yield* stated(targetsIn(exportsOf({ exports }).get(subpath)));
    const unclaimed = isRoot && areEntries ? this.unclaimed(files) : [];
    if (files.length === 1) yield* stated(unclaimed);
    for (const path of built) yield* likely(this.bundledAs(path, subpath));
    // With all its folders taken off, `dist/types/index` is the root's source and not its own.
    const stems = built.flatMap((path) => this.stemsOf(path));
    yield* likely(stems.filter((stem) => isRoot || modulePath(stem) !== '').flatMap(filesOf));
    const names = [subpath, ...built].map(lastName).filter((name) => isRoot || name !== '');
    yield* likely(files.filter((file) => names.includes(lastName(file))));
    if (isRoot) {
      yield* this.guessesAtRoot(unclaimed, found);
      return;
    }
    for (const folder of [...SOURCE_FOLDERS, ''])
      yield* likely(filesOf(posix.join(folder, withoutExtension(subpath))));
    yield* likely(this.inputs().filter((file) => names.includes(lastName(file))));
  }

  private *guessesAtRoot(named: string[], found?: string): Generator<Candidate> {
    const { root, manifest } = this.setting;
    const own = posix.basename(manifest.name ?? 'index');
    const usual = ['index', 'main', 'mod', own, own.replace(/[.-]?js$/, ''), 'public-api'];
    const isUsual = (file: string) =>
      usual.some((name) => name.toLowerCase() === posix.parse(file).name.toLowerCase());
    const shallowestFirst = this.named.files.toSorted(
      (a, b) => a.split('/').length - b.split('/').length,
    );
    yield* likely(named.length === 1 ? named : named.filter(isUsual));
    const inputs = this.unclaimed(this.inputs());
    if (inputs.length === 1) yield* likely(inputs);
    yield* likely(shallowestFirst.filter(isUsual), 'of its name');
    for (const folder of [...SOURCE_FOLDERS, '', ...this.folders]) {
      const paths = usual.flatMap((stem) => filesOf(posix.join(folder, stem)));
      yield* likely(paths, 'of its name');
    }
    yield* likely(inputs, 'a bundler starts from it');
    const sources = findFiles(
      root,
      [`src/${ANY_CODE}`, '*.{ts,mts}'],
      ['**/*.{config,test,spec}.*'],
    );
    yield* likely(sources.filter(isUsual), 'of its name');
    const written = sources.length > 1 ? sources.filter((path) => !isDeclarations(path)) : sources;
    if (!found && written.length === 1) yield* likely(written, 'it is the only source');
  }

  /** Those that are not called like one of the package's subpaths. */
  private unclaimed(files: string[]): string[] {
    const others = [...exportsOf(this.setting.manifest).keys()].filter(Boolean).map(lastName);
    return files.filter((file) => lastName(file) === '' || !others.includes(lastName(file)));
  }

  /** A path with ever more build folders taken off: `dist/types/x` may be `types/x` or `x`. */
  private tailsOf(path: string): string[] {
    const [output] = this.setting.configs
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

  private entries(): BundlerEntry[] {
    const { root, manifest, compiler } = this.setting;
    return (this.bundled ??= bundlerEntries(root, manifest, compiler));
  }

  /** All that bundlers start from. */
  private inputs(): string[] {
    return [...new Set(this.entries().map(({ source }) => source))];
  }

  private bundledAs(built: string, subpath: string): string[] {
    // The first folder is the bundler's output, unless it is all that names the subpath.
    const stem = withoutFormat(built).replace(/^[^/]+\//, (top) =>
      top === `${subpath}/` ? top : '',
    );
    return this.entries()
      .filter(({ name, source }) => {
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
