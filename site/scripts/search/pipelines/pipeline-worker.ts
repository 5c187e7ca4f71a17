// A worker of its own, so that the next query's ordinary results never wait for it.

import type { CatalogData } from '../../../../lib/search/pipelines/catalog/catalog-data.js';
import { type Catalog, loadCatalog } from '../../../../lib/search/pipelines/catalog/catalog.js';
import { findPipelines } from '../../../../lib/search/pipelines/pipelines.js';
import { loadData } from '../../load-data.ts';
import type { PipelineQuestion, PipelineReply, PipelineRow } from './pipeline-messages.ts';
import { stretchesOf } from '../view/stretches.ts';

const loaded = new Map<string, Catalog[]>();

const reply = (message: PipelineReply) => postMessage(message);

async function catalogsIn(file: string): Promise<Catalog[]> {
  const catalogs = loaded.get(file) ?? (await loadData<CatalogData[]>(file)).map(loadCatalog);
  loaded.set(file, catalogs);
  return catalogs;
}

async function rowsFor({ files, library, type }: PipelineQuestion): Promise<PipelineRow[]> {
  const all = (await Promise.all(files.map(catalogsIn))).flat();
  const catalogs = all.filter((catalog) => !library || catalog.library === library);
  return findPipelines(catalogs, type).map((pipeline) => ({
    ...pipeline,
    steps: pipeline.steps.map((step) => ({
      ...step,
      stretches: stretchesOf(step.typeScript ?? step.type, []),
    })),
  }));
}

onmessage = ({ data: question }: MessageEvent<PipelineQuestion>) => {
  const { id } = question;
  rowsFor(question).then(
    (rows) => reply({ id, rows }),
    () => reply({ id }),
  );
};
