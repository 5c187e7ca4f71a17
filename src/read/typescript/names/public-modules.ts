// The modules that a user can reach: entry points, and the namespaces that they export.

import { posix } from 'node:path';
import type { Program, Symbol } from 'typescript/sync';
import { isModule } from '../../compiler/symbols.ts';
import type { PackageApi } from '../../find/package-api.ts';
import { type Export, exportsOf, moduleOf } from './module-exports.ts';

/** One way to a module: an import, then perhaps through namespaces. */
export interface Way {
  /** What the import names. */
  from: string;
  /** That less the package's name and any extension. */
  subpath: string;
  namespaces: string[];
}

export interface PublicModule {
  symbol: Symbol;
  /** The shortest first. */
  ways: [Way, ...Way[]];
  exports: Export[];
}

const MAX_DEPTH = 4;

/** `http/Headers` is imported as `Headers`. */
export const prefixOf = ({ subpath, namespaces }: Way): string[] =>
  subpath ? [posix.basename(subpath), ...namespaces] : namespaces;

function byLength(a: Way, b: Way): number {
  const [first, second] = [prefixOf(a), prefixOf(b)];
  return (
    first.length - second.length ||
    first.join().length - second.join().length ||
    a.namespaces.length - b.namespaces.length ||
    a.subpath.length - b.subpath.length
  );
}

/** It is both `pkg/Option` and the root's `Option`: the package is organised by such modules. */
export function isUnit({ ways }: PublicModule): boolean {
  const direct = ways.filter(({ subpath, namespaces }) => subpath && namespaces.length === 0);
  const gathered = ways.flatMap(({ namespaces }) => namespaces.at(-1)?.toLowerCase() ?? []);
  return direct.some(({ subpath }) => gathered.includes(posix.basename(subpath).toLowerCase()));
}

export function publicModules(api: PackageApi, program: Program): PublicModule[] {
  const { checker } = program.getProject();
  const modules = new Map<Symbol, PublicModule>();
  const queue = api.entryPoints.flatMap((entryPoint) => {
    const symbol = moduleOf(entryPoint, program);
    const { subpath, ambient } = entryPoint;
    const way: Way = {
      from: ambient ?? (subpath ? `${api.name}/${subpath}` : api.name),
      subpath: subpath.replace(/((^|\/)index)?\.[cm]?[jt]sx?$/, ''),
      namespaces: [],
    };
    return symbol ? [{ symbol, way }] : [];
  });
  queue.sort((a, b) => byLength(a.way, b.way));
  for (const { symbol, way } of queue) {
    const known = modules.get(symbol);
    if (known) {
      known.ways.push(way);
      continue;
    }
    const all = exportsOf(symbol, checker);
    modules.set(symbol, { symbol, ways: [way], exports: all });
    if (way.namespaces.length === MAX_DEPTH) continue;
    for (const { key, symbol } of all) {
      // A module that is the default export adds no name.
      const namespaces = key === 'default' ? way.namespaces : [...way.namespaces, key];
      if (isModule(symbol)) queue.push({ symbol, way: { ...way, namespaces } });
    }
  }
  for (const module of modules.values()) {
    module.ways.sort(byLength);
    // A namespace is an export like any other, unless it is only a second way to a subpath.
    module.exports = module.exports.filter(({ key, symbol }) => {
      const inner = modules.get(symbol);
      return !inner || (key !== 'default' && !isUnit(inner));
    });
  }
  return [...modules.values()].sort((a, b) => byLength(a.ways[0], b.ways[0]));
}
