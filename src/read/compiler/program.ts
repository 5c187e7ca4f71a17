// The compiler's program for a package's API.

import { join, resolve } from 'node:path';
import { isBuiltin } from 'node:module';
import { JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } from 'typescript/sync';
import type { API, ModuleResolver, Program, Snapshot } from 'typescript/sync';
import type { RawCompilerOptions } from 'typescript/proto';
import type { Problem } from '../../library/model.ts';
import { foldersUp, installedAt, isInstalled, pathWithin } from '../disk/folders.ts';
import { assertPublishable } from '../disk/publishable.ts';
import { type Compiler, DISK, type Files, isJavaScript } from './compiler.ts';

export interface ProgramRequest {
  compiler: Compiler;
  /** The real path of the package's folder. */
  root: string;
  /** Further files for the program, such as a project's ambient declarations. */
  otherFiles?: string[];
  /** What the project's tsconfig adds to sigdoc's own options, such as `paths`. */
  options?: RawCompilerOptions;
  /** The file for an import that the compiler would miss, as of a sibling that is not built. */
  resolveImport?: (specifier: string, folder: string) => string | undefined;
}

/** The most lenient rules, which understand what any project's stricter ones do. */
export const RESOLUTION: RawCompilerOptions = {
  module: ModuleKind.Preserve,
  moduleResolution: ModuleResolutionKind.Bundler,
  allowJs: true,
  allowImportingTsExtensions: true,
  jsx: JsxEmit.Preserve,
};

const OPTIONS: RawCompilerOptions = {
  ...RESOLUTION,
  target: ScriptTarget.ESNext,
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  libReplacement: false,
  types: [],
  // The package itself may lie in node_modules. Other packages' JavaScript is kept from view.
  maxNodeModuleJsDepth: 1000,
};

/** From here on, the errors are of TypeScript in JavaScript files, which parses well enough. */
const FIRST_JAVASCRIPT_ERROR = 8000;

/** Declarations name their types, which stand as written. In sources they are also inferred. */
const needsNode = (file: string, text: string) =>
  !/\.(d\.[cm]?ts|json)$/.test(file) &&
  (/\b(Buffer|NodeJS|process)\b/.test(text) ||
    [...text.matchAll(/\bfrom\s*['"]([\w:/]+)['"]/g)].some(([, name = '']) => isBuiltin(name)));

export class Programs {
  private readonly request: ProgramRequest;
  private readonly options: RawCompilerOptions;
  private snapshot?: Snapshot;
  private mentionsNode = false;

  constructor(request: ProgramRequest) {
    this.request = request;
    this.options = { ...OPTIONS, ...request.options };
  }

  isOwn(file: string): boolean {
    const path = pathWithin(this.request.root, file);
    return path !== undefined && !isInstalled(path);
  }

  /** `written` are files that exist only in memory. */
  create(roots: string[], written = new Map<string, string>()): Program {
    const { compiler, otherFiles = [], root } = this.request;
    const files: Files = {
      ...DISK,
      isFile: (path) =>
        written.has(resolve(path)) ||
        (!(isJavaScript(path) && isInstalled(path) && !this.isOwn(path)) && DISK.isFile(path)),
      read: (path) => {
        if (this.isOwn(path)) assertPublishable(path, root);
        const text = written.get(resolve(path)) ?? DISK.read(path);
        this.mentionsNode ||= text !== undefined && needsNode(path, text);
        return text;
      },
    };
    const create = (api: API) => {
      const options = { moduleResolver: this.resolverOf(api) };
      const createPrograms = [
        { rootFiles: [...roots, ...otherFiles], compilerOptions: this.options, options },
      ] as const;
      // A later program shares the files that were read for the one before.
      const snapshot =
        this.snapshot?.update({ createPrograms }) ?? api.createSnapshot({ createPrograms });
      this.snapshot = snapshot;
      return snapshot.operation.createdPrograms[0];
    };
    const program = compiler.ask(create, files);
    if (!this.mentionsNode || this.options.types?.length) return program;
    // Node's declarations take longer to load than most packages do.
    this.options.types = ['node'];
    this.options.typeRoots = foldersUp(root).map((folder) => join(folder, 'node_modules/@types'));
    return installedAt('@types/node', root) ? compiler.ask(create, files) : program;
  }

  /** The first in each of the package's own files. The parser goes on, but may lose what follows. */
  syntaxErrors(program: Program): Problem[] {
    const own = program.getSourceFileNames().filter((file) => this.isOwn(file));
    const errors = new Map<string, Problem>();
    for (const { fileName, startPosition, code, text } of program.getSyntacticDiagnostics(own)) {
      if (!fileName || errors.has(fileName) || code >= FIRST_JAVASCRIPT_ERROR) continue;
      const { line = 0, character = 0 } = startPosition ?? {};
      const location = { file: resolve(fileName), line: line + 1, column: character + 1 };
      errors.set(fileName, { ...location, severity: 'warning', message: text });
    }
    return [...errors.values()];
  }

  private resolverOf(api: API): ModuleResolver | undefined {
    const { compiler, resolveImport } = this.request;
    if (!resolveImport) return undefined;
    const usual = api.createModuleResolver(this.options);
    return api.createModuleResolver(this.options, {
      resolveModuleName(specifier, folder, mode, options) {
        const known = compiler.answering(
          () => resolveImport(specifier, resolve(folder)),
          undefined,
        );
        return known
          ? { resolvedFileName: known }
          : usual.resolveModuleName(specifier, folder, mode, options).resolvedModule;
      },
    });
  }
}
