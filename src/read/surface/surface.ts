// What a comparison of versions needs of the compiler, and no page shows.

import * as ts from 'typescript/ast';
import { type Program, type Symbol, SymbolFlags } from 'typescript/sync';
import { typesIn } from '../../library/model.ts';
import type { Surface } from '../../library/surface.ts';
import { nodesOf } from '../../library/type-walk.ts';
import type { Type } from '../../library/type.ts';
import { declarationsOf, hasModifier } from '../compiler/symbols.ts';
import { installedAt, isInstalled, pathWithin } from '../disk/folders.ts';
import { glanceAtManifest } from '../disk/manifest.ts';
import type { PackageApi } from '../find/package-api.ts';
import type { Draft } from '../typescript/entries/site.ts';
import type { Walk } from '../typescript/walk.ts';
import { globalsOf } from './globals.ts';
import { hiddenValuesIn } from './hidden-values.ts';
import { modulesOf } from './public-paths.ts';

/** Its constructor may be that of a base. */
function accessOf(symbol: Symbol, { checker }: Walk): 'private' | 'protected' | undefined {
  const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const node = signature?.declaration?.resolve();
  if (node && hasModifier(node, ts.ModifierFlags.Private)) return 'private';
  return node && hasModifier(node, ts.ModifierFlags.Protected) ? 'protected' : undefined;
}

function dependenciesOf(nodes: Type[], from: string): Surface['dependencies'] {
  const names = new Set(
    nodes.flatMap((node) => ('target' in node && node.target?.from?.packageName) || []),
  );
  names.delete('typescript');
  const dependencies: Surface['dependencies'] = new Map();
  for (const name of names) {
    const types = `@types/${name.replace(/^@(.+)\//, '$1__')}`;
    const root = installedAt(types, from) ?? installedAt(name, from);
    if (root) dependencies.set(name, { root, version: glanceAtManifest(root).version });
  }
  return dependencies;
}

/** Once every entry has its last name, and before the references are settled. */
export function surfaceOf(api: PackageApi, program: Program, drafts: Draft[], walk: Walk): Surface {
  const files = program.getSourceFileNames().filter((file) => {
    const path = pathWithin(api.root, file);
    return path !== undefined && !isInstalled(path) && !api.otherFiles?.includes(file);
  });
  const nodes = drafts
    .flatMap(({ entry }) => entry.declarations ?? [])
    .flatMap(typesIn)
    .flatMap(nodesOf);
  const surface: Surface = {
    modules: modulesOf(api.entryPoints, program, walk),
    globals: globalsOf(files, program, walk),
    constructors: new Map(),
    setters: new Map(),
    hiddenValues: hiddenValuesIn(nodes, walk),
    dependencies: dependenciesOf(nodes, api.root),
  };
  for (const { entry, symbol } of drafts) {
    if (!symbol) continue;
    const access = symbol.flags & SymbolFlags.Class ? accessOf(symbol, walk) : undefined;
    if (access) surface.constructors.set(entry.name, access);
    if (!(symbol.flags & SymbolFlags.SetAccessor)) continue;
    const taken = declarationsOf(symbol).find(ts.isSetAccessorDeclaration)?.parameters[0]?.type;
    if (taken) surface.setters.set(entry.name, walk.types.type(taken));
  }
  return surface;
}
