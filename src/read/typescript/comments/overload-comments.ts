// Which of the comments on an entry's declarations speaks for it, and which stand with their own.

import type * as ts from 'typescript/ast';
import type { Comment, DocumentedValue } from '../../../library/comment.ts';
import type { Declaration } from '../../../library/model.ts';
import { aliasesOf, categoryOf, documentation } from '../../comments/comment-tags.ts';
import { nameText } from '../../compiler/symbols.ts';
import { type DocComment, isHidden, tagText } from '../../comments/doc-comment.ts';
import { commentOf } from './comments.ts';

/** A declaration, with the comment that is written on it. */
export interface Part {
  declaration: Declaration;
  comment?: DocComment;
  /** Where the call is declared, if it is one. */
  node?: ts.SignatureDeclaration;
}

export interface Described extends Comment {
  declarations: Declaration[];
  category?: string;
  knownAs?: string[];
}

const wordsOf = ({ description, tags }: DocComment) =>
  [description, ...tags.map(({ body }) => body)]
    .map(({ text }, i) => (tags[i - 1]?.name ?? '') + text)
    .join('')
    .replace(/\s+/g, '');

const isDeprecated = (comment?: DocComment) =>
  comment && tagText(comment, 'deprecated') !== undefined;

function leadOf(parts: Part[]): DocComment | undefined {
  const current = parts.filter(({ comment }) => !isDeprecated(comment));
  // A function is deprecated only when all its overloads are.
  const isAlive = current.some(({ node, comment }) => node ?? comment);
  const comments = (isAlive ? current : parts).flatMap(({ comment }) => comment ?? []);
  return comments.find(({ description }) => description.text.trim()) ?? comments[0];
}

/** A comment may stand on the parameter itself. */
const commentedParameters = ({ node }: Part): DocumentedValue[] =>
  (node?.parameters ?? []).flatMap((parameter) => {
    const [name, comment] = [nameText(parameter.name), commentOf(parameter)];
    const description = comment && !isHidden(comment) && comment.description.text.trim();
    return description ? [{ name, type: '', description }] : [];
  });

/** `holder` is on the whole: a constant of several signatures, or an implementation. */
export function described(parts: Part[], holder: DocComment | undefined): Described {
  const lead = holder ?? leadOf(parts);
  const leadWords =
    parts.some(({ comment }) => comment && comment !== lead) && lead && wordsOf(lead);
  for (const { declaration, comment } of parts)
    if (comment && comment !== lead && wordsOf(comment) !== leadWords)
      declaration.comment = documentation(comment);
  const comments = [lead, ...parts.map(({ comment }) => comment)].flatMap(
    (comment) => comment ?? [],
  );
  const category = comments.map(categoryOf).find(Boolean);
  const knownAs = [...new Set(comments.flatMap(aliasesOf))];
  const said: Comment = lead ? documentation(lead) : { prose: [] };
  const params = [...(said.params ?? [])];
  for (const param of parts.flatMap(commentedParameters))
    if (!params.some(({ name }) => name === param.name)) params.push(param);
  const areAllDeprecated = parts.length > 0 && parts.every(({ comment }) => isDeprecated(comment));
  return {
    ...said,
    ...(params.length > 0 && { params }),
    ...(areAllDeprecated && { deprecated: said.deprecated ?? '' }),
    ...(category && { category }),
    ...(knownAs.length > 0 && { knownAs }),
    declarations: parts.map(({ declaration }) => declaration),
  };
}
