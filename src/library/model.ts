// What every reader produces and every output consumes.

import type { Choices } from './choices.ts';
import type { Comment } from './comment.ts';
import type { Import } from './imports.ts';
import type { ResolvedLink } from './prose/link-target.ts';
import type { Location, SourceText } from './source-text.ts';
import type { Packaging, Surface } from './surface.ts';
import type { Alias, Field, Signature, Target, Type, TypeOf, TypeParameter } from './type.ts';

/** One overload, or one of the things that share a name, such as a type and its constant. */
export interface Declaration {
  form:
    | 'class'
    | 'interface'
    | 'enum'
    | 'type'
    | 'namespace'
    | 'function' // function f(x: A): B
    | 'const' // const f: (x: A) => B
    | 'let'
    | 'method' // f(x: A): B
    | 'property' // f: (x: A) => B
    | 'setter' // set f, which stands beside a getter for the sake of its comment or its type
    | 'constructor' // new Name(x: A)
    | 'signature' // (x: A): B, new (x: A): B, [key: string]: B
    | 'enum member'
    | 'usage'; // f(x, y), as a README's heading has it: all of it is in `name`
  /** As code writes it where it is declared: `busy` for `Pool#busy`. */
  name: string;
  /** The words before it; but `optional` is a `?` after its name. */
  modifiers?: (Modifier | 'const')[];
  /** Of a class, interface or alias. A function's are in its type. */
  typeParameters?: TypeParameter[];
  extends?: Type[];
  implements?: Type[];
  /**
   * A function for whatever is called, the type of a value, or what an alias stands for. The members
   * of a class, interface or enum are entries; an interface that only says how it is called or
   * indexed has that here, as a record. So has an index signature. None where nothing is known.
   */
  type?: Type;
  /** Code: an enum member's value. */
  value?: string;
  /** Code: the short literal that a constant or a field starts with, where its type does not say. */
  initial?: string;
  /** The package's declarations omit it, so only its name is known. */
  isUntyped?: boolean;
  /** Its own comment, where that is not the entry's. */
  comment?: Comment;
  /** Its short readings, with the brackets of its calls: `(a, b) -> c`. */
  readings?: Type[];
}

/** A line in Hindley-Milner's notation, as an author wrote it or as a short reading is shown. */
export interface Line<Tree> extends SourceText {
  /** None if it cannot be read. Its spans are offsets into `plainText(text)`. */
  tree?: Tree;
}

const TYPE_KINDS = ['class', 'interface', 'type', 'enum'] as const;

export type EntryKind =
  | (typeof TYPE_KINDS)[number]
  | 'function'
  | 'constant'
  | 'namespace'
  | 'constructor'
  | 'method'
  /** Accessors too. */
  | 'property'
  | 'enum member'
  | 'call signature'
  | 'index signature'
  /** A property of an object type that is written in place, as a parameter's or a result's. */
  | 'option';

export type Modifier = 'static' | 'readonly' | 'optional' | 'abstract' | 'protected';

/** It is plain data, with no cycles: entries refer to each other by name. */
export interface Entry extends Comment {
  kind: EntryKind;
  name: string;
  location: Location;
  /** The types that search uses, without `name ::`: an author's, or the distinct short readings. */
  signatures: Line<Signature>[];
  /** The entry that it is a member of. A page lists members straight after their owner. */
  owner?: string;
  /** From `@category` or `@group`; a member has its owner's. */
  category?: string;
  modifiers?: Modifier[];
  declarations?: Declaration[];
  /** None for members of instances, and for a type that is mentioned but not exported. */
  imported?: Import;
  /** Members that are documented where they come from. */
  inherited?: { label: string; target: Target }[];
  /** The types of the platform or of other packages whose members it has too. */
  borrowed?: Type[];
  /** Only a component has them: those that its own package declares. */
  props?: Field[];
  /** It is there with no import. */
  isGlobal?: boolean;
  /** The depth of the heading that introduces it, where a Markdown file has one. */
  heading?: { level: number; title: string };
  /** Lines such as `Lens s a = …`, which hold for this entry's signatures. */
  aliases?: Line<Alias>[];
  /** Signatures of other things that this one relies on: `fantasy-land/of :: …`. */
  relatedSignatures?: SourceText[];
  /** Other names for it, which its page shows. */
  knownAs?: string[];
  /** Its longer public paths, such as `z.string` for `string`. Search and links find them. */
  otherPaths?: string[];
  /** What earlier sites called it. Their addresses still lead to it. */
  formerName?: string;
  /** What the compiler makes of the `{@link}`s in its comments. */
  links?: ResolvedLink[];
}

export interface Section {
  kind: 'section';
  /** Markdown. Empty for prose that has no heading of its own. */
  title: string;
  level: number;
  prose: SourceText[];
  /** It is part of a README that stands before a reference read from code. */
  readme?: boolean;
  links?: ResolvedLink[];
}

export type Block = Entry | Section;

export interface Page {
  /** Set for one module of a package that has many. */
  module?: string;
  blocks: Block[];
}

export interface Problem extends Location {
  severity: 'error' | 'warning';
  message: string;
}

/** A type and a class that it belongs to. */
export type Instance = [type: string, className: string];

/** What the configuration, or a stored index, says about types. */
export interface TypeFacts {
  /** `Name a b = type` */
  aliases: string[];
  instances: Instance[];
  /** Each type with a wider one: `Ok` and `Result`. */
  wider: [narrow: string, wide: string][];
}

export interface Library extends Pick<Choices, 'order' | 'groups' | 'externalLinks'> {
  name: string;
  version?: string;
  license?: string;
  description?: string;
  /** The repository's web address. */
  repository?: string;
  /** The folder that source links and imports start from. */
  root: string;
  /** The name that examples import it by. */
  packageName?: string;
  /** The packages that it depends on, which its examples may load too. */
  dependencies?: string[];
  /** The file that examples run against, when a file rather than a package was named. */
  entryFile?: string;
  /** The public modules, where the reference is read from code. */
  entryPoints?: { subpath: string; file: string }[];
  format: 'transcribe' | 'jsdoc' | 'markdown' | 'typescript';
  pages: Page[];
  /** What its declarations say that helps a search. */
  facts?: Pick<TypeFacts, 'wider'> & { aliases: Alias[] };
  /** For comparing versions. */
  surface?: Surface;
  packaging?: Packaging;
  /** The address of each source file, with `{line}` left to fill in. */
  sourceLinks: Map<string, string>;
  /** Where a relative link in prose leads, with `{filename}` left to fill in. */
  fileLink?: string;
  /** A module whose exports are in scope in examples, or false for no live examples. */
  scope?: string | false;
  /** Searched after the others, and ranked behind them. */
  secondary?: boolean;
  /** What its reader found wrong. Every command reports these. */
  problems?: Problem[];
  /** What earlier sites called it, whose addresses still lead to it. */
  formerName?: string;
  /** The libraries of its site that document what it exports again, by name. */
  reExports?: string[];
  /** What its author may like to know of how it was read. Nothing is wrong. */
  notes?: string[];
}

export const isEntry = (block: Block): block is Entry => block.kind !== 'section';

export const entriesOf = (library: Pick<Library, 'pages'>): Entry[] =>
  library.pages.flatMap((page) => page.blocks.filter(isEntry));

export const definesType = ({ kind }: Entry): boolean => TYPE_KINDS.some((k) => k === kind);

/** What a declaration is called as, if it is: an alias of a function type is not. */
export const callOf = ({ form, type }: Declaration): TypeOf<'function'> | undefined =>
  form !== 'type' && type?.kind === 'function' ? type : undefined;

/** Every tree of a declaration. */
export const typesIn = (declaration: Declaration): Type[] =>
  [
    ...(declaration.typeParameters ?? []).flatMap(({ bound, fallback }) => [bound, fallback]),
    ...(declaration.extends ?? []),
    ...(declaration.implements ?? []),
    declaration.type,
  ].filter((type) => type !== undefined);

/** A section's prose, or an entry's comment and then those of its overloads. */
export const commentsOf = (block: Block): Comment[] =>
  isEntry(block)
    ? [block, ...(block.declarations ?? []).flatMap(({ comment }) => comment ?? [])]
    : [block];

/** Those on a component's props and on a union's members, which do not speak for the entry. */
export const innerCommentsOf = ({ props = [], declarations = [] }: Entry): Comment[] =>
  [
    ...props,
    ...declarations.flatMap(({ type }) => (type?.kind === 'union' ? type.options : [])),
  ].flatMap(({ comment }) => comment ?? []);

export const proseOf = (block: Block): SourceText[] =>
  commentsOf(block).flatMap(({ prose }) => prose);

/** Each owner's name, with its members in order. */
export function membersByOwner(entries: Entry[]): Map<string, Entry[]> {
  const members = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (entry.owner === undefined) continue;
    const siblings = members.get(entry.owner) ?? [];
    members.set(entry.owner, siblings);
    siblings.push(entry);
  }
  return members;
}
