// A traced thing as an entry, followed by its members.

import * as ts from 'typescript/ast';
import type { Symbol } from 'typescript/sync';
import type { Declaration, Entry, EntryKind } from '../../../library/model.ts';
import { locationAt } from '../../../library/source-text.ts';
import { isKeyword, named, type Type } from '../../../library/type.ts';
import { Scope } from '../../../signature/reading/definitions.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { type DocComment, tagText } from '../../comments/doc-comment.ts';
import { locationOf } from '../comments/comments.ts';
import { described } from '../comments/overload-comments.ts';
import type { EntryReader } from '../entries/entries.ts';
import { readingsOf } from '../entries/readings.ts';
import { placed, type Site } from '../entries/site.ts';
import { callPart, type CallPart, valueParts } from '../entries/symbol-parts.ts';
import { type Value, valueOfType } from '../entries/values.ts';
import type { Traced } from './traced.ts';
import { hasTag, holdsApi, prototypeIn, publicMembers } from './public-members.ts';
import { valueOfMember } from './traced-values.ts';
import type { Member, Thing } from './tracing/things.ts';

const MAX_DEPTH = 5;

/** What the compiler has of it already. */
export interface Known {
  symbol?: Symbol;
  value?: Value;
}

function kindOf(owner: Thing, { calls }: Value, comment: DocComment | undefined, site: Site) {
  const holdsFunctions = publicMembers(owner).some(([, { value }]) => value.kind === 'function');
  const isNamespace = site.role !== 'instance' && (holdsFunctions || hasTag(comment, 'namespace'));
  if (calls.length > 0) return site.role === 'export' ? 'function' : 'method';
  return isNamespace ? 'namespace' : site.role === 'export' ? 'constant' : 'property';
}

export class TracedEntries {
  private readonly reader: EntryReader;
  private readonly traced: Traced;

  constructor(reader: EntryReader, traced: Traced) {
    this.reader = reader;
    this.traced = traced;
  }

  read(member: Member, site: Site, known: Known = {}): void {
    const { reader, traced } = this;
    const { walk } = reader;
    const { value: thing } = member;
    if (reader.has(site.name) || site.name.split('.').length > MAX_DEPTH) return;
    const isOwner = site.role !== 'instance' && !member.isGetter;
    if (isOwner && ts.isClassLikeDeclaration(thing.node)) {
      const symbol = walk.checker.getSymbolOfNode(thing.node);
      return symbol && reader.read(symbol, { ...site, role: 'export', keys: undefined });
    }
    const holder = traced.commentOn(member);
    if (isOwner && this.readPrototype(member, holder, site)) return;
    const isClass = isOwner && traced.isClass(member, site.label);
    const hasMembers = isOwner && holdsApi(thing);
    const isBare = hasMembers && thing.kind === 'object';
    const code = { ...member, value: traced.unwrapped(thing) };
    const value = known.value ?? (isBare ? { calls: [] } : valueOfMember(code, holder, traced));
    // A getter that only throws stands for what has been removed.
    if (member.isGetter && isKeyword(value.type, 'never')) return;
    const kind = isClass ? 'class' : kindOf(thing, value, holder, site);
    const symbols = isOwner && !thing.wrapped ? traced.symbolsOf(thing) : [];
    if (known.symbol) symbols.unshift(known.symbol);
    const made = traced.typeOf(symbols[0], site.label);
    const returning = (result: Type) =>
      value.calls.map((call) => walk.types.variantOf(call, { result }));

    const parts = this.partsOf(kind, thing, value, holder, site);
    const entry = this.entryOf(kind, member, site, described(parts, holder));
    const shown = isClass ? { calls: returning(made) } : value;
    const readings = readingsOf({ value: shown, isInJavaScript: true, isSought: true }, site, walk);
    reader.add({ entry, symbol: known.symbol, overloads: placed(readings, { parts }) });
    for (const symbol of symbols) walk.references.document(symbol, entry);
    if (isOwner) traced.document(thing, entry);
    const inside = { ...site, owner: entry, via: undefined, keys: undefined };
    // What a function is inferred to give may be the whole library again.
    reader.options(
      value.calls.flatMap(({ params }) =>
        params.length > 0 ? { kind: 'function', params, result: { kind: 'any' } } : [],
      ),
      inside,
    );
    if (!isOwner) return this.taggedParts(thing, inside);

    if (isClass) this.addConstructor(member, returning({ kind: 'any' }), holder, inside);
    const own = isClass ? traced.instanceMembers(thing) : publicMembers(prototypeIn(thing));
    this.instances(own, inside, made);
    if (hasMembers) this.statics(thing, inside);
    this.events(thing, entry);
  }

  /** What other files and tags add to a class that the compiler has read. */
  addTo({ value: thing }: Member, site: Site, symbol: Symbol): void {
    const owner = this.reader.walk.references.entryOf(symbol);
    if (!owner) return;
    this.traced.document(thing, owner);
    const inside = { ...site, owner, via: undefined, keys: undefined };
    this.instances(
      publicMembers(prototypeIn(thing)),
      inside,
      this.traced.typeOf(symbol, site.label),
    );
    this.statics(thing, inside);
    this.events(thing, owner);
  }

  private instances(members: [string, Member][], site: Site, type: Type): void {
    const receiver = { type, scope: Scope.EMPTY };
    const place = { role: 'instance', imported: undefined, receiver } as const;
    for (const [label, member] of members)
      this.read(member, { ...site, ...place, label, name: `${site.name}#${label}` });
  }

  /** `moment.fn = Moment.prototype` leads to the class, whose entry has the members. */
  private readPrototype(member: Member, holder: DocComment | undefined, site: Site): boolean {
    const { reader, traced } = this;
    const { prototypeOf: made } = member.value;
    if (!made?.name || !made.code || !ts.isFunctionDeclaration(made.code)) return false;
    const type = traced.typeOf(traced.symbolsOf(made)[0], made.name);
    const head = { name: site.label, isMember: site.role !== 'export' };
    const parts = valueParts(valueOfType(type, reader.walk), head, reader.walk);
    const kind = head.isMember ? 'property' : 'constant';
    reader.add({
      entry: this.entryOf(kind, member, site, described(parts, holder)),
      overloads: [],
    });
    return true;
  }

  /** YUIDoc's `@property render.visible` */
  private taggedParts(owner: Thing, site: Site): void {
    for (const [label, member] of publicMembers(owner))
      if (member.comment)
        this.read(member, { ...site, label, name: `${site.name}.${label}`, receiver: undefined });
  }

  private statics(owner: Thing, site: Site): void {
    const { imported } = site;
    for (const [label, member] of publicMembers(owner)) {
      const name = `${site.name}.${label}`;
      if (this.reader.has(name) || this.traced.leadsElsewhere(owner, label, member, name)) continue;
      const step = /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(label)
        ? `.${label}`
        : label.replace(/^[^[].*/s, (key) => `[${JSON.stringify(key)}]`);
      this.read(member, {
        ...site,
        role: 'static',
        label,
        name,
        imported: imported && { ...imported, access: imported.access + step },
      });
    }
  }

  private partsOf(
    kind: EntryKind,
    thing: Thing,
    value: Value,
    holder: DocComment | undefined,
    { label: name, role }: Site,
  ): CallPart[] {
    const { walk } = this.reader;
    if (kind !== 'class' && kind !== 'namespace') {
      const parts = valueParts(value, { name, isMember: role !== 'export', holder }, walk);
      // A comment that has been chosen for it speaks for its one call too.
      return parts.map((part) => (parts.length > 1 ? part : { ...part, comment: undefined }));
    }
    const base = prototypeIn(thing)?.parent?.prototypeOf;
    const written = holder && tagText(holder, 'extends', 'augments')?.match(/[\w$]+(?=[}\s<]|$)/);
    const [symbol] = base ? this.traced.symbolsOf(base) : [];
    const baseName = base?.name === 'Object' ? undefined : (base?.name ?? written?.[0]);
    const bases = baseName && [symbol ? this.traced.typeOf(symbol, baseName) : named(baseName)];
    const declaration: Declaration = { form: kind, name, ...(bases && { extends: bases }) };
    walk.references.show(declaration);
    return [{ declaration }];
  }

  private entryOf(
    kind: EntryKind,
    { value, nodes, comment }: Member,
    { name, owner, imported, category }: Site,
    said: ReturnType<typeof described>,
  ): Entry {
    const node = (value.code && value.places.at(-1)) ?? nodes[0] ?? value.node;
    // A lone `@property` names the member itself, and lists nothing.
    const lists = said.lists?.filter(({ values }) =>
      values.some((one) => !`.${name}`.replace('#', '.').endsWith(`.${one.name}`)),
    );
    const isOnlyTags = comment && ts.isSourceFile(node);
    return {
      kind,
      name,
      location: isOnlyTags ? locationAt(comment.description) : locationOf(node),
      signatures: [],
      ...(category && { category }),
      ...said,
      ...(lists && { lists }),
      ...(owner && { owner: owner.name, category: owner.category }),
      ...(imported && { imported }),
    };
  }

  /** The function's comment is the class's. */
  private addConstructor(
    member: Member,
    calls: Value['calls'],
    holder: DocComment | undefined,
    site: Site,
  ) {
    const { reader } = this;
    if (calls.length === 0 || hasTag(holder, 'hideconstructor')) return;
    const head = { form: 'constructor', name: site.label } as const;
    const parts = calls.map((call) => ({
      ...callPart(call, head, holder, reader.walk),
      comment: undefined,
    }));
    const place = { ...site, imported: undefined, name: `${site.name}#constructor` };
    const entry = this.entryOf('constructor', member, place, described(parts, undefined));
    reader.add({ entry, overloads: [] });
  }

  /** Those that have comments of their own, apart from any code. */
  private events(thing: Thing, entry: Entry): void {
    const values = (this.traced.events.get(thing) ?? []).map((comment) => {
      const { prose, params = [] } = documentation(comment);
      const given = params.map(({ name, description }) => `- \`${name}\` ${description}`);
      return {
        name: (tagText(comment, 'event') ?? '').replace(/\s[^]*/, '').replace(/^.*(#|event:)/, ''),
        type: '',
        description: [...prose.map(({ text }) => text.trim()), given.join('\n')]
          .join('\n\n')
          .trim(),
      };
    });
    if (values.length > 0) (entry.lists ??= []).push({ title: 'Events', values });
  }
}
