import type { MarkedToken, Token } from 'marked';
import { BoundedLexer, MAX_NESTING, unlessTooDeep } from './bounded-lexer.ts';
import { linkWords } from './link-target.ts';
import { locationAt, type SourceText } from '../source-text.ts';
import { UserError } from '../user-error.ts';

/** marked's own token types; the loose one that it keeps for extensions defeats narrowing. */
export const known = (tokens: Token[] | undefined): MarkedToken[] =>
  (tokens ?? []) as MarkedToken[];

export interface PlacedToken {
  token: MarkedToken;
  start: number;
  end: number;
}

/** The top-level blocks of some Markdown, each with its offsets in the text. */
export function placedBlocks(source: SourceText): PlacedToken[] {
  const { text } = source;
  const tokens: Token[] = [];
  const isWhole = unlessTooDeep(() => new BoundedLexer().blockTokens(text, tokens));
  let end = 0;
  const blocks = known(tokens).map((token) => {
    const found = text.indexOf(token.raw.trimEnd(), end);
    const start = found < 0 ? end : found;
    end = Math.min(text.length, start + token.raw.trimEnd().length);
    return { token, start, end };
  });
  if (isWhole) return blocks;
  const { file, line } = locationAt(source, end + text.slice(end).search(/\S/));
  throw new UserError(
    `${file}:${line}: these quotations or lists are nested too deeply. Flatten them to at most ${MAX_NESTING} levels.`,
  );
}

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', quot: '"', amp: '&', nbsp: ' ' }));

export function decodeEntities(html: string): string {
  return html.replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi, (whole, decimal, hex, name) => {
    if (typeof name === 'string') return ENTITIES.get(name) ?? whole;
    return String.fromCodePoint(decimal ? Number(decimal) : parseInt(String(hex), 16));
  });
}

/** Markdown for a piece of code within a line. */
export function codeSpan(code: string): string {
  const longest = Math.max(0, ...(code.match(/`+/g) ?? []).map(({ length }) => length));
  const [ticks, gap] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return ticks + gap + code + gap + ticks;
}

// JSDoc lets the label stand in front: `[label]{@link target}`.
// A target has spaces only within quotes or brackets: `Pair<A, B>`.
const JSDOC_LINK =
  /(?:\[([^[\]\n]+)\])?\{@link(code|plain)?\s+(?=((?:"[^"{}\n]{1,100}"|<[^{}\n]{1,200}>(?=[\s|}.#])|\([^(){}\n]{1,200}\)|[^\s|}]){1,2000}))\3(?:[\s|]([^}]{0,500}))?\}/g;
const JSDOC_LINK_FIRST = new RegExp(`^${JSDOC_LINK.source}`);

/** The words of some inline Markdown, without its markup. */
export function plainWords(markdown: string): string {
  const wordsOf = (token: MarkedToken): string => {
    if (token.type === 'html') return '';
    if (token.type === 'codespan') return token.text;
    if ('tokens' in token && token.type !== 'image')
      return known(token.tokens).map(wordsOf).join('');
    return 'text' in token ? decodeEntities(token.text) : ' ';
  };
  const text = markdown
    .replace(JSDOC_LINK, (link) => {
      const { label = '', target = link } = jsdocLinkAt(link) ?? {};
      return label || linkWords(target);
    })
    .replace(/(`[^`]*`)|(?<=[\p{L}.,;:!?)])\[\^\w+\](?=[\s.,;:]|$)/gu, '$1')
    // Link definitions are not at hand here.
    .replace(/(`[^`]*`)|\[([^[\]]+)\]\[[^[\]]*\]/g, '$1$2');
  const words = unlessTooDeep(() => known(new BoundedLexer().inlineTokens(text)).map(wordsOf));
  return (words?.join('') ?? text).replace(/\s+/g, ' ').trim();
}

export interface JsdocLink {
  raw: string;
  target: string;
  label: string;
  /** `code` for `@linkcode`, `plain` for `@linkplain`. */
  style?: string;
}

/** A `{@link}` at the very start of the text. */
export function jsdocLinkAt(text: string): JsdocLink | null {
  const [raw, before, style, target = '', after = ''] = JSDOC_LINK_FIRST.exec(text) ?? [];
  const label = (before ?? after.replace(/^[\s|]+/, '')).trim().replace(/\s+/g, ' ');
  return raw ? { raw, target, label, style } : null;
}

export const jsdocLinksIn = (text: string): (JsdocLink & { index: number })[] =>
  [...text.matchAll(JSDOC_LINK)].flatMap(({ 0: raw, index }) => {
    const link = jsdocLinkAt(raw);
    return link ? [{ ...link, index }] : [];
  });
