// The sources that a bundler is told to start from. Its configuration is read, and never run.

import { join, posix } from 'node:path';
import * as ts from 'typescript/ast';
import type { Compiler } from '../compiler/compiler.ts';
import { isFile, namesIn } from '../disk/disk.ts';
import { type Manifest, textsIn } from '../disk/manifest.ts';
import { exportsOf } from './declared.ts';
import { isAside, isCode, isLayoutFolder, modulePath, withoutExtension } from './paths.ts';

export interface BundlerEntry {
  /** What its output is called, where the configuration says. */
  name?: string;
  source: string;
}

const CONFIG =
  /^(tsup|tsdown|vite|rollup|rolldown|rslib|build|bunup|webpack|esbuild)(\.(lib|build|prod))?\.config(\.(lib|build|prod))?\.[cm]?[jt]s$/;
const ENTRY_KEY = /^(entry|entries|entryPoints|input)$/;
const BUNDLER =
  /\b(tsup|tsup-node|tsdown|esbuild|microbundle|bunchee|bunup|rollup|ncc|bun build)\b([^&|;]*)/g;

function entriesInConfig(file: ts.SourceFile): BundlerEntry[] {
  const found: BundlerEntry[] = [];
  function visit(node: ts.Node, isEntry: boolean, name?: string): void {
    if (isEntry && ts.isStringLiteralLikeNode(node)) found.push({ name, source: node.text });
    else if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) {
      const key = 'text' in node.name ? node.name.text : '';
      const opens = ENTRY_KEY.test(key);
      if (node.initializer) visit(node.initializer, isEntry || opens, opens ? undefined : key);
    } else node.forEachChild((child) => visit(child, isEntry, name));
  }
  visit(file, false);
  return found;
}

export function bundlerEntries(
  root: string,
  manifest: Manifest,
  compiler: Compiler,
): BundlerEntry[] {
  const configured = namesIn(root, CONFIG).flatMap((name) =>
    entriesInConfig(compiler.parse(join(root, name))),
  );
  const scripted = [...textsIn(manifest.scripts).join(';').matchAll(BUNDLER)]
    .flatMap(([, , words = '']) => words.split(/[\s='"]+/))
    .map((source): BundlerEntry => ({ source }));
  const commands = manifest.bin.map(modulePath);
  const subpaths = exportsOf(manifest);
  const all = [...configured, ...scripted].flatMap(({ name, source: written }) => {
    const path = posix.normalize(written).replace(/^\//, '');
    const source = (isCode(path) ? [path] : [`${path}.ts`, `${path}/index.ts`]).find(
      (file) => !file.startsWith('..') && isFile(join(root, file)),
    );
    const isCommand = source && modulePath(source) !== '' && commands.includes(modulePath(source));
    const isInput =
      source && !isCommand && !/^(dist|build)\/|\.config$/.test(withoutExtension(source));
    const isOffered = isInput && (!isAside(source) || subpaths.has(name ?? modulePath(source)));
    return isOffered ? [{ name, source }] : [];
  });
  // A bundler may also build a demo or a timing run, from a folder of any name.
  const isAmongSources = ({ source }: BundlerEntry) => isLayoutFolder(source.split('/')[0] ?? '');
  return all.sort((a, b) => Number(isAmongSources(b)) - Number(isAmongSources(a)));
}
