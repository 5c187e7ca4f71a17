import type { Span } from '../library/type.ts';

export interface Token extends Span {
  kind: 'name' | 'literal' | 'symbol' | 'end';
  /** A symbol has its ASCII spelling here, whatever the source used. */
  text: string;
}

// Text copied from a web page brings word joiners and zero-width spaces, even inside an arrow.
const INVISIBLE = String.raw`\u2060\u200b`;
const WORD = String.raw`[\p{L}_$][\p{L}\p{N}\p{M}_$']*`;
const TOKEN = new RegExp(
  String.raw`(${WORD}(?:\.${WORD})*)|('[^']*'|"[^"]*"|-?\d+(?:\.\d+)?)|` +
    String.raw`[-=~][${INVISIBLE}]*>|::|\.\.\.|\.<|[^\s${INVISIBLE}]`,
  'gu',
);

const RESPELLED = new Map([
  ['→', '->'],
  ['⟶', '->'],
  ['⇒', '=>'],
  ['⇝', '~>'],
  ['∷', '::'],
  ['…', '...'],
  ['.<', '<'],
]);

function asciiSymbol(text: string): string {
  if (text.length > 2 && text.endsWith('>')) return `${text.charAt(0)}>`;
  return RESPELLED.get(text) ?? text;
}

/** Never fails: a character with no meaning is a symbol that the parser rejects in its place. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
    const kind = found[1] ? 'name' : found[2] ? 'literal' : 'symbol';
    tokens.push({
      kind,
      text: kind === 'symbol' ? asciiSymbol(found[0]) : found[0],
      start: found.index,
      end: TOKEN.lastIndex,
    });
  }
  return tokens;
}

/** `a`, `acc` and TypeScript's `A` or `E2` are variables; other capitalised names are types. */
export const isVariableName = (name: string): boolean =>
  /^(?:[\p{Ll}_$][^.]*|[A-Z]\d*)$/u.test(name);

export const CLOSING_BRACKET: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

const CLOSERS = new Set(CLOSING_BRACKET.values());

/** How many brackets are open after a token. A stray closing bracket counts for nothing. */
export const depthAfter = (depth: number, { text }: Token): number =>
  CLOSING_BRACKET.has(text) ? depth + 1 : CLOSERS.has(text) && depth > 0 ? depth - 1 : depth;

/** Ordinary spaces only, and nothing invisible. */
export const plainText = (text: string): string =>
  text
    .replace(/[\u2060\u200b]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
