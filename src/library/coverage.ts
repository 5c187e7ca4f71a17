// How much of an API has a comment.

import { isUnexported } from './addresses/arrangement.ts';
import type { Comment } from './comment.ts';
import { commentsOf, type Entry, entriesOf, type Library } from './model.ts';

export interface Coverage {
  documented: number;
  total: number;
  /** Rounded down to a tenth, so that 100 means all. */
  percent: number;
  undocumented: Entry[];
}

/** A tag with no words of its own, such as `@since` or `@param {string} name`, explains nothing. */
const explains = ({ prose, deprecated, see = [], params = [], returns }: Comment) =>
  [
    ...[...prose, ...see].map(({ text }) => text),
    ...[...params, returns].map((value) => value?.description),
    deprecated,
  ].some((text) => text?.trim());

/** A type that is only mentioned is not public, nor are its members. */
function publicEntries(library: Library): Entry[] {
  const entries = entriesOf(library);
  if (library.format !== 'typescript') return entries;
  const hidden = new Set<string | undefined>();
  return entries.filter((entry) => {
    const isHidden = isUnexported(entry) || hidden.has(entry.owner);
    if (isHidden) hidden.add(entry.name);
    return !isHidden;
  });
}

/** The reader has given each overriding member its base's comment, so that counts as its own. */
export function coverageOf(libraries: Library[]): Coverage {
  const entries = libraries.flatMap(publicEntries);
  const undocumented = entries.filter((entry) => !commentsOf(entry).some(explains));
  const total = entries.length;
  const documented = total - undocumented.length;
  const percent = total === 0 ? 100 : Math.floor((documented * 1000) / total) / 10;
  return { documented, total, percent, undocumented };
}
