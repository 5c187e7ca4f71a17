// A source written `name@version` is fetched once, and then read as an installed package.

import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import packageArgument from 'npm-package-arg';
import semver from 'semver';
import { UserError } from '../library/user-error.ts';
import { digestOf, findFiles } from '../read/disk/disk.ts';
import { userCacheFolder } from './cache-folder.ts';
import { draftIn } from './drafts.ts';
import { Npm, projectSettings, registrySettings } from './npm.ts';

function parse(source: string): { name: string; version?: string } {
  try {
    const { name, registry, type, fetchSpec } = packageArgument(source);
    if (name && registry && type !== 'alias')
      return {
        name,
        version: (type === 'version' && semver.clean(fetchSpec ?? '', true)) || undefined,
      };
  } catch {
    // The message below has the fix.
  }
  throw new UserError(
    `“${source}” is no file, folder or release. Write a release as name@version, with a version, a range or a tag.`,
  );
}

const SEAL = 'seal';

/** A cleaner of caches may take some files and leave others. */
const sealOf = (folder: string) =>
  digestOf(
    findFiles(folder, ['node_modules/**'])
      .map((path) => `${path} ${statSync(join(folder, path)).size}`)
      .join('\n'),
  );

function isWhole(folder: string): boolean {
  try {
    return readFileSync(join(folder, SEAL), 'utf8') === sealOf(folder);
  } catch {
    return false;
  }
}

/** The package's folder. A range or a tag is looked up each time; an exact version only once. */
export async function fetchRelease(
  source: string,
  from: string,
  onFetch?: () => void,
): Promise<string> {
  const { name, version: exact } = parse(source);
  const cache = userCacheFolder();
  const releases = cache && join(cache, 'releases');
  const settings = await projectSettings(from);
  const registry = digestOf(registrySettings(settings).join('\n')).slice(0, 12);
  const homeOf = (version: string) =>
    releases && join(releases, `${encodeURIComponent(`${name}@${version}`)}-${registry}`);
  const packageIn = (folder: string) => join(folder, 'node_modules', name);

  const known = exact && homeOf(exact);
  if (known && isWhole(known)) return packageIn(known);
  onFetch?.();
  const draft = draftIn(releases);
  const npm = new Npm({ spec: source, name }, from, draft, settings);
  const version = exact ?? (await npm.version());
  const home = homeOf(version);
  if (home && isWhole(home)) return packageIn(home);

  await npm.install(version);
  rmSync(join(draft, '.npmrc'), { force: true });
  if (!existsSync(packageIn(draft)))
    throw new UserError(
      `Cannot fetch ${source}: npm installed nothing. Check your npm’s settings.`,
    );
  writeFileSync(join(draft, SEAL), sealOf(draft));
  if (!home) return packageIn(draft);
  try {
    // Another process may have been quicker, and be reading its copy by now.
    if (isWhole(home)) return packageIn(home);
    if (existsSync(home)) renameSync(home, join(draftIn(releases), 'damaged'));
    renameSync(draft, home);
    return packageIn(home);
  } catch {
    return packageIn(isWhole(home) ? home : draft);
  }
}
