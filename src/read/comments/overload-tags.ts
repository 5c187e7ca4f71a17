// One JSDoc comment may hold several `@overload`s, and after them the implementation's own tags.

import type { DocComment } from './doc-comment.ts';
import { documentedValue } from './comment-tags.ts';

type Tag = DocComment['tags'][number];

const isParameter = ({ name }: Tag) => /^(param|arg|argument)$/.test(name);
const isResult = ({ name }: Tag) => /^returns?$/.test(name);
const isOfCall = (tag: Tag) => isParameter(tag) || isResult(tag) || tag.name === 'template';

const valueIn = (tag: Tag) => documentedValue(tag.body, !isResult(tag));
const keyOf = (tag: Tag) => (isResult(tag) ? '' : valueIn(tag).name);

/** What the comment says of the overload on that line. Its tags end with its result. */
export function overloadIn(whole: DocComment, line: number): DocComment {
  const overloads: Tag[][] = [];
  const shared: Tag[] = [];
  let open: Tag[] | undefined;
  for (const tag of whole.tags) {
    if (tag.name === 'overload') overloads.push((open = []));
    (open ?? shared).push(tag);
    if (isResult(tag)) open = undefined;
  }
  const own = overloads.findLast(([first]) => first && first.body.line <= line) ?? overloads[0];
  if (!own) return whole;
  const described = own.map((tag) => {
    if (!isOfCall(tag) || valueIn(tag).description) return tag;
    return shared.find((other) => isOfCall(other) && keyOf(other) === keyOf(tag)) ?? tag;
  });
  const [marker] = own;
  const description = marker?.body.text.trim() ? marker.body : whole.description;
  const others = shared.filter((tag) => !isParameter(tag) && !isResult(tag));
  return { description, tags: [...described, ...others] };
}
