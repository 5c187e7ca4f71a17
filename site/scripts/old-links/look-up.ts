import { type LibraryPlaces, lookUp, PLACES_FILE } from '../../../lib/library/addresses/look-up.js';
import { baseName, fragmentFor } from '../../../lib/library/names.js';
import { siteRoot, siteUrl } from '../addresses.ts';
import { part } from '../dom.ts';
import { loadData } from '../load-data.ts';

/** Goes to the place that the address names, or else offers to search for it. */
export async function follow(isPageMissing: boolean): Promise<void> {
  const { href, pathname, hash } = location;
  const site = await loadData<LibraryPlaces[]>(siteRoot + PLACES_FILE);
  if (location.href !== href) return;
  const path = decodeURIComponent(pathname.slice(new URL(siteRoot).pathname.length));
  const anchor = decodeURIComponent(hash.slice(1));
  const place = lookUp(site, path, anchor);
  if (place && (isPageMissing ? place.path !== path : place.anchor)) {
    const fragment = place.anchor ? fragmentFor(place.anchor) : '';
    location.replace(siteUrl(siteRoot + encodeURI(place.path) + fragment));
  } else if (isPageMissing) {
    const input = part<HTMLInputElement>(document, '.search-form input');
    const page = path.replace(/(\/-)?\/(index\.html)?$|\.html$/, '');
    input.value ||= baseName(anchor || page);
  }
}
