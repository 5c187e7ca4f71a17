// Declarations as the reader makes them, for the tests of what is made from them.

import { entriesOf } from '../src/library/model.ts';
import { readLibrary } from '../src/read/library.ts';
import { folderWith } from './workspace.ts';

/** The first declaration of each entry of a declaration file, by name. */
export async function declarationsOf(code) {
  const files = { 'package.json': { name: 'demo', types: 'index.d.ts' }, 'index.d.ts': code };
  const entries = entriesOf(await readLibrary({ source: '.', from: folderWith(files) }));
  return Object.fromEntries(entries.map(({ name, declarations }) => [name, declarations?.[0]]));
}
