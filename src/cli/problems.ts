// The one list of a project's problems, and how the commands other than `check` tell of it.

import { checkSignatures } from '../check/signatures.ts';
import { entriesOf, type Problem } from '../library/model.ts';
import { loadProject, type Project, type ProjectOptions } from '../project/project.ts';
import { displayPlace } from '../read/text-file.ts';
import { progress } from './terminal.ts';

const MAX_WARNINGS = 10;

/** All that costs the reader an entry or a type. `check` adds the lesser faults. */
export const problemsOf = ({ problems, libraries }: Project): Problem[] => [
  ...problems,
  ...checkSignatures(libraries.flatMap(entriesOf)).problems.filter(
    ({ severity }) => severity === 'error',
  ),
];

export function warnOf(problems: Problem[]): void {
  for (const problem of problems.slice(0, MAX_WARNINGS))
    progress.warn(`${displayPlace(problem)}: ${problem.message}`);
  if (problems.length > MAX_WARNINGS)
    progress.warn(`${problems.length - MAX_WARNINGS} more. Run sigdoc check to see them.`);
}

export async function loadAndWarn(
  options: ProjectOptions,
  onLibrary = (source: string) => progress.reading(source),
): Promise<Project> {
  const project = await loadProject(options, onLibrary);
  warnOf(problemsOf(project));
  return project;
}
