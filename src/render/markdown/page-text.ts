// A page's tree as the text of a Markdown file.

import type { Link, PhrasingContent, Root } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { type Anchor, markOf } from './anchors.ts';
import type { Dialect } from './dialects.ts';

export interface Surroundings {
  anchors: Map<string, Anchor>;
  /** Where an address on the site leads from this file. None if no file has it. */
  addressOf(href: string, isPicture: boolean): string | undefined;
}

/** A reader cannot follow these, and the tools fail the build on them. */
const isDead = (url: string) => !URL.canParse(url) || new URL(url).hostname === 'localhost';

const html = (value: string): PhrasingContent => ({ type: 'html', value });

function relinked(link: Link, surroundings: Surroundings): PhrasingContent[] {
  if (/^(https?|mailto):/i.test(link.url)) {
    if (!isDead(link.url)) return [link];
    // As text, it would be taken for a link again.
    const words = toString(link);
    return words.includes('://') ? [{ type: 'inlineCode', value: words }] : link.children;
  }
  const url = surroundings.addressOf(link.url, false);
  return url ? [{ ...link, url }] : link.children;
}

/** Changes the tree, so it is the last thing to be done with it. */
export function pageText(tree: Root, dialect: Dialect, surroundings: Surroundings): string {
  const unwritten = new Map(surroundings.anchors);
  visit(tree, (parent) => {
    if (!('children' in parent)) return;
    const isHeading = parent.type === 'heading';
    const last = parent.children.at(-1);
    parent.children = parent.children.flatMap((node): (typeof node)[] => {
      if (node.type === 'image') {
        const url = /^https?:/.test(node.url) ? node.url : surroundings.addressOf(node.url, true);
        return url ? [{ ...node, url }] : [];
      }
      if (node.type !== 'link') return [node];
      const mark = markOf(node);
      if (mark === undefined) return relinked(node, surroundings);
      const anchor = unwritten.get(mark);
      unwritten.delete(mark);
      if (!anchor || anchor.isImplied) return [];
      if (!(isHeading && node === last && dialect.headingId))
        return [html(dialect.anchor(anchor.id))];
      return [html(` ${dialect.headingId(anchor.id)}`)];
    });
    // Code that touches code would run into it.
    parent.children = parent.children.filter((node, i, nodes) => {
      const next = nodes[i + 1];
      if (node.type !== 'inlineCode' || next?.type !== 'inlineCode') return true;
      next.value = node.value + next.value;
      return false;
    });
  });
  return toMarkdown(tree, {
    bullet: '-',
    emphasis: '*',
    resourceLink: true,
    unsafe: dialect.unsafe,
    extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  });
}
