// One version of a library: its entries by name, and their types as they are asked for.

import { declarationText } from '../library/code/text.ts';
import { COMMON_ALIASES } from '../library/facts.ts';
import {
  definesType,
  entriesOf,
  type Entry,
  type Library,
  membersByOwner,
} from '../library/model.ts';
import { memberPath } from '../library/member-names.ts';
import { baseName } from '../library/names.ts';
import { aliasTable } from '../signature/aliases.ts';
import { printSignature } from '../signature/print.ts';
import type { Alias, Span } from '../library/type.ts';
import { plainText } from '../signature/tokens.ts';
import type { Change } from './change.ts';
import { hasModifier, nodesIn } from './entry-facts.ts';
import {
  declaresType,
  fromTypeDeclaration,
  fromValueDeclaration,
} from './types/from-declaration.ts';
import { fromSignature } from './types/from-signature.ts';
import { Projection, type Surroundings } from './types/projection.ts';
import {
  applied,
  ANY,
  type Definition,
  joined,
  named,
  type Slot,
  type Type,
  type TypeOf,
  use,
  type Variable,
} from './types/type.ts';

export type Version = Pick<Library, 'pages' | 'format' | 'facts'>;

/** A name may stand for a type, a value or both. Each is in terms of its owner's `variables`. */
export interface Meaning {
  type?: Definition;
  value?: Definition;
}

export class Release {
  readonly entries = new Map<string, Entry>();
  /** The names that lead to an entry without being its own: other paths, and inherited members. */
  private readonly otherNames = new Map<string, Entry | null>();
  /** Every public path, and the first part of each. */
  readonly paths: string[];
  readonly roots: Set<string>;
  private readonly members: Map<string, Entry[]>;
  /** The version that this one is compared with. */
  other: Release = this;
  readonly notation: Change['notation'];
  private readonly aliases: Map<string, Alias>;
  private readonly heads = new Map<Entry, Meaning>();
  private readonly wholes = new Map<Entry, Meaning>();

  constructor(version: Version, notation: Change['notation']) {
    this.notation = notation;
    const all = entriesOf(version);
    for (const entry of all) {
      // A README may give each overload a heading of its own.
      const first = this.entries.get(entry.name);
      this.entries.set(
        entry.name,
        first ? { ...first, signatures: [...first.signatures, ...entry.signatures] } : entry,
      );
    }
    this.paths = all.flatMap(({ name, otherPaths = [] }) => [name, ...otherPaths]);
    this.roots = new Set(this.paths.map((path) => path.replace(/\..*/, '')));
    this.members = membersByOwner([...this.entries.values()]);
    this.aliases = aliasTable(COMMON_ALIASES);
    for (const alias of version.facts?.aliases.toReversed() ?? [])
      this.aliases.set(alias.name, alias);
    for (const entry of this.entries.values()) {
      for (const name of [...(entry.knownAs ?? []), ...(entry.otherPaths ?? [])])
        this.otherNames.set(name, entry);
      for (const { label, target } of entry.inherited ?? []) {
        const joint = target.name.endsWith(`.${label}`) ? '.' : '#';
        for (const heir of [entry.name, baseName(entry.name)])
          this.otherNames.set(
            heir + joint + label,
            (!target.from && this.entries.get(target.name)) || null,
          );
      }
    }
  }

  /** The entry that says what the name is; null if it is inherited from another package. */
  find(name: string): Entry | null | undefined {
    const own = this.entries.get(name);
    const isBare = own && !this.isSigned(own) && !own.declarations?.length;
    return own && !isBare ? own : this.otherNames.has(name) ? this.otherNames.get(name) : own;
  }

  /** One name for a type in both versions, though it may have moved between them. */
  identityOf(name: string): string {
    const twin = this.other.find(name);
    if (twin) return twin.name < name ? twin.name : name;
    const moved = this.entries.get(name)?.otherPaths?.find((path) => this.other.entries.has(path));
    if (moved) return moved < name ? moved : name;
    const label = baseName(name);
    return this.entries.has(label) && this.other.entries.has(label) ? label : name;
  }

  ownerOf({ owner }: Entry): Entry | undefined {
    return owner === undefined ? undefined : this.entries.get(owner);
  }

  /** A type that signatures mention but the package does not export has no name to rely on. */
  isExported(entry: Entry): boolean {
    return this.notation === 'signature' || !definesType(entry) || entry.imported !== undefined;
  }

  private isSigned({ signatures }: Entry): boolean {
    return this.notation === 'signature' && signatures.length > 0;
  }

  linesOf(entry: Entry): string[] {
    return this.isSigned(entry)
      ? entry.signatures.map(({ text }) => plainText(text))
      : (entry.declarations ?? []).map(declarationText);
  }

  /** Equal for entries that need no closer look. */
  fingerprint(entry: Entry): string {
    const owner = this.ownerOf(entry);
    return JSON.stringify([
      this.linesOf(entry),
      entry.modifiers,
      [entry.imported?.style, entry.imported?.isDefaultToo, entry.imported?.typeOnly],
      nodesIn(entry).flatMap((node) => ('target' in node && node.target?.name) || []),
      owner?.declarations?.[0]?.typeParameters?.map(({ name }) => name),
    ]);
  }

  /** With `withMembers`, a type is whole. Without, its members are left to their own entries. */
  meaningOf(entry: Entry, withMembers = false): Meaning {
    const known = withMembers ? this.wholes : this.heads;
    let meaning = known.get(entry);
    if (!meaning) known.set(entry, (meaning = this.read(entry, withMembers)));
    return meaning;
  }

  private variablesAround(entry: Entry): Variable[] {
    const owner = this.ownerOf(entry);
    if (!owner || hasModifier(entry, 'static')) return [];
    return definesType(owner)
      ? (this.meaningOf(owner).type?.variables ?? [])
      : this.variablesAround(owner);
  }

  /** Where each overload stands in the entry's text. */
  private spansOf(entry: Entry): Span[] {
    let next = 0;
    return this.linesOf(entry).map(({ length }) => ({
      start: next,
      end: (next += length + 1) - 1,
    }));
  }

  private readSignatures(entry: Entry): Meaning {
    // A name that both versions define is compared as a name: docs reword their aliases freely.
    const aliasNamed = (name: string) => {
      const [own, twin] = [entry, this.other.entries.get(entry.name)].map(
        (e) => e?.aliases?.find(({ tree }) => tree?.name === name)?.tree,
      );
      return own && twin && printSignature(own) !== printSignature(twin)
        ? undefined
        : (own ?? twin ?? this.aliases.get(name));
    };
    const overloads = this.spansOf(entry).map((span, i): Type => {
      const { tree, text = '' } = entry.signatures[i] ?? {};
      // What cannot be read is still compared, by its text.
      const unread = named(plainText(text).replace(/\B | \B/g, ''));
      return { ...(tree ? fromSignature(tree, span.start, aliasNamed) : unread), span };
    });
    return { value: { variables: [], body: joined('intersection', overloads) } };
  }

  private own(name: string, isValue = false): TypeOf<'name'> {
    const define = () => this.define(name, isValue);
    return { ...named((isValue ? 'typeof ' : '') + this.identityOf(name)), define };
  }

  private readonly reference: Surroundings['reference'] = ({ kind, name, target }) => {
    if (target && !target.from) return this.own(target.name, kind === 'typeof');
    if (kind === 'typeof') return named(`typeof ${name}`);
    return named(target && target.from?.packageName !== 'typescript' ? target.name : name);
  };

  private read(entry: Entry, withMembers: boolean): Meaning {
    if (this.isSigned(entry)) return this.readSignatures(entry);
    const { reference } = this;
    const variables = this.variablesAround(entry);
    const self =
      entry.owner === undefined
        ? undefined
        : { ...this.own(entry.owner), args: variables.map(use) };
    const [types, values]: [Definition[], Type[]] = [[], []];
    for (const [i, span] of this.spansOf(entry).entries()) {
      const declaration = entry.declarations?.[i];
      if (!declaration) continue;
      const isType = definesType(entry) && declaresType(declaration);
      const listed = withMembers ? this.membersAsType(entry, isType) : undefined;
      const around = { offset: span.start, reference, self, listed };
      const projection = new Projection(around).knowing(variables);
      const value = !isType && fromValueDeclaration(declaration, projection, span);
      if (isType) types.push(fromTypeDeclaration(declaration, projection));
      if (value) values.push(value);
    }
    // Members are written in the variables of the head, and the pieces of an interface share them.
    const shared = (withMembers ? this.meaningOf(entry).type : types[0])?.variables ?? [];
    const pieces = types.map((piece) => applied(piece, shared.map(use)));
    return {
      ...(types.length > 0 && {
        type: { variables: shared, body: joined('intersection', pieces) },
      }),
      ...(values.length > 0 && { value: { variables, body: joined('intersection', values) } }),
    };
  }

  private define(name: string, isValue: boolean): Definition | undefined {
    const entry = this.entries.get(name);
    if (!entry) return undefined;
    const { type, value } = this.meaningOf(entry, true);
    return isValue ? value : type;
  }

  /** `Pool#idle` belongs to the type, and `Pool.of` to the value. */
  private membersAsType(owner: Entry, isType: boolean): Type {
    const members = this.members.get(owner.name) ?? [];
    const typeOf = (member: Entry) => this.meaningOf(member, true).value?.body ?? ANY;
    if (owner.kind === 'enum')
      return joined(
        'union',
        members.map(({ name }) => named(this.identityOf(name))),
      );
    const slots: Slot[] = [];
    const signatures: Type[] = [];
    for (const member of members) {
      const path = memberPath(member);
      const name = path.slice(1);
      if (member.kind === 'constructor' || path.startsWith('#') !== isType) continue;
      if (!member.kind.endsWith('signature'))
        slots.push({ name, type: typeOf(member), optional: hasModifier(member, 'optional') });
      else signatures.push(name === 'new()' ? named('new', typeOf(member)) : typeOf(member));
    }
    return joined('intersection', [{ kind: 'object', slots }, ...signatures]);
  }
}
