/** Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** Text that keeps its source's line breaks, so that a position in it is a position in the file. */
export interface SourceText {
  text: string;
  file: string;
  line: number;
  /** The column at which each line starts in the file; 1 where none is given. */
  columns: number[];
}

export interface SourceLine {
  text: string;
  column: number;
}

export const fromLines = (file: string, line: number, lines: SourceLine[]): SourceText => ({
  text: lines.map(({ text }) => text).join('\n'),
  file,
  line,
  columns: lines.map(({ column }) => column),
});

export const linesOf = ({ text, columns }: SourceText): SourceLine[] =>
  text.split('\n').map((line, i) => ({ text: line, column: columns[i] ?? 1 }));

/** Kept, since a long text is asked for many places. */
const lineStarts = new WeakMap<SourceText, number[]>();

function lineStartsOf(source: SourceText): number[] {
  let starts = lineStarts.get(source);
  if (starts) return starts;
  lineStarts.set(source, (starts = [0]));
  const { text } = source;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

export function locationAt(source: SourceText, offset = 0): Location {
  const { file, line, columns } = source;
  const starts = offset > 0 ? lineStartsOf(source) : [0];
  let row = 0;
  for (let past = starts.length; past - row > 1;) {
    const middle = (row + past) >> 1;
    if ((starts[middle] ?? 0) <= offset) row = middle;
    else past = middle;
  }
  return { file, line: line + row, column: (columns[row] ?? 1) + offset - (starts[row] ?? 0) };
}

export function sliceText(source: SourceText, start: number, end?: number): SourceText {
  const { line, column } = locationAt(source, start);
  const text = source.text.slice(start, end);
  const row = line - source.line;
  const later = source.columns.slice(row + 1, row + text.split('\n').length);
  return { text, file: source.file, line, columns: [column, ...later] };
}

export function trimText(source: SourceText): SourceText {
  const start = source.text.length - source.text.trimStart().length;
  return sliceText(source, start, Math.max(start, source.text.trimEnd().length));
}

/** Takes the indentation that all lines share off each. */
export function dedent(lines: SourceLine[]): SourceLine[] {
  const indent = lines.reduce((least, { text }) => {
    const first = text.search(/\S/);
    return first < 0 ? least : Math.min(least, first);
  }, Infinity);
  if (indent === Infinity) return lines;
  return lines.map(({ text, column }) => ({ text: text.slice(indent), column: column + indent }));
}
