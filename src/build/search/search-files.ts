// The search index as files. The first shard holds every library that is not secondary, so first
// results wait for nothing else. A large shard is packed, and its cards are fetched only for the
// results on screen. The words of the docs are fetched only for a search by words.

import { DATA_EXTENSION, dataFile } from '../../library/addresses/data-file.ts';
import type { TypeFacts } from '../../library/model.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import type { ShardView } from '../../render/views.ts';
import type { IndexData } from '../../search/index/index-data.ts';
import { indexLibraries } from '../../search/index/library-index.ts';
import { packIndex } from '../../search/index/packed-index.ts';
import { surveyed } from '../../search/index/survey.ts';
import { writePipelineFile } from './pipeline-files.ts';
import { fingerprint, type Staging } from '../output/staging.ts';

const MAX_INLINE_CARDS = 2000;
const CARDS_PER_FILE = 4;

export interface Shard {
  data: IndexData;
  view: ShardView;
}

/** The libraries of each shard. */
export function groupsOf(libraries: RoutedLibrary[]): RoutedLibrary[][] {
  const secondary = libraries.filter(({ library }) => library.secondary);
  const primary = libraries.filter(({ library }) => !library.secondary);
  return [primary, ...secondary.map((library) => [library])].filter((group) => group.length > 0);
}

export function writeShard(
  group: RoutedLibrary[],
  facts: Partial<TypeFacts>,
  site: Staging,
): Shard {
  const data = indexLibraries(group, '', facts);
  const { words, ...served } = data;
  const wordsFile = dataFile(words);
  const wordsPath = `search/words-${fingerprint(wordsFile)}${DATA_EXTENSION}`;
  site.write(wordsPath, wordsFile);
  const whole = dataFile(served);
  const name = `search/index-${fingerprint(whole)}`;
  const view: ShardView = {
    href: `${name}${DATA_EXTENSION}`,
    words: wordsPath,
    libraries: group.map(({ library }) => library.name),
  };
  if (data.cards.length <= MAX_INLINE_CARDS) {
    site.write(`${name}${DATA_EXTENSION}`, whole);
    return { data, view };
  }
  site.write(`${name}${DATA_EXTENSION}`, dataFile(packIndex({ ...served, cards: [] })));
  for (let n = 0; n * CARDS_PER_FILE < data.cards.length; n++) {
    site.write(
      `${name}/${n}${DATA_EXTENSION}`,
      dataFile(data.cards.slice(n * CARDS_PER_FILE, (n + 1) * CARDS_PER_FILE)),
    );
  }
  return { data, view: { ...view, cards: { prefix: `${name}/`, size: CARDS_PER_FILE } } };
}

export const writeSearchFiles = (
  libraries: RoutedLibrary[],
  facts: Partial<TypeFacts>,
  site: Staging,
): Shard[] =>
  groupsOf(libraries.map(surveyed)).map((group) => {
    const { data, view } = writeShard(group, facts, site);
    return { data, view: { ...view, pipelines: writePipelineFile(group, facts, site) } };
  });
