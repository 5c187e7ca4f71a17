// Sections, and entries that a Hindley-Milner signature leads, in their source's order.

import { flatText } from '../library/code/pieces.ts';
import { declarationText } from '../library/code/text.ts';
import { plainWords } from '../library/prose/markdown-blocks.ts';
import { type Block, type Entry, isEntry, type Section } from '../library/model.ts';
import { fragmentFor, nameWithin } from '../library/names.ts';
import type { SourceText } from '../library/source-text.ts';
import { normalClass } from '../signature/type-classes.ts';
import { MAX_SIGNATURE_LENGTH } from '../signature/parse.ts';
import { normalName } from '../signature/spellings.ts';
import { plainText } from '../signature/tokens.ts';
import { commentView } from './api/comment-view.ts';
import type { LinkLine } from './api/views.ts';
import { preformatted } from './code/code-block.ts';
import { highlightCode } from './code/highlight.ts';
import { escapeHtml } from './html.ts';
import type { PageContext } from './page-context.ts';
import { signatureHtml } from './signature-html.ts';
import type { BlockView, EntryView, SectionView } from './views.ts';

const ARROW_SECTIONS = new Map([
  ['=>', 'constraints'],
  ['~>', 'methods'],
]);

/** Heading levels that never skip one, whatever the source did. */
function levelsOf(blocks: Block[]): number[] {
  const open: number[] = [];
  return blocks.map((block) => {
    const written = isEntry(block) ? block.heading?.level : block.title ? block.level : undefined;
    while (written !== undefined && (open.at(-1) ?? 0) >= written) open.pop();
    const level = Math.min(open.length + 2, 6);
    if (!isEntry(block) && written !== undefined) open.push(written);
    return level;
  });
}

class BlockRenderer {
  private readonly context: PageContext;

  constructor(context: PageContext) {
    this.context = context;
  }

  section(section: Section, level: number, showTitle: boolean): SectionView {
    const { prose, page } = this.context;
    prose.entryName = '';
    const title = showTitle ? plainWords(section.title) : '';
    return {
      kind: 'section',
      anchor: page.anchors.get(section) ?? '',
      level,
      label: title,
      // The anchors that a heading makes by hand lead to the section's own.
      titleHtml:
        title &&
        prose
          .inline(section.title, section.prose[0]?.file)
          .replace(/<a\b(?![^>]* href=)[^>]*>(.*?)<\/a>/g, '$1'),
      proseHtml: section.prose.map(({ text, file }) => prose.block(text, file)).join(''),
      relations: this.instances(section),
    };
  }

  entry(entry: Entry, level: number): EntryView {
    const { context } = this;
    const { name } = entry;
    const declaration = entry.declarations?.map(declarationText).join('\n');
    const texts = (sources: SourceText[] = []) => sources.map(({ text }) => plainText(text));
    const aliases = texts(entry.aliases);
    const linked = (text: string) => this.signature(text, aliases);
    const short = nameWithin(context.page.page.module, name);
    const { anchor, shortAnchor } = context.anchorsOf(entry);
    const [first, ...others] = texts(entry.signatures);
    const typed = (text: string) => ` <span class="arrow">::</span> ${linked(text)}`;
    return {
      kind: 'entry',
      anchor,
      shortAnchor,
      level,
      name,
      label: short.replace('fantasy-land/', (part) => (short.startsWith(part) ? part : '')),
      headingHtml: `<a class="name" href="${fragmentFor(anchor)}">${escapeHtml(name)}</a>${first ? typed(first) : ''}`,
      overloadsHtml: others.map(
        (text) => `<span class="name">${escapeHtml(name)}</span>${typed(text)}`,
      ),
      whereHtml: [...aliases, ...texts(entry.relatedSignatures)].map(linked),
      declarationHtml: declaration && preformatted(highlightCode(declaration, 'ts')),
      ...commentView(entry, [], {
        ...context.proseTools(entry),
        type: (code) => escapeHtml(flatText(code)),
      }),
      stability: entry.stability,
      since: entry.since,
      changed: context.changeOf(entry),
      knownAs: entry.knownAs ?? [],
      relations: [...this.instances(entry), ...context.relationsOf(entry)],
      sourceHref: context.sourceHref(entry),
      searchHref: first && context.searchHref(first),
    };
  }

  private signature(text: string, aliases: string[]): string {
    if (text.length > MAX_SIGNATURE_LENGTH) return escapeHtml(text);
    const named = (definitions: string[], name: string) =>
      definitions.find((d) => d.startsWith(name) && /^[\s=]/.test(d.slice(name.length)));
    return signatureHtml(text, {
      aliasOf: (name) => named(aliases, name) ?? named(this.context.site.aliases, name),
      hrefOf: (token) => {
        const section = ARROW_SECTIONS.get(token);
        if (section) return this.context.site.links.url('guide/signatures/', section);
        return named(aliases, token) ? undefined : this.definitionHref(token);
      },
    });
  }

  private definitionHref(name: string): string | undefined {
    const found = this.context.site.definitions.find(name, this.context.page);
    const anchor = found?.page.anchors.get(found.block);
    return found && anchor ? this.context.hrefOf({ page: found.page, anchor }) : undefined;
  }

  private instances(block: Block): LinkLine[] {
    const { definitions, classes } = this.context.site;
    const name = definitions.nameDefinedBy(block, this.context.page);
    if (!name) return [];
    const isClass = classes.isClass(name);
    const names = isClass
      ? classes.instancesOf(normalClass(name))
      : [...(classes.classesOf(normalName(name)) ?? [])];
    const links = names.sort().map((label) => ({ label, href: this.definitionHref(label) }));
    return links.length > 0 ? [{ title: isClass ? 'Instances' : 'Instance of', links }] : [];
  }
}

export function blockViews(context: PageContext, blocks: Block[]): BlockView[] {
  const renderer = new BlockRenderer(context);
  // A document's own title repeats the page's.
  const first = blocks.find((block) => isEntry(block) || block.title);
  const title = first?.kind === 'section' && first.level === 1 ? first : undefined;
  const levels = levelsOf(
    blocks.map((block) => (block === title ? { ...title, title: '' } : block)),
  );
  return blocks.map((block, i) =>
    isEntry(block)
      ? renderer.entry(block, levels[i] ?? 2)
      : renderer.section(block, levels[i] ?? 2, block !== title),
  );
}
