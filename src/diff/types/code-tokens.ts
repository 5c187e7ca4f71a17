// TypeScript as tokens, and a place among them.

import type { Span } from '../../library/type.ts';

export interface CodeToken extends Span {
  text: string;
}

const WORD = String.raw`[\p{L}_$#][\p{L}\p{N}\p{M}_$]*`;
const TOKEN = new RegExp(
  String.raw`${WORD}|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|-?\d[\w.]*|=>|\.\.\.|\S`,
  'uy',
);
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;

export const isWord = (text: string): boolean => /^[\p{L}_$#]/u.test(text);

export function tokensOf(code: string, from = 0): CodeToken[] {
  const tokens: CodeToken[] = [];
  // For each open brace, whether it is a template's.
  const braces: boolean[] = [];
  for (let start = from; start < code.length;) {
    const isTemplate = code[start] === '`' || (code[start] === '}' && braces.pop());
    const pattern = isTemplate ? TEMPLATE_TEXT : TOKEN;
    pattern.lastIndex = start;
    const [text] = pattern.exec(code) ?? [];
    if (text)
      tokens.push({ text: text.replace(/^"(.*)"$/s, "'$1'"), start, end: start + text.length });
    if (text?.endsWith('{')) braces.push(text !== '{');
    start += text?.length ?? 1;
  }
  return tokens;
}

export class UnreadableCode extends Error {}

export class CodeStream {
  protected readonly tokens: CodeToken[];
  protected position = 0;

  constructor(tokens: CodeToken[]) {
    this.tokens = tokens;
  }

  peek(ahead = 0): string {
    return this.tokens[this.position + ahead]?.text ?? '';
  }

  next(): string {
    return this.tokens[this.position++]?.text ?? this.fail();
  }

  accept(...texts: string[]): boolean {
    const isThere = texts.every((text, i) => this.peek(i) === text);
    if (isThere) this.position += texts.length;
    return isThere;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail();
  }

  fail(): never {
    throw new UnreadableCode();
  }

  /** What `read` makes of the tokens from here on, with its place in the text. */
  protected spanned<Read extends object>(read: () => Read): Read & { span: Span } {
    const start = this.tokens[this.position]?.start ?? 0;
    const found = read();
    return { ...found, span: { start, end: this.tokens[this.position - 1]?.end ?? start } };
  }

  /** How far ahead the first of `stops` is that no bracket from here on encloses. */
  protected distanceTo(stops: string[], from = 0): number {
    for (let ahead = from, depth = 0; ; ahead++) {
      const text = this.peek(ahead);
      if (text === '' || (depth === 0 && stops.includes(text))) return ahead;
      if (/^[([{<]$/.test(text)) depth++;
      else if (/^[)\]}>]$/.test(text)) depth--;
    }
  }

  protected skipTo(...stops: string[]): string {
    const texts = Array.from({ length: this.distanceTo(stops) }, () => this.next());
    return texts.join('');
  }

  protected listUntil<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (!this.accept(',') && !this.accept(';') && this.peek() !== close) this.fail();
    }
    return items;
  }
}
