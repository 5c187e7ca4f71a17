import { deriveFromProject, type Project, type ProjectOptions } from '../../project/project.ts';
import { type Catalog, loadCatalog } from '../../search/pipelines/catalog/catalog.ts';
import { findPipelines, type Pipeline } from '../../search/pipelines/pipelines.ts';

async function catalogsOf({ libraries, base, facts }: Project) {
  const { routeLibraries } = await import('../../library/addresses/routes.ts');
  const { buildCatalog } = await import('../../search/pipelines/catalog/build-catalog.ts');
  return routeLibraries(libraries).map((library) => buildCatalog(library, base, facts));
}

/** Loaded once, however many queries come on the standard input. */
let catalogs: Catalog[] | undefined;

export async function pipelinesIn(project: ProjectOptions, type: string): Promise<Pipeline[]> {
  catalogs ??= (await deriveFromProject('pipelines', project, catalogsOf)).map(loadCatalog);
  return findPipelines(catalogs, type);
}
