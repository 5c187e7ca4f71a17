// Each page of the site as a tree of Markdown, with the file that it will be.

import type { Root, RootContent } from 'mdast';
import { routeLibraries, Segments } from '../../library/addresses/routes.ts';
import type { Project } from '../../project/project.ts';
import { Links } from '../../render/links/links.ts';
import type { Anchor } from '../../render/markdown/anchors.ts';
import { DIALECTS, type Tool } from '../../render/markdown/dialects.ts';
import { documentPage, libraryPages } from '../../render/page-views.ts';
import type { PageView } from '../../render/views.ts';
import { linkedFiles } from '../linked/linked-files.ts';
import type { Staging } from '../output/staging.ts';
import { authorPages } from '../pages/documents.ts';
import { FileNames } from './files.ts';
import type { PageFile } from './frames.ts';
import { knowledgeOf, treeOf } from './site-pages.ts';

export interface MarkdownRequest {
  tool?: Tool;
  /** The output folder's own name. */
  folderName: string;
  /** The code of the component that shows the search box. */
  search?: string;
  warn: (message: string) => void;
}

export interface Draft extends PageFile {
  path: string;
  tree: Root;
  anchors: Map<string, Anchor>;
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

export async function draftsOf(project: Project, request: MarkdownRequest, site: Staging) {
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
    const tree = await treeOf(view, title, true);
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
