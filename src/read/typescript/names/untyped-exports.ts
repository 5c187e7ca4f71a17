// What a package's JavaScript exports and its declarations leave out. The files are only parsed.

import { dirname, join } from 'node:path';
import * as ts from 'typescript/ast';
import type { Entry } from '../../../library/model.ts';
import { documentation } from '../../comments/comment-tags.ts';
import type { Compiler } from '../../compiler/compiler.ts';
import { isFile } from '../../disk/disk.ts';
import type { PackageApi } from '../../find/package-api.ts';
import { NotTextError } from '../../disk/text-file.ts';
import { commentOf, isPublic, locationOf } from '../comments/comments.ts';

/** Finding where a name is declared may mean parsing another file, so it waits until asked. */
type Exports = Map<string, () => ts.Node>;

const MAX_HOPS = 8;

function parse(file: string, compiler: Compiler): ts.SourceFile | undefined {
  try {
    return compiler.parse(file);
  } catch (error) {
    if (error instanceof NotTextError) return undefined;
    throw error;
  }
}

function fileNamed({ moduleSpecifier: specifier }: ts.ExportDeclaration): string | undefined {
  if (!specifier || !ts.isStringLiteral(specifier) || !specifier.text.startsWith('.'))
    return undefined;
  const path = join(dirname(specifier.getSourceFile().fileName), specifier.text);
  return [path, `${path}.js`, join(path, 'index.js')].find(isFile);
}

const declaredBy = (node: ts.Statement): readonly (ts.Declaration & { name?: ts.Node })[] =>
  ts.isVariableStatement(node)
    ? node.declarationList.declarations
    : ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)
      ? [node]
      : [];

function exportsIn(path: string | undefined, compiler: Compiler, hops = 0): Exports {
  const found: Exports = new Map();
  const statements =
    (path && hops < MAX_HOPS ? parse(path, compiler)?.statements : undefined) ?? [];
  const local = (name: ts.Node) =>
    statements.flatMap(declaredBy).find((node) => node.name?.getText() === name.getText());
  for (const statement of statements) {
    for (const node of declaredBy(statement)) {
      const flags = ts.getCombinedModifierFlags(node);
      const name =
        flags & ts.ModifierFlags.Default
          ? 'default'
          : node.name && ts.isIdentifier(node.name) && node.name.text;
      if (name && flags & ts.ModifierFlags.Export) found.set(name, () => node);
    }
    if (ts.isExportAssignment(statement))
      found.set('default', () => local(statement.expression) ?? statement);
    if (!ts.isExportDeclaration(statement)) continue;
    const { exportClause } = statement;
    const onward = () => exportsIn(fileNamed(statement), compiler, hops + 1);
    if (!exportClause)
      for (const [name, node] of onward()) found.set(name, found.get(name) ?? node);
    for (const item of exportClause && ts.isNamedExports(exportClause)
      ? exportClause.elements
      : []) {
      const source = item.propertyName ?? item.name;
      found.set(
        item.name.text,
        () => (statement.moduleSpecifier ? onward().get(source.text)?.() : local(source)) ?? item,
      );
    }
  }
  return found;
}

/** `scripts` are the builds of the package's root; the first that is an ES module is read. */
export function untypedExports(
  { scripts = [], name: from, compiler }: PackageApi,
  declared: Set<string>,
): Entry[] {
  let exports: Exports = new Map();
  for (const script of scripts) if (exports.size === 0) exports = exportsIn(script, compiler);
  return [...exports].flatMap(([name, find]): Entry[] => {
    if (declared.has(name) || /^(default$|_)|\W/.test(name)) return [];
    const node = find();
    if (!isPublic(node)) return [];
    const comment = commentOf(node);
    const kind = ts.isFunctionDeclaration(node)
      ? 'function'
      : ts.isClassDeclaration(node)
        ? 'class'
        : 'constant';
    return [
      {
        kind,
        name,
        location: locationOf(node),
        signatures: [],
        declarations: [{ form: kind === 'constant' ? 'const' : kind, name, isUntyped: true }],
        imported: { from, style: 'named', binding: name, access: name },
        ...(comment ? documentation(comment) : { prose: [] }),
      },
    ];
  });
}
