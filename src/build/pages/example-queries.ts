import type { Project } from '../../project/project.ts';
import type { Links } from '../../render/links/links.ts';
import type { SiteView } from '../../render/views.ts';
import type { IndexData } from '../../search/index/index-data.ts';
import { loadIndex } from '../../search/index/load-index.ts';
import { needsPipelines } from '../../search/pipelines/needed.ts';
import { readQuery } from '../../search/query/query.ts';
import { search } from '../../search/search.ts';
import { suggestedQueries } from './suggested-queries.ts';

/** Searches to click: the configured ones, or some that lead to what the libraries' docs use most. */
export function exampleQueries(
  { exampleQueries: configured, libraries }: Project,
  shards: IndexData[],
  links: Links,
): SiteView['exampleQueries'] {
  const index = loadIndex(...shards);
  const queries = configured ?? suggestedQueries(libraries, index);
  return queries.flatMap((query) => {
    const { reading, results } = search(index, query, { limit: 1 });
    const [best] = results;
    const isExample = reading.kind === 'example';
    if (!best && !isExample) return [];
    const isChained = needsPipelines(index, readQuery(query, index.knowledge));
    const asked = /[-=~]>/.test(query) ? (isChained ? 'pipeline' : 'type') : 'text';
    const kind = isExample ? 'example' : asked;
    return [{ query, href: links.search(query), kind, finds: best?.name ?? '' }];
  });
}
