// How the commands other than `check` tell of a project's problems.

import type { Problem } from '../../library/model.ts';
import { loadProject, type Project, type ProjectOptions } from '../../project/project.ts';
import { displayPlace } from '../../read/disk/text-file.ts';
import { progress } from './terminal.ts';

const MAX_WARNINGS = 10;

export function warnOf(problems: Problem[]): void {
  for (const problem of problems.slice(0, MAX_WARNINGS))
    progress.warn(`${displayPlace(problem)}: ${problem.message}`);
  if (problems.length > MAX_WARNINGS)
    progress.warn(`${problems.length - MAX_WARNINGS} more. Run sigdoc check to see them.`);
}

export async function loadAndWarn(options: ProjectOptions): Promise<Project> {
  const project = await loadProject(options, (source) => progress.reading(source));
  warnOf(project.problems);
  return project;
}
