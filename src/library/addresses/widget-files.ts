import { DATA_EXTENSION } from './data-file.ts';

/** The list of the index's files, which the widget's script finds beside itself. */
export const WIDGET_SHARDS = `search/shards${DATA_EXTENSION}`;
