import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import haskell from 'highlight.js/lib/languages/haskell';
import json from 'highlight.js/lib/languages/json';
import { escapeHtml } from '../html.ts';
import { scriptHtml } from './script-html.ts';

const highlighter = hljs.newInstance();
highlighter.configure({ classPrefix: 'hl-' });
highlighter.registerLanguage('haskell', haskell);
highlighter.registerLanguage('json', json);
highlighter.registerLanguage('bash', bash);

const SCRIPT = /^(javascript|typescript|[jt]sx?|[mc][jt]s)$/i;

// The grammars slow down sharply on very long lines.
const MAX_HIGHLIGHTED = 20_000;
const COLOURED = /^hl-(comment|string|regexp|number|literal|keyword|type|built_in)$/;

/** Escaped HTML. Spans that the style sheet does not colour are left out, to keep pages light. */
export function highlightCode(code: string, language: string): string {
  if (code.length > MAX_HIGHLIGHTED || !/^\w+$/.test(language)) return escapeHtml(code);
  if (SCRIPT.test(language)) return scriptHtml(code);
  if (!highlighter.getLanguage(language)) return escapeHtml(code);
  const kept: boolean[] = [];
  return highlighter
    .highlight(code, { language, ignoreIllegals: true })
    .value.replace(/<span class="([^"]*)">|<\/span>/g, (tag, name?: string) => {
      if (name === undefined) return kept.pop() ? tag : '';
      kept.push(COLOURED.test(name));
      return kept.at(-1) ? tag : '';
    });
}
