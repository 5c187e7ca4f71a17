// The reference as Markdown files, divided as the site's pages are.

import { visit } from 'unist-util-visit';
import type { Block } from '../../library/model.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import type { Project } from '../../project/project.ts';
import { decoded } from '../../render/links/local-file.ts';
import { anchorsIn } from '../../render/markdown/anchors.ts';
import { DIALECTS } from '../../render/markdown/dialects.ts';
import { pageText } from '../../render/markdown/page-text.ts';
import type { Staging } from '../output/staging.ts';
import type { Linked } from '../widget/link-template.ts';
import { type Draft, draftsOf, type MarkdownRequest } from './drafts.ts';
import { wayToFile, wayToPage } from './files.ts';
import { framed, sidebarFiles } from './frames.ts';
import { SEARCH_COMPONENTS } from './search-box.ts';

/** A link on the site as a page's path and an anchor. */
function placeOf(href: string, from: string): [path: string, anchor: string] {
  const [path = '', anchor = ''] = href.split(/#(.*)/s).map(decoded);
  return [path ? path.slice(1) : from, anchor];
}

/** For each page's path: its entries' and sections' anchors, and any other that something links to. */
function wantedAnchors(libraries: RoutedLibrary[], drafts: Draft[]): Map<string, Set<string>> {
  const wanted = new Map(drafts.map(({ path }) => [path, new Set<string>()]));
  for (const { path, anchors } of libraries.flatMap(({ pages }) => pages))
    for (const anchor of anchors.values()) wanted.get(path)?.add(anchor);
  for (const draft of drafts) {
    visit(draft.tree, 'link', ({ url }) => {
      const [path, anchor] = placeOf(url, draft.path);
      if (/^[/#]/.test(url)) wanted.get(path)?.add(anchor);
    });
  }
  return wanted;
}

/** Returns how many pages there are, and each entry's address for the search box. */
export async function writeMarkdownPages(
  project: Project,
  request: MarkdownRequest,
  site: Staging,
) {
  const { tool = 'plain', search } = request;
  const dialect = DIALECTS[tool];
  const { libraries, drafts, pictures } = await draftsOf(project, request, site);
  for (const { title, tree } of dialect.showsTitle ? [] : drafts)
    tree.children.unshift({
      type: 'heading',
      depth: 1,
      children: [{ type: 'text', value: title }],
    });
  const wanted = wantedAnchors(libraries, drafts);
  for (const draft of drafts)
    draft.anchors = anchorsIn(draft.tree, dialect, (id) =>
      Boolean(wanted.get(draft.path)?.has(id)),
    );
  const byPath = new Map(drafts.map((draft) => [draft.path, draft]));
  const fragmentIn = ({ anchors }: Draft, anchor: string) =>
    anchors.has(anchor) ? `#${anchors.get(anchor)?.id}` : '';

  for (const [position, draft] of drafts.entries()) {
    const { file, tree, anchors } = draft;
    function addressOf(href: string, isPicture: boolean): string | undefined {
      const [path, anchor] = placeOf(href, draft.path);
      if (isPicture) return pictures.has(path) ? wayToFile(file, path) : undefined;
      const to = byPath.get(path);
      if (!to) return undefined;
      return (to === draft ? '' : wayToPage(file, to.file, dialect)) + fragmentIn(to, anchor);
    }
    const text = pageText(tree, dialect, { anchors, addressOf });
    const page = { ...draft, position, text, hasSearch: Boolean(search) };
    site.write(file + dialect.extension, framed(page, tool));
  }
  for (const [file, data] of sidebarFiles(drafts, tool))
    site.write(file, `${JSON.stringify(data, null, 2)}\n`);
  const component = request.tool && SEARCH_COMPONENTS[request.tool];
  if (component && search) site.write(component.file, search);

  const addresses = new Map<Block, string>();
  for (const { path, anchors } of libraries.flatMap(({ pages }) => pages)) {
    const draft = byPath.get(path);
    if (!draft || !component) continue;
    for (const [block, anchor] of anchors)
      addresses.set(block, encodeURI(component.addressOf(draft.file)) + fragmentIn(draft, anchor));
  }
  return { count: drafts.length, linkTo: ({ entry }: Linked) => addresses.get(entry) ?? '' };
}
