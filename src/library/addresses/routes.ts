// Where each page and entry of a site lives. Names come from untrusted docs, so every path is built
// from safe characters and is unique even where the file system folds case.

import GithubSlugger, { slug as headingSlug } from 'github-slugger';
import { arrange, type Group, partsOf } from './arrangement.ts';
import { plainWords } from '../prose/markdown-blocks.ts';
import { type Block, isEntry, type Library, type Page } from '../model.ts';
import { pagePath } from './page-path.ts';

/** The file in which a built site lists what sigdoc wrote. */
export const OUTPUT_RECORD = '.sigdoc-output.json';

/** What an author puts at the top of a site for its host to read. A build leaves them there. */
export const HOST_FILES = [
  'CNAME',
  '_headers',
  '_redirects',
  '_routes.json',
  '_worker.js',
  'firebase.json',
  'netlify.toml',
  'robots.txt',
  'serve.json',
  'staticwebapp.config.json',
  'vercel.json',
  'web.config',
];

export const RESERVED = [
  'search',
  'guide',
  'pagefind',
  'assets',
  '404',
  'index',
  'llms',
  'theme.js',
  ...HOST_FILES.map((name) => name.toLowerCase()),
];

export interface RoutedPage {
  library: Library;
  page: Page;
  /** From the site's root: empty, or ending in a slash. */
  path: string;
  anchors: Map<Block, string>;
  /** Its title, if it is a part of a page that was too large. */
  part?: string;
  /** A TypeScript page's entries. A page and its parts share theirs. */
  groups?: (Group & { anchor: string })[];
}

export interface RoutedLibrary {
  library: Library;
  slug: string;
  /** Its front page: the reference itself, or the list of modules. */
  path: string;
  pages: RoutedPage[];
}

/** Windows keeps these names for devices, whatever extension follows. */
const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\.|$)/i;

/** Names with the same fold are one file on macOS and Windows. */
export const fold = (path: string): string => path.normalize('NFC').toLowerCase();

/** Hands out path segments, each once. */
export class Segments {
  private readonly taken: Set<string>;

  constructor(reserved: string[] = RESERVED) {
    this.taken = new Set(reserved);
  }

  take(name: string): string {
    const safe = name.replace(/[^\p{L}\p{N}_.-]+/gu, '-').replace(/\.{2,}/g, '-');
    // An extension could collide with one of the site's files, such as llms.txt.
    const base =
      safe
        .slice(0, 60)
        .replace(/^[.-]+|[.-]+$/g, '')
        .replace(/\.(html|txt|xml|md|svg)$/i, '-$1')
        .replace(DEVICE, '$1_') || 'page';
    let segment = base;
    for (let n = 2; this.taken.has(segment.toLowerCase()); n++) segment = `${base}-${n}`;
    this.taken.add(segment.toLowerCase());
    return segment;
  }
}

/** An entry's anchor is its name. Sections give way to entries, and keep their source's custom. */
export function anchorsOf({ blocks }: Page, format: Library['format']): Map<Block, string> {
  const anchors = new Map<Block, string>();
  const taken = new Set<string>();
  const uses = new Map<string, number>();
  const claim = (block: Block, wanted: string) => {
    let [anchor, n] = [wanted, uses.get(wanted) ?? 1];
    while (taken.has(anchor)) anchor = `${wanted}-${++n}`;
    uses.set(wanted, n);
    taken.add(anchor);
    anchors.set(block, anchor);
  };
  for (const entry of blocks.filter(isEntry)) claim(entry, entry.name.replace(/\s+/g, '-'));
  const slugger = new GithubSlugger();
  for (const block of blocks) {
    if (block.kind !== 'section' || !block.title) continue;
    const words = plainWords(block.title);
    const slug = headingSlug(words) ? slugger.slug(words) : 'untitled';
    const isMarkdown = format === 'markdown' || block.readme;
    claim(block, isMarkdown && !taken.has(slug) ? slug : `section:${slug}`);
  }
  return anchors;
}

/** The page, then its parts if it is split. */
function routePage(
  library: Library,
  page: Page,
  path: string,
  pathFor: (name: string) => string,
): RoutedPage[] {
  if (library.format !== 'typescript')
    return [{ library, page, path, anchors: anchorsOf(page, library.format) }];
  const arranged = arrange(page, library);
  const whole = [
    ...arranged.introduction,
    ...arranged.groups.flatMap(({ section, families }) => [section, ...families.flat()]),
  ];
  const anchors = anchorsOf({ blocks: whole }, library.format);
  const anchorOf = (block: Block) => anchors.get(block) ?? '';
  const groups = arranged.groups.map((group) => ({ ...group, anchor: anchorOf(group.section) }));
  const routed = (blocks: Block[], path: string, part?: string): RoutedPage => ({
    library,
    page: { ...page, blocks },
    path,
    anchors: new Map(blocks.filter(anchorOf).map((block) => [block, anchorOf(block)])),
    part,
    groups,
  });
  const parts = partsOf(arranged, page.module);
  return [
    routed(parts.length > 0 ? arranged.introduction : whole, path),
    ...parts.map(({ title, name, blocks }) =>
      routed(blocks, pathFor(page.module ? `${page.module}-${name}` : name), title),
    ),
  ];
}

/** `path` is that of its front page. All its other pages lie under `slug`. */
export function routeLibrary(
  library: Library,
  slug: string,
  path = pagePath(`${slug}/`),
): RoutedLibrary {
  const segments = new Segments([]);
  const pathFor = (name: string) => pagePath(`${slug}/${segments.take(name)}/`);
  // Modules choose first, so that no part takes a module's address.
  const paths = library.pages.map(({ module }) => (module ? pathFor(module) : path));
  const pages = library.pages.flatMap((page, i) =>
    routePage(library, page, paths[i] ?? path, pathFor),
  );
  return { library, slug, path, pages };
}

export const routeLibraries = (libraries: Library[], segments = new Segments()): RoutedLibrary[] =>
  libraries.map((library) =>
    routeLibrary(library, segments.take(library.name), libraries.length > 1 ? undefined : ''),
  );

/** `repo`, `/repo` and `/repo/` all mean `/repo/`. */
export function normalBase(base: string): string {
  return ['', ...base.trim().split('/').filter(Boolean), ''].join('/');
}
