// What the Astro pages are given. Fields named `…Html` are safe markup; all others are plain text.

import type { CommentView, DeclaredView, GlanceView, Link, LinkLine } from './api/views.ts';
import type { ChangeGroup, VersionView } from './versions/views.ts';

interface Headed {
  anchor: string;
  /** Of its heading, from 2 to 6. */
  level: number;
  /** Its name in the sidebar. */
  label: string;
  proseHtml: string;
  /** A class's instances, a type's classes, and the functions that make and use it. */
  relations: LinkLine[];
}

export interface SectionView extends Headed {
  kind: 'section';
  /** Empty for prose with no heading. */
  titleHtml: string;
}

/** An entry that a Hindley-Milner signature leads. */
export interface EntryView extends Headed, CommentView {
  kind: 'entry';
  name: string;
  /** `map` for `Option.map`: a second anchor, where it is free. */
  shortAnchor?: string;
  /** The name, which is the permalink, and the first signature. */
  headingHtml: string;
  overloadsHtml: string[];
  /** Aliases and related signatures. */
  whereHtml: string[];
  declarationHtml?: string;
  stability?: string;
  since?: string;
  /** The version in which its type last changed. */
  changed?: Link;
  knownAs: string[];
  sourceHref?: string;
  searchHref?: string;
}

export type BlockView = EntryView | SectionView;

export interface ContentsItem extends Link {
  /** Set for a heading. */
  level?: number;
  children?: ContentsItem[];
  open?: boolean;
}

/** Entries of a TypeScript library. A part's title is its page's, so its one group has none. */
export interface GroupView {
  heading?: { title: string; anchor: string };
  entries: DeclaredView[];
}

export interface LibraryView {
  name: string;
  href: string;
  version?: string;
  license?: string;
  description?: string;
  repository?: string;
  secondary?: boolean;
  entryCount: number;
  /** Its sidebar is wider. */
  hasLongNames: boolean;
  /** If it lists earlier versions: all of them, the current one first. */
  versions?: VersionView[];
  /** Set if this is an earlier version: what `in=` calls it. */
  earlier?: string;
  markdownHref: string;
}

export interface PageView {
  /** From the site's root: empty, or ending in a slash. */
  path: string;
  title: string;
  description: string;
  /** None for the guide and other Markdown pages. */
  library?: LibraryView;
  /** Set for a library's pages other than the front one. */
  up?: PageLink;
  contents: ContentsItem[];
  /** All of a page that keeps its source's order; of a TypeScript page, the introduction. */
  blocks: BlockView[];
  glance: GlanceView[];
  groups: GroupView[];
  changes?: ChangeGroup[];
  /** The bundle that live examples run against. */
  bundleHref?: string;
}

/** What a page says, without the site around it. */
export type BodyView = Pick<PageView, 'blocks' | 'glance' | 'groups' | 'changes'>;

/** Where the browser finds one part of the search index. */
export interface ShardView {
  href: string;
  libraries: string[];
  /** It is of an earlier version, and is searched only when `in=` names that. */
  onRequest?: boolean;
  words?: string;
  /** The catalogs in which to look for pipelines. */
  pipelines?: string;
  /** If its cards are in files of their own: `${prefix}${n}.json` holds `size` of them. */
  cards?: { prefix: string; size: number };
}

export type PageLink = Required<Pick<Link, 'label' | 'href'>>;

export interface ExampleQueryView {
  query: string;
  href: string;
  /** An `example` is answered by running functions, and a `pipeline` by several, if at all. */
  kind: 'type' | 'text' | 'example' | 'pipeline';
  /** The first result. */
  finds: string;
}

export interface ThemeView {
  logoHref?: string;
  /** They load after sigdoc's own. */
  stylesheetHrefs: string[];
  links: PageLink[];
}

export interface SiteView {
  title: string;
  description: string;
  base: string;
  /** Scheme and host, where known. */
  origin?: string;
  libraries: LibraryView[];
  /** The author's own Markdown pages. */
  documents: PageLink[];
  /** The page with a workspace's README, which the home page shows too. */
  readmePath?: string;
  guide: PageLink[];
  exampleQueries: ExampleQueryView[];
  shards: ShardView[];
  /** The file of names that only earlier versions have, from the site's root. */
  gonePath?: string;
  theme: ThemeView;
  /** The script that reloads the page under `sigdoc dev`. */
  reloadHref?: string;
}
