// marked recurses once for each level of nesting, with no limit but the stack's.

import { getDefaults, Lexer, Tokenizer } from 'marked';
import type { Links, MarkedOptions, Token, Tokens, TokensList } from 'marked';
import { isMeantAsMarkup } from './html-in-prose.ts';

export const MAX_NESTING = 64;

/** What is not meant as a tag is left to be text. */
class ProseTokenizer extends Tokenizer {
  /** The inline texts that are being read, the innermost last. */
  readonly open: string[] = [];

  override tag(text: string): Tokens.Tag | undefined {
    if (!text.startsWith('<')) return undefined;
    const whole = this.open.at(-1) ?? text;
    const at = whole.length - text.length;
    const before = whole.slice(Math.max(0, at - 40), at);
    return isMeantAsMarkup(text, before) ? super.tag(text) : undefined;
  }

  override html(text: string): Tokens.HTML | undefined {
    const block = super.html(text);
    return block && isMeantAsMarkup(text, '') ? block : undefined;
  }
}

/** It throws a `RangeError` past the limit. */
export class BoundedLexer extends Lexer {
  private depth = 0;
  private readonly open: string[];

  /** `definitions` are the `[label]: url` lines that stand elsewhere. */
  constructor(options?: MarkedOptions, definitions?: Links) {
    const tokenizer = new ProseTokenizer();
    super({ ...(options ?? getDefaults()), tokenizer });
    this.open = tokenizer.open;
    // Shared, since a copy for each piece of a page's prose would be quadratic.
    if (definitions) this.tokens.links = definitions;
  }

  private deeper<Read>(read: () => Read): Read {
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
    this.open.push(text);
    const read = this.deeper(() => super.inlineTokens(text, tokens));
    this.open.pop();
    return read;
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
