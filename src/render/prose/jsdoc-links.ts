// `{@link target label}` and its relatives. One that leads nowhere still reads as its words.

import type { TokenizerAndRendererExtension } from 'marked';
import { linkWords } from '../../library/prose/link-target.ts';
import { jsdocLinkAt } from '../../library/prose/markdown-blocks.ts';
import { escapeHtml } from '../html.ts';

export const isWebAddress = (target: string): boolean => /:\/\/|^mailto:/.test(target);

/** `./guide.md`, as opposed to TSDoc's `./kiln#fire`. */
export const isFileAddress = (target: string): boolean =>
  /^\.\.?\/[^#!]*\.(?![cm]?[jt]sx?[#!])\w+(#|$)/.test(target);

export const jsdocLinks = (
  link: (target: string, html: string) => string,
): TokenizerAndRendererExtension => ({
  name: 'jsdocLink',
  level: 'inline',
  start: (text) => text.indexOf('{@link'),
  tokenizer(text) {
    const found = jsdocLinkAt(text);
    return found ? { type: 'jsdocLink', ...found } : undefined;
  },
  renderer(token) {
    const [target, label] = [String(token.target), String(token.label)];
    const words = label || linkWords(target);
    const isWords = token.style === 'plain' || isWebAddress(target) || /\s/.test(label);
    const html =
      isWords && token.style !== 'code'
        ? escapeHtml(words).replace(/`([^`]+)`/g, '<code>$1</code>')
        : `<code>${escapeHtml(words.replaceAll('`', ''))}</code>`;
    return link(target, html);
  },
});
