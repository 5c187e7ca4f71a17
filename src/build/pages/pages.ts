// Renders the pages with the components that `npm run compile` has put in lib/site.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from '../../library/addresses/page-path.ts';
import type { PageView, SiteView } from '../../render/views.ts';
import { withStoredAddresses } from './stored-addresses.ts';
import { writeTwin } from './twin.ts';
import { inPackage } from '../package-files.ts';
import type { Staging } from '../output/staging.ts';

/** Each function resolves to a whole page of HTML. */
export interface Renderer {
  page(view: PageView): Promise<string>;
  home(): Promise<string>;
  /** The files of site/pages, which every site has. */
  fixed: { name: string; render(): Promise<string> }[];
}

/** Copies one of the compiled folders: `static` for a site, `widget` for a search box. */
export function copyCompiled(name: 'static' | 'widget', to: Staging, within = ''): void {
  const folder = inPackage(`lib/site/${name}`);
  // File by file, so that the modes of a read-only install do not come along.
  for (const item of readdirSync(join(folder, within), { withFileTypes: true })) {
    const path = join(within, item.name);
    if (item.isDirectory()) copyCompiled(name, to, path);
    else to.write(path, readFileSync(join(folder, path)));
  }
}

/** A workspace's site opens with its packages and its README. */
const asHome = ({ blocks, contents, library, bundleHref }: PageView, site: SiteView): PageView => ({
  path: '',
  title: site.title,
  description: site.description,
  contents: library ? [] : contents,
  blocks,
  glance: [],
  groups: [],
  bundleHref,
});

/** Each view is dropped once it is written, so a large site is never in memory whole. */
export async function writePages(
  view: SiteView,
  pages: Iterable<PageView>,
  twin: string | undefined,
  site: Staging,
  onWritten: (page: PageView) => void,
): Promise<void> {
  const { rendererFor } = await import('#renderer');
  const renderer = await rendererFor(view);
  function write(path: string, html: string): void {
    for (const folder of new Set([path, folderOf(path)]))
      site.write(`${folder}index.html`, withStoredAddresses(html, folder, view.base, twin));
  }

  copyCompiled('static', site);
  if (twin) writeTwin(twin, site);
  let hasHome = false;
  let readme: PageView | undefined;
  for (const page of pages) {
    write(page.path, await renderer.page(page));
    // With one library, its reference takes the home page's place.
    hasHome ||= page.path === '';
    if (page.path === view.readmePath) readme = page;
    onWritten(page);
    // Lets Ctrl-C in.
    await new Promise(setImmediate);
  }
  if (!hasHome) write('', await (readme ? renderer.page(asHome(readme, view)) : renderer.home()));
  for (const page of renderer.fixed) {
    // A host shows this page at any address, so nothing can be found relative to it.
    if (page.name === '404') site.write('404.html', await page.render());
    else write(`${page.name}/`, await page.render());
  }
}
