// The changes between two versions, as release notes.

import { type Change, groupOf } from '../../diff/change.ts';
import { excerptOf, HEADINGS, wordsOf } from '../../diff/explain/excerpt.ts';
import { capitalised } from '../../library/names.ts';
import { codeSpan, fenced } from '../../render/markdown-code.ts';
import { printable } from '../process/terminal.ts';
import { type Report, summaryOf, titleOf } from './report.ts';

/** Text from docs stays text: only its code spans are Markdown. */
const escaped = (text: string) =>
  text.replace(/`[^`]+`|[\\`*_[\]<>&@#]/g, (found) => (found.length > 1 ? found : `\\${found}`));

function changeAsMarkdown(change: Change): string {
  const lines = excerptOf(change);
  const isOneLine =
    lines.length === 1 && lines[0] && (change.before === null || change.after === null);
  const title = [
    codeSpan(change.name) + (groupOf(change) === 'harmless' ? '' : ` (${change.change})`),
    isOneLine && codeSpan(lines[0]?.text ?? ''),
  ]
    .filter(Boolean)
    .join(': ');
  const texts = lines.map(({ sign, text }) => (sign === '@' ? `@@ ${text} @@` : `${sign} ${text}`));
  const code = isOneLine || lines.length === 0 ? '' : fenced('diff', texts.join('\n'));
  const words = wordsOf(change);
  const item = [words ? `${title}. ${escaped(words)}` : title, code].filter(Boolean).join('\n\n');
  return `- ${item.replace(/\n(?=.)/g, '\n  ')}`;
}

export function changesAsMarkdown(report: Report): string {
  const groups = new Map<string, string[]>();
  for (const change of report.changes) {
    const group = groupOf(change);
    const title = group === 'harmless' ? capitalised(change.change) : HEADINGS[group];
    groups.set(title, [...(groups.get(title) ?? []), changeAsMarkdown(change)]);
  }
  const sections = [...groups].map(([title, items]) => `### ${title}\n\n${items.join('\n')}`);
  return printable([`## ${escaped(titleOf(report))}`, summaryOf(report), ...sections].join('\n\n'));
}
