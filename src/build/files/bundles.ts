// The code that live examples and searches by example run against.

import { BUNDLE_ENTRY, bundleLibrary } from '../../examples/bundle/bundle.ts';
import { planBundle } from '../../examples/bundle/plan.ts';
import { exampleGroups, hasLiveExamples } from '../../examples/find.ts';
import { DIRECTORY, type Directory } from '../../examples/search/catalogue.ts';
import { listLibrary } from '../../examples/search/list-library.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { UserError } from '../../library/user-error.ts';
import { fingerprint, type Staging } from '../output/staging.ts';

const CATALOGUE = 'catalogue.json';

export interface Bundles {
  /** For each library that has examples and can be bundled. */
  hrefs: Map<RoutedLibrary, string>;
  /** The files that their code came from. */
  sources: string[];
}

/** The work starts at once, in another thread, so other steps can run before this is awaited. */
export async function writeBundles(
  libraries: RoutedLibrary[],
  base: string,
  site: Staging,
  reporter: { warn(message: string): void },
): Promise<Bundles> {
  const project = libraries.map(({ library }) => library);

  async function write(routed: RoutedLibrary) {
    const { library } = routed;
    if (!hasLiveExamples(library)) return [];
    try {
      const bundling = bundleLibrary(planBundle(library, 'browser', project));
      const catalogue = JSON.stringify(listLibrary(routed));
      const { files: modules, sources } = await bundling;
      const files = { ...modules, [CATALOGUE]: catalogue };
      const folder = `assets/library-${fingerprint(Object.values(files).join())}/`;
      for (const [name, code] of Object.entries(files)) site.write(folder + name, code);
      return [{ routed, folder, sources }];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      // A package for Node whose docs state no results has lost nothing that its author expects.
      if (exampleGroups(library).length > 0)
        reporter.warn(`${error.message}. Its examples are shown, but do not run.`);
      return [];
    }
  }

  const written = (await Promise.all(libraries.map(write))).flat();
  const directory: Directory = written
    .map(({ routed: { library }, folder }) => ({
      library: library.name,
      secondary: library.secondary ?? false,
      bundle: folder + BUNDLE_ENTRY,
      catalogue: folder + CATALOGUE,
    }))
    .sort((a, b) => Number(a.secondary) - Number(b.secondary));
  site.write(DIRECTORY, JSON.stringify(directory));
  return {
    hrefs: new Map(written.map(({ routed, folder }) => [routed, base + folder + BUNDLE_ENTRY])),
    sources: written.flatMap(({ sources }) => sources),
  };
}
