// Every name of the site and where it is, for the look-up that old links fall back on.

import { dataFile } from '../../library/addresses/data-file.ts';
import {
  type LibraryPlaces,
  type PagePlaces,
  PLACES_FILE,
} from '../../library/addresses/look-up.ts';
import { type RoutedLibrary, type RoutedPage, Segments } from '../../library/addresses/routes.ts';
import { type Entry, isEntry } from '../../library/model.ts';
import type { Staging } from '../output/staging.ts';

/** TypeDoc calls a package's default export `default`. */
function otherNames(entry: Entry, module?: string) {
  const { otherPaths = [], knownAs = [], formerName, imported, owner } = entry;
  const isDefault = !module && !owner && (imported?.style === 'default' || imported?.isDefaultToo);
  return [
    ...otherPaths,
    ...knownAs,
    ...(formerName ? [formerName] : []),
    ...(isDefault ? ['default'] : []),
  ];
}

function pagePlaces({ path, page, anchors }: RoutedPage): PagePlaces {
  const places: PagePlaces = { path, module: page.module, entries: [], sections: [] };
  for (const [block, anchor] of anchors) {
    if (isEntry(block)) places.entries.push([anchor, ...otherNames(block, page.module)]);
    else places.sections.push(anchor);
  }
  return places;
}

export const placesOf = (libraries: RoutedLibrary[]): LibraryPlaces[] =>
  libraries.map(({ library: { formerName, reExports }, slug, path, pages }) => ({
    slug,
    path,
    pages: pages.map(pagePlaces),
    formerSlug: formerName && new Segments().take(formerName),
    reExports:
      reExports &&
      libraries.flatMap((other) => (reExports.includes(other.library.name) ? other.slug : [])),
  }));

export function writePlaces(libraries: RoutedLibrary[], site: Staging): void {
  site.write(PLACES_FILE, dataFile(placesOf(libraries)));
}
