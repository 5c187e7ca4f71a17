// A package on disk: which subpaths it offers, and the best file to read for each.

import { join, posix } from 'node:path';
import type { Compiler } from '../compiler/compiler.ts';
import { findFiles, isFile, realPath } from '../disk/disk.ts';
import { assertPublishable } from '../disk/publishable.ts';
import { installedAt, isInstalled } from '../disk/folders.ts';
import { type Manifest, readManifest } from '../disk/manifest.ts';
import { isGenerated } from './source-files.ts';
import { readText } from '../disk/text-file.ts';
import type { EntryPoint } from './package-api.ts';
import { exportsOf, isOnlyCommand, targetsIn } from './declared.ts';
import {
  isCode,
  isDeclarations,
  isLayoutFolder,
  isTyped,
  withoutExtension,
  withoutFormat,
} from './paths.ts';
import { Resolver } from './resolver.ts';
import { Sources } from './sources.ts';
import { listSubpaths } from './subpaths.ts';
import { readTsconfigs, type Tsconfig } from './tsconfig.ts';

/** A module that is declared for both `import` and `require` is read once, as the root is. */
function inBuildOf(rootFile: string | undefined, file: string | undefined): string | undefined {
  if (!rootFile || !file || !isDeclarations(rootFile) || !isDeclarations(file)) return file;
  const twin = withoutExtension(file) + rootFile.slice(withoutExtension(rootFile).length);
  return isFile(twin) ? twin : file;
}

export class Package {
  readonly root: string;
  readonly compiler: Compiler;
  readonly manifest: Manifest;
  readonly configs: Tsconfig[];
  readonly sources: Sources;
  private readonly resolver: Resolver;

  constructor(root: string, compiler: Compiler) {
    this.compiler = compiler;
    this.root = root;
    this.manifest = readManifest(root);
    this.configs = readTsconfigs(root, compiler);
    this.sources = new Sources(root, this.manifest, this.configs, compiler);
    this.resolver = new Resolver(root, this.manifest, compiler);
  }

  /**
   * An installed package is read as its users' compiler sees it, by its declarations. In the
   * author's repository sources come first: they are never stale, and they can be linked to.
   */
  private pathOf(subpath: string): string | undefined {
    const lookup = this.resolver.lookUp(subpath);
    const { found } = lookup;
    if (found && isDeclarations(found) && isInstalled(this.root)) return found;
    const source = this.sources.find(subpath, lookup);
    if (!found) return isOnlyCommand(this.manifest) ? undefined : source;
    if (!isDeclarations(found))
      return source && isTyped(source) ? source : this.scriptOf(subpath, found, source);
    if (!source) return found;
    if (isDeclarations(source)) return this.isBuilt(found) ? source : found;
    // Declarations beside JavaScript are written by hand, unless the compiler is told to make them.
    return isTyped(source) || this.sources.declaresFromJsdoc ? source : found;
  }

  /** ES modules and sources keep the comments and plain exports that a bundle loses. */
  private scriptOf(subpath: string, found: string, source: string | undefined): string {
    const modules = subpath === '' ? targetsIn(this.manifest.module) : [];
    const script = modules.find((path) => isFile(join(this.root, path))) ?? found;
    // What a published package has outside its source folder is just another build.
    const isWritten = source && (!isInstalled(this.root) || /^(src|source)\//.test(source));
    if (!isWritten || !this.isBuilt(script)) return script;
    // The compiler cannot parse Flow's types.
    return /@flow\b/.test(readText(join(this.root, source))) ? script : source;
  }

  private isBuilt(path: string): boolean {
    return isGenerated(path, this.manifest) || withoutFormat(path) !== withoutExtension(path);
  }

  fileOf(subpath: string): string | undefined {
    const path = this.pathOf(subpath);
    if (path) assertPublishable(join(this.root, path), this.root);
    return path && realPath(join(this.root, path));
  }

  /** Each public module once, the root first. */
  entryPoints(): EntryPoint[] {
    const exports = exportsOf(this.manifest);
    const rootFile = this.fileOf('');
    const { main, module } = this.manifest;
    const rootBuilds = targetsIn([exports.get(''), main, module]);
    const byFile = new Map<string, EntryPoint>(
      rootFile ? [[rootFile, { subpath: '', file: rootFile }]] : [],
    );
    for (const { subpath, wildcard } of listSubpaths(this, rootFile !== undefined)) {
      const targets = targetsIn(exports.get(subpath));
      const isRootAgain = targets.length > 0 && targets.every((path) => rootBuilds.includes(path));
      const file = rootFile && isRootAgain ? undefined : inBuildOf(rootFile, this.fileOf(subpath));
      if (!file || byFile.has(file)) continue;
      // What a typed package leaves untyped is a way into its files rather than its API.
      const isPlainFile = wildcard || isLayoutFolder(subpath.split('/')[0] ?? '');
      if (rootFile && isTyped(rootFile) && !isTyped(file) && isPlainFile) continue;
      byFile.set(file, { subpath, file, ...(wildcard && { wildcard }) });
    }
    return [...byFile.values()];
  }

  /** The files of the exports that are listed by name, for which nothing was found. */
  missingFiles(): string[] {
    const exports = exportsOf(this.manifest);
    const listed = listSubpaths(this, true).filter(({ wildcard }) => !wildcard);
    return ['', ...listed.map(({ subpath }) => subpath)].flatMap((subpath) => {
      const [target] = targetsIn(exports.get(subpath)).filter(isCode);
      const file = target && join(this.root, target);
      return file && !isFile(file) && !this.fileOf(subpath) ? [file] : [];
    });
  }

  /** The declarations that sources rely on without importing them, such as globals. */
  ambientFiles(): string[] {
    const patterns = this.configs.flatMap(({ patterns }) => patterns);
    const globs = (patterns.length > 0 ? patterns : ['src', 'types', '*.d.ts']).map((pattern) =>
      /\*|\.ts$/.test(pattern) ? pattern : posix.join(pattern, '**'),
    );
    const outputs = this.configs.flatMap(({ outputs }) => outputs).filter(Boolean);
    return findFiles(this.root, globs, ['**/node_modules/**', ...outputs.map((out) => `${out}/**`)])
      .filter((path) => isDeclarations(path) && !isGenerated(path, this.manifest))
      .map((path) => join(this.root, path));
  }
}

/** The package of `@types` that describes one without types of its own. */
export function typesPackageOf(name: string, from: Package): Package | undefined {
  const root = installedAt(`@types/${name.replace(/^@(.+)\//, '$1__')}`, from.root);
  return root ? new Package(root, from.compiler) : undefined;
}
