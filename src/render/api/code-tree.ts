// A declaration as words within nested brackets, which is all that colouring it, breaking its lines
// and telling its arguments from its result need.

import type { Code } from '../../library/code.ts';
import type { Target } from '../../library/type.ts';

export interface Word {
  text: string;
  target?: Target;
}

/** Its `text` is the opening bracket. */
export interface Bracketed extends Word {
  inner: Piece[];
  close: string;
  width: number;
}

export type Piece = Word | Bracketed;

const WORD =
  /\/\*.*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\\n]|\\.)*`|[\p{ID_Continue}$]+|=>|<<|\.\.\.| +|[^]/gu;
const CLOSERS = new Map(['()', '[]', '{}', '<>'].map(([open, close]) => [open, close]));
const MAX_DEPTH = 40;

export const isBracketed = (piece?: Piece): piece is Bracketed => !!piece && 'inner' in piece;

export const widthOf = (pieces: Piece[]): number =>
  pieces.reduce((sum, piece) => sum + (isBracketed(piece) ? piece.width : piece.text.length), 0);

function wordsOf({ text, links }: Code): Word[] {
  const plain = (start: number, end?: number) =>
    (text.slice(start, end).match(WORD) ?? []).map((text) => ({ text }));
  return [
    ...links.flatMap(({ start, end, target }, i) => [
      ...plain(links[i - 1]?.end ?? 0, start),
      { text: text.slice(start, end), target },
    ]),
    ...plain(links.at(-1)?.end ?? 0),
  ];
}

/** A bracket with no partner is a word like any other. */
export function piecesOf(code: Code): Piece[] {
  const pieces: Piece[] = [];
  const open: { at: number; close: string }[] = [];
  for (const word of wordsOf(code)) {
    const close = CLOSERS.get(word.text);
    const innermost = open.at(-1);
    if (innermost?.close === word.text) {
      const [opener, ...inner] = pieces.splice(innermost.at);
      pieces.push({ text: opener?.text ?? '', inner, close: word.text, width: widthOf(inner) + 2 });
      open.pop();
      continue;
    }
    if (close && open.length < MAX_DEPTH) open.push({ at: pieces.length, close });
    pieces.push(word);
  }
  return pieces;
}

export const isSpace = (piece?: Piece): boolean => piece?.text.trim() === '';

/** Cuts before each piece that passes the test, and trims the runs. */
export function cut(pieces: Piece[], test: (piece: Piece, i: number) => boolean): Piece[][] {
  const runs: Piece[][] = [[]];
  pieces.forEach((piece, i) => (test(piece, i) ? runs.push([piece]) : runs.at(-1)?.push(piece)));
  const isInk = (piece: Piece) => !isSpace(piece);
  return runs
    .filter((run) => run.some(isInk))
    .map((run) => run.slice(run.findIndex(isInk), run.findLastIndex(isInk) + 1));
}

/** The parameters, members or arguments between brackets, each with its comma. */
export const itemsOf = ({ inner }: Bracketed): Piece[][] =>
  cut(inner, (_, i) => /^[,;]$/.test(inner[i - 1]?.text ?? ''));
