// The TypeScript compiler, which runs as a process of its own. It sees the disk through `disk.ts`,
// and lives for one reading, so that it can remember nothing that the cache has not been told.

import { dirname, resolve } from 'node:path';
import type { SourceFile } from 'typescript/ast';
import { serverFS } from 'typescript/fs';
import { API } from 'typescript/sync';
import { isFile, isFolder, realPath } from '../disk/disk.ts';
import { readText } from '../disk/text-file.ts';
import { withoutClosureTypes } from './closure-types.ts';

export interface Files {
  isFile(path: string): boolean;
  isFolder(path: string): boolean;
  realPath(path: string): string;
  read(path: string): string | undefined;
}

export const isJavaScript = (file: string): boolean => /\.([cm]?js|jsx)$/.test(file);

export const DISK: Files = {
  isFile: (path) => isFile(resolve(path)),
  isFolder: (path) => isFolder(resolve(path)),
  realPath: (path) => realPath(resolve(path)),
  read(path) {
    const text = DISK.isFile(path) ? readText(resolve(path)) : undefined;
    return text && isJavaScript(path) ? withoutClosureTypes(text) : text;
  },
};

/** The declarations of the language and the browser, which come with the compiler. */
export const isPlatformFile = (path: string): boolean =>
  /\/lib\/lib(\.[\w.]+)?\.d\.ts$/.test(path) && dirname(path).includes('@typescript/typescript-');

export class Compiler {
  private started?: API;
  private files = DISK;
  private isAsked = false;
  private second?: Compiler;
  /** An error in a callback would come back from the other process as mere text. */
  private failure?: Error;

  get api(): API {
    const answer =
      <Answer>(ask: (path: string) => Answer, otherwise: Answer) =>
      (path: string) =>
        isPlatformFile(path) ? serverFS.useOS : this.answering(() => ask(path), otherwise);
    return (this.started ??= new API({
      fs: {
        fileExists: answer((path) => this.files.isFile(path), false),
        directoryExists: answer((path) => this.files.isFolder(path), false),
        readFile: answer((path) => this.files.read(path), undefined),
        realpath: (path) => this.files.realPath(path),
        getAccessibleEntries: () => ({ files: [], directories: [], symlinks: undefined }),
        stat: serverFS.fakeStat,
        writeFile: serverFS.error,
        removeFile: serverFS.error,
      },
    }));
  }

  /** For a callback: its error is thrown once the question that led to it has been answered. */
  answering<Answer>(answer: () => Answer, otherwise: Answer): Answer {
    try {
      return answer();
    } catch (error) {
      this.failure ??= error as Error;
      return otherwise;
    }
  }

  /** Asks what needs files, which the compiler is shown as `files` has them. */
  ask<Answer>(question: (api: API) => Answer, files: Files = DISK): Answer {
    // The compiler reads files side by side, so a question from within a callback would show its
    // `files` to the question that is still open. It goes to a second process.
    if (this.isAsked) return (this.second ??= new Compiler()).ask(question, files);
    this.isAsked = true;
    this.files = files;
    try {
      const answer = question(this.api);
      if (this.failure) throw this.failure;
      return answer;
    } finally {
      this.isAsked = false;
      this.files = DISK;
      this.failure = undefined;
    }
  }

  /** One file by itself, as syntax. */
  parse(file: string, text = readText(file)): SourceFile {
    return this.api.createSourceFile(file, text).sourceFile;
  }

  close(): void {
    this.started?.close();
    this.second?.close();
  }
}

export async function withCompiler<Result>(
  use: (compiler: Compiler) => Result | Promise<Result>,
): Promise<Result> {
  const compiler = new Compiler();
  try {
    return await use(compiler);
  } finally {
    compiler.close();
  }
}
