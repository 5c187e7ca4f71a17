import type { Result } from '../../../../lib/search/answer.js';
import { piecesOf } from '../../../../lib/signature/highlight.js';
import type { Stretch } from '../messages.ts';

export function stretchesOf(type: string, marks: Result['marks']): Stretch[] {
  const stretches: Stretch[] = [];
  for (const piece of piecesOf(type)) {
    const part =
      marks.find(({ start, end }) => start <= piece.start && piece.end <= end)?.part ?? 0;
    const open = stretches.at(-1);
    if (open?.part === part) open.pieces.push(piece);
    else stretches.push({ part, pieces: [piece] });
  }
  return stretches;
}
