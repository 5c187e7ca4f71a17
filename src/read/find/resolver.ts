// Asks TypeScript's own resolver what an import of a package leads to, wherever the package lies.

import { join } from 'node:path';
import type { RawCompilerOptions, ResolutionMode } from 'typescript/proto';
import { type API, ModuleKind, ModuleResolutionKind, type ModuleResolver } from 'typescript/sync';
import type { Compiler, Files } from '../compiler/compiler.ts';
import { isFile } from '../disk/disk.ts';
import { asRecord, type Manifest } from '../disk/manifest.ts';
import { readText } from '../disk/text-file.ts';
import { conditionsIn, declaredFiles } from './declared.ts';
import { isCode, isTyped } from './paths.ts';

export interface Lookup {
  /** Within the package, as the others are. */
  found?: string;
  /** The files that were looked for, in order. None if the package closes the subpath. */
  tried: string[];
}

/** The resolver finds packages only in node_modules, so it is shown this one as installed. */
const INSTALLED = '/node_modules/package/';

const BASE = { moduleResolution: ModuleResolutionKind.Bundler, allowJs: true };
const LEGACY = { ...BASE, resolvePackageJsonExports: false };

export class Resolver {
  private readonly root: string;
  private readonly compiler: Compiler;
  private readonly attempts: RawCompilerOptions[];
  private readonly resolvers = new Map<API, Map<RawCompilerOptions, ModuleResolver>>();
  private readonly known = new Map<string, Lookup>();
  /** The resolver falls back on an `index` at the top, which beside another `main` is often a demo's. */
  private readonly passesOverIndex: boolean;
  private readonly json: Record<string, unknown>;

  constructor(root: string, manifest: Manifest, compiler: Compiler) {
    this.root = root;
    this.compiler = compiler;
    this.json = manifest.json;
    const declared = declaredFiles(manifest);
    this.passesOverIndex =
      declared.length > 0 && !declared.some((path) => /^(index\b|\.\/?$)|^[^/]*\*/.test(path));
    const all = [...new Set(conditionsIn(manifest.exports))].filter(
      (name) => name !== 'import' && name !== 'require',
    );
    // `module` leads to readable sources where other conditions lead to a bundle.
    const conditions = all.length > 0 ? [['module'], ['node'], all] : [[]];
    this.attempts = conditions.map((customConditions) => ({ ...BASE, customConditions }));
  }

  lookUp(subpath: string): Lookup {
    const lookup = this.known.get(subpath) ?? this.search(subpath);
    this.known.set(subpath, lookup);
    return lookup;
  }

  /** Types under any condition come before JavaScript. */
  private search(subpath: string): Lookup {
    const tried = new Set<string>();
    let script: string | undefined;
    for (const options of this.attempts) {
      for (const mode of [ModuleKind.ESNext, ModuleKind.CommonJS] as const) {
        const found = this.resolve(subpath, options, mode, tried);
        if (found && isTyped(found)) return { found, tried: [...tried] };
        script ??= found;
      }
    }
    // Many packages have a `types` or `typesVersions` that their `exports` hides by mistake.
    const hidden = tried.size > 0 ? this.resolve(subpath, LEGACY, undefined, tried) : undefined;
    return { found: hidden && isTyped(hidden) ? hidden : (script ?? hidden), tried: [...tried] };
  }

  /** The resolver reads it anew for each subpath, of which there may be a thousand: it gets just the keys that bear on one. */
  private manifestFor(subpath: string): string {
    const exports = asRecord(this.json.exports);
    const own = subpath ? `./${subpath}` : '.';
    return JSON.stringify(
      own in exports ? { ...this.json, exports: { [own]: exports[own] } } : this.json,
    );
  }

  private resolve(
    subpath: string,
    options: RawCompilerOptions,
    mode: ResolutionMode | undefined,
    tried: Set<string>,
  ): string | undefined {
    const within = (path: string) => path.slice(INSTALLED.length);
    const files: Files = {
      isFile: (path) => {
        if (!path.startsWith(INSTALLED)) return false;
        if (isCode(path)) tried.add(within(path));
        if (within(path) === 'package.json') return Object.keys(this.json).length > 0;
        if (this.passesOverIndex && /^index\.[jt]sx?$/.test(within(path))) return false;
        return isFile(join(this.root, within(path)));
      },
      isFolder: (path) => path.startsWith(INSTALLED) || INSTALLED.startsWith(path),
      realPath: (path) => path,
      read: (path) =>
        within(path) === 'package.json'
          ? this.manifestFor(subpath)
          : readText(join(this.root, within(path))),
    };
    const { resolvedModule } = this.compiler.ask((api) => {
      const made = this.resolvers.get(api) ?? new Map<RawCompilerOptions, ModuleResolver>();
      const resolver = made.get(options) ?? api.createModuleResolver(options);
      this.resolvers.set(api, made.set(options, resolver));
      return resolver.resolveModuleName(subpath ? `package/${subpath}` : 'package', '/', mode);
    }, files);
    const file = resolvedModule?.resolvedFileName;
    return file && isCode(file) ? within(file) : undefined;
  }
}
