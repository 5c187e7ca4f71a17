// The steps of a build, in order.

import { reportProgress } from '../library/progress.ts';
import { routeLibraries, Segments } from '../library/addresses/routes.ts';
import { twinFor } from './pages/twin.ts';
import { writeBundles } from './files/bundles.ts';
import { writeDiscoveryFiles } from './files/discovery-files.ts';
import { authorPages } from './pages/documents.ts';
import { linkedFiles } from './linked/linked-files.ts';
import { releaseMemory } from './memory.ts';
import { writeNotices } from './notices/notices-file.ts';
import { writePages } from './pages/pages.ts';
import { writePlaces } from './search/places.ts';
import type { Project } from '../project/project.ts';
import { proseRecords, writeProseIndex } from './search/prose-index.ts';
import { writeSearchFiles } from './search/search-files.ts';
import { type SiteParts, siteViews } from './pages/site-views.ts';
import { staged } from './output/staged.ts';
import type { Staging } from './output/staging.ts';
import { writeTheme } from './files/theme.ts';
import { writeVersions } from './versions.ts';

export interface Reporter {
  step(description: string): void;
  warn(message: string): void;
}

/** Writes all that pages refer to: pictures, the theme, the search index and the examples' code. */
async function writeParts(project: Project, site: Staging, reporter: Reporter): Promise<SiteParts> {
  const { base, facts, remotePictures } = project;
  const warn = (message: string) => reporter.warn(message);
  const segments = new Segments();
  const libraries = routeLibraries(project.libraries, segments);

  async function writeInThisThread() {
    reporter.step('Indexing signatures');
    const documents = authorPages(project.documents, segments, project.libraries);
    const linked = linkedFiles({ libraries, documents, segments, site, remotePictures, warn });
    const theme = writeTheme(project, site);
    // No base: the search's scripts resolve its addresses from wherever the site is.
    const shards = writeSearchFiles(libraries, facts, site);
    writePlaces(libraries, site);
    const versions = await writeVersions(project, libraries, site, warn);
    reporter.step('Bundling examples');
    return { documents, linked, theme, shards, versions };
  }

  const [bundles, others] = await Promise.all([
    writeBundles(libraries, base, site, reporter),
    writeInThisThread(),
  ]);
  return { project, libraries, bundles, ...others };
}

const everyVersion = ({ libraries, versions }: SiteParts) => [
  ...libraries,
  ...versions.histories.flatMap(({ earlier }) => earlier),
];

/** Leaves out the guide and the pages of changes. */
const mainPaths = (parts: SiteParts) =>
  everyVersion(parts)
    .flatMap(({ pages }) => pages)
    .concat([...parts.documents.values()], parts.linked.newPages)
    .map(({ path }) => path);

async function writeSite(
  project: Project,
  site: Staging,
  reporter: Reporter,
  reloadHref?: string,
): Promise<number> {
  releaseMemory();
  const parts = await writeParts(project, site, reporter);

  reporter.step('Writing pages');
  const { view, pages, links } = siteViews(parts);
  const paths = mainPaths(parts);
  const twin = twinFor(project.base, paths);
  const currentPaths: string[] = [];
  const prose: ReturnType<typeof proseRecords>[] = [];
  let count = 0;
  await writePages({ ...view, reloadHref }, pages, twin, site, (page) => {
    reportProgress(++count, paths.length + 1);
    if (page.library?.earlier) return;
    currentPaths.push(page.path);
    prose.push(proseRecords(page, links));
  });
  writeDiscoveryFiles(view, parts.libraries, currentPaths, site);
  const documented = everyVersion(parts).map(({ library }) => library);
  writeNotices('static', documented, parts.bundles.sources, site);

  reporter.step('Indexing the text');
  await writeProseIndex(prose.flat(), site);
  return count;
}

/** Returns the number of pages. */
export const buildSite = (
  project: Project,
  out: string,
  reporter: Reporter,
  reloadHref?: string,
): Promise<number> =>
  staged(out, project.base, (site) => writeSite(project, site, reporter, reloadHref));
