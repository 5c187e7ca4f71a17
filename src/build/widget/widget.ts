// Writes the search box's script and an index whose results lead to another site's pages.

import { dataFile } from '../../library/addresses/data-file.ts';
import { type Block, type Entry, entriesOf, isEntry } from '../../library/model.ts';
import { type RoutedLibrary, routeLibraries } from '../../library/addresses/routes.ts';
import { WIDGET_SHARDS } from '../../library/addresses/widget-files.ts';
import type { Project } from '../../project/project.ts';
import { writeNotices } from '../notices/notices-file.ts';
import { copyCompiled } from '../pages/pages.ts';
import { groupsOf, writeShard } from '../search/search-files.ts';
import type { Staging } from '../output/staging.ts';
import type { Linked } from './link-template.ts';

/**
 * Each entry's anchor becomes its whole address. Types that the package mentions but does not
 * export are left out, as other tools give them no page.
 */
function relinked(routed: RoutedLibrary, linkTo: (linked: Linked) => string): RoutedLibrary {
  const library = routed.library.name;
  const named = new Map(entriesOf(routed.library).map((entry) => [entry.name, entry]));
  function ownerOf({ owner }: Entry): Entry | undefined {
    const found = owner === undefined ? undefined : named.get(owner);
    return found && found.kind !== 'namespace' ? (ownerOf(found) ?? found) : undefined;
  }
  const pages = routed.pages.map((routedPage) => {
    const { module, blocks } = routedPage.page;
    const anchors = new Map<Block, string>();
    for (const entry of blocks.filter(isEntry)) {
      const owner = ownerOf(entry);
      const isExported = routed.library.format !== 'typescript' || (owner ?? entry).imported;
      if (isExported) anchors.set(entry, linkTo({ library, module, entry, owner }));
    }
    const kept = blocks.filter((block) => !isEntry(block) || anchors.has(block));
    return { ...routedPage, page: { ...routedPage.page, blocks: kept }, anchors };
  });
  return { ...routed, pages };
}

/** Returns the number of entries. */
export function writeWidget(
  project: Project,
  linkTo: (linked: Linked) => string,
  folder: Staging,
): number {
  const libraries = routeLibraries(project.libraries).map((routed) => relinked(routed, linkTo));
  const shards = groupsOf(libraries).map((group) => writeShard(group, project.facts, folder));
  folder.write(WIDGET_SHARDS, dataFile(shards.map(({ view }) => view)));
  copyCompiled('widget', folder);
  writeNotices('widget', project.libraries, [], folder);
  return shards.reduce((count, { data }) => count + data.names.length, 0);
}
