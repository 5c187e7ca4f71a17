// The addresses that a page's prose links to, and those of its pictures.

import { walkTokens } from 'marked';
import { BoundedLexer } from '../../library/prose/bounded-lexer.ts';
import { decodeEntities, known } from '../../library/prose/markdown-blocks.ts';
import { type Block, commentsOf, isEntry, type Page } from '../../library/model.ts';
import { linkDefinitionsOf } from '../../render/prose/link-definitions.ts';
import { firstOfSet } from '../../render/prose/pictures.ts';

export interface Mention {
  written: string;
  /** The file that it is written in. */
  from: string;
  isPicture: boolean;
}

const MAY_LINK = /\]\(|\]\[|!\[|<(a|img|source)\s/i;
const TAG = /<(a|img|source)\s(?:"[^"]*"|'[^']*'|[^>"'])*>/gi;
const ADDRESS = /\s(href|src|srcset)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

function textsOf(block: Block): { text: string; file: string }[] {
  return commentsOf(block).flatMap((comment) => {
    const { prose, see = [], params = [], typeParams = [], throws = [], otherTags = [] } = comment;
    if (!isEntry(block)) return prose;
    const tagged = [
      ...[...params, ...typeParams, ...throws, comment.returns].map((v) => v?.description),
      ...otherTags.map(({ text }) => text),
      comment.deprecated,
    ];
    const { file } = block.location;
    return [...prose, ...see, ...tagged.flatMap((text) => (text ? [{ text, file }] : []))];
  });
}

export function mentionsOn(page: Page): Mention[] {
  const definitions = linkDefinitionsOf(page);
  const hasDefinitions = Object.keys(definitions).length > 0;
  const mentions: Mention[] = [];
  for (const { text, file } of page.blocks.flatMap(textsOf)) {
    if (!MAY_LINK.test(text) && !(hasDefinitions && text.includes('['))) continue;
    const add = (written: string, isPicture: boolean) =>
      mentions.push({ written: decodeEntities(written), from: file, isPicture });
    const lexer = new BoundedLexer(undefined, definitions);
    try {
      void walkTokens(lexer.lex(text), (any) => {
        const [token] = known([any]);
        if (token?.type === 'link' || token?.type === 'image')
          add(token.href, token.type === 'image');
        if (token?.type !== 'html') return;
        for (const [tag, name] of token.raw.replace(/<!--[^]*?(-->|$)/g, '').matchAll(TAG)) {
          for (const [, attribute, double, single, bare = ''] of tag.matchAll(ADDRESS)) {
            const value = double ?? single ?? bare;
            add(attribute === 'srcset' ? firstOfSet(value) : value, name?.toLowerCase() !== 'a');
          }
        }
      });
    } catch (error) {
      // Prose that is nested too deeply is shown as plain text, with no links.
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return mentions;
}
