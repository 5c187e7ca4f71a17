// What each tool wants around a page's text, and beside the pages: front matter and a sidebar.

import { posix } from 'node:path';
import { stringify } from 'yaml';
import { escapeHtml } from '../../render/html.ts';
import type { Tool } from '../../render/markdown/dialects.ts';
import { wayToFile } from './files.ts';
import { SEARCH_COMPONENTS } from './search-box.ts';

export interface PageFile {
  /** Within the output folder, with no extension. */
  file: string;
  title: string;
  description: string;
}

interface Framed extends PageFile {
  position: number;
  text: string;
  hasSearch: boolean;
}

const isIndex = (file: string) => posix.basename(file) === 'index';
const labelOf = ({ file, title }: PageFile) => (isIndex(file) ? 'Overview' : title);

const frontMatter = (data: object) =>
  `---\n${stringify(data, { lineWidth: 0, defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: 'PLAIN' })}---`;

/** The search box finds the other pages from how far below the folder's address its own page is. */
function searchBox({ file, hasSearch }: Framed, tool: Tool): { imports: string; box: string } {
  if (!hasSearch) return { imports: '', box: '' };
  const depth = file.split('/').length - Number(isIndex(file));
  return {
    imports: `import SigdocSearch from '${wayToFile(file, SEARCH_COMPONENTS[tool].file)}';`,
    box: `<SigdocSearch depth="${depth}" />`,
  };
}

/** VitePress writes these into its HTML as they are. */
const withoutMarkup = (text: string) =>
  text.replaceAll('<', '‹').replaceAll('>', '›').replaceAll('"', '”');

/** VitePress replaces this comment with a file's text, even within code. */
const withoutIncludes = (text: string) => text.replace(/<!--(?=\s*@include)/g, '$&\u2060');

const FRAMES: Record<Tool | 'plain', (page: Framed) => string[]> = {
  plain: ({ text }) => [text],
  docusaurus(page) {
    const { title, description, position, text } = page;
    const { imports, box } = searchBox(page, 'docusaurus');
    const data = { title, description, sidebar_position: position, parse_number_prefixes: false };
    return [frontMatter(data), "import Link from '@docusaurus/Link';", imports, box, text];
  },
  vitepress(page) {
    const { imports, box } = searchBox(page, 'vitepress');
    const [title, description] = [page.title, page.description].map(withoutMarkup);
    return [
      frontMatter({ title, description, outline: [2, 3] }),
      imports && `<script setup>\n${imports}\n</script>`,
      box,
      // Within this, `{{ x }}` is text.
      '<div v-pre>',
      withoutIncludes(page.text),
      '</div>',
    ];
  },
  starlight(page) {
    const { title, description, position, text } = page;
    const { imports, box } = searchBox(page, 'starlight');
    const sidebar = { label: labelOf(page), order: position };
    return [frontMatter({ title, description, sidebar }), imports, box, text];
  },
};

export const framed = (page: Framed, tool: Tool | 'plain'): string =>
  `${FRAMES[tool](page)
    .map((part) => part.trim())
    .filter(Boolean)
    .join('\n\n')}\n`;

/** By file name. Starlight and Docusaurus order a folder's pages by their front matter. */
export function sidebarFiles(pages: PageFile[], tool: Tool | 'plain'): [string, object][] {
  const folderOf = ({ file }: PageFile) => posix.dirname(file);
  const indexes = pages.filter(({ file }) => isIndex(file));
  if (tool === 'docusaurus')
    return indexes.map((page, position) => [
      `${folderOf(page)}/_category_.json`,
      folderOf(page) === '.' ? { label: 'API' } : { label: page.title, position },
    ]);
  if (tool !== 'vitepress') return [];
  const itemsIn = (folder: string) =>
    pages
      .filter((page) => folderOf(page) === folder)
      .map((page) => ({ text: escapeHtml(labelOf(page)), link: page.file }));
  const libraries = indexes
    .filter((page) => folderOf(page) !== '.')
    .map((page) => ({
      text: escapeHtml(page.title),
      collapsed: true,
      items: itemsIn(folderOf(page)),
    }));
  return [['sidebar.json', [...itemsIn('.'), ...libraries]]];
}
