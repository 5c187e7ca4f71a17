// A `/** … */` comment, cut into its description and its tags.

import { dedent, fromLines, type SourceLine, type SourceText } from '../../library/source-text.ts';

export interface DocComment {
  description: SourceText;
  /** Tag names are in lower case; `written` is as the author has it. */
  tags: { name: string; written: string; body: SourceText }[];
}

// Not `@scope/package`, nor a decorator's call.
const FIRST_TAG = /^\s*@([A-Za-z][\w-]*)(?::?\s+|:?$|(?=\{))/;
// Within a line only the well-known tags count, since prose has `@someone` too. Code is passed over.
const LATER_TAG =
  /(`+).*?\1|(?<=\s)@(internal|hidden|private|ignore|public|readonly|deprecated|alpha|beta|experimental|default|defaultValue|param|returns?|throws|since|category|group|type|template)(?:\s+|$)/g;

/** The comment's lines without their decoration. */
function contentOf(text: string): SourceLine[] {
  const start = text.indexOf('/**') + 3;
  const [first = '', ...rest] = text
    .slice(start)
    .replace(/(?:(?<![ \t])[ \t]+|(?<!\*))\*+\/\s*$/, '')
    .split(/\r?\n/);
  const written = rest.filter((line) => line.trim());
  const isStarred = written.filter((line) => /^\s*\*/.test(line)).length * 2 > written.length;
  // One space after the star is decoration; more is indentation, which Markdown needs.
  const without = (decoration: RegExp, line: string, column = 1) => {
    const length = decoration.exec(line)?.[0].length ?? 0;
    return { text: line.slice(length), column: column + length };
  };
  const later = isStarred
    ? rest.map((line) => without(/^\s*(\*[ \t]?)?/, line))
    : dedent(rest.map((line) => ({ text: line, column: 1 })));
  return [without(/^(\*+(?=\s|$))?\s*/, first, start + 1), ...later];
}

function tagIn(text: string, isFirst: boolean, inExample: boolean) {
  const first = isFirst ? FIRST_TAG.exec(text) : null;
  const isDecorator = inExample && /^[A-Z]/.test(first?.[1] ?? '');
  if (first?.[1] && !isDecorator) return { name: first[1], start: 0, end: first[0].length };
  if (inExample || !text.includes('@')) return null;
  for (const { 0: all, 2: name, index } of ` ${text}`.matchAll(LATER_TAG))
    if (name) return { name, start: index - 1, end: index - 1 + all.length };
  return null;
}

/** `text` starts at the beginning of the comment's first line, which is line `line` of the file. */
export function parseDocComment(text: string, file: string, line: number): DocComment {
  let part = { written: '', line, lines: [] as SourceLine[] };
  const parts = [part];
  let isFenced = false;
  for (const [row, whole] of contentOf(text).entries()) {
    let rest = whole;
    while (!isFenced) {
      const tag = tagIn(rest.text, rest === whole, part.written === 'example');
      if (!tag) break;
      if (tag.start > 0) part.lines.push({ ...rest, text: rest.text.slice(0, tag.start) });
      part = { written: tag.name, line: line + row, lines: [] };
      parts.push(part);
      rest = { text: rest.text.slice(tag.end), column: rest.column + tag.end };
    }
    part.lines.push(rest);
    if (rest.text.split(/`{3,}/).length % 2 === 0) isFenced = !isFenced;
  }
  const [description, ...tags] = parts.map(({ written, line, lines }) => ({
    name: written.toLowerCase(),
    written,
    body: fromLines(file, line, lines),
  }));
  return { description: description?.body ?? fromLines(file, line, []), tags };
}

export const tagBodies = ({ tags }: DocComment, ...names: string[]): SourceText[] =>
  tags.filter(({ name }) => names.includes(name)).map(({ body }) => body);

export const tagText = (comment: DocComment, ...names: string[]): string | undefined =>
  tagBodies(comment, ...names)[0]?.text.trim();

export const isHidden = (comment: DocComment): boolean =>
  tagText(comment, 'private', 'internal', 'ignore', 'hidden') !== undefined ||
  tagText(comment, 'access', 'api') === 'private';
