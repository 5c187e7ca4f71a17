// What the site knows, as seen from one page.

import type { Family } from '../library/addresses/arrangement.ts';
import type { Target } from '../library/type.ts';
import { type Entry, isEntry, membersByOwner, type Section } from '../library/model.ts';
import { baseName, fragmentFor, nameWithin } from '../library/names.ts';
import type { RoutedPage } from '../library/addresses/routes.ts';
import type { TypeClasses } from '../signature/type-classes.ts';
import type { CommentTools } from './api/comment-view.ts';
import { linkLine } from './api/link-line.ts';
import type { Place, Places } from './api/places.ts';
import type { Relations } from './api/relations.ts';
import type { Link, LinkLine } from './api/views.ts';
import type { Definitions } from './definitions.ts';
import type { Links } from './links/links.ts';
import { outsideHref } from './outside/outside-links.ts';
import { ProseRenderer } from './prose/prose.ts';

export interface SiteKnowledge {
  links: Links;
  definitions: Definitions;
  places: Places;
  relations: Relations;
  classes: TypeClasses;
  /** Definitions such as `Predicate a = …` that hold throughout the site. */
  aliases: string[];
  /** Where an entry's type last changed, for libraries that list earlier versions. */
  changes: ReadonlyMap<Entry, Link>;
  /** Set for the pages of an earlier version, whose searches stay within it. */
  earlier?: string;
}

const MAX_SEARCH_LENGTH = 1000;
const MAX_OPEN_RELATIONS = 8;
const MAX_RELATIONS = 60;

const membersOfPage = new WeakMap<RoutedPage, Map<string, Entry[]>>();

export class PageContext {
  readonly page: RoutedPage;
  readonly site: SiteKnowledge;
  readonly prose: ProseRenderer;
  private readonly takenAnchors: Set<string>;

  /** `live` says that the page's examples can run. */
  constructor(page: RoutedPage, site: SiteKnowledge, live = false) {
    this.page = page;
    this.site = site;
    this.prose = new ProseRenderer(page, site.links, live);
    this.takenAnchors = new Set(page.anchors.values());
  }

  /** Call it once for each entry: a short anchor goes to the first that wants it. */
  anchorsOf(entry: Entry): { anchor: string; shortAnchor?: string } {
    const short = nameWithin(this.page.page.module, entry.name);
    const isFree = short !== entry.name && !this.takenAnchors.has(short);
    this.takenAnchors.add(short);
    return { anchor: this.page.anchors.get(entry) ?? '', shortAnchor: isFree ? short : undefined };
  }

  /** Of a type and a constant that share a name, the first has the members. */
  membersOf(entry: Entry, page = this.page): Entry[] {
    const members = membersOfPage.get(page) ?? membersByOwner(page.page.blocks.filter(isEntry));
    membersOfPage.set(page, members);
    return (
      (page.anchors.get(entry) === entry.name.replace(/\s+/g, '-') && members.get(entry.name)) || []
    );
  }

  /** They hold until the next entry's are asked for. */
  proseTools(entry: Entry): Pick<CommentTools, 'block' | 'inline'> {
    const { prose } = this;
    prose.entryName = entry.name;
    return {
      block: (text, file = entry.location.file) => text && prose.block(text, file),
      inline: (text) => prose.inline(text, entry.location.file),
    };
  }

  find(target: Target): Place | undefined {
    return this.site.places.find(target, this.page.library);
  }

  hrefOf(place?: Pick<Place, 'page' | 'anchor'>): string | undefined {
    if (!place) return undefined;
    const { page, anchor } = place;
    return page === this.page ? fragmentFor(anchor) : this.site.links.url(page.path, anchor);
  }

  /** On this site, or else where the type comes from. `library` is the one whose code names it. */
  typeHref(target: Target, library = this.page.library): string | undefined {
    return this.hrefOf(this.site.places.find(target, library)) ?? outsideHref(target, library);
  }

  linkTo(place: Place, label = nameWithin(this.page.page.module, place.entry.name)): Link {
    const deprecated = place.entry.deprecated !== undefined || undefined;
    return { label, href: this.hrefOf(place), deprecated };
  }

  /** Its heading on this page, or the part that it starts on. */
  groupHref(section: Section, families: Family[]): string | undefined {
    const anchor = this.page.anchors.get(section);
    if (anchor) return fragmentFor(anchor);
    const pages = families.map(([entry]) => this.site.places.of(entry)?.page);
    const first = pages.find((page) => page?.part?.startsWith(section.title)) ?? pages[0];
    return first && this.site.links.url(first.path);
  }

  searchHref(query: string): string | undefined {
    const { links, earlier } = this.site;
    if (query.length > MAX_SEARCH_LENGTH) return undefined;
    return links.search(query) + (earlier ? `&in=${encodeURIComponent(earlier)}` : '');
  }

  sourceHref({ location: { file, line } }: Entry): string | undefined {
    return this.page.library.sourceLinks.get(file)?.replaceAll('{line}', String(line));
  }

  changeOf(entry: Entry): Link | undefined {
    return this.site.changes.get(entry);
  }

  relationsOf(type: Entry): LinkLine[] {
    return this.site.relations.of(type).map(({ title, places }) => {
      const links = places.slice(0, MAX_RELATIONS).map((place) => {
        const { library } = place.page;
        const { kind, owner } = place.entry;
        const made = kind === 'constructor' && owner ? `new ${baseName(owner)}` : undefined;
        const link = this.linkTo(place, made);
        return library === this.page.library
          ? link
          : { ...link, label: `${place.entry.name} (${library.name})` };
      });
      const rest = {
        label: `and ${places.length - links.length} others`,
        href: this.searchHref(baseName(type.name)),
      };
      return {
        ...linkLine(title, links, MAX_OPEN_RELATIONS),
        rest: places.length > links.length ? rest : undefined,
      };
    });
  }
}
