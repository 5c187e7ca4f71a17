// A request with the gaps in it filled from TypeDoc's configuration, and its paths made whole.

import { resolve } from 'node:path';
import type { Choices } from '../../library/choices.ts';
import { UserError } from '../../library/user-error.ts';
import { findFiles, isFile } from '../disk/disk.ts';
import { pathWithin } from '../disk/folders.ts';
import { textsIn } from '../disk/manifest.ts';
import { displayPath } from '../disk/text-file.ts';
import type { Guidance } from '../find/package-api.ts';
import { FAULT, type Option } from './typedoc-options.ts';
import { choicesOf, optionsFor } from './typedoc.ts';

interface Request extends Choices {
  typedoc?: boolean;
  workspace?: string;
}

function chosenFile(root: string, key: string, path: string): string {
  const file = resolve(root, path);
  if (isFile(file)) return file;
  throw new UserError(`${displayPath(file)} is no file. Correct "${key}" in the configuration.`);
}

function excludedFiles(root: string, globs: string[]): Set<string> {
  const isKept = (glob: string) => glob.startsWith('!');
  const kept = globs.filter(isKept).map((glob) => glob.slice(1));
  const wanted = globs.filter((glob) => !isKept(glob));
  const found = wanted.length > 0 ? findFiles(root, wanted, ['**/node_modules/**', ...kept]) : [];
  return new Set(found.map((path) => resolve(root, path)));
}

/** sigdoc's own settings win over TypeDoc's, one by one. `fault` is why TypeDoc's could not be read. */
export async function settle<Wanted extends Request>(
  wanted: Wanted,
  root: string,
): Promise<{ request: Wanted; guidance: Guidance; fault?: string }> {
  const options =
    wanted.typedoc === false ? new Map<string, Option>() : await optionsFor(root, wanted.workspace);
  const { entryFiles, ...choices } = choicesOf(options, root);
  const gaps = Object.entries(choices).filter(([key]) => wanted[key as keyof Wanted] === undefined);
  const request: Wanted = { ...wanted, ...Object.fromEntries(gaps) };
  const { readme, tsconfig, exclude = [] } = request;
  const guidance = {
    entryFiles,
    readme: readme && chosenFile(root, 'readme', readme),
    tsconfig: tsconfig && (pathWithin(root, chosenFile(root, 'tsconfig', tsconfig)) ?? tsconfig),
    excluded: excludedFiles(root, exclude),
  };
  return { request, guidance, fault: textsIn(options.get(FAULT)?.value)[0] };
}
