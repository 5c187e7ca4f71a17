import { prefiltered } from '../prefilter/prefilter.ts';
import { decodeIndex, type Index } from './decode-index.ts';
import type { IndexData } from './index-data.ts';

export type { Index, IndexedEntry, IndexedType } from './decode-index.ts';

/** Makes one searchable index of one or more that `buildIndex` returned. */
export function loadIndex(...shards: IndexData[]): Index {
  const index = decodeIndex(shards);
  return { ...index, scan: prefiltered(index) };
}
