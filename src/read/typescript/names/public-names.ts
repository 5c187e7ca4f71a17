// Gives each export one home and one name: the shortest way that a user reaches it.

import { posix } from 'node:path';
import * as ts from 'typescript/ast';
import { type Program, type Symbol, SymbolFlags } from 'typescript/sync';
import type { Import } from '../../../library/imports.ts';
import { declarationsOf, firstDeclaration, nameNodeOf } from '../../compiler/symbols.ts';
import type { PackageApi } from '../../find/package-api.ts';
import type { Export } from './module-exports.ts';
import { isUnit, prefixOf, type PublicModule, publicModules, type Way } from './public-modules.ts';

export interface NamedExport extends Export {
  /** Its name within its module. */
  name: string;
  /** The module that offers it, which for a subpath of one function is not its page's. */
  source: Symbol;
  imported: Import;
  otherPaths: string[];
  /** Set where it only gives another name to that export. */
  renames?: NamedExport;
}

export interface NamedModule {
  /** Empty for the package's root. */
  name: string;
  /** None for a root that only gathers subpaths of one function each. */
  symbol?: Symbol;
  exports: NamedExport[];
}

interface Offer {
  module: PublicModule;
  item: Export;
  name: string;
}

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

const camelCased = (words: string) =>
  words
    .replace(/[^\p{L}\p{N}_$]+(.?)/gu, (_, letter: string) => letter.toUpperCase())
    .replace(/^\d|^$/, '_$&');

function declaredName(symbol: Symbol): string | undefined {
  const name = declarationsOf(symbol).map(nameNodeOf).find(Boolean);
  const text = name && ts.isIdentifier(name) ? name.text : '';
  return /^(_?default(_\d+)?|_?exports|)$/.test(text) ? undefined : text.replace(/\$\d+$/, '');
}

const fileName = (symbol: Symbol) =>
  posix.parse(firstDeclaration(symbol)?.getSourceFile().fileName ?? '').name;

const depthOf = ({ module }: Offer) => prefixOf(module.ways[0]).length;
const isValue = ({ symbol }: Export) => Boolean(symbol.flags & SymbolFlags.Value);

/** By custom `pkg/Option` is imported as `* as Option`, and `pkg/string` a name at a time. */
const isImportedWhole = ({ subpath, namespaces }: Way) =>
  namespaces.length === 0 && /^\p{Lu}/u.test(posix.basename(subpath));

/** The same for each build of one declaration, as in `index.d.ts` and `index.d.cts`. */
function identityOf({ symbol, via }: Export): Symbol | string {
  const node = firstDeclaration(symbol);
  // What cannot be resolved is one symbol to the checker, but many things.
  if (!node) return via;
  const file = node.getSourceFile();
  const isTop = (ts.isVariableDeclaration(node) ? node.parent.parent : node).parent === file;
  return isTop && file.isDeclarationFile
    ? `${file.fileName.replace(/\.[cm]?ts$/, '')} ${symbol.name} ${symbol.flags}`
    : symbol;
}

const isDeclaredThere = ({ module, item }: Offer) =>
  firstDeclaration(item.symbol)?.getSourceFile() === firstDeclaration(module.symbol);

/** The best offer first. */
function ranked(offers: Offer[]): Offer[] {
  if (offers.length === 1) return offers;
  const isUnderBarrel = ({ module }: Offer) =>
    offers.some((other) => module.ways[0].subpath.startsWith(`${other.module.ways[0].subpath}/`));
  const flaws = (offer: Offer) => [
    Number(!(isDeclaredThere(offer) && isUnit(offer.module))),
    depthOf(offer),
    Number(offer.item.key === 'default'),
    Number(isUnderBarrel(offer) && !isImportedWhole(offer.module.ways[0])),
    Number(!isDeclaredThere(offer)),
    Number(offer.name !== (declaredName(offer.item.symbol) ?? fileName(offer.item.symbol))),
    offer.name.length,
  ];
  return offers
    .map((offer) => ({ offer, flaws: flaws(offer) }))
    .sort((a, b) => a.flaws.map((flaw, i) => flaw - (b.flaws[i] ?? 0)).find(Boolean) ?? 0)
    .map(({ offer }) => offer);
}

function importOf({ module, item, name }: Offer, packageName: string): Import {
  const { from, subpath, namespaces } = module.ways[0];
  const isTypeExport = declarationsOf(item.via).some(ts.isTypeOnlyImportOrExportDeclaration);
  const typeOnly = isValue(item) && !isTypeExport ? {} : { typeOnly: true };
  const path = [...namespaces, item.key];
  const [binding = name] = path;
  const whole = subpath ? posix.basename(subpath) : packageName;
  if (binding === 'default')
    return { from, style: item.isCommonJs ? 'require' : 'default', binding: name, access: name };
  // `null` and `delete` can be exported, but not imported by their names.
  const isReserved = isReservedWord(binding);
  if (item.isCommonJs || isReserved || isImportedWhole(module.ways[0])) {
    const object = bindingFor(whole);
    const style = item.isCommonJs ? 'require' : 'namespace';
    return { from, style, binding: object, access: [object, ...path].join('.'), ...typeOnly };
  }
  return { from, style: 'named', binding, access: path.join('.'), ...typeOnly };
}

/** What code calls a module that it imports whole. */
export function bindingFor(module: string): string {
  const camel = camelCased(posix.basename(module));
  return isReservedWord(camel) ? `${camel}_` : camel;
}

function isReservedWord(word: string): boolean {
  if (!IDENTIFIER.test(word)) return true;
  const kind = ts.stringToToken(word);
  const { FirstReservedWord, LastFutureReservedWord } = ts.SyntaxKind;
  return kind !== undefined && kind >= FirstReservedWord && kind <= LastFutureReservedWord;
}

/** Each module with the exports that are documented there. */
function homes(modules: PublicModule[], packageName: string): Map<PublicModule, NamedExport[]> {
  const offers = new Map<Symbol | string, Offer[]>();
  for (const module of modules) {
    const own = camelCased(prefixOf(module.ways[0]).at(-1) ?? posix.basename(packageName));
    for (const item of module.exports) {
      const name = item.key === 'default' ? (declaredName(item.symbol) ?? own) : item.key;
      const thing = identityOf(item);
      offers.set(thing, [...(offers.get(thing) ?? []), { module, item, name }]);
    }
  }
  const named = new Map<Export, NamedExport>();
  for (const all of offers.values()) {
    const byName = new Map<string, NamedExport>();
    for (const offer of ranked(all)) {
      const { module, item, name } = offer;
      const [first] = byName.values();
      const same = byName.get(name) ?? (item.key === 'default' ? first : undefined);
      const home = same ?? {
        ...item,
        name,
        source: module.symbol,
        imported: importOf(offer, packageName),
        otherPaths: [],
        renames: first,
      };
      if (!same) named.set(item, home);
      byName.set(home.name, home);
      if (same && item.key === 'default' && depthOf(offer) === 0) home.imported.isDefaultToo = true;
      if (item.key === 'default') continue;
      for (const prefix of module.ways.map(prefixOf))
        if (prefix.at(-1) !== name) home.otherPaths.push([...prefix, name].join('.'));
    }
  }
  return new Map(modules.map((m) => [m, m.exports.flatMap((item) => named.get(item) ?? [])]));
}

/** `pkg/chunk`, with one function in it, is how that function is imported: it is no module to read. */
function isOneThing({ ways }: PublicModule, exports: NamedExport[]): boolean {
  const [only, ...others] = exports.filter(isValue);
  if (!only || others.length > 0 || ways.some(({ namespaces }) => namespaces.length > 0))
    return false;
  if (only.key === 'default') return true;
  return !isImportedWhole(ways[0]) && only.name === camelCased(posix.basename(ways[0].subpath));
}

const fullName = ({ subpath, namespaces }: Way) =>
  [...(subpath ? [subpath] : []), ...namespaces].join('.');

export function publicNames(api: PackageApi, program: Program): NamedModule[] {
  const all = [...homes(publicModules(api, program), api.name)];
  const root: NamedModule = { name: '', exports: [] };
  const modules = new Map([['', root]]);
  const atRoot = new Set<string>();
  const steps = ({ ways }: PublicModule) => ways[0].subpath.split('/').length;
  const isRoot = ({ ways }: PublicModule) => prefixOf(ways[0]).length === 0;
  // Whichever lies nearer the top has the short name.
  all.sort(
    ([a], [b]) =>
      Number(isRoot(b)) - Number(isRoot(a)) ||
      steps(a) - steps(b) ||
      (a.ways[0].subpath < b.ways[0].subpath ? -1 : 1),
  );
  for (const [module, exports] of all) {
    if (isRoot(module)) root.symbol ??= module.symbol;
    const isFree = exports.every(({ name }) => !atRoot.has(name));
    if (isRoot(module) || (isFree && isOneThing(module, exports))) {
      for (const { name } of exports) atRoot.add(name);
      root.exports.push(...exports);
    } else if (exports.length > 0) {
      const names = [prefixOf(module.ways[0]).join('.'), ...module.ways.map(fullName)];
      const name = names.find((n) => !modules.has(n)) ?? `${api.name}/${names[1]}`;
      modules.set(name, { name, symbol: module.symbol, exports });
    }
  }
  return [...modules.values()].sort((a, b) =>
    a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1,
  );
}
