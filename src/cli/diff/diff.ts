import { diffLibraries } from '../../diff/diff.ts';
import type { Library } from '../../library/model.ts';
import { UserError } from '../../library/user-error.ts';
import { changesAsMarkdown, changesAsText } from './diff-format.ts';
import { loadAndWarn } from '../process/problems.ts';
import { print, progress } from '../process/terminal.ts';

export interface DiffOptions {
  config?: string;
  json?: boolean;
  markdown?: boolean;
  strict?: boolean;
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
  const nothing = (library: Library): Library => ({ ...library, pages: [] });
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

export async function diff(
  oldSource: string,
  newSource: string,
  { config, json, markdown, strict }: DiffOptions,
): Promise<void> {
  const read = async (source: string) =>
    (await loadAndWarn({ sources: [source], config, whole: true })).libraries;
  const reports = pairsOf(await read(oldSource), await read(newSource)).map(([older, newer]) => ({
    older,
    newer,
    changes: diffLibraries(older, newer),
  }));
  progress.clear();
  const changes = reports.flatMap(({ newer, changes }) =>
    changes.map((change) => (reports.length > 1 ? { ...change, library: newer.name } : change)),
  );
  if (strict && changes.some(({ breaking }) => breaking)) process.exitCode = 1;
  print(
    json
      ? JSON.stringify({ changes })
      : reports.map(markdown ? changesAsMarkdown : changesAsText).join('\n\n'),
  );
}
