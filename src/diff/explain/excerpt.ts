// As much of a change's two sides as a reader needs.

import type { Span } from '../../library/type.ts';
import type { Change, Part } from '../change.ts';

export interface Line {
  /** `@` is the path to the lines after it. */
  sign: '-' | '+' | '@';
  text: string;
  marks: Span[];
}

const MAX_LINES = 8;
const MAX_LENGTH = 400;

function linesOfPart({ path, before, after }: Part): Line[] {
  const all: [Line['sign'], string | null][] = [
    ['@', path],
    ['-', before],
    ['+', after],
  ];
  return all.flatMap(([sign, text]) => (text ? { sign, text, marks: [] } : []));
}

function linesOfSide(sign: Line['sign'], whole: string | null, spans: Span[]): Line[] {
  let from = 0;
  return (whole ? whole.split('\n') : []).map((line): Line => {
    const length = Math.min(line.length, MAX_LENGTH);
    const within = spans.map(({ start, end }) => ({
      start: Math.max(start - from, 0),
      end: Math.min(end - from, length),
    }));
    from += line.length + 1;
    const text = length < line.length ? `${line.slice(0, length)}…` : line;
    return { sign, text, marks: within.filter(({ start, end }) => start < end) };
  });
}

/** The parts that differ, or else both sides less the overloads that they share: `pipe` has twenty. */
export function excerptOf({ change, before, after, marks, parts }: Change): Line[] {
  if (parts) return parts.flatMap(linesOfPart);
  if (change === 'deprecated' || before === after) return [];
  const all = [...linesOfSide('-', before, marks.before), ...linesOfSide('+', after, marks.after)];
  if (all.length <= MAX_LINES) return all;
  const [first] = all;
  if (first && (before === null || after === null))
    return [...all.slice(0, MAX_LINES - 1), { sign: first.sign, text: '…', marks: [] }];
  const isShared = (line: Line) =>
    line.marks.length === 0 &&
    all.some(({ sign, text }) => sign !== line.sign && text === line.text);
  return all.every(isShared) ? all : all.filter((line) => !isShared(line));
}

/** Harmless changes go under their kinds. */
export const HEADINGS = {
  breaking: 'Breaking changes',
  accepted: 'Accepted breaks',
  unproven: 'Unproven: not shown to break, nor to be harmless',
  unstable: 'Alpha, beta and experimental',
};

export const wordsOf = ({ explanation, accepted }: Change): string =>
  [explanation, accepted && `Accepted: ${accepted}`].filter(Boolean).join(' ');
