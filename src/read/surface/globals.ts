// What a package's `declare global` blocks add to every program that imports it.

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

export function globalsOf(files: string[], program: Program, walk: Walk): Global[] {
  const declared = files
    .filter((file) => /\bdeclare\s+global\b/.test(DISK.read(file) ?? ''))
    .flatMap((file) => Array.from<ts.Node>(program.getSourceFile(file)?.statements ?? []))
    .filter(ts.isModuleDeclaration)
    .filter(({ name }) => ts.isIdentifier(name) && name.text === 'global')
    .flatMap((block) => declaredInBlock(block, ''));
  const globals = new Map<string, Global>();
  for (const [name, node] of declared) {
    const global = globals.get(name) ?? { name, location: locationOf(node), types: [] };
    globals.set(name, global);
    const type = writtenTypeOf(node, walk);
    if (type) global.types.push(type);
  }
  return [...globals.values()];
}
