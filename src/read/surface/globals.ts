// What a package adds to every program that imports it: by `declare global`, by `export as
// namespace`, or in declarations that are no module.

import * as ts from 'typescript/ast';
import type { Program } from 'typescript/sync';
import type { Global } from '../../library/surface.ts';
import { DISK } from '../compiler/compiler.ts';
import { nameNodeOf, nameText } from '../compiler/symbols.ts';
import { isPublic, locationOf } from '../typescript/comments/comments.ts';
import type { Walk } from '../typescript/walk.ts';
import { writtenTypeOf } from './hidden-values.ts';

/** Each declaration within a node, with its name. */
function declaredIn(node: ts.Node, prefix: string): [string, ts.Node][] {
  if (!isPublic(node)) return [];
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap((one) => declaredIn(one, prefix));
  const label = nameText(nameNodeOf(node));
  if (ts.isModuleDeclaration(node)) return declaredInBlock(node, `${prefix}${label}.`);
  if ((ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) && node.members.length > 0)
    return Array.from<ts.Node>(node.members).flatMap((one) =>
      declaredIn(one, `${prefix}${label}#`),
    );
  return label ? [[prefix + label, node]] : [];
}

function declaredInBlock({ body }: ts.ModuleDeclaration, prefix: string): [string, ts.Node][] {
  const statements = body && ts.isModuleBlock(body) ? body.statements : body ? [body] : [];
  return Array.from<ts.Node>(statements).flatMap((one) => declaredIn(one, prefix));
}

/** Only a file that may have some is fetched from the compiler. */
function mayDeclare(file: string): boolean {
  const text = DISK.read(file) ?? '';
  const isScript = /\.d\.ts$/.test(file) && !/^(import|export)\b/m.test(text);
  return isScript || /\b(declare\s+global|export\s+as\s+namespace)\b/.test(text);
}

function declaredInFile(file: ts.SourceFile): [string, ts.Node][] {
  const isScript = file.isDeclarationFile && !ts.isExternalModule(file);
  return Array.from<ts.Node>(file.statements).flatMap((node): [string, ts.Node][] => {
    if (ts.isNamespaceExportDeclaration(node)) return [[node.name.text, node]];
    if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) return [];
    if (ts.isModuleDeclaration(node) && node.name.text === 'global')
      return declaredInBlock(node, '');
    return isScript ? declaredIn(node, '') : [];
  });
}

export function globalsOf(files: string[], program: Program, walk: Walk): Global[] {
  const declared = files
    .filter(mayDeclare)
    .flatMap((file) => program.getSourceFile(file) ?? [])
    .flatMap(declaredInFile);
  const globals = new Map<string, Global>();
  for (const [name, node] of declared) {
    const global = globals.get(name) ?? { name, location: locationOf(node), types: [] };
    globals.set(name, global);
    const type = writtenTypeOf(node, walk);
    if (type) global.types.push(type);
  }
  return [...globals.values()];
}
