import { createInterface } from 'node:readline';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { deriveFromProject, loadProject, type Project } from '../../project/project.ts';
import type { Answer } from '../../search/answer.ts';
import { type Index, loadIndex } from '../../search/index/load-index.ts';
import { needsPipelines } from '../../search/pipelines/needed.ts';
import { readQuery } from '../../search/query/query.ts';
import { search as answer } from '../../search/search.ts';
import { warnOf } from '../process/problems.ts';
import { formatAnswer } from './search-format.ts';
import { print, progress } from '../process/terminal.ts';

export interface SearchOptions {
  from?: string[];
  config?: string;
  json?: boolean;
  run?: boolean;
  limit: number;
}

export interface Searched {
  index: Index;
  /** The libraries in full, which can take far longer to get than their index. */
  inFull(): Promise<{ libraries: RoutedLibrary[]; base: string }>;
}

/** Routes and the index builder are loaded only when the cache cannot answer. */
async function open({ from = [], config }: SearchOptions): Promise<Searched> {
  const options = { sources: from, config };
  const reading = (source: string) => progress.reading(source);
  const routed = async ({ libraries }: Project) =>
    (await import('../../library/addresses/routes.ts')).routeLibraries(libraries);
  async function derive(project: Project) {
    const { base, facts, problems } = project;
    const { indexLibraries } = await import('../../search/index/library-index.ts');
    return {
      data: indexLibraries(await routed(project), base, facts),
      problems,
    };
  }
  const { data, problems } = await deriveFromProject('index', options, derive, reading);
  warnOf(problems);
  const whole = async (project: Project) => ({
    libraries: await routed(project),
    base: project.base,
  });
  let inFull: ReturnType<Searched['inFull']> | undefined;
  return {
    index: loadIndex(data),
    inFull: () => (inFull ??= loadProject(options).then(whole)),
  };
}

async function answerFully(
  searched: Searched,
  text: string,
  options: SearchOptions,
): Promise<Answer> {
  const found = answer(searched.index, text, { limit: options.limit });
  if (found.reading.kind === 'example') {
    const notes = [...(found.notes ?? []), 'With --run, the library’s functions are called.'];
    if (!options.run) return { ...found, notes, pipelines: [] };
    const { answerByCalling } = await import('./by-example.ts');
    const { libraries, base } = await searched.inFull();
    const called = await answerByCalling(found, libraries, { base, limit: options.limit });
    return { ...called, pipelines: [] };
  }
  const { index } = searched;
  const isType = found.reading.kind !== 'words';
  if (!isType || !needsPipelines(index, readQuery(text, index.knowledge)))
    return { ...found, pipelines: [] };
  const { pipelinesIn } = await import('./project-pipelines.ts');
  const project = { sources: options.from ?? [], config: options.config };
  return { ...found, pipelines: await pipelinesIn(project, found.reading.type) };
}

export async function search(query: string, options: SearchOptions): Promise<void> {
  const searched = await open(options);
  progress.clear();
  const { entries } = searched.index;
  const severalLibraries = entries[0]?.group.library !== entries.at(-1)?.group.library;

  const queries =
    query === '-' ? createInterface({ input: process.stdin, crlfDelay: Infinity }) : [query];
  for await (const text of queries) {
    const found = await answerFully(searched, text, options);
    if (options.json) print(JSON.stringify(found));
    else if (found.error) progress.fail(found.error);
    else print(formatAnswer(found, severalLibraries));
    if (found.error && query !== '-') process.exitCode = 1;
  }
}
