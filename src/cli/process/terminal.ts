// What the commands print with. Results go to standard output; progress and faults to standard error.

import { styleText } from 'node:util';
import { onProgress } from '../../library/progress.ts';

type Style = Parameters<typeof styleText>[0];

function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR === undefined ? stream.isTTY && TERM !== 'dumb' : FORCE_COLOR !== '0';
}

/** Text from docs must not be able to send escape sequences to a terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return wantsColour(stream)
    ? styleText(style, printable(text), { validateStream: false })
    : printable(text);
}

export const print = (text: string): void => void process.stdout.write(`${text}\n`);

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

const isInteractive = () => process.stderr.isTTY && !process.env.CI && process.env.TERM !== 'dumb';

/** How often a step says how far it has come. In a log, each time is a new line. */
const UPDATE_MS = { terminal: 200, log: 5000 };

function showStep(text: string): void {
  progress.clear();
  process.stderr.write(`${printable(text)}…${isInteractive() ? '' : '\n'}`);
}

export const readingStep = (source: string): string =>
  `Reading ${source === '.' ? 'this package' : source}`;

/** One line that is rewritten on a terminal, and a line for each step anywhere else. */
export const progress = {
  step(description: string): void {
    showStep(description);
    let shownAt = performance.now();
    onProgress((share) => {
      if (performance.now() - shownAt < UPDATE_MS[isInteractive() ? 'terminal' : 'log']) return;
      shownAt = performance.now();
      showStep(`${description} (${Math.min(99, Math.floor(share * 100))}%)`);
    });
  },
  warn(message: string): void {
    progress.clear();
    process.stderr.write(`${paint('yellow', 'warning', process.stderr)}: ${printable(message)}\n`);
  },
  note(message: string): void {
    progress.clear();
    process.stderr.write(`${paint('cyan', 'note', process.stderr)}: ${printable(message)}\n`);
  },
  fail(message: string): void {
    progress.clear();
    process.stderr.write(`${paint('red', 'error', process.stderr)}: ${printable(message)}\n`);
  },
  clear(): void {
    if (!isInteractive()) return;
    process.stderr.cursorTo(0);
    process.stderr.clearLine(1);
  },
  /** For commands whose output is their result: shown on a terminal only. */
  reading(source: string): void {
    if (isInteractive()) progress.step(readingStep(source));
  },
};
