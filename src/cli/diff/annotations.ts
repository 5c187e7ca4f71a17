// The workflow commands by which GitHub Actions shows a change beside its line.

import { relative, resolve, sep } from 'node:path';
import { isFailure } from '../../diff/bump.ts';
import type { Change } from '../../diff/change.ts';
import { excerptOf, wordsOf } from '../../diff/explain/excerpt.ts';
import { printable } from '../process/terminal.ts';

const encoded = (text: string, special: RegExp) =>
  printable(text).replace(special, encodeURIComponent);

/** `file` is from the folder that the command runs in, and GitHub wants it from the repository's. */
export function annotationOf(change: Change, isCautious: boolean): string {
  const level = isFailure(change, isCautious) ? 'error' : change.unproven ? 'warning' : 'notice';
  const top = process.env.GITHUB_WORKSPACE ?? '.';
  const properties = Object.entries({
    file: relative(top, resolve(change.file)).replaceAll(sep, '/'),
    line: String(change.line),
    title: `${change.name}: ${change.change}${change.breaking ? ', breaking' : change.unproven ? ', unproven' : ''}`,
  }).map(([key, value]) => `${key}=${encoded(value, /[%\n:,]/g)}`);
  const lines = [wordsOf(change), ...excerptOf(change).map(({ sign, text }) => `${sign} ${text}`)];
  const message = lines.filter(Boolean).join('\n') || change.change;
  return `::${level} ${properties.join(',')}::${encoded(message, /[%\n]/g)}`;
}
