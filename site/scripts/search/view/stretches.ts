import type { Result } from '../../../../lib/search/answer.js';
import { type Piece, piecesOf } from '../../../../lib/signature/highlight.js';
import type { Row, Stretch } from '../messages.ts';

function grouped(pieces: Piece[], marks: Result['marks']): Stretch[] {
  const stretches: Stretch[] = [];
  for (const piece of pieces) {
    const part =
      marks.find(({ start, end }) => start <= piece.start && piece.end <= end)?.part ?? 0;
    const open = stretches.at(-1);
    if (open?.part === part) open.pieces.push(piece);
    else stretches.push({ part, pieces: [piece] });
  }
  return stretches;
}

export const stretchesOf = (type: string, marks: Result['marks']): Stretch[] =>
  grouped(piecesOf(type), marks);

/** A result's first line, in its library's notation. */
export function headingOf(result: Result): Row['heading'] {
  const { name, signature, marks, declaration } = result;
  const lead = `${name} :: `;
  const text = declaration?.text ?? (signature ? lead + signature : name);
  const { start: from, end: to } = declaration?.name ?? { start: 0, end: name.length };
  const shifted = marks.map((mark) => ({
    ...mark,
    start: mark.start + lead.length,
    end: mark.end + lead.length,
  }));
  const placed = declaration?.marks ?? shifted;
  // A method's receiver is marked within its name.
  const split = placed.find(({ end }) => end < to)?.end ?? from;
  const whole = (start: number, end: number, role: Piece['role']): Piece[] =>
    end > start ? [{ start, end, text: text.slice(start, end), role }] : [];
  const rest = piecesOf(text.slice(to)).map((piece): Piece => {
    const [start, end] = [piece.start + to, piece.end + to];
    // A parameter's name is no type variable.
    const isLabel = declaration && /^\??:|^\?/.test(text.slice(end));
    return {
      ...piece,
      start,
      end,
      role: piece.text === '::' ? 'arrow' : isLabel ? 'plain' : piece.role,
    };
  });
  return grouped(
    [
      ...whole(0, from, 'plain'),
      ...whole(from, split, 'name'),
      ...whole(split, to, 'name'),
      ...rest,
    ],
    placed,
  );
}
