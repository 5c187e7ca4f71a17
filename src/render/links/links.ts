// Where a link in the docs leads on this site. Null means nowhere: the text is then left unlinked.

import { basename, dirname, relative, sep } from 'node:path';
import { type Block, isEntry, type Library } from '../../library/model.ts';
import { fragmentFor } from '../../library/names.ts';
import type { RoutedLibrary, RoutedPage } from '../../library/addresses/routes.ts';
import { CommentLinks } from './comment-links.ts';
import {
  type Address,
  addressOf,
  decoded,
  isMarkdownFile,
  localFile,
  localPicture,
} from './local-file.ts';
import { Places } from './places.ts';

/** The files that the docs link to and the site holds, each by the path that the docs give. */
export interface LinkedFiles {
  pages: ReadonlyMap<string, RoutedPage>;
  /** Those of them that the site would not have had anyway. */
  newPages: RoutedPage[];
  /** Where each copy is, from the site's root. */
  pictures: ReadonlyMap<string, string>;
  /** The hosts that pictures may be loaded from, or true for all. */
  remotePictures?: boolean | string[];
}

export const isReadmeOf = ({ root }: Library, file: string): boolean =>
  file === root || (dirname(file) === root && /^readme(\.md|\.markdown)?$/i.test(basename(file)));

/** The Markdown files that the libraries' own pages were read from. */
export function pagesByFile(libraries: RoutedLibrary[]): Map<string, RoutedPage> {
  const pages = libraries.flatMap((library) => library.pages).reverse();
  return new Map(
    pages.flatMap((page) =>
      page.page.blocks
        .flatMap(({ prose }) => prose)
        .filter(({ file }) => isMarkdownFile(file))
        .map(({ file }) => [file, page] as const),
    ),
  );
}

const isOfReadme = (block: Block) => !isEntry(block) && block.readme === true;

export class Links {
  private readonly libraries: RoutedLibrary[];
  private readonly base: string;
  /** Pages made from Markdown files, by file. */
  private readonly documents: ReadonlyMap<string, RoutedPage>;
  private readonly linked?: LinkedFiles;
  private readonly places = new Map<RoutedPage, { all: Places; readme: Places }>();
  readonly inComments: CommentLinks;

  constructor(
    libraries: RoutedLibrary[],
    base: string,
    documents: ReadonlyMap<string, RoutedPage> = new Map(),
    linked?: LinkedFiles,
  ) {
    this.libraries = libraries;
    this.base = base;
    this.documents = new Map([...pagesByFile(libraries), ...(linked?.pages ?? []), ...documents]);
    this.linked = linked;
    this.inComments = new CommentLinks(libraries, (path, anchor) => this.url(path, anchor));
  }

  url(path: string, anchor?: string): string {
    return this.base + encodeURI(path) + (anchor ? fragmentFor(anchor) : '');
  }

  /** Narrowed to a library only if the site has it. */
  search(query: string, library = ''): string {
    const isHere =
      this.libraries.length > 1 && this.libraries.some((l) => l.library.name === library);
    const encode = (text: string) => encodeURIComponent(text.replace(/\p{Cs}/gu, ''));
    return `${this.base}search/?q=${encode(query)}${isHere ? `&in=${encode(library)}` : ''}`;
  }

  /** Where `{@link R.map}` or `@see map` leads in the docs of the entry `from`. */
  reference(page: RoutedPage, target: string, from = ''): string | null {
    return this.inComments.find(page, target, from)?.href ?? null;
  }

  /** `file` is where the link is written. */
  href(page: RoutedPage, written: string, file: string): string | null {
    const address = addressOf(written);
    const { whole, path, fragment } = address;
    if (path === '') return whole.includes('#') ? this.place(page, fragment, file) : null;
    if (/^(https?:\/\/|mailto:)/i.test(whole)) return whole;
    if (whole.startsWith('//')) return `https:${whole}`;
    if (whole.startsWith('site:')) return this.base + whole.replace(/^site:[/\\]*/, '');
    if (/^v:[\w.-]+\/[\w.-]+$/.test(path)) return this.otherProject(path.slice(2), fragment);
    const target = localFile(page.library, file, address);
    return target && this.fileUrl(page.library, target, address);
  }

  /** Where a picture is loaded from: its copy, or an origin that the configuration allows. */
  picture(page: RoutedPage, written: string, file: string): string | null {
    const { pictures, remotePictures = false } = this.linked ?? {};
    const copy = pictures?.get(localPicture(page.library, file, addressOf(written)) ?? '');
    if (copy) return this.url(copy);
    const href = this.href(page, written, file) ?? '';
    if (written.startsWith('site:')) return href;
    if (!/^https?:/i.test(href) || !URL.canParse(href)) return null;
    const url = new URL(href);
    const isAllowed = Array.isArray(remotePictures)
      ? remotePictures.some((host) => host.toLowerCase() === url.hostname)
      : remotePictures;
    // Without this, the address is that of a page about the file.
    if (/^git(hub|lab)\.com$/.test(url.host) && url.pathname.includes('/blob/'))
      url.search = '?raw=true';
    return isAllowed ? url.href : null;
  }

  /** In a README, `#options` is its own heading before it is the entry of that name. */
  private anchor(page: RoutedPage, fragment: string, file: string): string | undefined {
    let places = this.places.get(page);
    if (!places) {
      const { blocks } = page.page;
      const readme = new Places(page, blocks.filter(isOfReadme));
      this.places.set(page, (places = { all: new Places(page, blocks), readme }));
    }
    const { readme, all } = places;
    const isInReadme = isReadmeOf(page.library, file) && page.page.blocks.some(isOfReadme);
    return (isInReadme ? readme.find(fragment) : undefined) ?? all.find(fragment);
  }

  /** A place on this page, or else an entry on another of its library. */
  private place(page: RoutedPage, fragment: string, file: string): string | null {
    const anchor = this.anchor(page, fragment, file);
    if (anchor !== undefined) return fragmentFor(anchor);
    return this.inComments.entry(page.library, decoded(fragment)) ?? null;
  }

  /** Sanctuary's `v:owner/repo#name`. */
  private otherProject(project: string, fragment: string): string {
    const repository = `https://github.com/${project}`;
    const page = this.libraries.find(({ library }) => library.repository === repository)?.pages[0];
    return page ? this.within(page, fragment) : repository + (fragment && `#${fragment}`);
  }

  private within(page: RoutedPage, fragment: string, file = ''): string {
    const place = this.place(page, fragment, file) ?? '#';
    return place.startsWith('#') ? this.url(page.path) + place.replace(/^#$/, '') : place;
  }

  private fileUrl(library: Library, file: string, { query, fragment }: Address): string | null {
    const document = this.documents.get(file);
    if (document) return this.within(document, fragment, file);
    const owner = this.libraries.find((routed) => isReadmeOf(routed.library, file));
    const front = owner?.pages.find(({ path }) => path === owner.path);
    if (owner) return front ? this.within(front, fragment, file) : this.url(owner.path);
    const copy = this.linked?.pictures.get(file);
    if (copy) return this.url(copy);

    const { root, fileLink, repository } = library;
    if (!fileLink) return null;
    const parts = relative(root, file).split(sep);
    const name = parts.map((part) => encodeURIComponent(part.replace(/\p{Cs}/gu, ''))).join('/');
    const { href } = new URL(fileLink.replace('{filename}', () => name));
    // `../../issues` is a way to the repository's other pages, but no further.
    if (parts[0] === '..' && !href.startsWith(`${repository}/`)) return null;
    return href + query + (fragment && `#${fragment}`);
  }
}
