// The walk over the checker's symbols: each becomes an entry, followed by its members.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { codeSpan } from '../../../library/prose/markdown-blocks.ts';
import type { Entry, EntryKind } from '../../../library/model.ts';
import { partsOf as piecesOf, type Type } from '../../../library/type.ts';
import { Scope } from '../../../signature/reading/definitions.ts';
import {
  declarationsOf,
  firstDeclaration,
  isInJavaScript,
  isModule,
  memberName,
} from '../../compiler/symbols.ts';
import { isCommented, isPublic, isSecret, locationOf } from '../comments/comments.ts';
import { described } from '../comments/overload-comments.ts';
import { fieldsIn } from '../fields/in-place.ts';
import { exportsOf, originOf, pastAliases } from '../names/module-exports.ts';
import type { Walk } from '../walk.ts';
import { bodiesOf } from './heads.ts';
import { holdsClass, readHeldClass } from './held-classes.ts';
import { aliasedBy, membersOfValue } from './members.ts';
import { merge, withSecondMeaning } from './namesakes.ts';
import { readingsOf } from './readings.ts';
import { modifiersOf, partsOf } from './symbol-parts.ts';
import { isPlainValue, type Value, valueOf } from './values.ts';
import { type Draft, type Inside, placed, type Reader, type Site } from './site.ts';
import { constructorsOf, madeBy } from './instances.ts';
import { typeMembers } from './type-members.ts';

const MAX_DEPTH = 5;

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

/** True if it has read the symbol in another way. */
type ReadInstead = (reader: EntryReader, symbol: Symbol, site: Site) => boolean;

export class EntryReader implements Reader {
  readonly drafts: Draft[] = [];
  private readonly named = new Map<string, Entry>();
  readonly walk: Walk;
  private readonly readInstead: ReadInstead;

  constructor(walk: Walk, readInstead: ReadInstead) {
    this.readInstead = readInstead;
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
    // An import or a renamed export may share its name with a declaration of the other sort.
    const mixed = [site.via, symbol].find(
      (one) =>
        one && one.flags & SymbolFlags.Alias && one.flags & (SymbolFlags.Type | SymbolFlags.Value),
    );
    const other = mixed && pastAliases(mixed, this.walk.checker);
    if (!mixed || !other?.declarations.length || site.role !== 'export' || isSecret(other))
      return this.readOne(symbol, site);
    const [type, value] = mixed.flags & SymbolFlags.Type ? [mixed, other] : [other, mixed];
    this.readOne(type, { ...site, via: undefined });
    this.readOne(value, { ...site, via: undefined, isSecondMeaning: true });
  }

  private readOne(symbol: Symbol, { isSecondMeaning, ...site }: Site): void {
    const { walk } = this;
    const own = isModule(symbol) ? undefined : declarationsOf(symbol).find(isPublic);
    const node = own ?? firstDeclaration(site.via);
    if (!node || site.above.includes(symbol) || site.above.length > MAX_DEPTH) return;
    if (this.readInstead(this, symbol, site)) return;
    const isValue = own && isPlainValue(symbol);
    const value = isValue ? valueOf(symbol, site.above.at(-1), walk) : undefined;
    const isNew = site.role === 'export' && !this.has(site.name);
    if (value && isNew && holdsClass(symbol, value, walk))
      return readHeldClass(this, symbol, node, site);
    // `Big.Big = Big`
    const isAgain = site.above.some((outer) => outer === walk.types.knownSymbolOf(value?.shape));
    const held =
      value && !isAgain ? membersOfValue(symbol, value, site.keys !== undefined, walk) : [];
    const found = partsOf(symbol, value, site, held.length > 0, walk);
    const twin = this.named.get(site.name);
    if (twin && !isSecondMeaning) return merge(twin, found);

    const modifiers = modifiersOf(symbol);
    const made: Entry = {
      kind: kindOf(symbol, value, site, walk),
      name: site.name,
      location: locationOf(node),
      signatures: [],
      ...(site.category && { category: site.category }),
      ...described(found.parts, found.holder),
      ...(site.owner && { owner: site.owner.name, category: site.owner.category }),
      ...(modifiers.length > 0 && { modifiers }),
      ...(site.imported && { imported: site.imported }),
    };
    const entry = twin ? withSecondMeaning(twin, made) : made;
    const constructors = made.kind === 'class' ? constructorsOf(symbol, walk) : [];
    // A namespace that holds only types, and says nothing, is only a part of their names.
    if (entry.kind !== 'namespace' || found.holder || symbol.flags & SymbolFlags.ValueModule) {
      const shown = made.kind === 'class' ? madeBy(constructors, symbol, walk) : value;
      const subject = shown &&
        !modifiers.includes('protected') && {
          value: shown,
          isInJavaScript: isInJavaScript(node),
          isOptional: modifiers.includes('optional'),
          isSought: site.receiver && isSought(symbol),
        };
      const overloads = subject ? placed(readingsOf(subject, site, walk), found) : [];
      if (twin) this.drafts.findLast((draft) => draft.entry === twin)?.overloads.push(...overloads);
      else this.add({ entry, symbol, keys: site.keys, overloads });
      const isOthers = site.isCopy || (site.role === 'option' && !walk.references.isOwn(node));
      if (!isOthers) walk.references.document(symbol, entry);
    }
    const inside = { ...site, owner: entry, via: undefined, above: [...site.above, symbol] };
    if (site.role === 'export') typeMembers(this, symbol, constructors, inside);
    for (const member of held) this.within(member, inside, site.keys ? 'static' : 'option');
    const aliased = aliasedBy(symbol, walk);
    const written = [
      ...(!value ? [] : value.calls.length > 0 ? value.calls : held.length > 0 ? [] : [value.type]),
      ...(aliased ? piecesOf(aliased).filter((piece) => bodiesOf(piece).length === 0) : []),
    ];
    this.options(written, inside);
    if (site.role === 'export') this.namespaceMembers(symbol, inside);
  }

  /** Something reached with a dot from what `site` names. */
  within(member: Symbol, site: Site, role: Site['role'], label = memberName(member)) {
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

  /** The commented properties of object types that are written in place. */
  options(types: (Type | undefined)[], site: Site): void {
    for (const { path, members, bindings } of types.flatMap((type) =>
      type ? fieldsIn(type, undefined, this.walk) : [],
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
        const given = bindings?.find((binding) => binding.name === label)?.defaultValue;
        const entry = this.named.get(name);
        if (entry && given) entry.defaultValue ??= codeSpan(given);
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
