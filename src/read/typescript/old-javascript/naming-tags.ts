// JSDoc's and YUIDoc's tags say where a thing belongs when the code does not show it. Where the code
// does, it is believed first: an entry's name is how a user reaches it.

import * as ts from 'typescript/ast';
import { documentedValue } from '../../comments/comment-tags.ts';
import {
  type DocComment,
  parseDocComment,
  tagBodies,
  tagText,
} from '../../comments/doc-comment.ts';
import { nameNodeOf, nameText } from '../../compiler/symbols.ts';
import { commentOf } from '../comments/comments.ts';
import { CLASS_TAGS, FUNCTION_TAGS } from './public-members.ts';
import { commentFor, hasTag, homesUnder, prototypeIn } from './public-members.ts';
import { copyMembers, prototypeOf, type Thing, thing } from './tracing/things.ts';
import type { PackageTracer } from './tracing/tracer.ts';

const OWNER_TAGS = [...CLASS_TAGS, 'namespace', 'mixin'];
const VALUE_TAGS = ['member', 'var', 'constant', 'const'];
const NAMING =
  /@(name|memberof|alias|lends|method|func|member|var|const|namespace|class|module|event)/i;

interface Tagged {
  comment: DocComment;
  file: ts.SourceFile;
  /** JSDoc's name path: `Kiln#load`, `module:pots.glaze`. */
  path: string;
  /** What the code under it holds. */
  value?: Thing;
}

function nameAfter(comment: DocComment, ...tags: string[]): string | undefined {
  const [body] = tagBodies(comment, ...tags);
  const text = body?.text.replace(/^\s*\{[^\n]*\}/, '').split('\n')[0] ?? '';
  // After `@class` may come a description instead.
  const isLone = !tags.includes('class') || !/\S\s+\S/.test(text.trim());
  return (isLone && /^\s*([\p{L}_$#][^\s(]*)/u.exec(text)?.[1]) || undefined;
}

function* commentsIn(file: ts.SourceFile) {
  for (const { 0: text, index } of file.text.matchAll(/\/\*\*(?!\/)[^]*?(?:\*\/|$)/g)) {
    const { line, character } = file.getLineAndCharacterOfPosition(index);
    const end = index + text.length;
    yield {
      comment: parseDocComment(' '.repeat(character) + text, file.fileName, line + 1),
      end,
      standsAlone: /^(\s*(\/\*\*|\}|$)|[ \t]*\r?\n\s*\n)/.test(file.text.slice(end, end + 200)),
    };
  }
}

/** `around` is the last `@class` above, to which YUIDoc gives a member that names no owner. */
function pathOf(comment: DocComment, own?: string, around?: string, module?: string) {
  const alias = nameAfter(comment, 'alias');
  if (alias && /[.#:]/.test(alias)) return alias;
  const isLoose = around && !hasTag(comment, 'name', ...OWNER_TAGS);
  const name =
    nameAfter(comment, 'name') ??
    nameAfter(comment, ...FUNCTION_TAGS, ...VALUE_TAGS) ??
    nameAfter(comment, ...OWNER_TAGS) ??
    (isLoose ? nameAfter(comment, 'property') : undefined) ??
    own;
  const isStatic = hasTag(comment, 'static');
  const named = nameAfter(comment, 'memberof', 'memberof!');
  const owner = named ?? (isLoose ? around : isStatic && module && `module:${module}`);
  if (!name || hasTag(comment, 'inner')) return undefined;
  if (!owner || name.startsWith(`${owner}.`) || name.startsWith(`${owner}#`)) return name;
  const isOfInstances = hasTag(comment, 'instance') || (!named && isLoose && !isStatic);
  return /[.#~]$/.test(owner) || name.startsWith('#')
    ? owner + name
    : `${owner}${isOfInstances ? '#' : '.'}${name}`;
}

class Namer {
  /** Each comment that declares an event, by the thing that fires it. */
  readonly events = new Map<Thing, DocComment[]>();
  private readonly owners = new Map<string, Thing>();
  private readonly tagged: Tagged[] = [];
  private readonly root: Thing;
  private readonly homes: ReturnType<typeof homesUnder>;

  constructor(roots: [Thing, ...Thing[]], packageName: string) {
    [this.root] = roots;
    this.homes = homesUnder(roots);
    for (const [one, { key }] of this.homes) this.offer(key, one);
    for (const one of this.homes.keys()) this.offer(one.name, one);
    this.offer(packageName, this.root);
  }

  collect(file: ts.SourceFile, held: [ts.Node, Thing][], exports: Thing): void {
    const under = new Map(
      held
        .filter(([node]) => !ts.isFunctionExpression(node) && !ts.isArrowFunction(node))
        .map((pair) => [commentOf(pair[0])?.description.line, pair]),
    );
    let around: string | undefined;
    let module: string | undefined;
    for (const { comment, end, standsAlone } of commentsIn(file)) {
      if (hasTag(comment, 'typedef', 'callback')) continue;
      const declared = nameAfter(comment, 'module');
      if (declared)
        this.owners.set(`module:${(module = declared.replace(/^module:/, ''))}`, exports);
      const [node, value] = under.get(comment.description.line) ?? [];
      const ownerName = nameAfter(comment, ...OWNER_TAGS, 'for');
      around = ownerName ?? around;
      const lent = nameAfter(comment, 'lends');
      if (lent) {
        const [, object] =
          held.find(
            ([one]) => ts.isObjectLiteralExpression(one) && one.pos < end && one.getStart() >= end,
          ) ?? [];
        this.tagged.push({ comment, file, path: lent, value: object });
        continue;
      }
      const event = standsAlone && nameAfter(comment, 'event');
      const own = node && (value?.name ?? nameText(nameNodeOf(node)));
      const path = pathOf(comment, event || own, standsAlone ? around : undefined, module);
      const isOnCode = !standsAlone || ownerName !== undefined;
      if (value && isOnCode) for (const name of [path, ownerName]) this.offer(name, value);
      if (path && (standsAlone || value || hasTag(comment, 'name', 'memberof')))
        this.tagged.push({ comment, file, path, value: isOnCode ? value : undefined });
    }
  }

  /** Owners first. A script that exports nothing has its classes and namespaces as globals. */
  placeAll(): void {
    const isBare = this.root.kind === 'object' && this.root.members.size === 0;
    const depth = ({ path, comment }: Tagged) =>
      hasTag(comment, 'lends') ? Infinity : path.split(/[.#]/).length;
    for (const one of this.tagged.toSorted((a, b) => Math.sign(depth(a) - depth(b)) || 0)) {
      const { comment, path, value } = one;
      const lentTo = hasTag(comment, 'lends') && this.find(path);
      if (lentTo && value) copyMembers(value, lentTo);
      if (hasTag(comment, 'lends') || (value && this.homes.has(value)) || path.includes('~'))
        continue;
      const [, ownerPath, joint, key = path] = /^(.+)([.#])([^.#/]+)$/.exec(path) ?? [];
      const isGlobal = isBare && !ownerPath && hasTag(comment, ...OWNER_TAGS, 'global');
      const owner = ownerPath ? this.find(ownerPath) : isGlobal ? this.root : undefined;
      if (owner && hasTag(comment, 'event'))
        this.events.set(owner, [...(this.events.get(owner) ?? []), comment]);
      else if (owner) this.place(one, owner, key, joint === '#');
    }
  }

  private place({ comment, file, path, value }: Tagged, at: Thing, key: string, isOwn: boolean) {
    const isFunction = hasTag(comment, ...FUNCTION_TAGS, ...CLASS_TAGS);
    // A bare `@memberof` makes a static member, but is often written on those of instances.
    const isOfInstances = isOwn
      ? at.kind === 'function' || !(isFunction || at.members.has(key))
      : !at.members.has(key) && prototypeIn(at)?.members.has(key);
    const owner = isOfInstances ? prototypeOf(at) : at;
    const known = owner.members.get(key);
    if (known && commentFor(known)) return;
    const kind = isFunction ? 'function' : hasTag(comment, ...OWNER_TAGS) ? 'object' : 'nothing';
    const member = known ?? { value: value ?? thing(kind, file), nodes: [] };
    owner.members.set(key, { ...member, comment });
    if (member.value.kind === 'function') member.value.comment ??= comment;
    this.offer(path, member.value);
  }

  private offer(name: string | undefined, value: Thing): void {
    if (name && !this.owners.has(name) && value.kind !== 'nothing') this.owners.set(name, value);
  }

  private find(written: string): Thing | undefined {
    const path = written.replace(/#$/, '.prototype').replaceAll('#', '.prototype.');
    const known = this.owners.get(path);
    const [, before, key = ''] = /^(.+)\.([^./]+)$/.exec(path) ?? [];
    if (known || !before) return known ?? (path.startsWith('module:') ? this.root : undefined);
    const owner = this.find(before);
    return owner && key === 'prototype' ? prototypeOf(owner) : owner?.members.get(key)?.value;
  }
}

/** Adds to the traced things what their comments declare. Returns the comments on each one's events. */
export function applyNamingTags(tracer: PackageTracer, roots: Thing[], packageName: string) {
  const files = [...tracer.modules.keys()].filter(({ text }) => NAMING.test(text));
  const [root, ...others] = roots;
  if (!root || files.length === 0) return new Map<Thing, DocComment[]>();
  const namer = new Namer([root, ...others], packageName);
  const held = new Map(files.map((file) => [file, [] as [ts.Node, Thing][]]));
  for (const pair of tracer.things) held.get(pair[0].getSourceFile())?.push(pair);
  for (const file of files) namer.collect(file, held.get(file) ?? [], tracer.exportsOf(file).value);
  namer.placeAll();
  return namer.events;
}

/** The type that `@type`, `@member` or YUIDoc's `@property` gives a value, as it is written. */
export function statedType(comment: DocComment): string | undefined {
  const bare = tagText(comment, 'type')?.replace(/\n[^]*/, '');
  const isLone = tagBodies(comment, 'property').length === 1;
  const braced = tagBodies(comment, 'type', ...VALUE_TAGS, ...(isLone ? ['property'] : []));
  return braced.map((body) => documentedValue(body, false).type).find(Boolean) ?? bare;
}
