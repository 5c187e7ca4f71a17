// The changes between two versions, for a terminal.

import { type Change, GROUPS, groupOf } from '../../diff/change.ts';
import { excerptOf, HEADINGS, type Line, wordsOf } from '../../diff/explain/excerpt.ts';
import { paint, printable } from '../process/terminal.ts';
import { type Report, summaryOf, titleOf } from './report.ts';

/** Carets mark the difference where there is no colour. */
function lineAsText({ sign, text, marks }: Line): string[] {
  if (sign === '@') return [`  ${paint('dim', `at ${text}`)}`];
  const colour = sign === '-' ? 'red' : 'green';
  const pieces = marks.map(
    ({ start, end }, i) =>
      printable(text.slice(marks[i - 1]?.end ?? 0, start)) +
      paint([colour, 'underline'], text.slice(start, end)),
  );
  const shown = pieces.join('') + printable(text.slice(marks.at(-1)?.end ?? 0));
  const carets = marks.reduce(
    (row, { start, end }) => row.padEnd(start) + '^'.repeat(end - start),
    '',
  );
  const needsCarets =
    shown === printable(text) && carets.includes('^') && carets !== '^'.repeat(text.length);
  return [`  ${paint(colour, sign)} ${shown}`, ...(needsCarets ? [`    ${carets}`] : [])];
}

function changeAsText(change: Change): string {
  const { name, breaking, stability, file, line } = change;
  const kind = breaking
    ? paint('red', `${change.change}, breaking`)
    : paint('dim', [change.change, stability].filter(Boolean).join(', '));
  const words = wordsOf(change);
  return [
    `${paint('bold', name)}: ${kind}`,
    ...excerptOf(change).flatMap(lineAsText),
    ...(words ? [`  ${printable(words)}`] : []),
    `  ${paint('dim', `${file}:${line}`)}`,
  ].join('\n');
}

export function changesAsText(report: Report): string {
  const items = GROUPS.flatMap((group) => {
    const changes = report.changes.filter((change) => groupOf(change) === group);
    return group === 'breaking' || changes.length === 0
      ? changes.map(changeAsText)
      : [...headingOf(group, report), ...changes.map(changeAsText)];
  });
  return [paint('bold', titleOf(report)), ...items, summaryOf(report)].join('\n\n');
}

/** Harmless changes need one only to end another's. */
function headingOf(group: keyof typeof HEADINGS | 'harmless', { changes }: Report): string[] {
  if (group !== 'harmless') return [paint(['bold', 'underline'], HEADINGS[group])];
  const isAfterOne = changes.some((change) => ['accepted', 'unproven'].includes(groupOf(change)));
  return isAfterOne ? [paint(['bold', 'underline'], 'Other changes')] : [];
}
