// Where tracing joins the compiler's walk: it reads the exports that the compiler would misread, and
// adds those that the compiler does not see.

import { posix } from 'node:path';
import * as ts from 'typescript/ast';
import { type Program, type Symbol, SymbolFlags } from 'typescript/sync';
import type { Import } from '../../../library/imports.ts';
import { declarationsOf, isInJavaScript, isModule } from '../../compiler/symbols.ts';
import type { PackageApi } from '../../find/package-api.ts';
import type { EntryReader } from '../entries/entries.ts';
import type { Site } from '../entries/site.ts';
import { isPlainValue, valueOf } from '../entries/values.ts';
import { exportsOf } from '../names/module-exports.ts';
import { bindingFor, type NamedModule } from '../names/public-names.ts';
import type { Walk } from '../walk.ts';
import { holdsApi, isCalled, prototypeIn, publicMembers } from './public-members.ts';
import { Traced } from './traced.ts';
import { type Known, TracedEntries } from './traced-entries.ts';
import { saysLittle } from './traced-values.ts';
import type { Member, Thing } from './tracing/things.ts';

type Script = Traced['scripts'][number];

/** Its members are the module's exports. A table of data is one thing. */
const isBag = (thing: Thing) => thing.kind === 'object' && holdsApi(thing);

/** By JSDoc's `@type`, on the declaration or as a cast of its value. */
function hasStatedType(node: ts.Node): boolean {
  const { type, initializer, right } = node as {
    type?: ts.Node;
    initializer?: ts.Node;
    right?: ts.Node;
  };
  const given = initializer ?? right;
  const isCast =
    given && ts.isParenthesizedExpression(given) && ts.isAsExpression(given.expression);
  return !ts.isFunctionLike(node) && Boolean(type ?? isCast);
}

const moduleName = ({ subpath }: Script) => subpath.replace(/((^|\/)index)?\.[cm]?jsx?$/, '');

export class OldScripts {
  private readonly traced: Traced;
  private readonly packageName: string;
  /** The names under which the compiler's walk has met each thing. */
  private readonly met = new Map<Thing, { symbol: Symbol; name: string }[]>();
  private leftToCompiler?: Symbol;
  private readonly homes = new Map<Script, NamedModule>();

  /** Adds to `modules` those in which the compiler sees nothing. */
  constructor(api: PackageApi, program: Program, walk: Walk, modules: NamedModule[]) {
    this.traced = new Traced(api, program, walk);
    this.packageName = api.name;
    for (const script of this.traced.scripts) {
      const { value } = this.traced.tracer.exportsOf(script.file);
      const name = isBag(value) ? posix.basename(moduleName(script)) : '';
      const own = modules.find(({ symbol }) => declarationsOf(symbol).includes(script.file));
      const home = own ?? modules.find((one) => one.name === name) ?? { name, exports: [] };
      if (!modules.includes(home)) modules.push(home);
      this.homes.set(script, home);
    }
  }

  /** True if the symbol needs no reading by the compiler's walk. */
  readonly readInstead = (reader: EntryReader, symbol: Symbol, site: Site): boolean => {
    const isLeft = this.leftToCompiler === symbol;
    this.leftToCompiler = undefined;
    if (isLeft) return false;
    const isReached = site.role === 'export' || site.role === 'static';
    const member = isReached && this.memberFor(symbol, site);
    if (!member) return false;
    const { traced } = this;
    const { value: thing } = member;
    const isDefault = site.keys?.join() === 'default';
    if (isDefault && site.imported?.style === 'require' && isBag(thing)) return true;
    if (isDefault && this.readUnderOwnName(reader, symbol, member, site)) return true;
    // A class is mentioned under whichever of its names the code has at hand.
    const entry = traced.entries.get(thing);
    if (entry && (!site.imported || site.role === 'static') && traced.isClass(member, site.label)) {
      traced.walk.references.document(symbol, entry);
      return true;
    }
    this.met.set(thing, [...(this.met.get(thing) ?? []), { symbol, name: site.name }]);
    if (ts.isClassLikeDeclaration(thing.node)) return this.readClass(reader, symbol, member, site);
    const isValue = (isDefault || isPlainValue(symbol)) && !(symbol.flags & SymbolFlags.Type);
    const known = isValue && this.misread(symbol, member, site.label);
    if (known) new TracedEntries(reader, traced).read(member, site, known);
    return Boolean(known);
  };

  /** Through `module.exports = require('./kiln')` the compiler loses a class's name. */
  private readUnderOwnName(
    reader: EntryReader,
    symbol: Symbol,
    member: Member,
    site: Site,
  ): boolean {
    const { name, node } = member.value;
    if (site.imported?.style !== 'require' || !name || name === site.name || reader.has(name))
      return false;
    const isClass = ts.isClassLikeDeclaration(node) || this.traced.isClass(member, name);
    if (!isClass || !/^\p{Lu}/u.test(name) || /^\p{Lu}/u.test(site.name)) return false;
    const first = reader.drafts.length;
    const imported = { ...site.imported, binding: name, access: name };
    reader.read(symbol, { ...site, name, label: name, imported });
    const entry = reader.drafts[first]?.entry;
    if (entry) entry.formerName = site.name;
    return true;
  }

  /** A `class` is the compiler's to read, but other files and tags may add to it. */
  private readClass(reader: EntryReader, symbol: Symbol, member: Member, site: Site): boolean {
    const { traced } = this;
    const { value: thing } = member;
    const isAddedTo = thing.members.size > 0 || traced.events.has(thing);
    const isWhole = site.via?.name === 'export=';
    const own =
      symbol.flags & SymbolFlags.Class
        ? symbol
        : isWhole && traced.walk.checker.getSymbolOfNode(thing.node);
    if (!own || (own === symbol && !isAddedTo)) return false;
    this.leftToCompiler = own;
    reader.read(own, site);
    this.leftToCompiler = undefined;
    new TracedEntries(reader, traced).addTo(member, site, own);
    return true;
  }

  /** None if the compiler reads it well. Else as much as the compiler has right. */
  private misread(symbol: Symbol, member: Member, name: string): Known | undefined {
    const { traced } = this;
    const { value: thing, nodes } = member;
    if (thing.kind === 'other' && thing.parent?.prototypeOf?.code) return { symbol };
    if (traced.isClass(member, name) || traced.repeatsExports(thing)) return { symbol };
    const lacksMore =
      traced.unwrapped(thing) !== thing || thing.comment || this.hasUnseenMembers(symbol, thing);
    const isDeclared = nodes.some((node) => node === thing.code || node === thing.code?.parent);
    if (!lacksMore && (isDeclared || !isCalled(thing, traced.commentOn(member)))) return undefined;
    const value = isBag(thing) || isDeclared ? undefined : valueOf(symbol, undefined, traced.walk);
    const isTyped = value && !saysLittle(value) && (value.calls.length > 0 || !thing.code);
    return isTyped ? (lacksMore ? { symbol, value } : undefined) : { symbol };
  }

  isClass(symbol: Symbol): boolean {
    const member = this.memberFor(symbol, {});
    return member !== undefined && this.traced.isClass(member, symbol.name);
  }

  /** After the compiler's walk over all modules. */
  addMissed(module: NamedModule, reader: EntryReader): void {
    const { traced } = this;
    for (const [script, home] of this.homes) {
      if (home !== module) continue;
      const whole = traced.tracer.exportsOf(script.file);
      const { subpath, file } = script;
      const from = subpath ? `${this.packageName}/${subpath}` : this.packageName;
      const binding = bindingFor(moduleName(script) || this.packageName);
      const { value } = whole;
      if (value.kind === 'function' || value.wrapped || (value.kind === 'other' && value.parent)) {
        const name = value.name && !/^_?(exports|default)$/.test(value.name) ? value.name : binding;
        if (!this.met.has(value) && !traced.entries.has(value) && !ts.isExternalModule(file))
          this.add(reader, whole, name, { from, style: 'require', binding: name, access: name });
        continue;
      }
      const symbol = traced.walk.checker.getSymbolOfSourceFile(file.fileName);
      const seen = symbol ? exportsOf(symbol, traced.walk.checker).map(({ key }) => key) : [];
      const isGlobal = !symbol && [...value.members.values()].every(({ comment }) => comment);
      for (const [key, member] of isBag(value) ? publicMembers(value) : []) {
        if (seen.includes(key) || this.met.get(member.value)?.some(({ name }) => name === key))
          continue;
        const imported: Import = ts.isExternalModule(file)
          ? { from, style: 'named', binding: key, access: key }
          : { from, style: 'require', binding, access: `${binding}.${key}` };
        const path = module.name ? `${module.name}.${key}` : key;
        if (!traced.leadsElsewhere(value, key, member, path))
          this.add(reader, member, key, isGlobal ? undefined : imported);
      }
    }
  }

  /** Once every entry has its last name. */
  relate(): void {
    for (const [thing, [first]] of this.met) {
      const entry = first && this.traced.walk.references.entryOf(first.symbol);
      if (entry) this.traced.document(thing, entry);
    }
    this.traced.relate();
  }

  /** What each member of a documented thing would be called, the private ones too. */
  memberNames(): string[] {
    return [...this.traced.entries].flatMap(([thing, { name }]) => [
      ...[...thing.members.keys()].map((key) => `${name}.${key}`),
      ...[...(prototypeIn(thing)?.members.keys() ?? [])].map((key) => `${name}#${key}`),
    ]);
  }

  private add(reader: EntryReader, member: Member, name: string, imported?: Import): void {
    const first = reader.drafts.length;
    const site: Site = { role: 'export', name, label: name, imported, above: [] };
    new TracedEntries(reader, this.traced).read(member, site);
    const entry = reader.drafts[first]?.entry;
    if (entry && !imported) entry.isGlobal = true;
  }

  private hasUnseenMembers(symbol: Symbol, thing: Thing): boolean {
    if (!holdsApi(thing)) return false;
    const seen = this.traced.walk.checker.getTypeOfSymbol(symbol).getProperties();
    const names = new Set(seen.map(({ name }) => name));
    return publicMembers(thing).some(([key]) => !key.startsWith('[') && !names.has(key));
  }

  /** None where JSDoc's `@type` has said what it is. */
  private memberFor(symbol: Symbol, { via, keys }: Partial<Site>): Member | undefined {
    const { tracer } = this.traced;
    const [own, exporting] = [symbol, via].map((one) =>
      declarationsOf(one)
        .filter(isInJavaScript)
        .map((node) => (ts.isAccessExpression(node) ? node.parent : node)),
    ) as [ts.Node[], ts.Node[]];
    const isTyped = own.some(hasStatedType);
    if (isTyped || isModule(symbol) || own.some(ts.isAccessorDeclaration)) return undefined;
    if (!own[0] && symbol.declarations.length > 0) return undefined;
    const file = exporting[0]?.getSourceFile();
    const isWhole = via?.name === 'export=' && keys?.length === 1 && file;
    if (isWhole) return tracer.exportsOf(file);
    const nodes = own.length > 0 ? own : exporting;
    if (nodes[0]) tracer.exportsOf(nodes[0].getSourceFile());
    const value = nodes.map((node) => tracer.things.get(node)).findLast(Boolean);
    return value && { value, nodes: [...exporting, ...own] };
  }
}
