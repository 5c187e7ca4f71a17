// What tracing has found in a package, and which entry each thing has become.

import { basename } from 'node:path';
import * as ts from 'typescript/ast';
import type { Program, Symbol } from 'typescript/sync';
import type { Entry } from '../../../library/model.ts';
import type { Type } from '../../../library/type.ts';
import type { DocComment } from '../../comments/doc-comment.ts';
import { isJavaScript } from '../../compiler/compiler.ts';
import type { PackageApi } from '../../find/package-api.ts';
import { sentence } from '../names/other-names.ts';
import type { Walk } from '../walk.ts';
import { applyNamingTags } from './naming-tags.ts';
import { commentFor, hasTag, holdsApi, homesUnder } from './public-members.ts';
import { CLASS_TAGS, prototypeIn, publicMembers } from './public-members.ts';
import { TagTypes } from './tag-types.ts';
import { lineOf, type Member, type Thing } from './tracing/things.ts';
import { PackageTracer } from './tracing/tracer.ts';

export class Traced {
  readonly walk: Walk;
  readonly tags: TagTypes;
  readonly tracer: PackageTracer;
  /** The entry points that are JavaScript, the nearest to the root first. */
  readonly scripts: { subpath: string; file: ts.SourceFile }[];
  readonly events: Map<Thing, DocComment[]>;
  readonly entries = new Map<Thing, Entry>();
  private readonly homes: ReturnType<typeof homesUnder>;
  private readonly otherPaths: { thing: Thing; path: string; owner: Thing }[] = [];
  private readonly roots: Thing[];
  private readonly instances = new Map<Thing, [string, Member][]>();

  constructor(api: PackageApi, program: Program, walk: Walk) {
    this.walk = walk;
    this.tags = new TagTypes(walk, api.compiler);
    this.tracer = new PackageTracer(program);
    this.scripts = api.entryPoints
      .flatMap(({ subpath, file: path, wildcard }) => {
        // `pkg/pkg.min.js` is the whole package again.
        const isBuild = wildcard && basename(path).startsWith(basename(api.name));
        const file = isJavaScript(path) && !isBuild && program.getSourceFile(path);
        return file ? [{ subpath, file }] : [];
      })
      .sort((a, b) => a.subpath.length - b.subpath.length);
    this.roots = this.scripts.map(({ file }) => this.tracer.exportsOf(file).value);
    this.events = applyNamingTags(this.tracer, this.roots, api.name);
    this.homes = homesUnder(this.roots);
  }

  /** A function that is public itself is not what is made from it: `negate(isEmpty)`. */
  unwrapped(thing: Thing): Thing {
    const { wrapped } = thing;
    return wrapped && !this.homes.has(wrapped) ? this.unwrapped(wrapped) : thing;
  }

  commentOn(member: Member): DocComment | undefined {
    return commentFor(member) ?? commentFor({ value: this.unwrapped(member.value), nodes: [] });
  }

  isClass(member: Member, name: string): boolean {
    const { value } = member;
    if (value.kind !== 'function' || ts.isClassLikeDeclaration(value.node)) return false;
    const prototype = prototypeIn(value);
    if (prototype?.parent || publicMembers(prototype).length > 0) return true;
    if (hasTag(commentFor(member), ...CLASS_TAGS)) return true;
    return /^\p{Lu}/u.test(value.name ?? name) && this.instanceMembers(value).length > 0;
  }

  /** What its constructor assigns to `this`, then what its prototype has. */
  instanceMembers(thing: Thing): [string, Member][] {
    const known = this.instances.get(thing);
    if (known) return known;
    const self = this.tracer.instanceOf(thing);
    for (const [key, shared] of prototypeIn(thing)?.members ?? []) {
      const own = self.members.get(key);
      const value = shared.value.kind === 'nothing' && own ? own.value : shared.value;
      self.members.set(key, { ...shared, value, nodes: [...(own?.nodes ?? []), ...shared.nodes] });
    }
    this.instances.set(thing, publicMembers(self));
    return publicMembers(self);
  }

  /** Those by which the compiler knows it, as in the `{Kiln}` of a comment. */
  symbolsOf({ kind, places, code }: Thing): Symbol[] {
    const nodes =
      kind === 'other' ? [] : [...places.filter(ts.isVariableDeclaration), ...(code ? [code] : [])];
    return nodes.flatMap((node) => this.walk.checker.getSymbolOfNode(node) ?? []);
  }

  typeOf(symbol: Symbol | undefined, name: string): Type {
    const target = symbol && this.walk.references.targetOf(symbol);
    return { kind: 'named', name, args: [], ...(target && { target }) };
  }

  document(thing: Thing, entry: Entry): void {
    if (!this.entries.has(thing)) this.entries.set(thing, entry);
  }

  /** As `export default { a, b }` does, beside `export { a, b }`. */
  repeatsExports(bag: Thing): boolean {
    const root = this.roots.find(({ members }) => members.get('default')?.value === bag);
    if (!root || root === bag || bag.kind !== 'object' || bag.members.size === 0) return false;
    return [...bag.members].every(([key, { value }]) => root.members.get(key)?.value === value);
  }

  /** What has members of its own is documented once, and `path` is then only another way to it. */
  leadsElsewhere(owner: Thing, key: string, member: Member, path: string): boolean {
    const { value } = member;
    const home = this.homes.get(value);
    const isAway = home && (home.owner !== owner || home.key !== key);
    const hasMembers =
      holdsApi(value) || ts.isClassLikeDeclaration(value.node) || this.isClass(member, key);
    const entry = this.entries.get(value);
    const isExport = entry?.name === key && !entry.owner;
    const leads =
      isExport ||
      (this.repeatsExports(owner) && home !== undefined) ||
      (hasMembers && Boolean(entry ?? isAway));
    if (leads) this.otherPaths.push({ thing: value, path, owner });
    return leads;
  }

  /** Once every entry has its last name. */
  relate(): void {
    const heldBy = new Map<Entry, Set<string>>();
    for (const { thing, path, owner } of this.otherPaths) {
      const [entry, holder] = [this.entries.get(thing), this.entries.get(owner)];
      if (!entry || entry.name === path) continue;
      (entry.otherPaths ??= []).push(path);
      if (holder && holder !== entry)
        heldBy.set(holder, (heldBy.get(holder) ?? new Set<string>()).add(entry.name));
    }
    for (const [holder, names] of heldBy) {
      const text = `Holds ${[...names].map((name) => `{@link ${name}}`).join(', ')}.`;
      holder.prose.push(sentence(holder, text));
    }
    for (const [thing, entry] of this.entries) {
      // JSDoc's `@alias module:shed.sweep` is its name in full, and no other.
      entry.knownAs &&= entry.knownAs.filter(
        (alias) => !/^module:/.test(alias) && !`.${alias}`.endsWith(`.${entry.name}`),
      );
      const prototype = prototypeIn(thing);
      if (!prototype?.parent) continue;
      const seen = new Set(this.instanceMembers(thing).map(([key]) => key));
      const inherited = lineOf(prototype.parent).flatMap(({ prototypeOf: base }) => {
        const name = base && this.entries.get(base)?.name;
        return (base && name ? this.instanceMembers(base) : [])
          .filter(([label]) => !seen.has(label) && seen.add(label))
          .map(([label]) => ({ label, target: { name: `${name}#${label}` } }));
      });
      if (inherited.length > 0) entry.inherited = inherited;
    }
  }
}
