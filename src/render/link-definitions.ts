import { Lexer, type Links } from 'marked';
import { type Page, proseOf } from '../library/model.ts';

/** The `[label]: url` lines of a whole page. Sanctuary keeps them all at the end of its file. */
export function linkDefinitionsOf({ blocks }: Page): Links {
  const lexer = new Lexer();
  for (const { text } of blocks.flatMap(proseOf)) {
    if (text.includes(']:') && /^ {0,3}\[.+\]:/m.test(text)) lexer.blockTokens(text, []);
  }
  return lexer.tokens.links;
}
