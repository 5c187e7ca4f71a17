import type { Tokens } from 'marked';
import { isExample, isRunnable } from '../../examples/find.ts';
import { isTranscript, PROMPT, rolesOf } from '../../examples/transcript.ts';
import { highlightCode } from './highlight.ts';
import { escapeHtml } from '../html.ts';

function transcriptHtml(code: string): string {
  const lines = code.split('\n');
  const shown = rolesOf(lines).map((role, row) => {
    const line = lines[row] ?? '';
    if (role === 'output') return `<samp>${escapeHtml(line)}</samp>`;
    const prompt = role === 'other' ? '' : (PROMPT.exec(line)?.[0] ?? '');
    return (
      (prompt && `<i>${escapeHtml(prompt)}</i>`) + highlightCode(line.slice(prompt.length), 'js')
    );
  });
  return shown.join('\n');
}

/** For a block that names no language. */
const LOOKS_LIKE_CODE = /^ *(import|export|const|let|await|function) \S|\);$/m;

// A block that may scroll sideways has to be reachable by keyboard.
export const preformatted = (html: string, live = false, language = ''): string =>
  `<div class="code"${live ? ' data-live' : ''}${/^[\w+#]+$/.test(language) ? ` data-language="${language}"` : ''}><pre tabindex="0"><code>${html}</code></pre></div>`;

/** `live` says that the library has been bundled, so that its examples can run. */
export function codeBlockHtml(token: Tokens.Code, live: boolean): string {
  const language = token.lang?.split(/\s/)[0]?.toLowerCase() ?? '';
  const example = isExample(token);
  const shownAs = example || (!language && LOOKS_LIKE_CODE.test(token.text)) ? 'js' : language;
  const html =
    example && isTranscript(token.text)
      ? transcriptHtml(token.text)
      : highlightCode(token.text, shownAs);
  return preformatted(html, live && isRunnable(token), language || shownAs);
}
