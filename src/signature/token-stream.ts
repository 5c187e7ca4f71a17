import type { Span } from '../library/type.ts';
import { type Token, tokenize } from './tokens.ts';

export class SignatureError extends Error {
  /** Where in the text reading stopped. */
  readonly offset: number;
  /** The text broke a size limit, rather than the grammar. */
  readonly overLimit: boolean;

  constructor(message: string, offset: number, overLimit = false) {
    super(message);
    this.name = 'SignatureError';
    this.offset = offset;
    this.overLimit = overLimit;
  }
}

/** The parser's position in a text. */
export class TokenStream {
  position = 0;
  readonly tokens: Token[];
  readonly #last: Token;

  constructor(text: string) {
    this.tokens = tokenize(text);
    const end = this.tokens.at(-1)?.end ?? 0;
    this.#last = { kind: 'end', text: '', start: end, end };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.#last;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.position++;
    return true;
  }

  /** No space stands before the next token: `a[]` is an array, `f []` an application. */
  touching(): boolean {
    return this.peek(-1).end === this.peek().start;
  }

  spanFrom(start: number): Span {
    return { start, end: this.peek(-1).end };
  }

  fail(expected: string): never {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the end' : `“${token.text}”`;
    throw new SignatureError(`expected ${expected}, found ${found}`, token.start);
  }
}
