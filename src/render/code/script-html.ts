// JavaScript and TypeScript, coloured in one pass. highlight.js's grammar works out much that no
// page shows, and took a fifth of the time spent on pages.

import hljs from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import { escapeHtml } from '../html.ts';

const { keyword, literal, built_in } = typescript(hljs).keywords as Record<string, string[]>;

const COLOUR_OF = new Map(
  Object.entries({ keyword, built_in, literal }).flatMap(([colour, words = []]) =>
    words.filter((word) => /^[a-z]/.test(word)).map((word) => [word, colour]),
  ),
);

const GROUP_COLOURS = ['comment', 'string', 'string', 'regexp', 'number'];
const TOKEN = new RegExp(
  [
    /(\/\/.*|\/\*[^]*?(?:\*\/|$))/,
    /("(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*')/,
    /(`(?:[^`\\$]|\\[^]|\$\{[^{}]*\}|\$)*`?)/,
    // Where a value may start, a slash does not divide.
    /(\/(?<=(?:^|[(,=:[!&|?{;\n]|=>|\breturn) {0,40}\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*)/,
    /(0[box][\da-fA-F_]+n?|(?:\d[\d_]*(?:\.\d[\d_]*)?|(?<![\w.])\.\d+)(?:[eE][+-]?\d+|n)?)/,
    /(?:\.\.\.|\.?[\w$]+(?:\??:(?<=[{,(\n] {0,40}[\w$]+\??:))?)/, // a word, a property or a key
    /[&<>"]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export const scriptHtml = (code: string): string =>
  code.replace(TOKEN, (text: string, ...groups: unknown[]) => {
    const colour = GROUP_COLOURS.find((_, i) => groups[i]) ?? COLOUR_OF.get(text);
    return colour ? `<span class="hl-${colour}">${escapeHtml(text)}</span>` : escapeHtml(text);
  });
