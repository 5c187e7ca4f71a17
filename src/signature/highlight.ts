import { typeInLowerCase } from './spellings.ts';
import type { Span } from '../library/type.ts';
import { isVariableName, type Token, tokenize } from './tokens.ts';

export interface Piece extends Span {
  text: string;
  role: 'type' | 'variable' | 'arrow' | 'plain';
}

function roleOf({ kind, text }: Token): Piece['role'] {
  if (kind === 'name') return isVariableName(text) && !typeInLowerCase(text) ? 'variable' : 'type';
  return /^[-=~]>$/.test(text) ? 'arrow' : 'plain';
}

/**
 * Cuts a signature, readable or not, into pieces to colour. They join to exactly the text, and
 * come in runs that each end with an arrow: the places where a line may break.
 */
export function highlightSignature(text: string): Piece[][] {
  const runs: Piece[][] = [];
  let run: Piece[] = [];
  let at = 0;
  let depth = 0;
  let breakPending = false;
  const add = (end: number, role: Piece['role']) => {
    if (end > at) run.push({ start: at, end, text: text.slice(at, end), role });
    at = end;
  };
  for (const token of tokenize(text)) {
    add(token.start, 'plain');
    if (breakPending) {
      runs.push(run);
      run = [];
    }
    add(token.end, roleOf(token));
    if ('([{'.includes(token.text)) depth++;
    if (')]}'.includes(token.text)) depth--;
    breakPending = depth <= 0 && roleOf(token) === 'arrow';
  }
  add(text.length, 'plain');
  return [...runs, run];
}
