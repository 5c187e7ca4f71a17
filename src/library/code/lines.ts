// Long lines broken as a formatter would: one group at a time, until each line fits.

import { type Group, INDENT, isBreak, isGroup, type Piece, sizeOf } from './pieces.ts';

/** Opening a group that holds less than this gains nothing. */
const MIN_OPENED_WIDTH = 14;

const widthOf = (pieces: Piece[]) => sizeOf(pieces).width;

/** Groups that fail the test give way to their pieces, and stay on their line. */
function spread(pieces: Piece[], keeps: (group: Group) => boolean, into: Piece[] = []): Piece[] {
  for (const piece of pieces) {
    if (isGroup(piece) && !keeps(piece)) spread(piece.pieces, keeps, into);
    else into.push(piece);
  }
  return into;
}

/** `Long<…> | undefined` reads better broken within. */
const isWorthOpening = ({ breaks, pieces }: Group) =>
  breaks === 'branches'
    ? pieces.findIndex(isBreak) === 0 || pieces.filter(isBreak).length > 1
    : breaks !== undefined;

/** A function's parameters come first, then branches, then the widest brackets. */
function groupToOpen(line: Piece[]): Group | undefined {
  const groups = line.filter(isGroup);
  const first = groups.some(({ breaks }) => breaks === 'parameters') ? 'parameters' : 'branches';
  const wide = groups.filter(({ pieces }) => widthOf(pieces) >= MIN_OPENED_WIDTH);
  return (
    wide.find(({ breaks }) => breaks === first) ??
    wide.sort((a, b) => widthOf(b.pieces) - widthOf(a.pieces))[0]
  );
}

function opened(line: Piece[], group: Group, outer: string, width: number): Piece[][] {
  const at = line.indexOf(group);
  const lines: Piece[][] = [];
  let [run, indent] = [line.slice(0, at), outer];
  for (const piece of group.pieces) {
    if (!isBreak(piece)) run.push(piece);
    else {
      lines.push(...brokenLines([...run, piece.endsWith ?? ''], width, indent));
      [run, indent] = [[piece.startsWith ?? ''], piece.closes ? outer : outer + INDENT];
    }
  }
  return [...lines, ...brokenLines([...run, ...line.slice(at + 1)], width, indent)];
}

/** Each line starts with its indentation, and is to be printed flat. */
export function brokenLines(pieces: Piece[], width: number, indent = ''): Piece[][] {
  const fits = (run: Piece[]) => indent.length > width / 2 || indent.length + widthOf(run) <= width;
  if (!sizeOf(pieces).holdsOpen && fits(pieces)) return [[indent, ...pieces]];
  // What is around a group that is always open hugs it, if there is room.
  const hugging = spread(pieces, (group) => group.isOpen === true || !sizeOf([group]).holdsOpen);
  const open = hugging.filter(isGroup).find(({ isOpen }) => isOpen);
  if (!fits(open ? hugging.slice(0, hugging.indexOf(open)) : pieces)) {
    const line = spread(pieces, isWorthOpening);
    const group = groupToOpen(line);
    if (group) return opened(line, group, indent, width);
  }
  return open ? opened(hugging, open, indent, width) : [[indent, ...pieces]];
}
