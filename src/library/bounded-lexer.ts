// marked recurses once for each level of nesting, with no limit but the stack's.

import { Lexer, type Links, type MarkedOptions, type Token, type TokensList } from 'marked';

export const MAX_NESTING = 64;

/** It throws a `RangeError` past the limit. */
export class BoundedLexer extends Lexer {
  private depth = 0;

  /** `definitions` are the `[label]: url` lines that stand elsewhere. */
  constructor(options?: MarkedOptions, definitions?: Links) {
    super(options);
    // Shared, since a copy for each piece of a page's prose would be quadratic.
    if (definitions) this.tokens.links = definitions;
  }

  private deeper<Tokens>(read: () => Tokens): Tokens {
    try {
      if (this.depth++ > MAX_NESTING) throw new RangeError('The Markdown is nested too deeply');
      return read();
    } finally {
      this.depth--;
    }
  }

  override blockTokens(text: string, tokens?: Token[], isClipped?: boolean): TokensList {
    return this.deeper(() => super.blockTokens(text, tokens, isClipped) as TokensList);
  }

  override inlineTokens(text: string, tokens?: Token[]): Token[] {
    return this.deeper(() => super.inlineTokens(text, tokens));
  }
}

/** Prose that is nested too deeply is shown as plain text, so nothing is looked for in it. */
export function unlessTooDeep<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
