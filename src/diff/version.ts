import type { Library } from '../library/model.ts';

export type Pair<Item> = [older: Item, newer: Item];

export type Side = 0 | 1;

export const SIDES: Pair<Side> = [0, 1];

export const both = <Item, Result>(
  [older, newer]: Pair<Item>,
  get: (item: Item, side: Side) => Result,
): Pair<Result> => [get(older, 0), get(newer, 1)];

export type Version = Pick<Library, 'pages' | 'format' | 'facts'> &
  Partial<Pick<Library, 'root' | 'name' | 'packageName' | 'version' | 'surface' | 'packaging'>>;
