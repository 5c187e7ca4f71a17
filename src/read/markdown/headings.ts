// The headings that divide a Markdown file, whether written with `#` or as HTML.

import {
  decodeEntities,
  type PlacedToken,
  plainWords,
} from '../../library/prose/markdown-blocks.ts';

export interface Heading {
  level: number;
  markdown: string;
  words: string;
  /** The logo or badges that stood in it, which belong in no table of contents. */
  pictures: string;
}

const HTML_HEADING = /^\s*<h([1-6])\b([^>]*)>([^\n]*)<\/h\1>\s*$/i;
const DESTINATION = String.raw`(?:\((?:[^()\n]|\([^()\n]*\))*\)|\[[^[\]\n]*\])`;
const IMAGE = String.raw`(?:!\[[^[\]\n]*\]${DESTINATION}?|<picture\b(?:(?!<picture\b).)*?</picture>|<img\b(?:(?!<img\b)[^>])*>)`;
const CODE_OR_PICTURE = new RegExp(
  String.raw`(\`[^\`]*\`)|\[${IMAGE}\]${DESTINATION}?|<a\s[^>]*>\s*${IMAGE}\s*</a>|${IMAGE}`,
  'gi',
);

function withoutPictures(written: string): Pick<Heading, 'markdown' | 'pictures'> {
  const found: string[] = [];
  const rest = written.replace(CODE_OR_PICTURE, (whole, code?: string) => {
    if (!code) found.push(whole);
    return code ?? '';
  });
  if (found.length === 0) return { markdown: written, pictures: '' };
  const [, alt, altOfTag] = /!\[([^\]]*)|\balt=["']([^"']*)/.exec(found[0] ?? '') ?? [];
  return {
    markdown: plainWords(rest) ? rest.trim() : (alt ?? altOfTag ?? ''),
    pictures: found.join(' '),
  };
}

export function headingOf({ token }: PlacedToken): Heading | null {
  if (token.type === 'heading') {
    const parts = withoutPictures(token.text);
    return { level: token.depth, ...parts, words: plainWords(parts.markdown) };
  }
  const [, level, attributes = '', content = ''] =
    (token.type === 'html' && HTML_HEADING.exec(token.raw)) || [];
  if (!level) return null;
  const { markdown, pictures } = withoutPictures(content);
  const id = /\sid=("[^"]*"|'[^']*')/.exec(attributes)?.[1];
  return {
    level: Number(level),
    markdown: id ? `<a name=${id}></a>${markdown}` : markdown,
    words: decodeEntities(markdown.replace(/<[^>]*>/g, '')),
    pictures,
  };
}
