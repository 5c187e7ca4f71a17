// Everything that the Astro pages show.

import { dirname } from 'node:path';
import type { RoutedLibrary, RoutedPage } from '../../library/addresses/routes.ts';
import { type LinkedFiles, Links } from '../../render/links/links.ts';
import { documentPage, documentTitle, libraryPages, libraryView } from '../../render/page-views.ts';
import { changesPage } from '../../render/versions/changes-page.ts';
import type { PageView, SiteView, ThemeView } from '../../render/views.ts';
import type { Bundles } from '../files/bundles.ts';
import { guidePages } from './documents.ts';
import { exampleQueries } from './example-queries.ts';
import { sharedKnowledge, typesOf } from './site-knowledge.ts';
import type { Project } from '../../project/project.ts';
import type { Shard } from '../search/search-files.ts';
import type { Versions } from '../versions.ts';

export interface SiteParts {
  project: Project;
  libraries: RoutedLibrary[];
  documents: Map<string, RoutedPage>;
  shards: Shard[];
  bundles: Bundles;
  linked: LinkedFiles;
  versions: Versions;
  theme: ThemeView;
}

/** Every page's view, one at a time. */
function* pageViews(
  parts: SiteParts,
  prosePages: Map<string, RoutedPage>,
  links: Links,
): Generator<PageView> {
  const { project, libraries, shards, bundles, linked, versions } = parts;
  const { histories } = versions;
  const shared = {
    ...sharedKnowledge(
      project.facts,
      shards.flatMap(({ data }) => data.facts.instances),
    ),
    changes: new Map(histories.flatMap((history) => history.lastChanges(links))),
  };
  const site = { ...shared, links, ...typesOf(libraries) };
  for (const library of libraries) {
    const history = histories.find(({ current }) => current === library);
    yield* libraryPages(library, site, bundles.hrefs.get(library), history);
    for (const step of history?.steps ?? []) {
      yield changesPage(step, libraryView(step.newer, links, history), links);
      // An earlier version takes its library's place, so that its links stay within it.
      const { older } = step;
      const then = libraries.map((other) => (other === library ? older : other));
      const past = {
        ...shared,
        ...typesOf(then, older),
        links: new Links(then, project.base, prosePages, linked),
        earlier: older.library.name,
      };
      yield* libraryPages(older, past, undefined, history);
    }
  }
  for (const page of [...prosePages.values(), ...linked.newPages]) yield documentPage(page, site);
}

function readmePath({ project: { readme }, documents, libraries }: SiteParts): string | undefined {
  if (!readme) return undefined;
  const root = libraries.find(({ library }) => library.root === dirname(readme));
  return (documents.get(readme) ?? root)?.path;
}

export function siteViews(parts: SiteParts): {
  view: SiteView;
  pages: Iterable<PageView>;
  links: Links;
} {
  const { project, libraries, documents, shards, linked, versions } = parts;
  const guide = guidePages(project.libraries);
  const prosePages = new Map([...documents, ...guide]);
  const links = new Links(libraries, project.base, prosePages, linked);

  const linkTo = (page: RoutedPage) => ({ label: documentTitle(page), href: links.url(page.path) });
  const only = libraries.length === 1 ? libraries[0]?.library : undefined;
  const view: SiteView = {
    title: project.title ?? only?.name ?? 'API reference',
    description:
      project.description ?? only?.description ?? 'Browse the API, or find a function by its type.',
    base: project.base,
    origin: project.origin,
    libraries: libraries.map((library) =>
      libraryView(
        library,
        links,
        versions.histories.find(({ current }) => current === library),
      ),
    ),
    documents: [...documents.values()].map(linkTo),
    readmePath: readmePath(parts),
    guide: [...guide.values()].map(linkTo),
    exampleQueries: exampleQueries(
      project,
      shards.map(({ data }) => data),
      links,
    ),
    shards: [...shards.map((shard) => shard.view), ...versions.shards],
    gonePath: versions.gonePath,
    theme: parts.theme,
  };
  return { view, pages: pageViews(parts, prosePages, links), links };
}
