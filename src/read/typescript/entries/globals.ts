// What a package declares with no export: in a file that is no module, or in `declare global`.

import * as ts from 'typescript/ast';
import type { Program } from 'typescript/sync';
import { groupedBy } from '../../../library/grouped.ts';
import { isPlatformFile } from '../../compiler/compiler.ts';
import { declarationsOf, isInJavaScript, nameNodeOf, nameText } from '../../compiler/symbols.ts';
import { isInstalled, pathWithin } from '../../disk/folders.ts';
import { readText } from '../../disk/text-file.ts';
import type { PackageApi } from '../../find/package-api.ts';
import { commentOf, isPublic, locationOf } from '../comments/comments.ts';
import { described } from '../comments/overload-comments.ts';
import type { EntryReader } from './entries.ts';
import { headOf } from './heads.ts';
import { instanceOf } from './instances.ts';

const statementsOf = ({ body }: ts.ModuleDeclaration): readonly ts.Node[] =>
  !body ? [] : ts.isModuleBlock(body) ? body.statements : [body];

const isGlobalBlock = (node: ts.Node): node is ts.ModuleDeclaration =>
  ts.isModuleDeclaration(node) && ts.isIdentifier(node.name) && node.name.text === 'global';

function globalStatements(api: PackageApi, program: Program): ts.Node[] {
  const entries = api.entryPoints.filter(({ ambient }) => !ambient).map(({ file }) => file);
  const isScript = (file?: ts.SourceFile) =>
    file !== undefined && !ts.isExternalModule(file) && !isInJavaScript(file);
  const areScripts = entries.slice(0, 1).some((file) => isScript(program.getSourceFile(file)));
  return program.getSourceFileNames().flatMap((name) => {
    const path = pathWithin(api.root, name);
    if (!path || isInstalled(path) || isPlatformFile(name) || !/\.[cm]?tsx?$/.test(name)) return [];
    const isEntry = entries.includes(name);
    if (!isEntry && api.otherFiles?.includes(name)) return [];
    const mayDeclare = areScripts || readText(name).includes('declare global');
    const file = mayDeclare ? program.getSourceFile(name) : undefined;
    const statements: readonly ts.Node[] = file?.statements ?? [];
    if (isScript(file)) return statements;
    // Deep in a package, what has no comment only quiets the compiler.
    return statements
      .filter(isGlobalBlock)
      .flatMap(statementsOf)
      .filter((node) => isEntry || node.getFullText().includes('/**'));
  });
}

/** What the package adds to an interface of the platform, such as `Window`. */
function readAdded(nodes: ts.InterfaceDeclaration[], name: string, reader: EntryReader): void {
  const { walk } = reader;
  const [first] = nodes;
  const symbol = first && walk.checker.getSymbolAtLocation(first.name);
  if (!symbol) return;
  const parts = [{ declaration: headOf(first, first.name.text, undefined, walk) }];
  const comment = described(parts, nodes.map(commentOf).find(Boolean));
  const location = locationOf(first);
  const owner = reader.add({
    entry: { kind: 'interface', name, location, signatures: [], isGlobal: true, ...comment },
    overloads: [],
  });
  const site = {
    role: 'instance' as const,
    owner,
    receiver: instanceOf(symbol, walk),
    above: [symbol],
  };
  for (const key of nodes.flatMap(({ members }) => members.filter(isPublic).map(nameNodeOf))) {
    const [member, label] = [key && walk.checker.getSymbolAtLocation(key), nameText(key)];
    if (member) reader.read(member, { ...site, label, name: `${name}#${label}` });
  }
}

function readAll(statements: readonly ts.Node[], prefix: string, reader: EntryReader): void {
  const { checker, references } = reader.walk;
  const nodes = statements.flatMap((node): readonly ts.Node[] =>
    ts.isVariableStatement(node) ? node.declarationList.declarations : [node],
  );
  const named = nodes.filter(
    (node) => isPublic(node) && nameNodeOf(node)?.kind === ts.SyntaxKind.Identifier,
  );
  for (const [label, same] of groupedBy(named, (node) => nameText(nameNodeOf(node)))) {
    const symbol = checker.getSymbolAtLocation(nameNodeOf(same[0]) as ts.Node);
    if (!symbol || references.entryOf(symbol)) continue;
    const name = (reader.has(prefix + label) ? 'globalThis.' : '') + prefix + label;
    const isOwn =
      !symbol.declarations.some(({ path }) => isPlatformFile(path)) &&
      declarationsOf(symbol).every((node) => references.isOwn(node));
    const first = reader.drafts.length;
    if (isOwn) reader.read(symbol, { role: 'export', name, label, keys: [label], above: [] });
    else {
      readAdded(same.filter(ts.isInterfaceDeclaration), name, reader);
      readAll(same.filter(ts.isModuleDeclaration).flatMap(statementsOf), `${name}.`, reader);
    }
    for (const { entry } of reader.drafts.slice(first)) if (!entry.owner) entry.isGlobal = true;
  }
}

export const readGlobals = (api: PackageApi, program: Program, reader: EntryReader): void =>
  readAll(globalStatements(api, program), '', reader);
