import { entriesOf, type Entry, type Library } from '../../library/model.ts';
import type { Project } from '../../project/project.ts';
import type { Links } from '../../render/links/links.ts';
import type { SiteView } from '../../render/views.ts';
import type { IndexData } from '../../search/index/index-data.ts';
import { loadIndex } from '../../search/index/load-index.ts';
import { needsPipelines } from '../../search/pipelines/needed.ts';
import { readQuery } from '../../search/query/query.ts';
import { search } from '../../search/search.ts';
import { plainText } from '../../signature/tokens.ts';

const COUNT = 4;

/** Short signatures from across the libraries. Those of methods serve only if functions have too few. */
function shortSignatures(libraries: Library[]): string[] {
  const entries = libraries.filter(({ secondary }) => !secondary).flatMap(entriesOf);
  const signaturesOf = (some: Entry[]) =>
    [...new Set(some.map(({ signatures }) => plainText(signatures[0]?.text ?? '')))].filter(
      (text) => /->/.test(text) && !/[?*]|=>|Any|Undefined|\(\)/.test(text) && text.length <= 40,
    );
  const inUse = entries.filter(({ deprecated }) => deprecated === undefined);
  const ofFunctions = signaturesOf(inUse.filter(({ kind }) => kind === 'function'));
  const all = ofFunctions.length >= COUNT ? ofFunctions : signaturesOf(inUse);
  const stride = Math.max(1, Math.floor(all.length / COUNT));
  return all.filter((_, i) => i % stride === 0).slice(0, COUNT);
}

/** Searches to click: the configured ones, or some of the libraries' own signatures. */
export function exampleQueries(
  { exampleQueries: configured, libraries }: Project,
  shards: IndexData[],
  links: Links,
): SiteView['exampleQueries'] {
  const queries = configured ?? shortSignatures(libraries);
  const index = loadIndex(...shards);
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
