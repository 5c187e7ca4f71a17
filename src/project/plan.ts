// What to document: the command line's sources, or the configuration, or this folder.

import { dirname, resolve } from 'node:path';
import { UserError } from '../library/user-error.ts';
import { exists } from '../read/disk/disk.ts';
import { declaredFiles } from '../read/find/declared.ts';
import { locate } from '../read/find/locate.ts';
import { membersOf } from '../read/find/workspace.ts';
import type { LibraryRequest } from '../read/library.ts';
import { readManifest } from '../read/disk/manifest.ts';
import { assertPublishable } from '../read/disk/publishable.ts';
import { findReadme } from '../read/find/source-files.ts';
import { displayPath } from '../read/disk/text-file.ts';
import type { Config } from './config-schema.ts';
import { fetched } from './load-library.ts';

export const CONFIG_FILE = 'sigdoc.config.json';

export interface Planned {
  request: LibraryRequest;
  /** What the user calls it. */
  label: string;
  /** A workspace brought it in, and nobody named it. */
  isMember?: boolean;
}

/** All is on the disk by now, and no library has been read. */
export interface Plan {
  config: Config;
  configFile?: string;
  /** The folder that the configuration's paths start from. */
  folder: string;
  libraries: Planned[];
  /** Of workspaces whose root is no library. */
  readmes: string[];
}

async function requestsOf(plan: Plan, sources: string[]): Promise<LibraryRequest[]> {
  const { config, configFile, folder } = plan;
  const { libraries = ['.'] } = config;
  const shared = configFile ? (await import('./config-schema.ts')).sharedSettings(config) : {};
  if (sources.length > 0)
    return [...new Set(sources)].map((source) => ({ ...shared, source, from: process.cwd() }));
  return libraries.map((item) => {
    const library = typeof item === 'string' ? { source: item } : item;
    const scope = library.scope && resolve(folder, library.scope);
    if (scope && !exists(scope)) {
      throw new UserError(
        `${displayPath(scope)} does not exist. Correct the "scope" of ${library.source} in the configuration.`,
      );
    }
    return { ...shared, ...library, scope, from: folder };
  });
}

function isPublished(root: string): boolean {
  const { name, isPrivate } = readManifest(root);
  return name !== undefined && !isPrivate;
}

/** A workspace's root stands for its published packages, and any other source for itself. */
async function packagesOf(named: Planned): Promise<Pick<Plan, 'libraries' | 'readmes'>> {
  const { request } = named;
  const { root, file } = locate(request.source, request.from);
  const members = (file || request.files ? [] : await membersOf(root))
    .filter(isPublished)
    .map((source) => ({
      request: { ...request, source, name: undefined, versions: undefined },
      label: displayPath(source),
      isMember: true,
    }));
  if (members.length === 0) return { libraries: [named], readmes: [] };
  const manifest = readManifest(root);
  if (!manifest.isPrivate && declaredFiles(manifest).length > 0)
    return { libraries: [{ ...named, isMember: true }, ...members], readmes: [] };
  const readme = findReadme(root);
  if (readme) assertPublishable(readme, root);
  return { libraries: members, readmes: readme ? [readme] : [] };
}

export async function planOf(
  options: { sources: string[]; config?: string },
  onFetch?: (source: string) => void,
): Promise<Plan> {
  const found =
    options.sources.length === 0 && exists(resolve(CONFIG_FILE)) ? CONFIG_FILE : undefined;
  const named = options.config ?? found;
  const configFile = named && resolve(named);
  // The schema library is slow to load, and most runs have no configuration.
  const config: Config = configFile ? (await import('./config.ts')).readConfig(configFile) : {};
  const folder = configFile ? dirname(configFile) : process.cwd();

  const plan: Plan = { config, configFile, folder, libraries: [], readmes: [] };
  for (const wanted of await requestsOf(plan, options.sources)) {
    const label = wanted.source;
    const request = await fetched(wanted, () => onFetch?.(`${label} from the registry`));
    const { libraries, readmes } = await packagesOf({ request, label });
    plan.libraries.push(...libraries);
    plan.readmes.push(...readmes);
  }
  return plan;
}
