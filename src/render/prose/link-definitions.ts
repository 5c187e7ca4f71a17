import type { Links } from 'marked';
import { BoundedLexer, unlessTooDeep } from '../../library/prose/bounded-lexer.ts';
import { type Page, proseOf } from '../../library/model.ts';

/** The `[label]: url` lines of a whole page. Sanctuary keeps them all at the end of its file. */
export function linkDefinitionsOf({ blocks }: Page): Links {
  const lexer = new BoundedLexer();
  for (const { text } of blocks.flatMap(proseOf)) {
    if (/^ {0,3}\[.+\]:/m.test(text)) unlessTooDeep(() => lexer.blockTokens(text, []));
  }
  return lexer.tokens.links;
}
