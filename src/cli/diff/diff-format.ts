// The changes between two versions, for a terminal and for release notes.

import type { Change } from '../../diff/change.ts';
import type { Library } from '../../library/model.ts';
import { capitalised } from '../../library/names.ts';
import { codeSpan, fenced } from '../../render/markdown-code.ts';
import type { Span } from '../../library/type.ts';
import { paint, plural, printable } from '../process/terminal.ts';

export interface Report {
  older: Library;
  newer: Library;
  changes: Change[];
}

interface Line {
  sign: '-' | '+';
  text: string;
  marks: Span[];
}

function titleOf({ older, newer }: Report): string {
  const from = [older.name, older.version].filter(Boolean).join(' ');
  const to = [newer.name !== older.name && newer.name, newer.version].filter(Boolean).join(' ');
  return to ? `${from} → ${to}` : from;
}

function summaryOf(changes: Change[]): string {
  const breaking = changes.filter((change) => change.breaking).length;
  return changes.length > 0
    ? `${plural(changes.length, 'change')}, ${breaking || 'none'} breaking.`
    : 'No name or type changed.';
}

/** Both sides, less the overloads that they share: `pipe` has twenty. */
function linesOf({ change, before, after, marks }: Change): Line[] {
  if (change === 'deprecated') return [];
  const side = (sign: Line['sign'], whole: string | null, spans: Span[]) => {
    let from = 0;
    return (whole ? whole.split('\n') : []).map((text): Line => {
      const within = spans.map(({ start, end }) => ({
        start: Math.max(start - from, 0),
        end: Math.min(end - from, text.length),
      }));
      from += text.length + 1;
      return { sign, text, marks: within.filter(({ start, end }) => start < end) };
    });
  };
  const all = [...side('-', before, marks.before), ...side('+', after, marks.after)];
  const isShared = (line: Line) =>
    line.marks.length === 0 &&
    all.some(({ sign, text }) => sign !== line.sign && text === line.text);
  const isLong = all.length > 8 && !all.every(isShared);
  return isLong ? all.filter((line) => !isShared(line)) : all;
}

/** Carets mark the difference where there is no colour. */
function lineAsText({ sign, text, marks }: Line): string[] {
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

export function changesAsText(report: Report): string {
  const items = report.changes.map((change) => {
    const { name, breaking, explanation } = change;
    const kind = breaking
      ? paint('red', `${change.change}, breaking`)
      : paint('dim', change.change);
    const words = explanation ? [`  ${printable(explanation)}`] : [];
    return [
      `${paint('bold', name)}: ${kind}`,
      ...linesOf(change).flatMap(lineAsText),
      ...words,
    ].join('\n');
  });
  return [paint('bold', titleOf(report)), ...items, summaryOf(report.changes)].join('\n\n');
}

/** Text from docs stays text: only its code spans are Markdown. */
const escaped = (text: string) =>
  text.replace(/`[^`]+`|[\\`*_[\]<>&@#]/g, (found) => (found.length > 1 ? found : `\\${found}`));

function changeAsMarkdown(change: Change): string {
  const lines = linesOf(change);
  const isOneLine =
    lines.length === 1 && lines[0] && (change.before === null || change.after === null);
  const words = [
    codeSpan(change.name) + (change.breaking ? ` (${change.change})` : ''),
    isOneLine && codeSpan(lines[0]?.text ?? ''),
  ]
    .filter(Boolean)
    .join(': ');
  const code = isOneLine
    ? ''
    : fenced('diff', lines.map(({ sign, text }) => `${sign} ${text}`).join('\n'));
  const item = [change.explanation ? `${words}. ${escaped(change.explanation)}` : words, code]
    .filter(Boolean)
    .join('\n\n');
  return `- ${item.replace(/\n(?=.)/g, '\n  ')}`;
}

export function changesAsMarkdown(report: Report): string {
  const groups = new Map<string, string[]>();
  for (const change of report.changes) {
    const title = change.breaking ? 'Breaking changes' : capitalised(change.change);
    groups.set(title, [...(groups.get(title) ?? []), changeAsMarkdown(change)]);
  }
  const sections = [...groups].map(([title, items]) => `### ${title}\n\n${items.join('\n')}`);
  return printable(
    [`## ${escaped(titleOf(report))}`, summaryOf(report.changes), ...sections].join('\n\n'),
  );
}
