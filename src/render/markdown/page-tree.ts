// A page's body as a tree of Markdown. What has no rule in plain-markup.ts is kept as it is, so a
// new part of a page reaches the Markdown pages and the terminal by itself.

import type { Element, ElementContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toMdast } from 'hast-util-to-mdast';
import { h } from 'hastscript';
import type { Root } from 'mdast';
import { all, is, isElement, isHeading, type Nodes, text, textOf } from './elements.ts';
import { glanceList, linkedCode, RULES } from './plain-markup.ts';

/** Markdown has no ids, so until a page is written each is an empty link to this and the id. */
export const ANCHOR = 'anchor:';

const BLOCK = /^(p|div|[uod]l|li|d[dt]|blockquote|details|hr)$/;
/** Markdown has an empty cell for each that another spans. */
const MAX_SPAN = 20;

const unlinked = (node: Element): Element => ({
  ...node,
  children: node.children.flatMap((child) => (is(child, 'a') ? child.children : child)),
});

function withAnchor(node: Element, id: string): Nodes {
  const anchor = h('a', { href: ANCHOR + encodeURIComponent(id) });
  const [first] = /^(article|section)$/.test(node.tagName) ? node.children.filter(isElement) : [];
  const heading = [node, first].find((one) => one && isHeading(one));
  if (heading) heading.children.push(anchor);
  else if (/^(a|img|code|pre|[uod]l|table|hr|br)$/.test(node.tagName)) return [anchor, node];
  else (node.children.find((child) => is(child, 'p')) ?? node).children.unshift(anchor);
  return [node];
}

interface MarkupOptions {
  /** False where links cannot be followed. */
  hasLinks: boolean;
}

function plainMarkup(node: ElementContent, options: MarkupOptions, around = ''): Nodes {
  if (!isElement(node)) return [node];
  if (is(node, 'p.types') && !options.hasLinks) return [];
  const again = (nodes: Nodes, inside = around) =>
    nodes.flatMap((one) => plainMarkup(one, options, inside));
  const isInGlance = around === 'glance' && node.tagName === 'dl';
  const rule = isInGlance ? glanceList : RULES.find(([selector]) => is(node, selector))?.[1];
  if (rule) return again([rule(node)].flat());
  if (node.tagName === 'code' && all(node, 'a').length > 0) return linkedCode(node);
  // A cell of a Markdown table is one line.
  if (around === 'table' && BLOCK.test(node.tagName))
    return again([h('span', { id: node.properties.id }, node.children), text(' ')]);
  for (const key of ['colSpan', 'rowSpan'])
    if (Number(node.properties[key]) > MAX_SPAN) node.properties[key] = MAX_SPAN;
  if (node.tagName === 'pre')
    return [around === 'table' ? h('code', textOf(node).replace(/\s+/g, ' ')) : node];
  const inside = is(node, '.glance') ? 'glance' : node.tagName === 'table' ? 'table' : around;
  const own = isHeading(node) && String(all(node, 'a')[0]?.properties.href).startsWith('#');
  const plain = { ...node, children: again((own ? unlinked(node) : node).children, inside) };
  const id = node.properties.id ?? (node.tagName === 'a' ? node.properties.name : undefined);
  const shown = node.tagName === 'a' && !node.properties.href ? h('span', plain.children) : plain;
  return id ? withAnchor(shown, String(id)) : [shown];
}

/** `html` is what Body.astro renders. Links keep the addresses that they have on the site. */
export function pageTree(html: string, options: MarkupOptions): Root {
  const { children } = fromHtml(html, { fragment: true });
  const plain = children.flatMap((node) =>
    node.type === 'doctype' ? [] : plainMarkup(node, options),
  );
  return toMdast(h(null, h('div', plain))) as Root;
}
