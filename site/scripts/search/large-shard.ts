// A large shard comes packed, and without its cards. Most sites have none, and never load this.

import { DATA_EXTENSION } from '../../../lib/library/addresses/data-file.js';
import type { ShardView } from '../../../lib/render/views.js';
import type { Card } from '../../../lib/search/index/index-data.js';
import type { IndexedEntry } from '../../../lib/search/index/load-index.js';

export { prefiltered } from '../../../lib/search/prefilter/prefilter.js';
export { unpackIndex } from '../../../lib/search/index/packed-index.js';

interface Source {
  shards: ShardView[];
  data(shard: ShardView): Promise<{ names: string[] }>;
  file(href: string): Promise<unknown>;
}

export async function fetchCard(entry: IndexedEntry, source: Source): Promise<void> {
  let position = entry.id;
  for (const shard of source.shards) {
    const { cards } = shard;
    const { names } = await source.data(shard);
    if (position < names.length && cards) {
      const href = `${cards.prefix}${Math.floor(position / cards.size)}${DATA_EXTENSION}`;
      entry.card = ((await source.file(href)) as Card[])[position % cards.size];
      return;
    }
    position -= names.length;
  }
}
