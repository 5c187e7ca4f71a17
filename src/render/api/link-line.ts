import { byName } from '../../library/addresses/arrangement.ts';
import { escapeHtml } from '../html.ts';
import type { Link, LinkLine } from './views.ts';

/** Characters that fit one of the columns of `.names`. */
const MAX_IN_COLUMN = 22;

/** Names from code, each a link if it leads anywhere, and struck out if it is deprecated. */
export const linksHtml = (links: Link[]): string =>
  links
    .map(({ label, href, deprecated }) => {
      const code = `<code${label.length > MAX_IN_COLUMN ? ' class="long"' : ''}>${escapeHtml(label)}</code>`;
      const name = deprecated ? `<s>${code}</s>` : code;
      return href ? `<a href="${escapeHtml(href)}">${name}</a>` : name;
    })
    .join(' ');

/** Links past the first `open` are folded away, unless they are only a few. */
export function linkLine(title: string, links: Link[], open: number): LinkLine {
  const at = links.length > open + 2 ? open : links.length;
  return {
    title,
    links: links.slice(0, at),
    more: links.slice(at).sort((a, b) => byName(a.label, b.label)),
  };
}
