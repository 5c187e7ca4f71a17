import { type StepReport, testLibrary } from '../examples/judge/test-library.ts';
import { displayPath } from '../read/disk/text-file.ts';
import { loadAndWarn } from './process/problems.ts';
import { exitOnSignals } from './process/signals.ts';
import { paint, print, printable, progress } from './process/terminal.ts';

export interface TestOptions {
  config?: string;
  timeout: number;
}

function formatFailure(
  { example, step }: StepReport,
  { actual, expected, row = step.row }: { actual: string; expected?: string; row?: number },
): string {
  const field = (label: string, text: string) =>
    printable(`  ${label.padEnd(10)}${text.replaceAll('\n', `\n${' '.repeat(12)}`)}`);
  return [
    `${printable(`${displayPath(example.file)}:${example.line + row}`)}: ${paint('red', 'failed')}`,
    field(
      'example:',
      row === step.row ? step.source : (example.token.text.split('\n')[row] ?? '').trim(),
    ),
    field('expected:', expected ?? step.expected?.written ?? 'no error'),
    field('actual:', actual),
    '',
  ].join('\n');
}

export async function test(sources: string[], { config, timeout }: TestOptions): Promise<void> {
  const { libraries } = await loadAndWarn({ sources, config });
  exitOnSignals();
  const counts = { passed: 0, failed: 0, skipped: 0, silent: 0 };
  for (const library of libraries) {
    progress.step(`Running the examples of ${library.name}`);
    for await (const report of testLibrary(library, timeout, libraries)) {
      counts[report.verdict.status]++;
      if (report.verdict.status !== 'failed') continue;
      process.exitCode = 1;
      progress.clear();
      print(formatFailure(report, report.verdict));
    }
  }
  progress.clear();
  print(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
}
