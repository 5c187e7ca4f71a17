import { plainWords } from '../library/prose/markdown-blocks.ts';
import { entriesOf, isEntry } from '../library/model.ts';
import { baseName } from '../library/names.ts';
import type { RoutedLibrary, RoutedPage } from '../library/addresses/routes.ts';
import { declaredView } from './api/declared-view.ts';
import { glanceOf, introductionOf } from './api/glance.ts';
import { blockViews } from './block-views.ts';
import { flatContents, groupContents, moduleContents, readmeContents } from './contents.ts';
import type { Links } from './links/links.ts';
import { PageContext, type SiteKnowledge } from './page-context.ts';
import type { History } from './versions/history.ts';
import type { GroupView, LibraryView, PageView } from './views.ts';

/** In characters; and the share of names that may be longer. */
const SIDEBAR_WIDTH = 26;
const MAX_CUT_SHORT = 0.01;

export const markdownPath = ({ slug }: RoutedLibrary): string => `llms/${slug}.md`;

export function libraryView(routed: RoutedLibrary, links: Links, history?: History): LibraryView {
  const { version, license, description, repository, secondary } = routed.library;
  const entries = entriesOf(routed.library);
  const current = history?.current ?? routed;
  return {
    name: current.library.name,
    version,
    license,
    description,
    repository,
    secondary,
    href: links.url(routed.path),
    entryCount: entries.length,
    hasLongNames:
      entries.filter(({ name, imported }) => imported && baseName(name).length > SIDEBAR_WIDTH)
        .length >
      entries.length * MAX_CUT_SHORT,
    versions: history?.switcher(links),
    earlier: routed === current ? undefined : routed.library.name,
    markdownHref: links.url(markdownPath(current)),
  };
}

function groupViews(context: PageContext): GroupView[] {
  const { groups = [], anchors, part } = context.page;
  return groups.flatMap(({ section, anchor, families }) => {
    const entries = families.flatMap(([entry]) =>
      anchors.has(entry) ? declaredView(context, entry, part ? 2 : 3) : [],
    );
    const heading = part ? undefined : { title: section.title, anchor };
    return entries.length > 0 ? [{ heading, entries }] : [];
  });
}

type Body = Pick<PageView, 'contents' | 'blocks' | 'glance' | 'groups'>;

/** `modules` are given for a page that has the API at a glance. */
function bodyOf(context: PageContext, modules?: RoutedPage[]): Body {
  const { page, groups } = context.page;
  const grouped = new Set(groups?.map(({ section }) => section));
  const blocks = blockViews(
    context,
    groups ? page.blocks.filter((block) => !isEntry(block) && !grouped.has(block)) : page.blocks,
  );
  const glance = modules ? glanceOf(context, modules) : [];
  const ofBlocks = flatContents(blocks);
  const ofGroups = groupContents(context);
  const ofModules = moduleContents(context, modules ?? []);
  return {
    contents: [
      ...(groups && glance.length > 0 ? readmeContents(ofBlocks) : ofBlocks),
      ...(glance[0]?.label === ofModules[0]?.label
        ? [...ofModules, ...ofGroups]
        : [...ofGroups, ...ofModules]),
    ],
    blocks,
    glance,
    groups: groupViews(context),
  };
}

/** The library's front page, then its other pages. They are rendered as they are asked for. */
export function* libraryPages(
  routed: RoutedLibrary,
  site: SiteKnowledge,
  bundleHref?: string,
  history?: History,
): Generator<PageView> {
  const library = libraryView(routed, site.links, history);
  const contextOf = (page: RoutedPage) => new PageContext(page, site, bundleHref !== undefined);
  const front = routed.pages.find(({ page }) => !page.module) ?? {
    library: routed.library,
    page: { blocks: [] },
    path: routed.path,
    anchors: new Map(),
  };
  const modules = new Map(
    routed.pages.flatMap((page) =>
      page.page.module && !page.part ? [[page.page.module, page]] : [],
    ),
  );
  yield {
    path: routed.path,
    title: library.name,
    description: library.description ?? `The API of ${library.name}, searchable by type.`,
    library,
    ...bodyOf(contextOf(front), [...modules.values()]),
    bundleHref,
  };
  for (const page of routed.pages) {
    if (page === front) continue;
    const { module = '' } = page.page;
    const title = page.part ?? module;
    const whole = page.part ? modules.get(module) : undefined;
    const isSplit = !page.part && page.groups?.some(({ section }) => !page.anchors.has(section));
    yield {
      path: page.path,
      title,
      description: page.part
        ? `${title} in the API of ${module || library.name}.`
        : introductionOf(page.page) || `The ${title} module of ${library.name}.`,
      library: { ...library, versions: history?.switcher(site.links, page) },
      up: whole
        ? { label: module, href: site.links.url(whole.path) }
        : { label: page.part ? 'Overview' : 'All modules', href: library.href },
      ...bodyOf(contextOf(page), isSplit ? [] : undefined),
      bundleHref,
    };
  }
}

export function documentTitle({ page, library }: RoutedPage): string {
  const first = page.blocks.find((block) => !isEntry(block) && block.title);
  return first?.kind === 'section' && first.level === 1 ? plainWords(first.title) : library.name;
}

export function documentPage(document: RoutedPage, site: SiteKnowledge): PageView {
  const title = documentTitle(document);
  const description = introductionOf(document.page) || title;
  return { path: document.path, title, description, ...bodyOf(new PageContext(document, site)) };
}
