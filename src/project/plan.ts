// What to document: the command line's sources, or the configuration, or this folder.

import { dirname, resolve } from 'node:path';
import { UserError } from '../library/user-error.ts';
import { exists } from '../read/disk/disk.ts';
import type { LibraryRequest } from '../read/library.ts';
import { displayPath } from '../read/disk/text-file.ts';
import type { Config } from './config-schema.ts';
import { fetched } from './load-library.ts';
import { type PlannedSource, plannedFrom } from './workspace/workspace-plan.ts';

export const CONFIG_FILE = 'sigdoc.config.json';

/** All is on the disk by now, and no library has been read. */
export interface Plan {
  config: Config;
  configFile?: string;
  /** The folder that the configuration's paths start from. */
  folder: string;
  sources: PlannedSource[];
}

async function requestsOf(plan: Plan, sources: string[]): Promise<LibraryRequest[]> {
  const { config, configFile, folder } = plan;
  const { libraries = ['.'] } = config;
  // An author who has configured sigdoc is not overruled by a file that was left for TypeDoc.
  const shared = configFile
    ? { typedoc: false, ...(await import('./config-schema.ts')).sharedSettings(config) }
    : {};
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

  const plan: Plan = { config, configFile, folder, sources: [] };
  for (const wanted of await requestsOf(plan, options.sources)) {
    const label = wanted.source;
    const request = await fetched(wanted, () => onFetch?.(`${label} from the registry`));
    plan.sources.push(await plannedFrom({ request, label }));
  }
  return plan;
}
