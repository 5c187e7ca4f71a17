import { typeInLowerCase } from './spellings.ts';
import type { Span } from '../library/type.ts';
import { isVariableName, plainText, type Token, tokenize } from './tokens.ts';

export interface Piece extends Span {
  text: string;
  role: 'type' | 'variable' | 'arrow' | 'plain' | 'name';
}

function roleOf({ kind, text }: Token): Piece['role'] {
  if (kind === 'name') return isVariableName(text) && !typeInLowerCase(text) ? 'variable' : 'type';
  return /^[-=~]>$/.test(text) ? 'arrow' : 'plain';
}

/** Cuts a signature, readable or not, into pieces to colour. They join to exactly the text. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  const add = (end: number, role: Piece['role']) => {
    if (end > at) pieces.push({ start: at, end, text: text.slice(at, end), role });
    at = end;
  };
  for (const token of tokenize(text)) {
    add(token.start, 'plain');
    add(token.end, roleOf(token));
  }
  add(text.length, 'plain');
  return pieces;
}

/** The pieces, in runs that each end with an arrow: the places where a line may break. */
export function highlightSignature(text: string): Piece[][] {
  const runs: Piece[][] = [[]];
  let depth = 0;
  let breakPending = false;
  for (const piece of piecesOf(text)) {
    if (plainText(piece.text)) {
      if (breakPending) runs.push([]);
      if ('([{'.includes(piece.text)) depth++;
      if (')]}'.includes(piece.text)) depth--;
      breakPending = depth <= 0 && piece.role === 'arrow';
    }
    runs.at(-1)?.push(piece);
  }
  return runs;
}
