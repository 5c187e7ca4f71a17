// What every reader produces and every output consumes.

import type { Code, Target } from './code.ts';
import type { Import } from './imports.ts';
import type { Location, SourceText } from './source-text.ts';
import type { Instance } from './type-classes.ts';

/** What a comment says of a parameter, a type parameter, an error, or with no name the result. */
export interface DocumentedValue {
  name: string;
  type: string;
  /** Markdown. */
  description: string;
  /** Written `[name]`. */
  optional?: boolean;
  /** Code, from `[name=value]`. */
  defaultValue?: string;
}

/** What one doc comment says. */
export interface Comment {
  /** Markdown, in reading order, examples included. */
  prose: SourceText[];
  since?: string;
  /** Markdown; empty when no reason is given. */
  deprecated?: string;
  stability?: 'alpha' | 'beta' | 'experimental';
  /** Markdown, one reference each. */
  see?: SourceText[];
  params?: DocumentedValue[];
  typeParams?: DocumentedValue[];
  returns?: DocumentedValue;
  throws?: DocumentedValue[];
  /** Markdown. */
  defaultValue?: string;
  /** Tags that sigdoc gives no meaning, such as `@author`, each with its Markdown. */
  otherTags?: { name: string; text: string }[];
}

/** A parameter or a type parameter, as the code has it. A type parameter's `type` is its constraint. */
export interface Parameter {
  name: string;
  type?: Code;
  optional?: boolean;
  rest?: boolean;
  defaultValue?: Code;
}

/** One overload, or one of the things that share a name, such as a type and its constant. */
export interface Declaration {
  /** Never with a body. That of a class, interface or enum is its head: members are entries. */
  code: Code;
  /** Its own comment, where that is not the entry's. */
  comment?: Comment;
  typeParameters?: Parameter[];
  /** Set for whatever is called, even with none. */
  parameters?: Parameter[];
  /** The result of what is called, the type of a property or constant, or what an alias stands for. */
  type?: Code;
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
  /** A property of a parameter whose type is written in place. */
  | 'option';

export type Modifier = 'static' | 'readonly' | 'optional' | 'abstract' | 'protected';

/** It is plain data, with no cycles: entries refer to each other by name. */
export interface Entry extends Comment {
  kind: EntryKind;
  name: string;
  location: Location;
  /** The types that search uses, without `name ::`. */
  signatures: SourceText[];
  /** TypeScript's overloads as they are called, `(a, b) -> c`, which `signatures` forgets. */
  calls?: string[];
  /** The entry that it is a member of. A page lists members straight after their owner. */
  owner?: string;
  /** From `@category` or `@group`; a member has its owner's. */
  category?: string;
  modifiers?: Modifier[];
  /** TypeScript, with `signatures` as its short readings; or a call such as `f(x, y)`. */
  declarations?: Declaration[];
  /** None for members of instances, and for a type that is mentioned but not exported. */
  imported?: Import;
  extends?: Code[];
  implements?: Code[];
  /** Members that are documented where they come from. */
  inherited?: { label: string; target: Target }[];
  /** The depth of the heading that introduces it, where a Markdown file has one. */
  heading?: { level: number; title: string };
  /** Lines such as `Lens s a = …`, which hold for this entry's signatures. */
  aliases?: SourceText[];
  /** Signatures of other things that this one relies on: `fantasy-land/of :: …`. */
  relatedSignatures?: SourceText[];
  /** Other names for it, which its page shows. */
  knownAs?: string[];
  /** Its longer public paths, such as `z.string` for `string`. Search and links find them. */
  otherPaths?: string[];
}

export interface Section {
  kind: 'section';
  /** Markdown. Empty for prose that has no heading of its own. */
  title: string;
  level: number;
  prose: SourceText[];
  /** It is part of a README that stands before a reference read from code. */
  readme?: boolean;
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

/** What a library's docs, or the configuration, say about types. */
export interface TypeFacts {
  /** `Name a b = type` */
  aliases: string[];
  instances: Instance[];
  /** Each type with a wider one: `Ok` and `Result`. */
  wider: [narrow: string, wide: string][];
}

export interface Library {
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
  facts?: Partial<TypeFacts>;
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
}

export const isEntry = (block: Block): block is Entry => block.kind !== 'section';

export const entriesOf = (library: Pick<Library, 'pages'>): Entry[] =>
  library.pages.flatMap((page) => page.blocks.filter(isEntry));

export const definesType = ({ kind }: Entry): boolean => TYPE_KINDS.some((k) => k === kind);

/** A section's prose, or an entry's comment and then those of its overloads. */
export const commentsOf = (block: Block): Comment[] =>
  isEntry(block)
    ? [block, ...(block.declarations ?? []).flatMap(({ comment }) => comment ?? [])]
    : [block];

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
