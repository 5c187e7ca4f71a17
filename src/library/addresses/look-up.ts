// Where an address that leads nowhere was meant to lead. Names change and pages are split, but an
// old address still ends in the name that its reader wants.

import { DATA_EXTENSION } from './data-file.ts';
import { folderOf } from './page-path.ts';
import { type TypedocAddress, typedocAddress } from './typedoc-address.ts';

/** From the site's root. */
export const PLACES_FILE = `assets/places${DATA_EXTENSION}`;

export interface PagePlaces {
  path: string;
  module?: string;
  /** Each entry's anchor, and then its other names. */
  entries: [anchor: string, ...otherNames: string[]][];
  sections: string[];
}

export interface LibraryPlaces {
  slug: string;
  /** Its front page. */
  path: string;
  pages: PagePlaces[];
  formerSlug?: string;
  /** The slugs of the libraries that document what it exports again. */
  reExports?: string[];
}

export interface Place {
  path: string;
  anchor?: string;
}

const partsOf = (name: string) => name.split(/[.#]|(?<!fantasy-land)\//).filter(Boolean);

/** A file `en-US` exports `enUS`. TypeDoc writes `_` for `$`, `/` and `@`. */
const folded = (part: string) => part.replace(/[-_$]/g, '').toLowerCase();

function sharedEnding(a: string[], b: string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/** The entry whose name ends most like `name`. The rest of the address chooses among equals. */
function entryLike(pages: PagePlaces[], name: string, module: string): Place | undefined {
  // A default export was known by its file.
  const wanted = partsOf(name.replace(/\.default(?=$|[.#])/, ''));
  const context = new Set([...module.split(/[.-]/), ...wanted].map(folded));
  const loosely = wanted.map(folded);
  let best: { place: Place; score: number } | undefined;
  for (const { path, entries } of pages) {
    for (const [anchor, ...others] of entries) {
      for (const known of [anchor, ...others]) {
        const parts = partsOf(known);
        const shared = sharedEnding(loosely, parts.map(folded));
        // Any class may have a `map`, so a member must keep its owner.
        if (shared < ((name + known).includes('#') ? 2 : 1)) continue;
        // Each counts only where those before it are equal.
        const merits = [
          -parts.filter((part) => !context.has(folded(part))).length,
          sharedEnding(wanted, parts),
          new Set(parts).size,
          Number(known.includes('#') === name.includes('#')),
          Number(known === anchor),
        ];
        const isSpeltAlike = wanted.at(-1) === parts.at(-1);
        const score = merits.reduce((sum, merit) => sum * 100 + merit, Number(isSpeltAlike));
        if (!best || score > best.score) best = { place: { path, anchor }, score };
      }
    }
  }
  return best?.place;
}

/** The same; and for a member that is gone, or that its owner only inherits, the owner. */
function entryOrOwner(pages: PagePlaces[], name: string, module: string): Place | undefined {
  const [, owner, member] = /^(.+)[.#](.+)$/.exec(name) ?? [];
  const found = entryLike(pages, name, module);
  if (found || !owner) return found;
  const place = entryLike(pages, owner, module);
  return place && (entryLike(pages, `${place.anchor}#${member}`, module) ?? place);
}

function sectionLike(pages: PagePlaces[], name: string): Place | undefined {
  const plain = (anchor: string) =>
    anchor.replace(/^(section:|user-content-|md:)/, '').toLowerCase();
  for (const { path, sections } of pages) {
    const anchor = sections.find((section) => plain(section) === plain(name));
    if (anchor) return { path, anchor };
  }
  return undefined;
}

/** A module whose page is gone: `fp-addDays` was the page of `fp/addDays`. */
function moduleLike(pages: PagePlaces[], module: string): Place | undefined {
  const words = module.replace(/-\d+$/, '').split('-');
  const namesake = pages.find((page) => page.module?.split('/').at(-1) === words.join('-'));
  if (namesake) return { path: namesake.path };
  return entryLike(pages, words.join('-'), module) ?? entryLike(pages, words.join('.'), module);
}

/** A static member and an instance's have the same anchor there, so the first will do. */
function memberOf(pages: PagePlaces[], owner: Place, member: string): Place | undefined {
  const { entries = [] } = pages.find(({ path }) => path === owner.path) ?? {};
  const names = ['#', '.'].map((joint) => `${owner.anchor}${joint}${member}`);
  const spelt = (same: (name: string) => string) =>
    entries.find(([anchor]) => names.some((name) => same(name) === same(anchor)));
  const [anchor] = spelt((name) => name.toLowerCase()) ?? spelt(folded) ?? [];
  return anchor ? { path: owner.path, anchor } : undefined;
}

function fromTypedoc(site: LibraryPlaces[], address: TypedocAddress): Place | undefined {
  const { name, member, isModule } = address;
  // With several packages, each name starts with its package's.
  const [first = '', ...others] = name.split('.');
  const named = site.find(({ slug }) => folded(slug) === folded(first));
  const library = others.length > 0 || isModule ? named : undefined;
  const siblings = site.filter(({ slug }) => library?.reExports?.includes(slug));
  const pages = (library ? [library, ...siblings] : site).flatMap((one) => one.pages);
  const within = library ? others.join('.') : name;
  const context = within.replaceAll('_', '.');
  const asFile = (module = '') => folded(module.replace(/[./]/g, ''));
  const module = pages.find((page) => page.module && asFile(page.module) === asFile(within));
  const entry = within && !(isModule && module) ? entryLike(pages, within, context) : undefined;
  if (entry) return (member && memberOf(pages, entry, member)) || entry;
  if (!isModule) return undefined;
  // Up to TypeDoc 0.22, a function was an anchor on its module's page.
  const found = member && entryLike(module ? [module, ...pages] : pages, member, context);
  return found || { path: (module ?? library)?.path ?? '' };
}

/** `path` is from the site's root. Neither it nor `anchor` is percent-encoded. */
export function lookUp(site: LibraryPlaces[], path: string, anchor: string): Place | undefined {
  const isOurs =
    !/(?<!\/index)\.html$/.test(path) && site.some(({ slug }) => path.split('/')[0] === slug);
  const typedoc = isOurs ? undefined : typedocAddress(path, anchor);
  if (typedoc) return fromTypedoc(site, typedoc);
  const segments = folderOf(path.replace(/\/*(\/index\.html)?$/, '/'))
    .split('/')
    .filter((part) => part && part !== 'index.html');
  const [slug, ...rest] = segments;
  const libraries = site.filter(
    (library) => !slug || [library.slug, library.formerSlug].includes(slug),
  );
  const module = rest.join('.');
  const all = libraries.flatMap(({ pages }) => pages);
  const folder = [...segments, ''].join('/').toLowerCase();
  const ownPage = all.find((page) => folderOf(page.path).toLowerCase() === folder);
  const pages = ownPage ? [ownPage, ...all] : all;
  if (anchor && !anchor.startsWith('section:')) {
    const slugs = libraries.flatMap(({ reExports = [] }) => reExports);
    const borrowed = site.flatMap((other) => (slugs.includes(other.slug) ? other.pages : []));
    const entry = entryOrOwner([...pages, ...borrowed], anchor, module);
    // An entry `Router` that has moved is not the README's heading “router”.
    const isSame = entry?.anchor?.split('.').at(-1) === anchor && /[A-Z]/.test(anchor);
    const found =
      (isSame ? entry : sectionLike(ownPage ? [ownPage] : [], anchor)) ??
      entry ??
      sectionLike(pages, anchor) ??
      // A second type of one name was numbered, and a namespace may have become a module.
      entryOrOwner(pages, anchor.replace(/_\d+\b/, ''), module) ??
      pages.flatMap((page) => (page.module === anchor ? { path: page.path } : []))[0];
    return found ?? (ownPage && { path: ownPage.path });
  }
  // Every module may have a section of one name.
  const section = sectionLike(module ? pages.slice(0, ownPage ? 1 : 0) : pages, anchor);
  const page = ownPage ?? (module ? undefined : libraries[0]);
  return section ?? (page ? { path: page.path } : moduleLike(pages, module));
}
