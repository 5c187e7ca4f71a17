// TypeScript as plain text, whose lines break only where they always do.

import type { Declaration, Modifier } from '../model.ts';
import type { Span, Type } from '../type.ts';
import { declarationCode } from './declarations.ts';
import { flatText, type Group, INDENT } from './pieces.ts';
import { typeCode } from './types.ts';

/** With `isPlacing`, each node of the tree is given its span in the text. */
function textOf(code: Group, isPlacing = false, isOneLine = false): string {
  let text = '';
  function write({ pieces, node, isOpen: wouldOpen }: Group, outer: string): void {
    const isOpen = wouldOpen && !isOneLine;
    let start = text.length;
    let indent = outer;
    for (const piece of pieces) {
      if (typeof piece === 'string') text += piece;
      else if ('pieces' in piece) write(piece, indent);
      else if ('text' in piece) text += piece.text;
      else {
        const isLeading = text.length === start;
        if (isOpen) indent = piece.closes ? outer : outer + INDENT;
        text += isOpen ? `${piece.endsWith ?? ''}\n${indent}${piece.startsWith ?? ''}` : piece.flat;
        if (isLeading) start = text.length;
      }
    }
    if (isPlacing && node) node.span = { start, end: text.length };
  }
  write(code, '');
  return text;
}

export const typeText = (type: Type): string => textOf(typeCode(type));

/** On one line. Each node of the tree that the code prints is given its span in the text. */
export const placedLine = (code: Group): string => textOf(code, true, true);

export const declarationText = (declaration: Declaration): string =>
  textOf(declarationCode(declaration));

/** Where its `declarationText` says so, if it does. */
export function spanOfModifier(declaration: Declaration, modifier: Modifier): Span | undefined {
  const word = modifier === 'optional' ? '?' : modifier;
  const texts = declarationCode(declaration).pieces.map(flatText);
  if (!declaration.modifiers?.includes(modifier) || !texts.includes(word)) return undefined;
  const start = texts.slice(0, texts.indexOf(word)).join('').length;
  return { start, end: start + word.length };
}

/** A copy whose nodes have their spans in its `declarationText`. */
export function withSpans(declaration: Declaration): Declaration {
  // Unlike `structuredClone`, this parts the uses of a node that stands in several places.
  const copy = JSON.parse(JSON.stringify(declaration)) as Declaration;
  textOf(declarationCode(copy), true);
  return copy;
}
