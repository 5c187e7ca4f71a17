// Files for crawlers, browsers and language models rather than for readers.

import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { escapeHtml } from '../../render/html.ts';
import { libraryMarkdown } from '../../render/library-markdown.ts';
import { markdownPath } from '../../render/page-views.ts';
import type { SiteView } from '../../render/views.ts';
import type { Staging } from '../output/staging.ts';
import { BADGE_FILE, coverageBadge } from './coverage-badge.ts';

const XML = '<?xml version="1.0" encoding="UTF-8"?>';

/** The most that the protocol allows in one file. */
const SITEMAP_URLS = 50_000;

function llmsText({ title, description, libraries, origin = '' }: SiteView): string {
  const items = libraries.map(
    (l) => `- [${l.name}](${origin}${l.markdownHref})${l.description ? `: ${l.description}` : ''}`,
  );
  return `# ${title}\n\n> ${description}\n\n## Libraries\n\n${items.join('\n')}\n`;
}

function locations(list: string, item: string, urls: string[]): string {
  const items = urls.map((url) => `  <${item}><loc>${escapeHtml(url)}</loc></${item}>\n`);
  return `${XML}\n<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items.join('')}</${list}>\n`;
}

/** By file name. Where one file cannot hold every page, `sitemap.xml` lists those that do. */
export function sitemaps(root: string, paths: string[]): Map<string, string> {
  const urls = [...new Set(['', ...paths])].map((path) => root + encodeURI(path));
  if (urls.length <= SITEMAP_URLS)
    return new Map([['sitemap.xml', locations('urlset', 'url', urls)]]);
  const files = new Map<string, string>();
  while (urls.length > 0) {
    const part = locations('urlset', 'url', urls.splice(0, SITEMAP_URLS));
    files.set(`sitemap-${files.size + 1}.xml`, part);
  }
  const parts = [...files.keys()].map((name) => root + name);
  return files.set('sitemap.xml', locations('sitemapindex', 'sitemap', parts));
}

/** OpenSearch allows 16 characters, and a page's link to it must bear the very same name. */
export const searchEngineName = (title: string): string => [...title].slice(0, 16).join('').trim();

function openSearch(root: string, { title }: SiteView): string {
  return `${XML}
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>${escapeHtml(searchEngineName(title))}</ShortName>
  <Description>Search ${escapeHtml(title)} by name or type</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Url type="text/html" template="${escapeHtml(root)}search/?q={searchTerms}"/>
</OpenSearchDescription>
`;
}

export function writeDiscoveryFiles(
  view: SiteView,
  libraries: RoutedLibrary[],
  paths: string[],
  site: Staging,
): void {
  site.write('llms.txt', llmsText(view));
  for (const routed of libraries) site.write(markdownPath(routed), libraryMarkdown(routed.library));
  site.write(BADGE_FILE, coverageBadge(libraries.map(({ library }) => library)));
  // Otherwise GitHub Pages runs Jekyll over the site, and drops folders that start with `_`.
  site.write('.nojekyll', '');
  if (!view.origin) return;
  const root = view.origin + view.base;
  for (const [name, content] of sitemaps(root, paths)) site.write(name, content);
  site.write('opensearch.xml', openSearch(root, view));
}
