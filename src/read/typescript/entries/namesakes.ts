// Several things of one name, which share an entry.

import { declarationText } from '../../../library/code/text.ts';
import type { Comment } from '../../../library/comment.ts';
import { commentsOf, type Entry } from '../../../library/model.ts';
import { described } from '../comments/overload-comments.ts';
import type { Parts } from './symbol-parts.ts';

const wordsOf = ({ prose, deprecated }: Comment) =>
  prose.map(({ text }) => text.trim()).join() + deprecated;

const saysAnything = ({ prose, deprecated }: Comment) => prose.length > 0 || Boolean(deprecated);

/** Overloads and the cases of a union repeat a name, perhaps with another type or comment. */
export function merge(entry: Entry, { parts, holder }: Parts): void {
  const { declarations, category, knownAs, ...comment } = described(parts, holder);
  const [first] = declarations;
  const isNew = saysAnything(comment) && !commentsOf(entry).map(wordsOf).includes(wordsOf(comment));
  if (first && isNew) entry.declarations?.push({ ...first, comment });
  else if (first && !entry.declarations?.map(declarationText).includes(declarationText(first)))
    entry.declarations?.push(first);
  entry.category ??= category;
  entry.knownAs ??= knownAs;
}

/** A type's entry, with the declarations of the value that has its name. */
export function withSecondMeaning(entry: Entry, value: Entry): Entry {
  const { prose, params, typeParams, returns, throws, deprecated, see, since, otherTags } = value;
  const comment = { prose, params, typeParams, returns, throws, deprecated, see, since, otherTags };
  const [first] = value.declarations ?? [];
  if (first && (saysAnything(comment) || params)) first.comment ??= comment;
  entry.declarations?.push(...(value.declarations ?? []));
  if (entry.imported) delete entry.imported.typeOnly;
  return entry;
}
