import { resolve } from 'node:path';
import { claimOutput } from '../build/output/record.ts';
import { loadProject, type Project, type ProjectOptions } from '../project/project.ts';
import { buildSite } from '../build/site.ts';
import { checkSignatures } from '../check/signatures.ts';
import { entriesOf } from '../library/model.ts';
import { displayPath } from '../read/disk/text-file.ts';
import { warnOf } from './process/problems.ts';
import { exitOnSignals } from './process/signals.ts';
import { plural, print, printable, progress, readingStep } from './process/terminal.ts';

export interface BuildOptions {
  config?: string;
  out: string;
  base?: string;
}

/** Loads a project, and warns also of the signatures that search will not find. */
export async function loadForBuild(options: ProjectOptions): Promise<Project> {
  const project = await loadProject(options, (source) => progress.step(readingStep(source)));
  const { problems } = checkSignatures(project.libraries.flatMap(entriesOf));
  for (const note of project.notes) progress.note(note);
  warnOf([...project.problems, ...problems.filter(({ severity }) => severity === 'error')]);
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
