// Code before it is laid out: words, in groups that know what they print and where they may break.

import type { Span, Target } from '../type.ts';

export interface Word {
  text: string;
  role?: 'keyword' | 'literal' | 'string' | 'comment';
  target?: Target;
}

/** Where a line ends if its group is opened. The next one is indented, unless it closes the group. */
export interface Break {
  /** What stands here otherwise. */
  flat: string;
  endsWith?: string;
  startsWith?: string;
  closes?: boolean;
}

export interface Group {
  pieces: Piece[];
  /** The part of the tree that it prints. */
  node?: { span?: Span };
  /** What its own breaks stand between. */
  breaks?: 'parameters' | 'items' | 'branches';
  /** It takes several lines, however much room there is. */
  isOpen?: boolean;
  /** Kept by `sizeOf`. */
  size?: Size;
}

interface Size {
  /** On one line. */
  width: number;
  /** Whether any group within it is open. */
  holdsOpen: boolean;
}

/** A string is punctuation or a plain name. */
export type Piece = string | Word | Break | Group;

export const INDENT = '  ';
export const SPACE: Break = { flat: ' ' };

export const isGroup = (piece?: Piece): piece is Group =>
  typeof piece === 'object' && 'pieces' in piece;

export const isBreak = (piece: Piece): piece is Break =>
  typeof piece === 'object' && 'flat' in piece;

export const flatText = (piece: Piece): string =>
  typeof piece === 'string'
    ? piece
    : 'pieces' in piece
      ? piece.pieces.reduce<string>((text, inner) => text + flatText(inner), '')
      : 'flat' in piece
        ? piece.flat
        : piece.text;

export function sizeOf(pieces: Piece[]): Size {
  const size = { width: 0, holdsOpen: false };
  for (const piece of pieces) {
    if (isGroup(piece)) {
      piece.size ??= sizeOf(piece.pieces);
      size.width += piece.size.width;
      size.holdsOpen ||= piece.isOpen === true || piece.size.holdsOpen;
    } else size.width += flatText(piece).length;
  }
  return size;
}

export const keywordOf = (text: string): Word => ({ text, role: 'keyword' });

const LITERAL =
  /^(-?\d[\w.]*|true|false|null|undefined|any|boolean|number|object|string|symbol|unknown|void)$/;

/** A literal, or other code that is only known as its author's text. */
export function asWritten(text: string): Word {
  if (/^["'`]/.test(text)) return { text, role: 'string' };
  return LITERAL.test(text) ? { text, role: 'literal' } : { text };
}

export function joined(items: Piece[], ...joint: Piece[]): Piece[] {
  const pieces: Piece[] = [];
  for (const item of items) {
    if (pieces.length > 0) pieces.push(...joint);
    pieces.push(item);
  }
  return pieces;
}

const OPENING: Break = { flat: '' };
const CLOSING: Break = { flat: '', closes: true };

export const bracketed = (open: string, items: Piece[], close: string): Group => ({
  pieces: [open, OPENING, ...joined(items, ',', SPACE), CLOSING, close],
  breaks: 'items',
});

export const braced = (members: Piece[], isOpen?: boolean): Group => ({
  pieces: [
    '{',
    SPACE,
    ...joined(members, ';', SPACE),
    { flat: ' ', endsWith: ';', closes: true },
    '}',
  ],
  breaks: 'items',
  isOpen,
});
