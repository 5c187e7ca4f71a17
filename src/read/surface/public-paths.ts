// Every way to import each export, where an entry has only the shortest.

import * as ts from 'typescript/ast';
import { type Checker, type Program, type Symbol, SymbolFlags } from 'typescript/sync';
import type { PublicPath, SurfaceModule } from '../../library/surface.ts';
import { declarationsOf, firstDeclaration } from '../compiler/symbols.ts';
import type { EntryPoint } from '../find/package-api.ts';
import { exportsOf, moduleOf } from '../typescript/names/module-exports.ts';
import type { Walk } from '../typescript/walk.ts';

const MAX_DEPTH = 4;

/** The same for each build of one declaration, as in `index.d.ts` and `index.d.cts`. */
function buildlessKey(symbol: Symbol): string {
  const path = symbol.declarations[0]?.path ?? '';
  return `${path.replace(/\.d\.[cm]?ts$/, '')} ${symbol.name} ${symbol.flags}`;
}

/** Whether `export type` or `import type` stands anywhere on the way to the value. */
function isAliasedAsType(via: Symbol, checker: Checker): boolean {
  const seen = new Set<Symbol>();
  for (let step: Symbol | undefined = via; step && step.flags & SymbolFlags.Alias;) {
    if (declarationsOf(step).some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
    if (seen.has(step)) break;
    seen.add(step);
    step = checker.getImmediateAliasedSymbol(step);
  }
  return false;
}

const starredBy = new WeakMap<Symbol, Set<string>>();

/** The names that a module passes on by `export type *` alone. */
function starredAsTypes(module: Symbol, checker: Checker): Set<string> {
  const known = starredBy.get(module);
  if (known) return known;
  // Modules may star each other.
  const names = new Set<string>();
  starredBy.set(module, names);
  const stars = declarationsOf(module)
    .filter(ts.isSourceFile)
    .flatMap(({ statements }) => Array.from<ts.Node>(statements))
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, moduleSpecifier, isTypeOnly }) => {
      const from = !exportClause && moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier);
      return from ? { from, isTypeOnly, inner: starredAsTypes(from, checker) } : [];
    });
  if (!stars.some(({ isTypeOnly, inner }) => isTypeOnly || inner.size > 0)) return names;
  const [types, values] = [new Set<string>(), new Set<string>(module.getExports().keys())];
  for (const { from, isTypeOnly, inner } of stars)
    for (const { name } of checker.getExportsOfModule(from))
      (isTypeOnly || inner.has(name) ? types : values).add(name);
  for (const name of types) if (!values.has(name)) names.add(name);
  return names;
}

function pathsIn(module: Symbol, { checker, references }: Walk, twins: Map<string, string>) {
  const starred = starredAsTypes(module, checker);
  return exportsOf(module, checker).map(({ key, symbol, via }) => {
    const entry = references.entryOf(symbol)?.name;
    if (entry) twins.set(buildlessKey(symbol), entry);
    const isTypeOnly =
      Boolean(symbol.flags & SymbolFlags.Value) &&
      (starred.has(key) || isAliasedAsType(via, checker));
    return { key, symbol, entry, isTypeOnly };
  });
}

export function modulesOf(
  entryPoints: EntryPoint[],
  program: Program,
  walk: Walk,
): SurfaceModule[] {
  const twins = new Map<string, string>();
  const known = new Map<Symbol, ReturnType<typeof pathsIn>>();
  const listed = (module: Symbol) => {
    if (!known.has(module)) known.set(module, pathsIn(module, walk, twins));
    return known.get(module) ?? [];
  };
  const within = (module: Symbol, outer: string[], above: Symbol[]): PublicPath[] =>
    listed(module).flatMap(({ key, symbol, entry, isTypeOnly }) => {
      const keys = [...outer, key];
      const name = entry ?? twins.get(buildlessKey(symbol));
      // What a class, an enum or a function holds are its members.
      const isHolder = symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.Function);
      const isNamespace =
        symbol.flags & SymbolFlags.Module && !isHolder && firstDeclaration(symbol) !== undefined;
      const goesOn = isNamespace && keys.length <= MAX_DEPTH && !above.includes(symbol);
      return [
        ...(name ? [{ keys, entry: name, ...(isTypeOnly && { isTypeOnly }) }] : []),
        ...(goesOn ? within(symbol, keys, [...above, symbol]) : []),
      ];
    });
  const found = entryPoints.map((point) => ({ ...point, symbol: moduleOf(point, program) }));
  for (const { symbol } of found) if (symbol) listed(symbol);
  return found.map(({ subpath, file, symbol }) => ({
    subpath,
    file,
    isAssigned: symbol?.getExports().has(ts.escapeLeadingUnderscores('export=')),
    paths: symbol ? within(symbol, [], []) : [],
  }));
}
