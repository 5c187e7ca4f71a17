// `.vue` and `.svelte` files, which the compiler cannot read. Their own tools build declarations.

import { basename, join, resolve } from 'node:path';
import * as ts from 'typescript/ast';
import { type Checker, type Symbol, SymbolFlags } from 'typescript/sync';
import type { Entry, Problem } from '../../../library/model.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { firstDeclaration } from '../../compiler/symbols.ts';
import { findFiles, isFile } from '../../disk/disk.ts';
import { readText } from '../../disk/text-file.ts';
import type { PackageApi } from '../../find/package-api.ts';
import { commentOf, locationOf } from '../comments/comments.ts';
import type { NamedExport, NamedModule } from '../names/public-names.ts';

const COMPONENT = /\.(vue|svelte)$/;
const MAX_HOPS = 20;

const mayHaveComponents = ({ root, entryPoints }: PackageApi) =>
  [join(root, 'package.json'), ...entryPoints.slice(0, 1).map(({ file }) => file)].some(
    (file) => isFile(file) && /[".](vue|svelte)['"]/.test(readText(file)),
  );

function sharedEnding(a: string, b: string): number {
  const [first, second] = [a.split(/[\\/]/).reverse(), b.split(/[\\/]/).reverse()];
  const parting = first.findIndex((step, i) => step !== second[i]);
  return parting < 0 ? first.length : parting;
}

/** An import of `src/lib/Dial.svelte` leads to `dist/Dial.svelte.d.ts`. */
export function withBuiltComponents(api: PackageApi): PackageApi {
  const patterns = ['**/*.{vue,svelte}.d.ts', '**/*.d.{vue,svelte}.ts'];
  const found = mayHaveComponents(api) ? findFiles(api.root, patterns, ['**/node_modules/**']) : [];
  if (found.length === 0) return api;
  const built = found.map((path) => ({
    file: join(api.root, path),
    source: join(api.root, path).replace(/(?:\.d)?\.(vue|svelte)(?:\.d)?\.ts$/, '.$1'),
  }));
  const builtFor = (wanted: string) =>
    built
      .filter(({ source }) => basename(source) === basename(wanted))
      .map((one) => ({ ...one, shared: sharedEnding(one.source, wanted) }))
      .sort((a, b) => b.shared - a.shared || a.file.length - b.file.length)[0]?.file;
  return {
    ...api,
    resolveImport: (specifier, folder) =>
      (/^([.$~#]|@\/)/.test(specifier) && COMPONENT.test(specifier)
        ? builtFor(resolve(folder, specifier))
        : undefined) ?? api.resolveImport?.(specifier, folder),
  };
}

function importedFile(via: Symbol, checker: Checker): string | undefined {
  let symbol: Symbol | undefined = via;
  for (let hops = 0; symbol && symbol.flags & SymbolFlags.Alias && hops < MAX_HOPS; hops++) {
    const statement = ts.findAncestor(firstDeclaration(symbol), ts.isStatement);
    const { moduleSpecifier: specifier } = (statement ?? {}) as Partial<ts.ImportDeclaration>;
    if (specifier && ts.isStringLiteral(specifier) && COMPONENT.test(specifier.text))
      return specifier.text;
    symbol = checker.getImmediateAliasedSymbol(symbol);
  }
  return undefined;
}

/** `declare module '*.vue'` says nothing of any one file. */
const isUnknown = (symbol: Symbol) =>
  symbol.declarations.length === 0 ||
  ts.findAncestor(
    firstDeclaration(symbol),
    (node) => ts.isModuleDeclaration(node) && node.name.text.includes('*'),
  );

/** The exports of such files that have no declarations. None of them renames another. */
export function unbuiltComponents(api: PackageApi, modules: NamedModule[], checker: Checker) {
  const entries = new Map<NamedExport, Entry>();
  const problems: Problem[] = [];
  for (const item of mayHaveComponents(api) ? modules.flatMap(({ exports }) => exports) : []) {
    const { name, via, imported } = item;
    const [file, node] = [
      isUnknown(item.symbol) && importedFile(via, checker),
      firstDeclaration(via),
    ];
    if (!file || !node) continue;
    item.renames = undefined;
    const [location, comment] = [locationOf(node), commentOf(node)];
    const isType = ts.isTypeOnlyImportOrExportDeclaration(node);
    entries.set(item, {
      kind: isType ? 'type' : 'constant',
      name,
      location,
      signatures: [],
      declarations: [{ form: isType ? 'type' : 'const', name, isUntyped: true }],
      imported,
      ...(!isType && /^\p{Lu}/u.test(name) && { props: [] }),
      ...(comment ? documentation(comment) : { prose: [] }),
    });
    const tool = file.endsWith('.vue') ? 'vue-tsc' : 'svelte-package';
    const message = `${name} is listed by name only, since ${file} has no built declarations. Build them first, as ${tool} does.`;
    problems.push({ ...location, severity: 'warning', message });
  }
  return { entries, problems };
}
