// GitHub's footnotes. A page's prose is rendered a piece at a time, and a note may be defined far
// from its mark, so the notes are gathered for the whole page beforehand.

import { Marked, type TokenizerAndRendererExtension } from 'marked';
import { BoundedLexer, unlessTooDeep } from '../../library/prose/bounded-lexer.ts';
import { commentsOf, type Page } from '../../library/model.ts';
import type { SourceText } from '../../library/source-text.ts';
import { isMarkdownFile } from '../links/local-file.ts';

const MARK = /^\[\^([^\s[\]]+)\]/;
// A note goes on to the next blank line, and beyond that for as long as it is indented.
const DEFINITION =
  /^ {0,3}\[\^([^\s[\]]+)\]:[ \t]*(.*(?:\n(?! {0,3}\[\^|#|```).*\S.*|\n+(?: {4}|\t).*)*)\n*/;

export interface Note {
  /** In order of first mention, throughout the page. */
  number: number;
  markdown: string;
}

/** `markHtml` gives nothing for a label that has no note, which then stays as it was written. */
export const footnoteSyntax = (
  markHtml: (label: string) => string | undefined,
  asText: (raw: string) => string,
): TokenizerAndRendererExtension[] => [
  {
    name: 'footnote',
    level: 'block',
    start: (text) => /\n\[\^[^\s[\]]+\]:/.exec(/^(?:.+\n)*/.exec(text)?.[0] ?? '')?.index,
    tokenizer(text) {
      const [raw, label = '', note = ''] = DEFINITION.exec(text) ?? [];
      const markdown = note.replace(/^(?: {4}|\t)/gm, '');
      return raw ? { type: 'footnote', raw, label: label.toLowerCase(), markdown } : undefined;
    },
    renderer: () => '',
  },
  {
    name: 'footnoteMark',
    level: 'inline',
    tokenizer(text) {
      const [raw, label = ''] = MARK.exec(text) ?? [];
      const isLink = raw && text[raw.length] === '(';
      return raw && !isLink ? { type: 'footnoteMark', raw, label: label.toLowerCase() } : undefined;
    },
    renderer: ({ label, raw }) => markHtml(String(label)) ?? asText(raw),
  },
];

/** The notes of a Markdown file hold for all of it, and those of a comment for that comment. */
function documentsOf({ blocks }: Page): SourceText[][] {
  const documents = new Map<unknown, SourceText[]>();
  for (const block of blocks) {
    for (const comment of commentsOf(block)) {
      for (const source of comment.prose) {
        const key = isMarkdownFile(source.file) || block.kind === 'section' ? source.file : comment;
        const texts = documents.get(key) ?? [];
        documents.set(key, texts);
        texts.push(source);
      }
    }
  }
  return [...documents.values()].filter((texts) => texts.some(({ text }) => text.includes('[^')));
}

export class Footnotes {
  private readonly byText = new Map<string, { notes: Map<string, Note>; last: string }>();

  constructor(page: Page) {
    let count = 0;
    for (const texts of documentsOf(page)) {
      const marked = new Marked({ extensions: footnoteSyntax(String, String) });
      const definitions = new Map<string, string>();
      const labels = new Set<string>();
      const tokensOf = (text: string) =>
        unlessTooDeep(() => new BoundedLexer(marked.defaults).lex(text)) ?? [];
      const scan = (text: string) =>
        void marked.walkTokens(text.includes('[^') ? tokensOf(text) : [], (token) => {
          if (token.type === 'footnoteMark') labels.add(String(token.label));
          if (token.type === 'footnote')
            definitions.set(String(token.label), String(token.markdown));
        });
      for (const { text } of texts) scan(text);
      const notes = new Map<string, Note>();
      for (const label of labels) {
        const markdown = definitions.get(label);
        if (markdown === undefined) continue;
        notes.set(label, { number: ++count, markdown });
        scan(markdown);
      }
      const last = texts.at(-1)?.text ?? '';
      for (const { text } of texts) this.byText.set(text, { notes, last });
    }
  }

  /** The notes that a piece of prose may mention, by label, and those to list after it. */
  of(text: string): { notes?: Map<string, Note>; listed: Note[] } {
    const { notes, last } = this.byText.get(text) ?? {};
    return { notes, listed: notes && last === text ? [...notes.values()] : [] };
  }
}
