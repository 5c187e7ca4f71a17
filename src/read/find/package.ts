// A package on disk: which subpaths it offers, and the best file to read for each.

import { join, posix } from 'node:path';
import type { Compiler } from '../compiler/compiler.ts';
import { findFiles, git, isFile, realPath } from '../disk/disk.ts';
import { assertPublishable } from '../disk/publishable.ts';
import { installedAt, isInstalled } from '../disk/folders.ts';
import { type Manifest, readManifest } from '../disk/manifest.ts';
import { isGenerated } from './source-files.ts';
import { readText } from '../disk/text-file.ts';
import type { EntryPoint } from './package-api.ts';
import { exportsOf, isOnlyCommand, targetsIn } from './declared.ts';
import {
  isCode,
  filesOf,
  isDeclarations,
  isLayoutFolder,
  isTyped,
  withoutExtension,
  withoutFormat,
} from './paths.ts';
import { Resolver } from './resolver.ts';
import { type Named, Sources } from './sources.ts';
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

  private tracked?: Set<string>;

  constructor(
    root: string,
    compiler: Compiler,
    { tsconfig, named }: { tsconfig?: string; named?: Named } = {},
  ) {
    this.compiler = compiler;
    this.root = root;
    this.manifest = readManifest(root);
    this.configs = readTsconfigs(root, compiler, tsconfig);
    this.sources = new Sources(this, named);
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
    const source = this.sources.find(subpath, lookup)?.path;
    if (!found) return isOnlyCommand(this.manifest) ? undefined : source;
    const isWritten = !isInstalled(this.root) && this.isWritten(found);
    if (isWritten && source && this.buildsOn(found, source)) return found;
    if (!isDeclarations(found))
      return source && isTyped(source) ? source : this.scriptOf(subpath, found, source);
    // Declarations that the compiler made beside JavaScript have that for their source.
    const isMade = !isWritten && !isInstalled(this.root) && this.sources.declaresFromJsdoc;
    const beside = isMade && !this.isBuilt(found) ? this.scriptBeside(found) : undefined;
    if (beside || !source) return beside ?? found;
    if (isDeclarations(source)) return this.isBuilt(found) ? source : found;
    // Declarations beside JavaScript are written by hand, unless the compiler is told to make them.
    return isTyped(source) || isMade ? source : found;
  }

  /** It lies in no build's folder, and git has it, if git has the package. */
  private isWritten(path: string): boolean {
    const outputs = this.configs.flatMap(({ outputs }) => outputs).filter(Boolean);
    if (this.isBuilt(path) || outputs.some((folder) => path.startsWith(`${folder}/`))) return false;
    this.tracked ??= new Set(git(this.root, 'ls-files', '-z').split('\0').filter(Boolean));
    return this.tracked.size === 0 || this.tracked.has(path);
  }

  /** A file that imports from the folder of a source was not built from it. */
  private buildsOn(path: string, source: string): boolean {
    const folder = posix.relative(posix.dirname(path), posix.dirname(source));
    if (!folder) return false;
    const start = folder.startsWith('.') ? folder : `./${folder}`;
    const text = readText(join(this.root, path));
    return ['"', "'"].some((quote) => text.includes(`${quote}${start}/`));
  }

  private scriptBeside(declarations: string): string | undefined {
    return filesOf(withoutExtension(declarations)).find(
      (path) => !isDeclarations(path) && isFile(join(this.root, path)),
    );
  }

  /** Why the root's file was chosen, if nothing but custom led to it. */
  guessAtRoot(): string | undefined {
    const source = this.sources.find('', this.resolver.lookUp(''));
    return source?.path === this.pathOf('') ? source?.guess : undefined;
  }

  /** The files that users get for a subpath, if they are there. */
  builtFilesOf(subpath: string): string[] {
    const { found } = this.resolver.lookUp(subpath);
    const paths = targetsIn([found, subpath === '' && this.manifest.module]);
    const files = paths.map((path) => join(this.root, path)).filter(isFile);
    return [...new Set(files.map(realPath))];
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
    const ofRoot = targetsIn(exports.get(''));
    const listed = listSubpaths(this, true).filter(({ wildcard }) => !wildcard);
    return ['', ...listed.map(({ subpath }) => subpath)].flatMap((subpath) => {
      const [target] = targetsIn(exports.get(subpath)).filter(isCode);
      // Another build of the root, such as one for browsers, shares a file with it.
      const isRootAgain =
        subpath && targetsIn(exports.get(subpath)).some((path) => ofRoot.includes(path));
      const file = target && !isRootAgain && join(this.root, target);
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
