// The reference as Markdown files, divided as the site's pages are.

import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Block } from '../../library/model.ts';
import { type RoutedLibrary, routeLibraries, Segments } from '../../library/routes.ts';
import type { Project } from '../../project/project.ts';
import { Links } from '../../render/links/links.ts';
import { decoded } from '../../render/links/local-file.ts';
import { type Anchor, anchorsIn } from '../../render/markdown/anchors.ts';
import { DIALECTS, type Tool } from '../../render/markdown/dialects.ts';
import { pageText } from '../../render/markdown/page-text.ts';
import { documentPage, libraryPages } from '../../render/page-views.ts';
import type { PageView } from '../../render/views.ts';
import { linkedFiles } from '../linked/linked-files.ts';
import type { Staging } from '../output/staging.ts';
import { authorPages } from '../pages/documents.ts';
import type { Linked } from '../widget/link-template.ts';
import { FileNames, wayToFile, wayToPage } from './files.ts';
import { framed, type PageFile, sidebarFiles } from './frames.ts';
import { SEARCH_COMPONENTS } from './search-box.ts';
import { knowledgeOf, treeOf } from './site-pages.ts';

export interface MarkdownRequest {
  tool?: Tool;
  /** The output folder's own name. */
  folderName: string;
  /** The code of the component that shows the search box. */
  search?: string;
  warn: (message: string) => void;
}

interface Draft extends PageFile {
  path: string;
  tree: Root;
  anchors: Map<string, Anchor>;
}

/** A link on the site as a page's path and an anchor. */
function placeOf(href: string, from: string): [path: string, anchor: string] {
  const [path = '', anchor = ''] = href.split(/#(.*)/s).map(decoded);
  return [path ? path.slice(1) : from, anchor];
}

const paragraph = (value: string): RootContent => ({
  type: 'paragraph',
  children: [{ type: 'text', value }],
});

/** Nothing else links to every page where there is no sidebar. */
const listOf = (pages: Pick<PageView, 'path' | 'title' | 'description'>[]): RootContent => ({
  type: 'list',
  spread: false,
  children: pages.map(({ path, title, description }) => ({
    type: 'listItem',
    children: [
      {
        type: 'paragraph',
        children: [
          { type: 'link', url: `/${encodeURI(path)}`, children: [{ type: 'text', value: title }] },
          { type: 'text', value: description === title ? '' : `: ${description}` },
        ],
      },
    ],
  })),
});

async function draftsOf(project: Project, request: MarkdownRequest, site: Staging) {
  const { tool = 'plain', folderName, warn } = request;
  const segments = new Segments();
  const libraries = routeLibraries(project.libraries, segments);
  const documents = authorPages(project.documents, segments, project.libraries);
  const { remotePictures } = project;
  const linked = linkedFiles({ libraries, documents, segments, site, remotePictures, warn });
  const knowledge = knowledgeOf(
    libraries,
    project.facts,
    new Links(libraries, '/', documents, linked),
  );
  const names = new FileNames(DIALECTS[tool], folderName, libraries.length > 1);
  const drafts: Draft[] = [];
  const tops: Draft[] = [];
  async function add(view: PageView, isTop: boolean) {
    const { path, title, description, library, up } = view;
    const tree = await treeOf(view, true);
    if (library?.description && !up) tree.children.unshift(paragraph(library.description));
    const draft = { path, title, description, tree, file: names.take(view), anchors: new Map() };
    drafts.push(draft);
    if (isTop) tops.push(draft);
  }
  for (const library of libraries)
    for (const view of libraryPages(library, knowledge)) await add(view, !view.up);
  for (const page of documents.values()) await add(documentPage(page, knowledge), true);
  for (const page of linked.newPages) await add(documentPage(page, knowledge), false);

  const home = drafts.find(({ path }) => path === '');
  const list = listOf(tops.filter((top) => top !== home));
  if (home && tops.length > 1) home.tree.children.push(paragraph('See also:'), list);
  if (!home) {
    const { title = 'API reference', description = title } = project;
    const tree: Root = { type: 'root', children: [list] };
    const file = names.take({ path: '' });
    drafts.unshift({ path: '', title, description, tree, file, anchors: new Map() });
  }
  return { libraries, drafts, pictures: new Set(linked.pictures.values()) };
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
  const wanted = wantedAnchors(libraries, drafts);
  for (const draft of drafts)
    draft.anchors = anchorsIn(draft.tree, dialect, (id) =>
      Boolean(wanted.get(draft.path)?.has(id)),
    );
  const byPath = new Map(drafts.map((draft) => [draft.path, draft]));
  const fragmentIn = ({ anchors }: Draft, anchor: string) =>
    anchors.has(anchor) ? `#${anchors.get(anchor)?.id}` : '';

  for (const [position, draft] of drafts.entries()) {
    const { file, title, tree, anchors } = draft;
    function addressOf(href: string, isPicture: boolean): string | undefined {
      const [path, anchor] = placeOf(href, draft.path);
      if (isPicture) return pictures.has(path) ? wayToFile(file, path) : undefined;
      const to = byPath.get(path);
      if (!to) return undefined;
      return (to === draft ? '' : wayToPage(file, to.file, dialect)) + fragmentIn(to, anchor);
    }
    const textOf = (root: Root) => pageText(root, dialect, { anchors, addressOf });
    const heading = textOf({
      type: 'root',
      children: [{ type: 'heading', depth: 1, children: [{ type: 'text', value: title }] }],
    });
    const page = { ...draft, position, heading, text: textOf(tree), hasSearch: Boolean(search) };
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
