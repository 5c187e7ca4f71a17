// What earlier versions add to a site, besides their pages.

import { DATA_EXTENSION, dataFile } from '../library/addresses/data-file.ts';
import type { RoutedLibrary } from '../library/addresses/routes.ts';
import type { Project } from '../project/project.ts';
import { loadEarlierVersions } from '../project/versions.ts';
import { lineChecker } from '../read/compiler/check-lines.ts';
import { History } from '../render/versions/history.ts';
import type { ShardView } from '../render/views.ts';
import { writeSearchFiles } from './search/search-files.ts';
import { fingerprint, type Staging } from './output/staging.ts';

export interface Versions {
  histories: History[];
  shards: ShardView[];
  /** The file of names that are gone, if any are. */
  gonePath?: string;
}

export async function writeVersions(
  project: Project,
  libraries: RoutedLibrary[],
  site: Staging,
  warn: (message: string) => void,
): Promise<Versions> {
  const histories: History[] = [];
  for (const current of libraries) {
    const earlier = await loadEarlierVersions(project, current.library, warn);
    if (earlier.length > 0) histories.push(new History(current, earlier, lineChecker));
  }
  const shards = histories
    .flatMap(({ earlier }) => earlier)
    .flatMap((version) => writeSearchFiles([version], project.facts, site))
    .map(({ view }) => ({ ...view, onRequest: true }));
  const gone = histories.flatMap((history) => history.goneNames());
  if (gone.length === 0) return { histories, shards };
  const data = dataFile(gone);
  const gonePath = `search/gone-${fingerprint(data)}${DATA_EXTENSION}`;
  site.write(gonePath, data);
  return { histories, shards, gonePath };
}
