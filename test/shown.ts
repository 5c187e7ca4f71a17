// What a library's pages say, entry by entry, with no site built.

import { decodeEntities } from '../src/library/prose/markdown-blocks.ts';
import { entriesOf } from '../src/library/model.ts';
import { routeLibraries } from '../src/library/addresses/routes.ts';
import { readLibrary } from '../src/read/library.ts';
import { Places } from '../src/render/api/places.ts';
import { Relations } from '../src/render/api/relations.ts';
import { Definitions } from '../src/render/definitions.ts';
import { Links } from '../src/render/links/links.ts';
import { libraryPages } from '../src/render/page-views.ts';
import { TypeClasses } from '../src/signature/type-classes.ts';

const UNSEEN = /^(anchor|shortAnchor|\w*[hH]ref|kind|path|contents|library|nameHtml)$/;

function textOf(view, key = '') {
  if (typeof view === 'string')
    return /html$/i.test(key)
      ? decodeEntities(view.replace(/(<\/pre>)|<[^>]*>/g, (_, end) => (end ? ' ' : '')))
      : view;
  if (Array.isArray(view)) return view.map((item) => textOf(item, key)).join(' ');
  return Object.entries(view && typeof view === 'object' ? view : {})
    .map(([key, part]) => (UNSEEN.test(key) ? '' : textOf(part, key)))
    .join(' ');
}

export const wordsOf = (view) => textOf(view).replace(/\s+/g, ' ').trim();

/** `under` has, for each entry's name, the text of its heading or row and of all within it. */
export async function shownBy(from, source = '.') {
  const library = await readLibrary({ source, from });
  const libraries = routeLibraries([library]);
  const [definitions, places] = [new Definitions(libraries), new Places(libraries)];
  const site = {
    links: new Links(libraries, '/'),
    definitions,
    places,
    relations: new Relations(places.all(), places, definitions),
    classes: new TypeClasses([]),
    aliases: [],
    changes: new Map(),
  };
  const pages = [...libraryPages(libraries[0], site)];
  const names = new Map(places.all().map(({ anchor, entry }) => [anchor, entry.name]));
  const views = {};
  const visit = (view) => {
    if (!view || typeof view !== 'object') return;
    if (names.has(view.anchor)) views[names.get(view.anchor)] ??= view;
    Object.values(view).forEach(visit);
  };
  pages.forEach(({ groups }) => visit(groups));
  return {
    library,
    entries: Object.fromEntries(entriesOf(library).map((entry) => [entry.name, entry])),
    text: wordsOf(pages),
    introduction: wordsOf(pages.map(({ blocks }) => blocks)),
    views,
    under: Object.fromEntries(Object.entries(views).map(([name, view]) => [name, wordsOf(view)])),
  };
}
