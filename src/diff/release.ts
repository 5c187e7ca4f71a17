// One version of a library: its entries by name, and their types as they are asked for.

import { declarationText } from '../library/code/text.ts';
import { COMMON_ALIASES } from '../library/facts.ts';
import { definesType, entriesOf, type Entry, membersByOwner } from '../library/model.ts';
import { baseName } from '../library/names.ts';
import { aliasTable } from '../signature/aliases.ts';
import type { Alias, Span, Target } from '../library/type.ts';
import { plainText } from '../signature/tokens.ts';
import type { Change } from './change.ts';
import { hasModifier, isWrittenInOwner } from './entry-facts.ts';
import { type Aligned, foreignName } from './identity/alignment.ts';
import { outlineOf } from './identity/outline.ts';
import type { Lookup, Meaning } from './lookup.ts';
import { membersAsType, signedMeaningOf } from './meanings.ts';
import { ownReference, referenceOf } from './references.ts';
import {
  declaresType,
  fromTypeDeclaration,
  fromValueDeclaration,
} from './types/from-declaration.ts';
import { Projection, type Surroundings } from './types/projection.ts';
import {
  applied,
  type Definition,
  joined,
  partsOf,
  type Type,
  type TypeOf,
  use,
  type Variable,
} from './types/type.ts';
import type { Version } from './version.ts';

export class Release implements Lookup {
  readonly entries = new Map<string, Entry>();
  /** The names that lead to an entry without being its own: other paths, and inherited members. */
  private readonly otherNames = new Map<string, Entry | null>();
  /** Every public path, and the first part of each. */
  readonly paths: string[];
  readonly roots: Set<string>;
  private readonly members: Map<string, Entry[]>;
  /** The version that this one is compared with. */
  other: Release = this;
  readonly version: Version;
  /** None where entries go by their readers' names, as those of Hindley-Milner comments do. */
  private readonly aligned?: Aligned;
  readonly notation: Change['notation'];
  readonly aliases: Map<string, Alias>;
  private readonly heads = new Map<Entry, Meaning>();
  private readonly wholes = new Map<Entry, Meaning>();

  constructor(version: Version, notation: Change['notation'], aligned?: Aligned) {
    this.version = version;
    this.notation = notation;
    this.aligned = aligned;
    const all = aligned?.entries ?? entriesOf(version);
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
      const made = entry.kind === 'class' && this.constructorOf(entry);
      if (made && made.owner !== entry.name) this.otherNames.set(`${entry.name}#constructor`, made);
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

  /** A class with none of its own has its base's. */
  private constructorOf(entry: Entry, heirs: Entry[] = []): Entry | undefined {
    const own = this.entries.get(`${entry.name}#constructor`);
    const base = entry.declarations?.find(({ form }) => form === 'class')?.extends?.[0];
    const isPlain = base?.kind === 'named' && base.args.length === 0 && !base.target?.from;
    const next = isPlain && base.target && this.entryNamed(base.target.name);
    if (own || !next || heirs.includes(next) || this.accessOf(entry) === 'private') return own;
    return this.constructorOf(next, [...heirs, entry]);
  }

  /** By its reader's name. */
  entryNamed(name: string): Entry | undefined {
    return this.entries.get(this.aligned?.names.get(name) ?? name);
  }

  /** The entry that says what the name is; null if it is inherited from another package. */
  find(name: string): Entry | null | undefined {
    const own = this.entries.get(name);
    const isBare = own && !this.isSigned(own) && !own.declarations?.length;
    return own && !isBare ? own : this.otherNames.has(name) ? this.otherNames.get(name) : own;
  }

  /** The entry as it was read. */
  originalOf(entry: Entry): Entry {
    return this.aligned?.originals.get(entry.name) ?? entry;
  }

  /** Whether its reader made an entry of that name, exported or not. */
  mentions(name: string): boolean {
    return (this.aligned?.names ?? this.entries).has(name);
  }

  /** One name for a type in both versions, though it may have moved between them. */
  identityOf(entry: Entry): string {
    return this.identify({ name: this.originalOf(entry).name });
  }

  identify(target: Target): string {
    if (target.from) return foreignName(target, this.version, this.other.version);
    return this.aligned?.identities.get(target.name) ?? target.name;
  }

  accessOf(entry: Entry): string {
    return this.version.surface?.constructors.get(this.originalOf(entry).name) ?? 'public';
  }

  setterOf(entry: Entry): Definition | undefined {
    const tree = this.version.surface?.setters.get(this.originalOf(entry).name);
    return (
      tree && { variables: this.variablesAround(entry), body: this.projectionOf(entry).of(tree) }
    );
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
    const { text, targets } = outlineOf(this.originalOf(entry), this.version.surface);
    return [
      this.isSigned(entry) ? this.linesOf(entry) : text,
      targets.map((target) => this.identify(target)),
      this.ownerOf(entry)?.declarations?.[0]?.typeParameters?.map(({ name }) => name),
    ].join('\n');
  }

  /** With `withMembers`, a type is whole. Without, its members are left to their own entries. */
  meaningOf(entry: Entry, withMembers = false): Meaning {
    const known = withMembers ? this.wholes : this.heads;
    let meaning = known.get(entry);
    if (!meaning) known.set(entry, (meaning = this.read(entry, withMembers && (() => true))));
    return meaning;
  }

  /** The same, with each part's place in the entry's text. */
  placedMeaningOf(entry: Entry, withMembers: boolean): Meaning {
    return this.read(entry, withMembers && (() => true), true);
  }

  /** A whole type, but for the members that are compared as entries: those stand as `any`. */
  beyondOwnMembers(entry: Entry): Definition | undefined {
    const { type } = this.read(entry, ({ name }) => {
      const twin = this.other.entries.get(name);
      return !twin || isWrittenInOwner(twin, entry);
    });
    if (!type) return undefined;
    // They hide the same members of its other parts.
    const rank = ({ kind }: Type) => Number(kind !== 'object');
    const parts = partsOf(type.body, 'intersection').sort((a, b) => rank(a) - rank(b));
    return { ...type, body: joined('intersection', parts) };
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

  private projectionOf(entry: Entry, more?: Partial<Surroundings>): Projection {
    const [owner, variables] = [this.ownerOf(entry), this.variablesAround(entry)];
    const self = owner && { ...this.referenceTo(owner), args: variables.map(use) };
    return new Projection({
      offset: 0,
      reference: (node) => referenceOf(node, this),
      self,
      ...more,
    }).knowing(variables);
  }

  private read(
    entry: Entry,
    isCounted: false | ((member: Entry) => boolean),
    isPlaced = false,
  ): Meaning {
    if (this.isSigned(entry)) return signedMeaningOf(entry, this, this.spansOf(entry));
    const variables = this.variablesAround(entry);
    const spans = isPlaced ? this.spansOf(entry) : [];
    const [types, values]: [Definition[], Type[]] = [[], []];
    for (const [i, declaration] of (entry.declarations ?? []).entries()) {
      const isType = definesType(entry) && declaresType(declaration);
      const listed = isCounted ? membersAsType(entry, this, isType, isCounted) : undefined;
      const projection = this.projectionOf(entry, {
        offset: spans[i]?.start ?? 0,
        isPlaced,
        listed,
      });
      const value = !isType && fromValueDeclaration(declaration, projection, spans[i]);
      if (isType) types.push(fromTypeDeclaration(declaration, projection));
      if (value) values.push(value);
    }
    // Members are written in the variables of the head, and the pieces of an interface share them.
    const shared = (isCounted ? this.meaningOf(entry).type : types[0])?.variables ?? [];
    const pieces = types.map((piece) => applied(piece, shared.map(use)));
    return {
      ...(types.length > 0 && {
        type: {
          variables: shared,
          body: joined('intersection', pieces),
          isInterface: entry.kind === 'class' || entry.kind === 'interface',
        },
      }),
      ...(values.length > 0 && { value: { variables, body: joined('intersection', values) } }),
    };
  }

  membersOf(owner: Entry): Entry[] {
    return (this.members.get(owner.name) ?? []).filter((one) => !isWrittenInOwner(one, owner));
  }

  /** The type that its name stands for. */
  referenceTo(entry: Entry): TypeOf<'name'> {
    return ownReference(this.originalOf(entry).name, this);
  }
}
