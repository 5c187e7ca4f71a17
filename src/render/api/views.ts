// What the pages of a TypeScript library are given. As in ../views.ts, only `…Html` is markup.

export interface Link {
  label: string;
  href?: string;
  deprecated?: boolean;
}

/** A title and a line of links. */
export interface LinkLine {
  title: string;
  links: Link[];
  /** Those that are folded away. */
  more?: Link[];
  /** Where the rest are found, if there are too many to list. */
  rest?: Link;
}

export interface CommentView {
  deprecatedHtml?: string;
  proseHtml: string;
  defaultHtml?: string;
  /** Parameters, the result, what is thrown, events and the like; or the fields of a union's case. */
  tables: TableView[];
  /** Those of `@example` stand after the tables. */
  examplesHtml?: string;
  /** `@see`, and tags that sigdoc gives no meaning. */
  notes: { title: string; itemsHtml: string[] }[];
}

/** A parameter, a property, an option or an enum's member. */
export interface RowView {
  /** Only entries have one. */
  anchor?: string;
  /** Its own anchor, or where it is inherited from. */
  href?: string;
  label: string;
  deprecated?: boolean;
  /** `optional`, `readonly`, `beta`, `since 2.0` */
  flags: string[];
  changed?: Link;
  typeHtml?: string;
  /** The properties of its type, if that is a short list of options. */
  options?: Link[];
  comments: CommentView[];
}

export interface TableView {
  title: string;
  rows: RowView[];
}

/** Declarations that share a comment. */
export interface OverloadView {
  /** `Overload 2 of 3` */
  title?: string;
  flags: string[];
  codeHtml: string;
  /** The lines that are folded away. */
  more?: { label: string; codeHtml: string };
  /** Their short types, each with the search for it. */
  readings: { html: string; href?: string }[];
  comment: CommentView;
}

export interface DeclaredView {
  anchor: string;
  /** `map` for `Option.map`: a second anchor, where it is free. */
  shortAnchor?: string;
  level: number;
  nameHtml: string;
  /** The end of its name: what follows its module or owner. */
  label: string;
  deprecated: boolean;
  /** Its kind comes first. */
  flags: string[];
  /** Those that the entry's own comment describes come first. */
  overloads: OverloadView[];
  importLine?: string;
  knownAs: string[];
  since?: string;
  changed?: Link;
  sourceHref?: string;
  relations: LinkLine[];
  members: MemberGroup[];
}

/** Either a table, or entries in full. */
export interface MemberGroup extends TableView {
  entries: DeclaredView[];
  /** Where the rest of its members are: these follow the table. */
  lines?: LinkLine[];
}

/** One group of the API at a glance. */
export interface GlanceView extends Link {
  anchor?: string;
  items: (Link & {
    /** Set if the entry is on another page, so that its address on this one still leads to it. */
    anchor?: string;
    summary: string;
    /** The modules within a module, or a class's methods. */
    within?: Link[];
  })[];
}
