// A name with no comment takes that of what it holds; and a name's own comment replaces that.

import * as ts from 'typescript/ast';
import { type DocComment, isHidden, tagText } from '../../comments/doc-comment.ts';
import { behind } from '../values/followed.ts';
import type { Walk } from '../walk.ts';
import { commentOf } from './comments.ts';
import type { Part } from './overload-comments.ts';

export function followedComment(node: ts.Node | undefined, walk: Walk): DocComment | undefined {
  const chain = behind(node, walk);
  // `const b: typeof a` is another thing of the same type, unless it is a function.
  const isOnlyAlike = node?.getSourceFile().isDeclarationFile && !chain.some(ts.isFunctionLike);
  const comment = isOnlyAlike ? undefined : chain.map(commentOf).find(Boolean);
  return comment && !isHidden(comment) ? comment : undefined;
}

/** `declared` has a comment of its own. Overloads that each have theirs keep them. */
export function dropValuesComment(parts: Part[], declared: ts.Node): void {
  const isElsewhere = ({ node }: Part) =>
    node && !ts.isFunctionLike(declared) && !ts.findAncestor(node, (outer) => outer === declared);
  const [only, other] = parts.filter((part) => part.comment && isElsewhere(part));
  if (only && !other) only.comment = undefined;
}

/** The comment on the whole. An export's tags alone, such as `@deprecated`, add to what is said. */
export function withExportsComment(
  exporting: DocComment,
  holder: DocComment | undefined,
  parts: Part[],
): DocComment {
  const said = holder ?? parts.find(({ comment }) => comment)?.comment;
  if (!said || said === exporting) return exporting;
  for (const part of parts) if (part.comment === said) part.comment = undefined;
  const saysWhatItIs =
    exporting.description.text.trim() !== '' || tagText(exporting, 'summary', 'description');
  const added = exporting.tags.filter(({ name }) => name !== 'template' && name !== 'typedef');
  return saysWhatItIs ? exporting : { ...said, tags: [...added, ...said.tags] };
}
