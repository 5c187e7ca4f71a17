import { knowledgeOf, treeOf } from '../../build/markdown/site-pages.ts';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { loadProject, type Project } from '../../project/project.ts';
import { Links } from '../../render/links/links.ts';
import { namedBodies } from '../../render/markdown/named-bodies.ts';
import { paint, print, progress } from '../process/terminal.ts';
import { terminalText } from './terminal-text.ts';

export interface ShowOptions {
  from?: string[];
  config?: string;
}

const MAX_WIDTH = 100;

export async function shownText(project: Project, name: string, width: number): Promise<string> {
  const libraries = routeLibraries(project.libraries);
  const site = knowledgeOf(libraries, project.facts, new Links(libraries, '/'));
  const texts: string[] = [];
  for (const { library, body } of namedBodies(name, libraries, site)) {
    texts.push(paint('dim', [library.name, library.version].filter(Boolean).join(' ')));
    texts.push(terminalText(await treeOf(body, name, false), width));
  }
  return texts.join('\n\n');
}

export async function show(name: string, { from = [], config }: ShowOptions): Promise<void> {
  const project = await loadProject({ sources: from, config }, (source) =>
    progress.reading(source),
  );
  const text = await shownText(
    project,
    name,
    Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH),
  );
  progress.clear();
  print(text);
}
