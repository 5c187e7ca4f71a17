// Under a base, a page's styles and scripts need relative addresses to open from disk, and those
// climb one folder too far once a host has dropped the page's last slash. So they come back down by
// the base's last name. From `/docs/guide`, `../docs/x` is `/docs/x`. From `/docs/guide/`, and from
// disk, it is `docs/x` within the site: the twin folder, which has copies of those few files.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { globSync } from 'tinyglobby';
import { fold, RESERVED } from '../../library/addresses/routes.ts';
import type { Staging } from '../output/staging.ts';

const LOADED_BY_PAGES = ['theme.js', 'assets/{relocate,start,style}-*', 'assets/theme/*'];

/** Tells a copy that it lies one folder further from the site's root. */
const MARK = 'document.currentScript.dataset.twin="";';

/** The twin's name, unless it would run into a file or a page of the site. */
export function twinFor(base: string, pages: string[]): string | undefined {
  const name = unescape(base.split('/').at(-2) ?? '');
  if (!/^[^.|*/\\][^|*/\\]*$/.test(name) || /\.(html|txt|xml|svg)$/i.test(name)) return undefined;
  const clashes = pages.some((page) => {
    const [first = '', second = ''] = page.split('/');
    // Where case is folded, two spellings would end as one folder.
    return fold(first) === fold(name) && (first !== name || /^(assets|theme\.js)$/i.test(second));
  });
  const isReserved = name !== 'guide' && RESERVED.includes(fold(name));
  return clashes || isReserved ? undefined : name;
}

export function writeTwin(name: string, site: Staging): void {
  for (const path of globSync(LOADED_BY_PAGES, { cwd: site.folder })) {
    const bytes = readFileSync(join(site.folder, path));
    site.write(`${name}/${path}`, path.endsWith('.js') ? MARK + bytes.toString() : bytes);
  }
}
