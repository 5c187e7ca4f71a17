// A plan carried out: the libraries, and the settings of their site.

import { resolve } from 'node:path';
import { unescape } from 'node:querystring';
import type { Library, Problem, TypeFacts } from '../library/model.ts';
import { normalBase } from '../library/addresses/routes.ts';
import { UserError } from '../library/user-error.ts';
import { findFiles } from '../read/disk/disk.ts';
import { readManifest } from '../read/disk/manifest.ts';
import { displayPath } from '../read/disk/text-file.ts';
import { declaredFiles } from '../read/find/declared.ts';
import { locate } from '../read/find/locate.ts';
import type { LibraryRequest } from '../read/library.ts';
import { EmptyPackageError, manifestWarning } from '../read/no-entries.ts';
import { assertPublishable, packageAround } from '../read/disk/publishable.ts';
import { cached } from './cache.ts';
import type { Config } from './config-schema.ts';
import { loadLibrary } from './load-library.ts';
import { type Plan, planOf } from './plan.ts';
import { documentOnce } from './workspace/re-exports.ts';

export interface ProjectOptions {
  sources: string[];
  config?: string;
  base?: string;
  /** It will be loaded again after each save. */
  watching?: boolean;
  /** Each package of a workspace keeps what it exports from its siblings. */
  whole?: boolean;
}

type OnLibrary = (source: string) => void;

export interface Project {
  libraries: Library[];
  title?: string;
  description?: string;
  /** That of a workspace, with which its site opens. */
  readme?: string;
  base: string;
  /** Scheme and host. */
  origin?: string;
  /** Markdown files, by absolute path. */
  documents: string[];
  facts: Partial<TypeFacts>;
  exampleQueries?: string[];
  /** Its files are by absolute path. */
  theme: Pick<Config, 'logo' | 'accent' | 'stylesheet' | 'links'>;
  remotePictures?: Config['remotePictures'];
  /** The earlier releases of each library that lists some. They are not read yet. */
  versions: Map<Library, LibraryRequest[]>;
  configFile?: string;
  /** What each library's reader found wrong, and the packages that are left out. */
  problems: Problem[];
  /** How it was read, where that is not plain. `build`, `dev` and `check` print these. */
  notes: string[];
}

function baseOf(written: string): string {
  const base = normalBase(unescape(written));
  if (/[?#\\:"<>%]|\/\.\.?\//.test(base)) {
    throw new UserError(`The base “${written}” is not a plain path. Write it like /repo/.`);
  }
  return new URL(base, 'http://localhost').pathname;
}

/** Nothing is wrong with a package of styles or settings, which does not. */
const promisesCode = ({ root }: { root: string }) =>
  declaredFiles(readManifest(root)).length > 0 ||
  findFiles(root, ['{,src/}index.*{js,ts,sx}']).length > 0;

async function loadLibraries(
  plan: Plan,
  { watching, whole }: ProjectOptions,
  onLibrary?: OnLibrary,
) {
  const libraries: Library[] = [];
  const versions: Project['versions'] = new Map();
  const members: Library[] = [];
  const leftOut: { root: string; why: string }[] = [];
  for (const { request, label, isMember } of plan.sources.flatMap((one) => one.libraries)) {
    onLibrary?.(label);
    const library = await loadLibrary(request, watching).catch((error: unknown) => {
      if (!isMember || !(error instanceof UserError)) throw error;
      if (!(error instanceof EmptyPackageError))
        throw new UserError(
          `${error.message}\nIf ${label} is not published, mark it "private": true.`,
        );
      leftOut.push({ root: locate(request.source, request.from).root, why: error.message });
    });
    if (!library) continue;
    const { versions: earlier, ...settings } = request;
    if (earlier)
      versions.set(
        library,
        earlier.map((source) => ({ ...settings, source })),
      );
    // Results and `&in=` tell libraries apart by name.
    const { name } = library;
    for (let n = 2; libraries.some((other) => other.name === library.name); n++)
      library.name = `${name}-${n}`;
    libraries.push(library);
    // Earlier releases are compared with all that a package exports.
    if (isMember && !earlier) members.push(library);
  }
  if (libraries.length === 0) throw new UserError(leftOut.map(({ why }) => why).join('\n'));
  if (!whole) documentOnce(members);
  const problems = [
    ...libraries.flatMap((library) => library.problems ?? []),
    ...leftOut
      .filter(promisesCode)
      .map(({ root, why }) => manifestWarning(root, 'name', `A package is left out. ${why}`)),
  ];
  const notes = [
    ...[...plan.sources, ...libraries].flatMap((one) => one.notes ?? []),
    ...leftOut
      .filter((one) => !promisesCode(one))
      .map(({ root }) => `${displayPath(root)} is left out: it has no code and no README.`),
  ];
  return { libraries, versions, problems, notes };
}

async function carryOut(
  plan: Plan,
  options: ProjectOptions,
  onLibrary?: OnLibrary,
): Promise<Project> {
  const { config, configFile, folder } = plan;
  const url = config.url ? new URL(config.url) : undefined;
  const base = baseOf(options.base ?? config.base ?? url?.pathname ?? '/');
  const published = (path: string) => {
    const file = resolve(folder, path);
    assertPublishable(file, packageAround(folder));
    return file;
  };
  const pages = config.pages?.map(published) ?? [];
  // Among several sources, none speaks for the site.
  const only = plan.sources.length === 1 ? plan.sources[0] : undefined;
  const instances = Object.entries(config.instances ?? {});
  return {
    ...(await loadLibraries(plan, options, onLibrary)),
    title: config.title ?? only?.title,
    description: config.description ?? only?.description,
    readme: only?.readme,
    base,
    origin: url?.origin,
    documents: [...new Set([...plan.sources.flatMap(({ documents }) => documents), ...pages])],
    facts: {
      aliases: config.aliases,
      instances: instances.flatMap(([type, classes]) =>
        classes.map((name): [string, string] => [type, name]),
      ),
    },
    exampleQueries: config.exampleQueries,
    theme: {
      logo: config.logo && published(config.logo),
      accent: config.accent,
      stylesheet: config.stylesheet && published(config.stylesheet),
      links: config.links ?? (only?.links.length ? only.links : undefined),
    },
    remotePictures: config.remotePictures,
    configFile,
  };
}

export const loadProject = async (
  options: ProjectOptions,
  onLibrary?: OnLibrary,
): Promise<Project> => carryOut(await planOf(options, onLibrary), options, onLibrary);

/**
 * Plain data that `derive` makes from a project, kept in the cache under `name`. While that is
 * current no library is loaded.
 */
export async function deriveFromProject<T>(
  name: string,
  options: ProjectOptions,
  derive: (project: Project) => T | Promise<T>,
  onLibrary?: OnLibrary,
): Promise<T> {
  const plan = await planOf(options, onLibrary);
  return cached([name, plan, options], async () =>
    derive(await carryOut(plan, options, onLibrary)),
  );
}
