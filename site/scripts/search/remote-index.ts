import type { ShardView } from '../../../lib/render/views.js';
import type { IndexData } from '../../../lib/search/index/index-data.js';
import { decodeIndex, type Index } from '../../../lib/search/index/decode-index.js';
import type { PackedIndex } from '../../../lib/search/index/packed-index.js';
import type { prefiltered } from '../../../lib/search/prefilter/prefilter.js';
import { loadData } from '../load-data.ts';
import type { Question } from './messages.ts';

async function loadPacked(url: string): Promise<IndexData> {
  const packed = await loadData<PackedIndex>(url);
  return (await import('./large-shard.ts')).unpackIndex(packed);
}

/** The search index as it arrives: shard by shard, and a large shard's cards as they are needed. */
export class RemoteIndex {
  readonly shards: ShardView[];
  readonly #root: string;
  readonly #files = new Map<string, Promise<unknown>>();
  readonly #indexes: Index[] = [];

  constructor({ shards, root }: Pick<Question, 'shards' | 'root'>) {
    this.shards = shards;
    this.#root = root;
  }

  /** The most shards that are ready to search together. */
  get ready(): number {
    return Math.max(0, this.#indexes.length - 1);
  }

  /** The index of the first `count` shards. */
  async load(count: number): Promise<Index> {
    const shards = this.shards.slice(0, count);
    const data = await Promise.all(shards.map((shard) => this.data(shard)));
    const isFirst = !this.#indexes[count];
    const index = (this.#indexes[count] ??= decodeIndex(data));
    const add = (loaded: { prefiltered: typeof prefiltered }) =>
      (index.scan ??= loaded.prefiltered(index));
    // One search of a small index is quick without the prefilter, and later ones do not wait for it.
    if (shards.some(({ cards }) => cards)) add(await import('./large-shard.ts'));
    else if (!isFirst) import('../../../lib/search/prefilter/prefilter.js').then(add, () => {});
    return index;
  }

  data({ href, cards }: ShardView): Promise<IndexData> {
    return this.file(href, cards && loadPacked);
  }

  /** Each is fetched once. */
  file<Data>(href: string, load: (url: string) => Promise<Data> = loadData): Promise<Data> {
    const file = this.#files.get(href) ?? load(new URL(href, this.#root).href);
    this.#files.set(href, file);
    return file as Promise<Data>;
  }
}
