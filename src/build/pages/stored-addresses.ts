// Views and components write every address from the site's base. This gives each the form that a
// page is stored with, which must hold with and without the page's last slash, and from disk.

import { folderOf, pagePath } from '../../library/addresses/page-path.ts';

/** Attributes' values are always in double quotes, and `<` in text is always escaped. */
const TAG = /<[a-z][^\s>]*\s(?:[^">]|"[^"]*")*>/g;
const ATTRIBUTE = /(?<=\s)([\w-]+)="([^"]*)"/g;
const HOLDS_ADDRESS = new Set(['href', 'src', 'action', 'poster']);
const STYLE_OR_SCRIPT = /<link rel="stylesheet"[^>]*>|<script\s[^>]*><\/script>/g;

/**
 * `page` is from the site's root: empty, or ending in a slash. `twin` is the folder that twin.ts
 * describes, if the site has one.
 */
export function withStoredAddresses(
  html: string,
  page: string,
  base: string,
  twin?: string,
): string {
  const ownAnchor = `${encodeURI(pagePath(folderOf(page)))}#`;
  const root = page.replace(/[^/]+/g, '..') || './';
  // `&` is the one character of a base that an attribute spells differently, in either of two ways.
  const bases = ['&amp;', '&#38;'].map((entity) => base.replaceAll('&', entity));

  /** Starts each address of the site with `start`, or else as it was written. */
  function rebased(tag: string, start?: string): string {
    function stored(address: string): string {
      const prefix = bases.find((written) => address.startsWith(written));
      if (prefix === undefined || address[prefix.length] === '/') return address;
      const path = address.slice(prefix.length);
      return path.startsWith(ownAnchor)
        ? path.slice(ownAnchor.length - 1)
        : (start ?? prefix) + path;
    }
    if (!tag.includes('/')) return tag;
    return tag.replace(ATTRIBUTE, (attribute, name: string, value: string) => {
      if (name === 'srcset') return `${name}="${value.replace(/(?<=^|,\s*)[^\s,]+/g, stored)}"`;
      return HOLDS_ADDRESS.has(name) ? `${name}="${stored(value)}"` : attribute;
    });
  }

  // Without its slash a page climbs one folder too far, but nothing is above a host's root.
  if (base === '/') return html.replace(TAG, (tag) => rebased(tag, root));

  // Anywhere but at the base, a script corrects the other addresses.
  function loading(element: string): string {
    if (twin) return rebased(element, `${root}${encodeURIComponent(twin)}/`);
    // At least one of the two loads, and nothing is harmed if both do.
    return [...new Set([rebased(element, root), element])].join('');
  }
  return html.replace(STYLE_OR_SCRIPT, loading).replace(TAG, (tag) => rebased(tag));
}
