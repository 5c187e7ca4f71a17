// The part of the site that a name means: an entry with its members, or a module's list of names.

import { distance } from 'fastest-levenshtein';
import { parseLinkTarget } from '../../library/prose/link-target.ts';
import type { Library } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { UserError } from '../../library/user-error.ts';
import { declaredView } from '../api/declared-view.ts';
import { glanceOf } from '../api/glance.ts';
import type { Place } from '../api/places.ts';
import { blockViews } from '../block-views.ts';
import { References } from '../links/references.ts';
import { PageContext, type SiteKnowledge } from '../page-context.ts';
import type { BodyView } from '../views.ts';

const MAX_SUGGESTED = 12;
const MAX_EDITS = 2;
const EMPTY: BodyView = { blocks: [], glance: [], groups: [] };

interface Named {
  library: Library;
  body: BodyView;
}

function entryBody({ entry, page }: Place, site: SiteKnowledge): Named {
  const context = new PageContext(page, site);
  const body = page.groups
    ? { ...EMPTY, groups: [{ entries: [declaredView(context, entry, 2)] }] }
    : { ...EMPTY, blocks: blockViews(context, [entry]) };
  return { library: page.library, body };
}

/** A module's names, or the whole library's. */
function overviews(name: string, { library, pages }: RoutedLibrary, site: SiteKnowledge): Named[] {
  const isWhole = name === library.name;
  const wholes = pages.filter(({ part, groups }) => !part && groups);
  const page = wholes.find(({ page }) => page.module === (isWhole ? undefined : name));
  const from = page ?? (isWhole && wholes[0] && { ...wholes[0], groups: [] });
  if (!from) return [];
  const context = new PageContext(from, site);
  const glance = glanceOf(context, isWhole ? wholes.filter(({ page }) => page.module) : []);
  // So few names have no list of their own.
  const heads = glance.length > 0 ? [] : (from.groups ?? []).flatMap(({ families }) => families);
  const entries = heads.map(([entry]) => declaredView(context, entry, 2));
  return [{ library, body: { ...EMPTY, glance, groups: [{ entries }] } }];
}

/** As `{@link name}` would find it: by another path, through an heir, or with `.` for `#`. */
function referred(name: string, { library, pages }: RoutedLibrary, places: Place[]): Place[] {
  const key = (path: string, anchor = '') => `${path} ${anchor}`;
  const found = new References(pages, key).find(parseLinkTarget(name).name);
  return places.filter(
    ({ page, anchor }) => page.library === library && key(page.path, anchor) === found,
  );
}

function notFound(name: string, places: Place[]): UserError {
  const wanted = baseName(name).toLowerCase();
  const edits = ({ entry }: Place) => distance(wanted, baseName(entry.name).toLowerCase());
  const least = places.reduce((min, place) => Math.min(min, edits(place)), MAX_EDITS);
  const near = [
    ...new Set(places.filter((p) => edits(p) === least).map(({ entry }) => entry.name)),
  ];
  const listed = near.slice(0, MAX_SUGGESTED).join(', ');
  const others =
    near.length > MAX_SUGGESTED ? `, or one of ${near.length - MAX_SUGGESTED} others` : '';
  const advice = listed ? `Did you mean ${listed}${others}?` : 'Look for it with sigdoc search.';
  return new UserError(`No entry is named “${name}”. ${advice}`);
}

/** Several where libraries, or a type and a value, share the name. Throws if there is none. */
export function namedBodies(
  name: string,
  libraries: RoutedLibrary[],
  site: SiteKnowledge,
): Named[] {
  const places = site.places.all();
  const bodies = (found: Place[]) => found.map((place) => entryBody(place, site));
  const ways = [
    () => bodies(places.filter(({ entry }) => entry.name === name)),
    () => libraries.flatMap((library) => overviews(name, library, site)),
    () => bodies(libraries.flatMap((library) => referred(name, library, places))),
    () => {
      const namesakes = places.filter(({ entry }) => baseName(entry.name) === name);
      return namesakes.length === 1 ? bodies(namesakes) : [];
    },
  ];
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  throw notFound(name, places);
}
