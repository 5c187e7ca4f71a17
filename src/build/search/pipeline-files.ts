import { DATA_EXTENSION, dataFile } from '../../library/addresses/data-file.ts';
import type { TypeFacts } from '../../library/model.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { buildCatalog } from '../../search/pipelines/catalog/build-catalog.ts';
import { fingerprint, type Staging } from '../output/staging.ts';

/** Writes what the search for pipelines needs of some libraries. Returns its address, if any. */
export function writePipelineFile(
  libraries: RoutedLibrary[],
  facts: Partial<TypeFacts>,
  site: Staging,
): string | undefined {
  const catalogs = libraries
    .map((library) => buildCatalog(library, '', facts))
    .filter(({ functions }) => functions.length > 0);
  if (catalogs.length === 0) return undefined;
  const text = dataFile(catalogs);
  const name = `search/pipelines-${fingerprint(text)}${DATA_EXTENSION}`;
  site.write(name, text);
  return name;
}
