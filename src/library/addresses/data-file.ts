// A page opened from disk can run a script but cannot fetch a file, so a site's data is JSON in a
// tagged template. From a host it is fetched, and the JSON is cut out of it.

export const DATA_TAG = 'sigdocData';

/** What ends the name of such a file. */
export const DATA_EXTENSION = '.data.js';

export function dataFile(value: unknown): string {
  const json = JSON.stringify(value).replaceAll('`', '\\u0060').replaceAll('${', '$\\u007b');
  return `${DATA_TAG}\`${json}\``;
}
