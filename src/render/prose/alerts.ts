// GitHub's `> [!WARNING]`.

import type { MarkedExtension } from 'marked';
import markedAlert from 'marked-alert';
import { known } from '../../library/prose/markdown-blocks.ts';
import { capitalised } from '../../library/names.ts';

const MARKER = /^\[!(note|tip|important|warning|caution)\]/i;

/** `keep` shields the markup from the sanitiser, which allows no classes. */
export const alerts = (keep: (html: string) => string): MarkedExtension[] => [
  markedAlert(),
  {
    // This runs before the extension's own, which knows the markers only in capitals.
    walkTokens(token) {
      const [quote] = known([token]);
      if (quote?.type !== 'blockquote' || !MARKER.test(quote.text)) return;
      const [paragraph] = known(quote.tokens);
      const [first] = known(paragraph?.type === 'paragraph' ? paragraph.tokens : []);
      if (paragraph?.type !== 'paragraph' || first?.type !== 'text') quote.text = '';
      else
        for (const part of [quote, paragraph, first])
          for (const key of ['raw', 'text'] as const)
            part[key] = part[key].replace(MARKER, (marker) => marker.toUpperCase());
    },
    extensions: [
      {
        name: 'alert',
        renderer({ meta, tokens = [] }) {
          const { variant } = meta as { variant: string };
          const head = `<div class="alert alert-${variant}"><p class="alert-title">${capitalised(variant)}</p>`;
          return `${keep(head)}${this.parser.parse(tokens)}${keep('</div>')}\n`;
        },
      },
    ],
  },
];
