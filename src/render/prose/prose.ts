// Markdown from a package's docs to HTML that is safe to publish.

import { randomUUID } from 'node:crypto';
import { type Links as Definitions, Marked, Parser, type RendererObject } from 'marked';
import { BoundedLexer, unlessTooDeep } from '../../library/prose/bounded-lexer.ts';
import { decodeEntities } from '../../library/prose/markdown-blocks.ts';
import type { RoutedPage } from '../../library/addresses/routes.ts';
import { codeBlockHtml } from '../code/code-block.ts';
import { escapeHtml } from '../html.ts';
import { linkDefinitionsOf } from './link-definitions.ts';
import type { Links } from '../links/links.ts';
import { alerts } from './alerts.ts';
import { withEmoji } from './emoji.ts';
import { Footnotes, footnoteSyntax, type Note } from './footnotes.ts';
import { isFileAddress, isWebAddress, jsdocLinks } from './jsdoc-links.ts';
import { withPictures } from './pictures.ts';
import { sanitize } from './sanitize.ts';

/** Renders the prose of one page. */
export class ProseRenderer {
  /** The entry whose docs are being rendered: `{@link name}` may mean a member beside it. */
  entryName = '';
  private readonly page: RoutedPage;
  private readonly links: Links;
  private readonly marked: Marked;
  private readonly definitions: Definitions;
  private readonly footnotes: Footnotes;
  private readonly mentioned = new Set<Note>();
  private notes?: Map<string, Note>;
  /** Our own markup waits here, behind a mark that docs cannot guess, while theirs is sanitised. */
  private trusted: string[] = [];
  private readonly mark = randomUUID();
  private hasRawHtml = false;
  private file = '';

  constructor(page: RoutedPage, links: Links, live: boolean) {
    this.page = page;
    this.links = links;
    this.definitions = linkDefinitionsOf(page.page);
    this.footnotes = new Footnotes(page.page);
    const reference = (target: string) =>
      isWebAddress(target) || isFileAddress(target)
        ? this.resolve(target)
        : links.reference(page, target, this.entryName);
    this.marked = new Marked(...alerts(this.keep), {
      extensions: [
        jsdocLinks((target, html) => this.anchor(reference(target), html)),
        ...footnoteSyntax((label) => this.footnoteMark(label), escapeHtml),
      ],
      renderer: this.renderer(live),
    });
  }

  /** `file` is where the text is from, which relative links depend on. */
  block(markdown: string, file = ''): string {
    const { notes, listed } = this.footnotes.of(markdown);
    this.notes = notes;
    const html = this.render(markdown, file, 'block');
    const items = listed.map(({ number, markdown }) => {
      const back = `<a href="#footnote:${number}:mark" aria-label="Back to mention ${number}">↩</a>`;
      const note = this.render(markdown, file, 'block').replace(/(<\/p>)?\s*$/, ` ${back}$1`);
      return `<li id="footnote:${number}" value="${number}">${note}</li>`;
    });
    this.notes = undefined;
    return items.length > 0 ? `${html}<ol class="footnotes">${items.join('')}</ol>` : html;
  }

  inline(markdown: string, file = ''): string {
    return this.render(markdown, file, 'inline');
  }

  private readonly resolve = (href: string) => this.links.href(this.page, href, this.file);

  private readonly keep = (html: string) => `${this.mark}:${this.trusted.push(html) - 1};`;

  private anchor(href: string | null, html: string, title?: string | null): string {
    if (href === null) return html;
    const label = title ? ` title="${escapeHtml(title)}"` : '';
    return this.keep(`<a href="${escapeHtml(href)}"${label}>`) + html + this.keep('</a>');
  }

  private footnoteMark(label: string): string | undefined {
    const note = this.notes?.get(label);
    if (!note) return undefined;
    const { number } = note;
    const id = this.mentioned.has(note) ? '' : ` id="footnote:${number}:mark"`;
    this.mentioned.add(note);
    return this.keep(`<sup><a href="#footnote:${number}"${id}>${number}</a></sup>`);
  }

  private renderer(live: boolean): RendererObject {
    const raw = (html: string) => {
      this.hasRawHtml = true;
      return html;
    };
    const link = (href: string, text: string, html: string, title?: string | null) => {
      // In `[`a -> b`](search:)` the text is the query.
      const target = href.startsWith('search:')
        ? this.links.search(text.replace(/^`|`$/g, ''), href.slice('search:'.length))
        : this.resolve(decodeEntities(href));
      return html.trim() === '' ? '' : this.anchor(target, html, title);
    };
    const attribute = (text: string) => escapeHtml(decodeEntities(text));
    return {
      code: (token) => this.keep(codeBlockHtml(token, live)),
      checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
      html: ({ text }) => raw(text),
      // After `<code>` or `<pre>`, marked passes text through as it is.
      text(token) {
        if ('escaped' in token && token.escaped) raw(token.text);
        else token.text = withEmoji(token.text);
        return false;
      },
      heading({ tokens }) {
        return `<p><strong>${this.parser.parseInline(tokens)}</strong></p>\n`;
      },
      image: ({ href, text, title }) =>
        raw(
          `<img src="${attribute(href)}" alt="${attribute(text)}"${title ? ` title="${attribute(title)}"` : ''}>`,
        ),
      link({ href, title, tokens, text }) {
        return link(href, text, this.parser.parseInline(tokens), title);
      },
    };
  }

  private render(markdown: string, file: string, level: 'block' | 'inline'): string {
    this.trusted = [];
    this.hasRawHtml = false;
    this.file = file;
    let html = unlessTooDeep(() => this.parse(markdown, level));
    if (html === undefined) return `<pre>${escapeHtml(markdown)}</pre>`;
    if (this.hasRawHtml) {
      // An unclosed quote can draw a mark into an attribute, where markup must not be put back.
      html = sanitize(html, this.resolve).replace(/<[^>]*>/g, (tag) =>
        tag.replaceAll(this.mark, ''),
      );
    }
    html = html
      .replaceAll('<table>', '<table tabindex="0">')
      .replace(
        new RegExp(`${this.mark}:(\\d+);`, 'g'),
        (_, i: string) => this.trusted[Number(i)] ?? '',
      );
    return withPictures(html, {
      packageName: this.page.library.name,
      source: (src) => this.links.picture(this.page, src, file),
      link: this.resolve,
    });
  }

  private parse(markdown: string, level: 'block' | 'inline'): string {
    const { defaults } = this.marked;
    const lexer = new BoundedLexer(defaults, this.definitions);
    if (level === 'inline') return Parser.parseInline(lexer.inlineTokens(markdown), defaults);
    const tokens = lexer.lex(markdown);
    if (defaults.walkTokens && markdown.includes('[!'))
      void this.marked.walkTokens(tokens, defaults.walkTokens);
    return Parser.parse(tokens, defaults);
  }
}
