import { isAbsolute, join, relative, sep } from 'node:path';
import semver from 'semver';
import { bumpOf, isEnough, isFailure, leastVersion } from '../../diff/bump.ts';
import type { Change } from '../../diff/change.ts';
import { diffLibraries } from '../../diff/diff.ts';
import type { Library } from '../../library/model.ts';
import { UserError } from '../../library/user-error.ts';
import { lineChecker } from '../../read/compiler/check-lines.ts';
import { realPath } from '../../read/disk/disk.ts';
import { Acceptances } from './acceptances.ts';
import { annotationOf } from './annotations.ts';
import { changesAsMarkdown } from './as-markdown.ts';
import { changesAsText } from './as-text.ts';
import type { Report } from './report.ts';
import { loadAndWarn } from '../process/problems.ts';
import { print, progress } from '../process/terminal.ts';

export interface DiffOptions {
  config?: string;
  json?: boolean;
  markdown?: boolean;
  strict?: boolean;
  semver?: boolean;
  unproven?: boolean;
}

/** A workspace gives several libraries, which are compared by name. */
function pairsOf(older: Library[], newer: Library[]): [Library, Library][] {
  if (older.length === 1 && older[0] && newer.length === 1 && newer[0])
    return [[older[0], newer[0]]];
  const counterpart = (library: Library, among: Library[]) =>
    among.find(({ name }) => name === library.name);
  if (!older.some((library) => counterpart(library, newer)))
    throw new UserError(
      'The two sources have no package in common. Name the folder of one package for each.',
    );
  const nothing = (library: Library): Library => ({
    ...library,
    pages: [],
    surface: undefined,
    packaging: undefined,
  });
  const isWhole = older.length > 1 && newer.length > 1;
  return [
    ...older.flatMap((library): [Library, Library][] => {
      const other = counterpart(library, newer);
      return other || isWhole ? [[library, other ?? nothing(library)]] : [];
    }),
    ...newer.flatMap((library): [Library, Library][] =>
      isWhole && !counterpart(library, older) ? [[nothing(library), library]] : [],
    ),
  ];
}

/** A release or a commit is read in the cache, so its files go by their paths in the package. */
function placed(change: Change, { root }: Library, source: string): Change {
  const path = isAbsolute(change.file) ? change.file : join(root, change.file);
  const isCopy = /^git:|^@?[^.@][^@]*@/.test(source);
  const file = isCopy ? change.file : relative(realPath(process.cwd()), path);
  return { ...change, file: file.replaceAll(sep, '/') };
}

/** What is wrong with the two version numbers, if anything. */
function shortfallOf({ older, newer, bump }: Report): string | undefined {
  // A package that only one side has is in no release that follows another.
  if (older.pages.length === 0 || newer.pages.length === 0) return undefined;
  const [from = '', to = ''] = [older, newer].map(({ name, version }, side) => {
    if (version && semver.valid(version)) return version;
    throw new UserError(
      `--semver needs a version such as 1.2.3, and the ${side ? 'new' : 'old'} ${name} has none. Set "version" in its package.json.`,
    );
  });
  return isEnough(from, to, bump)
    ? undefined
    : `${newer.name} goes from ${from} to ${to}, but its changes need a ${bump} release. Set "version" to ${leastVersion(from, bump)}.`;
}

export async function diff(
  oldSource: string,
  newSource: string,
  options: DiffOptions,
): Promise<void> {
  const { config, json, markdown, unproven = false } = options;
  const read = async (source: string) =>
    (await loadAndWarn({ sources: [source], config, whole: true })).libraries;
  const acceptances = await Acceptances.read(config);
  const pairs = pairsOf(await read(oldSource), await read(newSource));
  const reports = pairs.map(([older, newer]): Report => {
    const found = diffLibraries(older, newer, lineChecker());
    const changes = acceptances.apply(found, newer.name).map((change) =>
      // What is gone has its old line, and a commit's files are the working copy's.
      change.change === 'removed' && !oldSource.startsWith('git:')
        ? placed(change, older, oldSource)
        : placed(change, newer, newSource),
    );
    return { older, newer, changes, bump: bumpOf(changes, unproven) };
  });
  progress.clear();
  const shortfalls = options.semver ? reports.flatMap((report) => shortfallOf(report) ?? []) : [];
  const changes = reports.flatMap(({ newer, changes }) =>
    changes.map((change) => (reports.length > 1 ? { ...change, library: newer.name } : change)),
  );
  const staleAcceptances = acceptances.stale();
  const bumps =
    reports.length > 1 && Object.fromEntries(reports.map((one) => [one.newer.name, one.bump]));
  print(
    json
      ? JSON.stringify({
          changes,
          bump: bumpOf(changes, unproven),
          ...(bumps && { bumps }),
          staleAcceptances,
        })
      : reports.map(markdown ? changesAsMarkdown : changesAsText).join('\n\n'),
  );
  // The runner reads both streams, and standard output may be on its way to a file.
  if (process.env.GITHUB_ACTIONS === 'true')
    for (const change of changes) process.stderr.write(`${annotationOf(change, unproven)}\n`);
  for (const { name } of staleAcceptances)
    progress.warn(
      `“${name}” has no break to accept. Remove it from "acceptedBreaks" in the configuration.`,
    );
  for (const message of shortfalls) progress.fail(message);
  const isStrict = options.strict || (unproven && !options.semver);
  if (shortfalls.length > 0 || (isStrict && changes.some((change) => isFailure(change, unproven))))
    process.exitCode = 1;
}
