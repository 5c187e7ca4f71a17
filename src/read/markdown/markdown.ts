// Reads a Markdown file: signatures in headings, in `hs` fences and in list items become entries,
// as do the headings of an API section. The rest is prose.

import type { Tokens } from 'marked';
import { placedBlocks, type PlacedToken } from '../../library/prose/markdown-blocks.ts';
import type { Block, Section } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import {
  dedent,
  fromLines,
  linesOf,
  locationAt,
  type SourceText,
} from '../../library/source-text.ts';
import { plainText } from '../../signature/tokens.ts';
import { frontMatterOf } from './front-matter.ts';
import { type Heading, headingOf } from './headings.ts';
import { type Declared, OpenSignature, Outline, readDeclared } from '../signed/outline.ts';

const SIGNATURE_LANGUAGE = /^(hs|haskell|purs|purescript|elm)\b/i;
const API_TITLE = /\b(api|reference|functions|methods)\b/i;
const USAGE = /^(?:new )?([\p{L}_$][\p{L}\p{N}_$.#/-]*)\s?(\(.*\))?$/u;
const SIGNATURE_ITEM = /^(\s*)(?:[-*+]|\d+[.)])\s+\**`([^`]+)`\**(\s*:\s*|\s*$|\s+[-–—]?\s*)/;
const ITEM = /^(\s*)(?:[-*+]|\d+[.)])\s/;

/** The signatures of a fence that holds nothing else. */
function fenceSignatures(fence: SourceText): { source: SourceText; declared: Declared }[] {
  const groups: { row: number; signature: OpenSignature }[] = [];
  for (const [row, line] of dedent(linesOf(fence).slice(1, -1)).entries()) {
    const text = line.text.replace(/(^|\s)(--|\/\/)\s.*/, '');
    const open = groups.at(-1)?.signature;
    if (open && (/^(\s|$)/.test(text) || open.continuesWith(text))) open.add({ ...line, text });
    else if (text.trim() !== '')
      groups.push({ row, signature: new OpenSignature({ ...line, text }) });
  }
  const found = groups.flatMap(({ row, signature: { lines } }) => {
    const source = fromLines(fence.file, fence.line + 1 + row, lines);
    const declared = readDeclared(source);
    return declared ? [{ source, declared }] : [];
  });
  return found.length === groups.length ? found : [];
}

class MarkdownReader {
  readonly outline = new Outline();
  private readonly document: SourceText;
  /** Where the prose that has not been added yet starts. */
  private proseFrom = 0;
  private apiLevel = Infinity;

  constructor(file: string, written: string, findsEntries: boolean) {
    const { length, title } = frontMatterOf(written);
    // Blank lines in its place keep the line numbers.
    const text = written.slice(0, length).replace(/.+/g, '') + written.slice(length);
    this.document = { text, file, line: 1, columns: [] };
    const blocks = placedBlocks(this.document).filter(({ token }) => token.type !== 'space');
    if (title && blocks.map(headingOf).find(Boolean)?.level !== 1) this.outline.section(title, 1);
    if (findsEntries) this.readEntries(blocks);
    else this.readSections(blocks);
    this.take({ start: text.length, end: text.length });
  }

  private readEntries(blocks: PlacedToken[]): void {
    let untypedHeading: Heading | null = null;
    for (const block of blocks) {
      const heading = headingOf(block);
      if (heading) this.heading(heading, block);
      else if (block.token.type === 'code') this.fence(block.token, block, untypedHeading);
      else if (block.token.type === 'list') this.list(block);
      untypedHeading = heading;
    }
  }

  private readSections(blocks: PlacedToken[]): void {
    // What is folded away in `<details>` stays in one piece, headings and all.
    let folds = 0;
    for (const block of blocks) {
      const heading = folds === 0 && headingOf(block);
      if (heading) this.section(heading, this.take(block));
      if (block.token.type !== 'html' && block.token.type !== 'paragraph') continue;
      for (const [, closes] of block.token.raw.matchAll(/(?<!`)<(\/)?details\b/gi))
        folds = Math.max(0, folds + (closes ? -1 : 1));
    }
  }

  private section({ markdown, level, pictures }: Heading, source: SourceText): void {
    this.outline.section(markdown, level);
    this.outline.prose({ ...source, text: pictures });
  }

  private slice(start: number, end: number): SourceText {
    const { text, file } = this.document;
    const { line } = locationAt(this.document, start);
    return { text: text.slice(start, end), file, line, columns: [] };
  }

  /** Adds the prose before a block, and returns the block's own text. */
  private take({ start, end }: { start: number; end: number }): SourceText {
    this.outline.prose(this.slice(this.proseFrom, start));
    this.proseFrom = end;
    return this.slice(start, end);
  }

  private heading(heading: Heading, block: PlacedToken): void {
    const { level, markdown, words } = heading;
    const source = this.take(block);
    if (level <= this.apiLevel) this.apiLevel = Infinity;
    // Outside a code span, Markdown would take the stars of `* -> *` for emphasis.
    const text = plainText(/[`<]/.test(markdown.replaceAll('->', '')) ? words : markdown);
    const column = Math.max(0, source.text.lastIndexOf(`${text.split(/\s|::/)[0]} ::`)) + 1;
    const declared = readDeclared({ ...source, text, columns: [column] });
    const [, name, call] = USAGE.exec(words) ?? [];
    const isCode = /^`[^`]+`$/.test(markdown);
    const inApi = level > this.apiLevel && (isCode || !/^\p{Lu}[\p{L}-]*$/u.test(words));
    const isCall = call !== undefined && (isCode || !words.includes(' ('));

    if (declared) {
      this.outline.entry(declared.name, source, declared.signature).heading = { level, title: '' };
    } else if (name && (isCall || (inApi && !call))) {
      const entry = this.outline.entry(name, source);
      entry.heading = { level, title: words };
      if (call) entry.declarations = [{ form: 'usage', name: words }];
    } else {
      this.section(heading, source);
      if (API_TITLE.test(words)) this.apiLevel = Math.min(this.apiLevel, level);
    }
  }

  private fence(token: Tokens.Code, block: PlacedToken, above: Heading | null): void {
    if (!SIGNATURE_LANGUAGE.test(token.lang ?? '')) return;
    const signatures = fenceSignatures(this.slice(block.start, block.end));
    const [first] = signatures;
    if (!first) return;
    const last = this.outline.blocks.at(-1);
    const { name } = first.declared;
    const words = above?.words.split(/[^\p{L}\p{N}_$]+/u) ?? [];
    // A heading that names the function is the entry's own, not a section round it.
    const ownsHeading =
      last && last.kind !== 'section'
        ? last.signatures.length === 0 && baseName(last.name) === baseName(name)
        : above !== null &&
          above.level > 1 &&
          (words.includes(baseName(name)) || above.words === name);
    this.take(block);
    const replaced = ownsHeading ? this.outline.blocks.pop() : undefined;
    for (const { source, declared } of signatures) {
      const entry = this.outline.entry(declared.name, source, declared.signature);
      if (!replaced || declared.name !== name) continue;
      entry.heading =
        replaced.kind !== 'section'
          ? replaced.heading
          : { level: replaced.level, title: above?.words ?? '' };
      if (source === first.source) entry.prose.push(...replaced.prose);
    }
  }

  private list(block: PlacedToken): void {
    const source = this.slice(block.start, block.end);
    const lines = linesOf(source);
    const items = lines.map(({ text }, row) => {
      const [whole = '', indent = '', code = '', joint = ''] = SIGNATURE_ITEM.exec(text) ?? [];
      const at = {
        ...source,
        text: code,
        line: source.line + row,
        columns: [text.indexOf('`') + 2],
      };
      // In a nested list, `x :: T` followed by words is more often an illustration than an API.
      const declared =
        indent === '' || (/^\s*:?\s*$/.test(joint) && joint !== ' ') ? readDeclared(at) : null;
      return declared && { declared, at, indent: indent.length, proseStart: whole.length };
    });
    if (!items.some(Boolean)) return;
    this.take(block);
    for (let row = 0; row < lines.length;) {
      const item = items[row];
      const endsItem = (i: number) =>
        item && (ITEM.exec(lines[i]?.text ?? '')?.[1]?.length ?? Infinity) <= item.indent;
      let end = row + 1;
      while (end < lines.length && !items[end] && !endsItem(end)) end++;
      const [first = { text: '', column: 1 }, ...others] = lines.slice(row, end);
      if (item) {
        this.outline.entry(item.declared.name, item.at, item.declared.signature);
        const opening = { text: first.text.slice(item.proseStart), column: item.proseStart + 1 };
        this.outline.prose(fromLines(source.file, source.line + row, [opening, ...dedent(others)]));
        if (!items[end]) this.outline.section('', 6);
      } else {
        this.outline.prose(fromLines(source.file, source.line + row, [first, ...others]));
      }
      row = end;
    }
  }
}

export const readMarkdown = (file: string, text: string): Block[] =>
  new MarkdownReader(file, text, true).outline.blocks;

/** Headings and prose only, for pages that document no API. */
export const readDocument = (file: string, text: string): Section[] =>
  new MarkdownReader(file, text, false).outline.blocks.filter((block) => block.kind === 'section');

/** A README that stands before a reference read from code: its API headings make no entries. */
export const readReadme = (file: string, text: string): Section[] =>
  readDocument(file, text).map((section) => ({ ...section, readme: true }));

/** The same for the Markdown of a comment. */
export function readProse(source: SourceText): Block[] {
  const outline = new Outline();
  outline.markdown(source);
  return outline.blocks;
}
