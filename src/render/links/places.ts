// The names by which docs may refer to a place on a page.

import { slug } from 'github-slugger';
import { plainWords } from '../../library/prose/markdown-blocks.ts';
import { type Block, isEntry, proseOf } from '../../library/model.ts';
import { nameWithin } from '../../library/names.ts';
import type { RoutedPage } from '../../library/addresses/routes.ts';
import { decoded } from './local-file.ts';

const HAND_MADE_ANCHOR = /<[a-z][a-z\d]*\s(?:[^<>]*\s)?(?:name|id)=["']?([^"'\s<>][^"'<>]*)/gi;
const INNER_HEADING = /^[ >]*#{1,6} (.+)|<h[1-6]\b[^>]*>([^]{1,400}?)<\/h[1-6]>/gm;

/** Emoji and pictures in a heading leave dashes in GitHub's anchor. */
const loosely = (name: string) =>
  slug(name)
    .replace(/(?:-|\ufe0f)+/g, ' ')
    .trim();

export class Places {
  private readonly anchors = new Map<string, string>();
  private readonly loose = new Map<string, string>();

  /** Only `blocks` can be reached. */
  constructor({ anchors, page }: RoutedPage, blocks: Block[]) {
    const placed = blocks.map((block) => [block, anchors.get(block) ?? ''] as const);
    const sections = placed.flatMap(([b, anchor]) => (isEntry(b) ? [] : [[b, anchor] as const]));
    for (const { text } of blocks.flatMap(proseOf))
      for (const [, name = ''] of text.matchAll(HAND_MADE_ANCHOR)) this.offer(name, name);
    for (const [, anchor] of placed) this.offer(anchor, anchor);
    for (const [{ title }, anchor] of sections) {
      const plain = anchor.replace(/^section:/, '');
      for (const name of [plain, `section:${plain}`]) this.offer(name, anchor);
      for (const [, name = ''] of title.matchAll(HAND_MADE_ANCHOR)) this.offer(name, anchor);
    }
    for (const [block, anchor] of placed) {
      if (!isEntry(block)) continue;
      const name = nameWithin(page.module, block.name);
      this.offer(name, anchor);
      // On GitHub, a heading's anchor is its text in lower case.
      this.offer(slug(block.heading?.title || name), anchor);
    }
    // A heading within a fold or a list has no anchor, so its section's must do.
    for (const [{ prose }, anchor] of sections)
      for (const { text } of prose)
        for (const [, title, html = ''] of text.matchAll(INNER_HEADING))
          this.offer(slug(plainWords(title ?? html.trim())), anchor);
  }

  private offer(name: string, anchor: string): void {
    if (!this.anchors.has(name)) this.anchors.set(name, anchor);
    const key = loosely(name);
    if (key && !this.loose.has(key)) this.loose.set(key, anchor);
  }

  /** The real anchor for what follows `#` in a link. That of the page's top is empty. */
  find(fragment: string): string | undefined {
    const written = decoded(fragment);
    const name = written.replace(/^user-content-/, '');
    return (
      this.anchors.get(written) ??
      this.anchors.get(name) ??
      this.anchors.get(name.toLowerCase()) ??
      (/^(top|readme|)$/i.test(name) ? '' : this.loose.get(loosely(name)))
    );
  }
}
