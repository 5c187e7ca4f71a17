// The walk over the checker's symbols: each becomes an entry, followed by its members.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { declarationText } from '../../../library/code/text.ts';
import type { Import } from '../../../library/imports.ts';
import {
  commentsOf,
  type Declaration,
  type Entry,
  type EntryKind,
} from '../../../library/model.ts';
import { partsOf as piecesOf, type Type, variable } from '../../../library/type.ts';
import { type Placed, Scope } from '../../../signature/reading/definitions.ts';
import {
  declarationsOf,
  firstDeclaration,
  hasModifier,
  isInJavaScript,
  isModule,
  memberName,
} from '../../compiler/symbols.ts';
import { commentOf, isCommented, isPublic, locationOf } from '../comments/comments.ts';
import { described } from '../comments/overload-comments.ts';
import { exportsOf, originOf } from '../names/module-exports.ts';
import type { Call } from '../types/type-reader.ts';
import type { Walk } from '../walk.ts';
import { bodiesOf, isShownWhole, isTypeDeclaration } from './heads.ts';
import {
  aliasedBy,
  containerOf,
  membersOfAlias,
  membersOfType,
  membersOfValue,
  optionsIn,
} from './members.ts';
import { type OldClass, oldClassOf, valueOfAssigned } from './prototypes.ts';
import { type Place, type Read, readingsOf } from './readings.ts';
import { modifiersOf, type Parts, partsOf, valueParts } from './symbol-parts.ts';
import {
  callsMember,
  constructorsOf,
  type LooseMember,
  unnamedMembers,
} from './unnamed-members.ts';
import { isPlainValue, type Value, valueOf } from './values.ts';

const MAX_DEPTH = 5;

/** An entry whose readings may still be improved. */
export interface Draft {
  entry: Entry;
  symbol?: Symbol;
  overloads: (Read & { declaration?: Declaration })[];
  /** The keys that lead to it from its module; none for a member of instances. */
  keys?: string[];
}

/** Where the walk stands. */
export interface Site extends Place {
  /** Its name within its module. Module names are added once all names are known. */
  name: string;
  /** Its name in code. */
  label: string;
  keys?: string[];
  imported?: Import;
  owner?: Entry;
  /** The alias that exports it. */
  via?: Symbol;
  category?: string;
  above: Symbol[];
}

type Inside = Site & { owner: Entry };

function kindOf(
  { flags }: Symbol,
  value: Value | undefined,
  { role }: Site,
  walk: Walk,
): EntryKind {
  if (role === 'option') return 'option';
  if (flags & SymbolFlags.Class) return 'class';
  if (flags & SymbolFlags.Interface) return 'interface';
  if (flags & SymbolFlags.Enum) return 'enum';
  if (flags & SymbolFlags.TypeAlias) return 'type';
  if (flags & SymbolFlags.EnumMember) return 'enum member';
  if (!value) return flags & SymbolFlags.Module ? 'namespace' : 'constant';
  const { calls, shape } = value;
  const isCalled =
    calls.length > 0 || (shape && walk.unfolding.plainCall({ type: shape, scope: Scope.EMPTY }));
  if (role === 'export') return isCalled ? 'function' : 'constant';
  // A callback among options is one of them.
  const isSetting = flags & SymbolFlags.Optional && !(flags & SymbolFlags.Method);
  return isCalled && !isSetting ? 'method' : 'property';
}

/** Interfaces have many properties that only serve the compiler, such as `_tag`: a comment vouches for one. */
const isSought = (symbol: Symbol) =>
  !symbol.name.startsWith('_') &&
  (isCommented(symbol) ||
    declarationsOf(symbol).some((node) => ts.findAncestor(node, ts.isClassLikeDeclaration)));

/** Each reading belongs to the declaration of its call, or else to the last that is no type's. */
function placed(readings: Read[], { parts }: Parts): Draft['overloads'] {
  const last = parts.findLast(
    ({ declaration: { form } }) => !/^(interface|type|namespace|setter)$/.test(form),
  );
  return readings.map((read) => ({
    ...read,
    declaration: (parts.find(({ call }) => call && call === read.call) ?? last)?.declaration,
  }));
}

export class EntryReader {
  readonly drafts: Draft[] = [];
  private readonly named = new Map<string, Entry>();
  private readonly walk: Walk;

  constructor(walk: Walk) {
    this.walk = walk;
  }

  has(name: string): boolean {
    return this.named.has(name);
  }

  add(draft: Draft): Entry {
    this.drafts.push(draft);
    this.named.set(draft.entry.name, draft.entry);
    return draft.entry;
  }

  read(symbol: Symbol, site: Site): void {
    const { walk } = this;
    const own = isModule(symbol) ? undefined : declarationsOf(symbol).find(isPublic);
    const node = own ?? firstDeclaration(site.via);
    if (!node || site.above.includes(symbol) || site.above.length > MAX_DEPTH) return;
    const isValue = own && isPlainValue(symbol);
    const value = isValue ? valueOf(symbol, site.above.at(-1), walk) : undefined;
    const old = isValue && site.role === 'export' ? oldClassOf(symbol) : undefined;
    const held = value ? membersOfValue(symbol, value, site.keys !== undefined, walk) : [];
    const found: Parts = old
      ? { parts: [{ declaration: { form: 'class', name: site.label } }], holder: commentOf(node) }
      : partsOf(symbol, value, site, held.length > 0, walk);
    const twin = this.named.get(site.name);
    if (twin) return this.merge(twin, found);

    const modifiers = modifiersOf(symbol);
    const entry: Entry = {
      kind: old ? 'class' : kindOf(symbol, value, site, walk),
      name: site.name,
      location: locationOf(node),
      signatures: [],
      ...(site.category && { category: site.category }),
      ...described(found.parts, found.holder),
      ...(site.owner && { owner: site.owner.name, category: site.owner.category }),
      ...(modifiers.length > 0 && { modifiers }),
      ...(site.imported && { imported: site.imported }),
    };
    const constructors = entry.kind === 'class' ? this.constructors(symbol, old) : [];
    // A namespace that holds only types, and says nothing, is only a part of their names.
    if (entry.kind !== 'namespace' || found.holder || symbol.flags & SymbolFlags.ValueModule) {
      const shown = entry.kind === 'class' ? this.madeBy(constructors, symbol) : value;
      const subject = shown &&
        !modifiers.includes('protected') && {
          value: shown,
          isInJavaScript: isInJavaScript(node),
          isOptional: modifiers.includes('optional'),
          isSought: site.receiver && isSought(symbol),
        };
      const overloads = subject ? placed(readingsOf(subject, site, walk), found) : [];
      this.add({ entry, symbol, keys: site.keys, overloads });
      walk.references.document(symbol, entry);
    }
    const inside = { ...site, owner: entry, via: undefined, above: [...site.above, symbol] };
    if (old) this.oldMembers(symbol, old, constructors, inside);
    else if (site.role === 'export') this.typeMembers(symbol, constructors, inside);
    for (const member of held) this.within(member, inside, site.keys ? 'static' : 'option');
    const aliased = aliasedBy(symbol, walk);
    const written = [
      ...(old || !value
        ? []
        : value.calls.length > 0
          ? value.calls
          : held.length > 0
            ? []
            : [value.type]),
      ...(aliased ? piecesOf(aliased).filter((piece) => bodiesOf(piece).length === 0) : []),
    ];
    this.options(written, inside);
    if (site.role === 'export') this.namespaceMembers(symbol, inside);
  }

  private constructors(symbol: Symbol, old: OldClass | undefined): Call[] {
    const { types } = this.walk;
    if (!old) return constructorsOf(symbol, this.walk);
    return [types.variantOf(types.call(old.construct), { result: { kind: 'any' } })];
  }

  /** The type of a class's, an interface's or an alias's instances. */
  private instanceOf(symbol: Symbol): Placed {
    const { types } = this.walk;
    const node = declarationsOf(symbol).find(isTypeDeclaration);
    const parameters = node ? types.typeParameters(node) : [];
    const args = parameters.map(({ name }) => variable(name));
    return {
      type: { kind: 'named', ...types.names.of(symbol), args },
      scope: Scope.EMPTY.opening(parameters),
    };
  }

  /** A class is searched for as the functions that make its instances. */
  private madeBy(constructors: Call[], symbol: Symbol): Value {
    const { types } = this.walk;
    const node = declarationsOf(symbol).find(ts.isClassLikeDeclaration);
    const made = {
      result: this.instanceOf(symbol).type,
      ...(node && { typeParameters: types.typeParameters(node) }),
    };
    return { calls: constructors.map((call) => types.variantOf(call, made)) };
  }

  /** Overloads and the cases of a union repeat a name, perhaps with another comment. */
  private merge(entry: Entry, { parts, holder }: Parts): void {
    const { declarations, category, knownAs, ...comment } = described(parts, holder);
    const [first] = declarations;
    const said = commentsOf(entry);
    const words = ({ prose, deprecated }: typeof comment) =>
      prose.map(({ text }) => text.trim()).join() + deprecated;
    const isNew =
      (comment.prose.length > 0 || comment.deprecated) && !said.map(words).includes(words(comment));
    if (first && isNew) entry.declarations?.push({ ...first, comment });
    else if (first && !entry.declarations?.map(declarationText).includes(declarationText(first)))
      entry.declarations?.push(first);
    entry.category ??= category;
    entry.knownAs ??= knownAs;
  }

  /** Something reached with a dot from what `site` names. */
  private within(member: Symbol, site: Site, role: Site['role'], label = memberName(member)) {
    const { imported, keys } = site;
    const step = label.startsWith('[') ? label : `.${label}`;
    this.read(originOf(member, this.walk.checker), {
      ...site,
      role,
      label,
      via: member,
      name: `${site.name}.${label}`,
      receiver: undefined,
      keys: keys && [...keys, label],
      imported: imported && { ...imported, access: imported.access + step },
    });
  }

  private addLoose(member: LooseMember, site: Inside, readings: Read[] = []): void {
    const { kind, label, node, parts, holder } = member;
    const name = `${site.name}#${label}`;
    const { category } = site.owner;
    const entry = { kind, name, location: locationOf(node), signatures: [], owner: site.name };
    const owner = this.add({
      entry: { ...entry, ...described(parts, holder), category },
      overloads: placed(readings, member),
    });
    this.options(
      parts.map(({ call }) => call),
      { ...site, name, owner },
    );
  }

  private oldMembers(
    symbol: Symbol,
    { members }: OldClass,
    constructors: Call[],
    site: Inside,
  ): void {
    const { walk } = this;
    const instance = { ...site, role: 'instance' as const, receiver: this.instanceOf(symbol) };
    const head = { form: 'constructor', name: site.label } as const;
    // The function's comment is the class's.
    for (const member of callsMember('constructor', 'constructor', head, constructors, walk))
      this.addLoose(
        { ...member, parts: member.parts.map((part) => ({ ...part, comment: undefined })) },
        instance,
      );
    for (const assigned of members) {
      const { name, node } = assigned;
      const [value, holder] = [valueOfAssigned(assigned, walk), commentOf(node)];
      const parts = valueParts(value, { name, isMember: true, holder }, walk);
      const readings = readingsOf({ value, isInJavaScript: true, isSought: true }, instance, walk);
      const kind = value.calls.length > 0 ? 'method' : 'property';
      this.addLoose({ kind, label: name, node, parts, holder }, instance, readings);
    }
  }

  private typeMembers(symbol: Symbol, constructors: Call[], site: Inside): void {
    const { walk } = this;
    const { checker, references } = walk;
    if (symbol.flags & SymbolFlags.Enum) {
      for (const { symbol: member } of exportsOf(symbol, checker))
        if (member.flags & SymbolFlags.EnumMember) this.within(member, site, 'static');
    }
    if (!(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias)))
      return;
    const body = this.bodyOf(symbol);
    const aliased = aliasedBy(body, walk);
    if (aliased && !/^(record|intersection|named)$/.test(aliased.kind)) return;
    references.document(body, site.owner);
    const instance = {
      ...site,
      receiver: this.instanceOf(body),
      keys: undefined,
      imported: undefined,
    };
    if (!declarationsOf(symbol).some(isShownWhole))
      for (const member of unnamedMembers(body, site.label, constructors, walk))
        this.addLoose(member, instance);
    const { own, inherited } = aliased
      ? membersOfAlias(body, aliased, walk)
      : membersOfType(body, walk.types.declaredType(body), walk);
    // `interface Page extends Methods`, where that is `typeof` a module, has no base to link to.
    const isMixedIn = (member: Symbol) => {
      const node = firstDeclaration(member);
      return node && !aliased && references.isOwn(node) && !containerOf(node, walk);
    };
    for (const member of [...own, ...inherited.filter(isMixedIn)]) {
      const label = memberName(member);
      this.read(member, { ...instance, role: 'instance', label, name: `${site.name}#${label}` });
    }
    if (symbol.flags & SymbolFlags.Class) {
      const statics = membersOfType(symbol, checker.getTypeOfSymbol(symbol), walk);
      const isMember = ({ flags }: Symbol) => flags & SymbolFlags.ClassMember;
      for (const member of statics.own.filter(isMember)) this.within(member, site, 'static');
      inherited.push(...statics.inherited.filter(isMember));
    }
    const links = inherited
      .filter((member) => !isMixedIn(member))
      .flatMap((member) => {
        const [label, node] = [memberName(member), firstDeclaration(member)];
        const base = containerOf(node, walk);
        if (base) references.mention(references.targetOf(base));
        const joint = node && hasModifier(node, ts.ModifierFlags.Static) ? '.' : '#';
        const target = references.targetOf(member, `${base?.name}${joint}${label}`);
        return target ? [{ label, target }] : [];
      });
    if (links.length > 0) site.owner.inherited = links;
  }

  /** In `export type Options = Internal`, the alias is only the way to a type that has no other name. */
  private bodyOf(symbol: Symbol): Symbol {
    const { references, unfolding } = this.walk;
    const aliased = aliasedBy(symbol, this.walk);
    if (aliased?.kind !== 'named' || aliased.args.length > 0) return symbol;
    const { type } = unfolding.settled({ type: aliased, scope: Scope.EMPTY });
    const target =
      type.kind === 'named' && type.args.length === 0
        ? references.symbolOf(type.target)
        : undefined;
    const node = firstDeclaration(target);
    if (!target || !node || target.flags & SymbolFlags.Enum) return symbol;
    const isUnnamed =
      references.isOwn(node) && !references.exportedName(target) && !references.entryOf(target);
    // One in a namespace has a name of its own, unless that is the same.
    const isLoose = node.parent === node.getSourceFile() || target.name === symbol.name;
    return isUnnamed && isLoose ? target : symbol;
  }

  /** The commented properties of object types that are written in place. */
  private options(types: (Type | undefined)[], site: Site): void {
    for (const { path, members } of types.flatMap((type) =>
      type ? optionsIn(type, undefined, this.walk) : [],
    )) {
      for (const member of members) {
        const label = memberName(member);
        const name =
          site.name + (site.name.includes('#') ? '.' : '#') + (path ? `${path}.` : '') + label;
        const place = {
          role: 'option',
          receiver: undefined,
          keys: undefined,
          imported: undefined,
        } as const;
        this.read(originOf(member, this.walk.checker), {
          ...site,
          ...place,
          via: member,
          label,
          name,
        });
      }
    }
  }

  private namespaceMembers(symbol: Symbol, site: Inside): void {
    if (!(symbol.flags & SymbolFlags.Module) || isModule(symbol)) return;
    const { checker, references } = this.walk;
    const { owner } = site;
    const isOwned = owner.kind === 'class' || owner.kind === 'function';
    const inside = { ...site, owner: isOwned ? owner : undefined, category: owner.category };
    for (const { key, symbol: member, via } of exportsOf(symbol, checker)) {
      const name = `${site.name}.${key}`;
      if (key === 'default' || this.has(name) || member.flags & SymbolFlags.EnumMember) continue;
      const known = references.entryOf(member);
      if (known && via !== member) known.otherPaths = [...(known.otherPaths ?? []), name];
      else if (!references.exportedName(member) && !known) this.within(via, inside, 'export', key);
    }
  }
}
