// One version of a library: its entries by name, and their types as they are asked for.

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
import type { Alias } from '../library/type.ts';
import { plainText } from '../signature/tokens.ts';
import type { Change } from './change.ts';
import {
  declaresType,
  fromTypeDeclaration,
  fromValueDeclaration,
} from './types/from-declaration.ts';
import { fromSignature } from './types/from-signature.ts';
import {
  applied,
  ANY,
  type Definition,
  joined,
  named,
  type Slot,
  type Type,
  use,
  type Variable,
} from './types/type.ts';

export type Version = Pick<Library, 'pages' | 'format' | 'facts'>;

/** A name may stand for a type, a value or both. Each is in terms of its owner's `variables`. */
export interface Meaning {
  type?: Definition;
  value?: Definition;
}

const NO_MEMBERS: Type = { kind: 'object', slots: [] };

export const hasModifier = (
  { modifiers = [] }: Entry,
  modifier: (typeof modifiers)[number],
): boolean => modifiers.includes(modifier);

export const elidesMembers = ({ declarations = [] }: Entry): boolean =>
  declarations.some(({ code }) => code.text.includes('{ … }'));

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
    this.aliases = aliasTable([...(version.facts?.aliases ?? []), ...COMMON_ALIASES]);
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
    const isBare = own && this.linesOf(own).length === 0;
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

  linesOf({ signatures, declarations = [] }: Entry): string[] {
    if (this.notation === 'signature' && signatures.length > 0)
      return signatures.map(({ text }) => plainText(text));
    return declarations.map(({ code }) => code.text);
  }

  /** Equal for entries that need no closer look. */
  fingerprint(entry: Entry): string {
    const owner = this.ownerOf(entry);
    return JSON.stringify([
      this.linesOf(entry),
      entry.modifiers,
      [entry.imported?.style, entry.imported?.isDefaultToo, entry.imported?.typeOnly],
      entry.declarations?.flatMap(({ code }) => code.links.map(({ target }) => target.name)),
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

  private read(entry: Entry, withMembers: boolean): Meaning {
    const lines = this.linesOf(entry);
    let end = 0;
    const offsets = lines.map((line) => (end += line.length + 1) - line.length - 1);
    if (this.notation === 'signature' && entry.signatures.length > 0) {
      const [here, there] = [entry, this.other.entries.get(entry.name)].map((e) =>
        aliasTable((e?.aliases ?? []).map(({ text }) => plainText(text))),
      );
      // A name that both versions define is compared as a name: docs reword their aliases freely.
      const aliasNamed = (name: string) => {
        const [own, twin] = [here?.get(name), there?.get(name)];
        return own && twin && printSignature(own) !== printSignature(twin)
          ? undefined
          : (own ?? twin ?? this.aliases.get(name));
      };
      const overloads = lines.map((line, i) => fromSignature(line, offsets[i] ?? 0, aliasNamed));
      return { value: { variables: [], body: joined('intersection', overloads) } };
    }
    const variables = this.variablesAround(entry);
    const own = (name: string, isValue = false) => ({
      ...named((isValue ? 'typeof ' : '') + this.identityOf(name)),
      define: () => this.define(name, isValue),
    });
    const self =
      entry.owner === undefined ? undefined : { ...own(entry.owner), args: variables.map(use) };
    const context = { kind: entry.kind, variables, own, self };
    const [types, values]: [Definition[], Type[]] = [[], []];
    for (const [i, declaration] of (entry.declarations ?? []).entries()) {
      const isType = definesType(entry) && declaresType(declaration);
      const elided = withMembers ? this.membersAsType(entry, isType) : NO_MEMBERS;
      const within = { ...context, offset: offsets[i] ?? 0, elided };
      const value = isType ? undefined : fromValueDeclaration(declaration, within);
      if (isType) types.push(fromTypeDeclaration(declaration, within));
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
