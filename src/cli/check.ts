import { loadProject } from '../project/project.ts';
import { checkLibraries } from '../check/check.ts';
import { type Coverage, coverageOf } from '../library/coverage.ts';
import type { Problem } from '../library/model.ts';
import { routeLibraries } from '../library/addresses/routes.ts';
import { isFile } from '../read/disk/disk.ts';
import { displayPath, displayPlace, readText } from '../read/disk/text-file.ts';
import { isMissingFile } from '../read/links/missing-files.ts';
import { paint, plural, print, printable, progress } from './process/terminal.ts';

export interface CheckOptions {
  config?: string;
  json?: boolean;
  strict?: boolean;
  /** The least percentage of entries that must have a comment. */
  coverage?: number;
}

const CONTEXT = 100;

function formatProblem(problem: Problem, lines: string[]): string {
  const { line, column, severity, message } = problem;
  const from = Math.max(0, column - CONTEXT);
  const source = (lines[line - 1] ?? '').slice(from, column + CONTEXT);
  // Tabs stay tabs, so that the caret lines up whatever their width.
  const indent = source.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
  const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
  return `${printable(displayPlace(problem))}: ${label}: ${printable(`${message}\n  ${source}\n  ${indent}^`)}\n`;
}

function printCoverage({ documented, total, percent, undocumented }: Coverage, least: number) {
  for (const { name, kind, location } of undocumented)
    print(printable(`${displayPlace(location)}: ${kind} ${name} has no comment`));
  const figure = `${documented} of ${plural(total, 'public entry', 'public entries')} documented: ${percent}%`;
  print(isBelow({ documented, total }, least) ? `${figure}, which is below ${least}%` : figure);
}

const isBelow = ({ documented, total }: Pick<Coverage, 'documented' | 'total'>, least: number) =>
  documented * 100 < least * total - 1e-6;

export async function check(
  sources: string[],
  { config, json, strict, coverage: least }: CheckOptions,
): Promise<void> {
  const project = await loadProject({ sources, config }, (source) => progress.reading(source));
  const { problems, ...counts } = checkLibraries(
    routeLibraries(project.libraries),
    project.problems,
    isMissingFile,
  );
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  for (const note of project.notes) progress.note(note);
  progress.clear();
  if ((strict ? problems.length : errors) > 0) process.exitCode = 1;
  const coverage = coverageOf(project.libraries);
  if (isBelow(coverage, least ?? 0)) process.exitCode = 1;
  const undocumented = coverage.undocumented.map(({ name, kind, location }) => {
    const { file, line, column } = location;
    return { name, kind, file: displayPath(file), line, column };
  });
  if (json)
    return print(
      JSON.stringify({
        ...counts,
        coverage: { ...coverage, undocumented: least === undefined ? undefined : undocumented },
        problems: problems.map((p) => ({ ...p, file: displayPath(p.file) })),
      }),
    );

  let open = { file: '', lines: [''] };
  for (const problem of problems) {
    if (problem.file !== open.file)
      open = {
        file: problem.file,
        lines: (isFile(problem.file) ? readText(problem.file) : '').split('\n'),
      };
    print(formatProblem(problem, open.lines));
  }
  if (least !== undefined) printCoverage(coverage, least);
  const read = `${counts.parsed} of ${plural(counts.signatures, 'signature')} read`;
  print(
    `${plural(counts.entries, 'entry', 'entries')}, ${read}, ${plural(errors, 'error')}, ${plural(problems.length - errors, 'warning')}`,
  );
}
