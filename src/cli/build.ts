import { resolve } from 'node:path';
import { claimOutput } from '../build/output/record.ts';
import { loadProject, type Project, type ProjectOptions } from '../project/project.ts';
import { buildSite } from '../build/site.ts';
import { checkSignatures } from '../check/signatures.ts';
import { entriesOf } from '../library/model.ts';
import { displayPath } from '../read/text-file.ts';
import { exitOnSignals } from './signals.ts';
import { plural, print, printable, progress, readingStep } from './terminal.ts';

export interface BuildOptions {
  config?: string;
  out: string;
  base?: string;
}

const MAX_WARNINGS = 10;

/** Loads a project, and warns of the signatures that search will not find. */
export async function loadForBuild(options: ProjectOptions): Promise<Project> {
  const project = await loadProject(options, (source) => progress.step(readingStep(source)));
  for (const warning of project.warnings) progress.warn(warning);
  const { problems } = checkSignatures(project.libraries.flatMap(entriesOf));
  const errors = problems.filter(({ severity }) => severity === 'error');
  for (const { file, line, column, message } of errors.slice(0, MAX_WARNINGS)) {
    progress.warn(`${displayPath(file)}:${line}:${column}: ${message}`);
  }
  if (errors.length > MAX_WARNINGS)
    progress.warn(`${errors.length - MAX_WARNINGS} more. Run sigdoc check to see them.`);
  return project;
}

export async function build(sources: string[], { config, out, base }: BuildOptions): Promise<void> {
  claimOutput(resolve(out));
  const project = await loadForBuild({ sources, config, base });
  exitOnSignals();
  const pages = await buildSite(project, resolve(out), progress);
  const entries = plural(project.libraries.flatMap(entriesOf).length, 'entry', 'entries');
  progress.clear();
  print(printable(`Wrote ${entries} on ${plural(pages, 'page')} to ${displayPath(resolve(out))}`));
}
