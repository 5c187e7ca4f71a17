// TypeScript as HTML: coloured, linked, and with long lines broken.

import { declarationCode } from '../../library/code/declarations.ts';
import { brokenLines } from '../../library/code/lines.ts';
import { asWritten, isBreak, isGroup, type Piece } from '../../library/code/pieces.ts';
import type { Declaration } from '../../library/model.ts';
import type { Target } from '../../library/type.ts';
import { escapeHtml } from '../html.ts';
import { nodeGlobal } from '../outside/outside-links.ts';

export type HrefOf = (target: Target) => string | undefined;

/** Characters that fit the column of text. */
const WIDTH = 84;

function pieceHtml(piece: Piece, hrefOf: HrefOf): string {
  if (typeof piece === 'string') return escapeHtml(piece);
  if (isBreak(piece)) return piece.flat;
  if (isGroup(piece))
    return piece.pieces.reduce<string>((html, inner) => html + pieceHtml(inner, hrefOf), '');
  const text = escapeHtml(piece.text);
  const target = piece.target ?? nodeGlobal(piece.text);
  const href = target && hrefOf(target);
  if (href) return `<a href="${escapeHtml(href)}">${text}</a>`;
  return piece.role ? `<span class="hl-${piece.role}">${text}</span>` : text;
}

const linesHtml = (code: Piece, width: number, hrefOf: HrefOf) =>
  brokenLines([code], width).map((pieces) => pieceHtml({ pieces }, hrefOf));

/** For a type within a line or a table, which wraps where it must. */
export const typeHtml = (code: Piece, hrefOf: HrefOf): string =>
  linesHtml(code, Infinity, hrefOf).join('\n');

export const withInitial = (code: Piece, { initial }: Declaration): Piece =>
  initial ? { pieces: [code, ' = ', asWritten(initial)] } : code;

export const declarationLines = (declaration: Declaration, hrefOf: HrefOf): string[] =>
  linesHtml(withInitial(declarationCode(declaration), declaration), WIDTH, hrefOf);
