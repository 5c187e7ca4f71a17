import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { OUTPUT_RECORD } from '../library/addresses/routes.ts';
import type { Project } from '../project/project.ts';

/** No less than the time for which chokidar keeps quiet about a file that changes again. */
const SETTLE_MS = 50;

const MAY_BE_READ =
  /\.([cm]?[jt]sx?|json|ya?ml|md|markdown|css|a?png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i;

function inputsOf({ libraries, documents, configFile, theme }: Project): string[] {
  const paths = [
    configFile,
    theme.logo,
    theme.stylesheet,
    ...documents,
    ...libraries.flatMap(({ root, scope }) => [root, scope]),
  ];
  return paths.filter((path) => typeof path === 'string');
}

/**
 * Calls `rebuild` after each change to a project's files, never twice at once. It resolves to the
 * project as it now is, since a changed configuration may name new files.
 */
export async function watchProject(
  project: Project,
  rebuild: () => Promise<Project | null>,
): Promise<void> {
  const inputs = new Set(inputsOf(project));
  // A library may itself be in node_modules, so only the path below it counts.
  const isIrrelevant = (path: string) =>
    !inputs.has(path) &&
    (existsSync(join(path, OUTPUT_RECORD)) ||
      [...inputs].every((input) =>
        relative(input, path)
          .split(sep)
          .some((part) => part === 'node_modules' || part.startsWith('.')),
      ));
  const watcher = watch([...inputs], {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: isIrrelevant,
  });

  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  let isQueued = false;
  async function run(): Promise<void> {
    isQueued = false;
    const current = await rebuild();
    for (const path of current ? inputsOf(current) : []) {
      if (inputs.has(path)) continue;
      inputs.add(path);
      watcher.add(path);
    }
  }
  watcher.on('all', (_, path) => {
    if (!inputs.has(path) && !MAY_BE_READ.test(path)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!isQueued) queue = queue.then(run);
      isQueued = true;
    }, SETTLE_MS);
  });
  // An unreadable folder is not worth stopping for.
  watcher.on('error', () => {});
  await new Promise<void>((ready) => watcher.once('ready', ready));
}
