// A file of `declare module 'name' { … }` blocks is no module itself: each block is an entry point.

import { dirname, resolve } from 'node:path';
import * as ts from 'typescript/ast';
import type { Compiler } from '../compiler/compiler.ts';
import { isFile, realPath } from '../disk/disk.ts';
import { readPublishable } from '../disk/publishable.ts';
import type { EntryPoint } from './package-api.ts';
import { isDeclarations } from './paths.ts';

function blocksIn(
  file: string,
  compiler: Compiler,
  seen = new Set<string>(),
): { file: string; ambient: string }[] {
  if (seen.has(file) || !isFile(file)) return [];
  seen.add(file);
  const text = readPublishable(file);
  if (!/^\s*(declare\s+module\s+['"]|\/\/\/\s*<reference\s+path)/m.test(text)) return [];
  const source = compiler.parse(file, text);
  if (ts.isExternalModule(source)) return [];
  const own = source.statements
    .filter(ts.isModuleDeclaration)
    .flatMap(({ name }) =>
      ts.isStringLiteral(name) && !name.text.includes('*')
        ? [{ file: realPath(file), ambient: name.text }]
        : [],
    );
  const referenced = source.referencedFiles.flatMap(({ fileName }) =>
    blocksIn(resolve(dirname(file), fileName), compiler, seen),
  );
  return [...own, ...referenced];
}

export function withAmbientModules(
  entryPoints: EntryPoint[],
  packageName: string,
  compiler: Compiler,
): EntryPoint[] {
  const isOwn = ({ ambient }: { ambient: string }) => `${ambient}/`.startsWith(`${packageName}/`);
  const all = entryPoints.flatMap((entryPoint): EntryPoint[] => {
    const blocks = isDeclarations(entryPoint.file) ? blocksIn(entryPoint.file, compiler) : [];
    if (blocks.length === 0) return [entryPoint];
    // Beside the package's own blocks, the others are its private files or its dependencies.
    if (blocks.some(isOwn))
      return blocks
        .filter(isOwn)
        .map((block) => ({ ...block, subpath: block.ambient.slice(packageName.length + 1) }));
    return blocks.map((block) => ({
      ...block,
      subpath: blocks.length === 1 ? entryPoint.subpath : block.ambient.replace(/^node:/, ''),
    }));
  });
  return all.filter(({ subpath }, i) => all.findIndex((other) => other.subpath === subpath) === i);
}
