import { isMeantAsMarkup } from './html-in-prose.ts';
import { plainWords } from './markdown-blocks.ts';
import type { SourceText } from '../source-text.ts';

const MAX_LENGTH = 140;

/** The first sentence, as plain text that fits a line or two. */
export function summaryOf(prose: SourceText[]): string {
  const paragraph = (prose[0]?.text ?? '')
    .slice(0, 4000)
    .split(/\n\s*\n/)
    .map((text) => text.trim())
    .find(
      (text) =>
        text !== '' && !/^\[?!\[/.test(text) && !(text[0] === '<' && isMeantAsMarkup(text, '')),
    );
  if (!paragraph || /^(```|~~~|[-*|#>] |\[.*\]:)/.test(paragraph)) return '';
  const words = plainWords(paragraph.slice(0, 1000));
  const sentence = /^.*?(?<!\b(?:e\.g|i\.e|etc|vs|\.))[.!?。](?=\s|$)/u.exec(words)?.[0] ?? words;
  if (sentence.length <= MAX_LENGTH) return sentence;
  return `${sentence.slice(0, MAX_LENGTH).replace(/[,;:]?\s+\S*$/, '')}…`;
}
