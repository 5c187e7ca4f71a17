// Declarations as HTML: coloured, linked, and with long lines broken as a formatter would.

import type { Code } from '../../library/code.ts';
import type { Target } from '../../library/type.ts';
import { escapeHtml } from '../html.ts';
import { type Bracketed, cut, isBracketed, isSpace, itemsOf } from './code-tree.ts';
import { type Piece, piecesOf, widthOf } from './code-tree.ts';

export type HrefOf = (target: Target) => string | undefined;

/** Characters that fit the column of text. */
const WIDTH = 84;
const INDENT = '  ';
/** Opening brackets that hold less than this gains nothing. */
const MIN_BROKEN_WIDTH = 14;
const MAX_BROKEN_LENGTH = 20_000;

const KEYWORD =
  /^(abstract|as|asserts|async|class|const|enum|extends|function|get|implements|in|infer|interface|is|keyof|let|namespace|new|out|protected|readonly|set|static|type|typeof|unique|var)$/;
const LITERAL =
  /^(\d.*|any|bigint|boolean|false|never|null|number|object|string|symbol|this|true|undefined|unknown|void)$/;

function colourOf(text: string, next = ''): string | undefined {
  if (/^["'`]./.test(text)) return 'string';
  if (/^\/[/*]/.test(text)) return 'comment';
  if (next === ' ' && KEYWORD.test(text)) return 'keyword';
  // `string: string` names a parameter first.
  return /^[:?(]/.test(next) || !LITERAL.test(text) ? undefined : 'literal';
}

function piecesHtml(pieces: Piece[], hrefOf: HrefOf): string {
  let html = '';
  pieces.forEach((piece, i) => {
    const text = escapeHtml(piece.text);
    const href = piece.target && hrefOf(piece.target);
    const colour = colourOf(piece.text, pieces[i + 1]?.text);
    if (isBracketed(piece))
      html += text + piecesHtml(piece.inner, hrefOf) + escapeHtml(piece.close);
    else if (href) html += `<a href="${escapeHtml(href)}">${text}</a>`;
    else html += colour ? `<span class="hl-${colour}">${text}</span>` : text;
  });
  return html;
}

/** The parameters if there are any worth opening, else the widest brackets. */
function bracketsToOpen(pieces: Piece[]): Bracketed | undefined {
  const wide = pieces.filter(isBracketed).filter(({ width }) => width >= MIN_BROKEN_WIDTH);
  return wide.find(({ text }) => text === '(') ?? wide.sort((a, b) => b.width - a.width)[0];
}

/** Supertypes, or the branches of a conditional type or a union. A function's parameters break before these. */
function branchesOf(pieces: Piece[]): Piece[][] {
  const at = (marks: string) =>
    cut(pieces, ({ text }, i) => marks.includes(text) && isSpace(pieces[i - 1]));
  if (pieces.some(({ text }, i) => text === '(' && !isSpace(pieces[i - 1]))) return [];
  if (pieces.some(({ text }) => text === '=>')) return [];
  if (pieces.some(({ text }) => text === 'class' || text === 'interface'))
    return cut(
      pieces,
      ({ text }, i) => /^(extends|implements)$/.test(text) || pieces[i - 1]?.text === ',',
    );
  const conditional = at('?:');
  return conditional.length > 1 ? conditional : at('|&');
}

function linesOf(pieces: Piece[], indent: string): Piece[][] {
  const line = [{ text: indent }, ...pieces];
  if (widthOf(line) <= WIDTH || indent.length > WIDTH / 2) return [line];
  const [first = [], ...branches] = branchesOf(pieces);
  if (branches.length > (branches[0]?.[0]?.text === 'extends' ? 0 : 1)) {
    // In `type T = A | B`, the first member gets a line and a bar like the others.
    const equals =
      branches[0]?.[0]?.text === '|' ? first.findIndex(({ text }) => text === '=') : -1;
    const member = equals > 0 ? first.splice(equals + 1) : [];
    if (member.length > 0) branches.unshift([{ text: '|' }, ...member]);
    return [...linesOf(first, indent), ...branches.flatMap((run) => linesOf(run, indent + INDENT))];
  }
  const opened = bracketsToOpen(pieces);
  if (!opened) return [line];
  const at = pieces.indexOf(opened);
  return [
    ...linesOf([...pieces.slice(0, at), { text: opened.text }], indent),
    ...itemsOf(opened).flatMap((item) => linesOf(item, indent + INDENT)),
    ...linesOf([{ text: opened.close }, ...pieces.slice(at + 1)], indent),
  ];
}

/** As it is written, for a type within a line or a table. */
export const typeHtml = (code: Code, hrefOf: HrefOf): string => piecesHtml(piecesOf(code), hrefOf);

/** One string for each line. Code that has line breaks of its own keeps them. */
export function declarationLines(code: Code, hrefOf: HrefOf): string[] {
  if (code.text.includes('\n') || code.text.length > MAX_BROKEN_LENGTH)
    return typeHtml(code, hrefOf).split('\n');
  return linesOf(piecesOf(code), '').map((line) => piecesHtml(line, hrefOf));
}
