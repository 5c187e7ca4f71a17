// Gathers TypeDoc's options from every place where TypeDoc itself would look.

import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { isFile } from '../disk/disk.ts';
import { foldersUp, isInstalled } from '../disk/folders.ts';
import { readJsonValue } from '../disk/json-file.ts';
import { asRecord, glanceAtManifest, textsIn } from '../disk/manifest.ts';
import { assertPublishable } from '../disk/publishable.ts';
import { displayPath } from '../disk/text-file.ts';
import { commandsOf } from './commands.ts';
import { COMPUTED, exportedValue } from './written-value.ts';

export interface Option {
  value: unknown;
  /** The file that sets it. */
  file: string;
  /** The folder that its paths start from. */
  folder: string;
}

export type Options = Map<string, Option>;

/** The key under which stands the reason why no option could be read. */
export const FAULT = '(fault)';

const FILE_NAMES = ['', '.config/'].flatMap((folder) =>
  ['json', 'jsonc', 'config.js', 'config.cjs', 'config.mjs', 'js', 'cjs', 'mjs'].map(
    (ending) => `${folder}typedoc.${ending}`,
  ),
);

export const optionsIn = (value: unknown, file: string, folder = dirname(file)): Options =>
  new Map(Object.entries(asRecord(value)).map(([key, value]) => [key, { value, file, folder }]));

/** A later one wins. */
export const merged = (...all: Options[]): Options => new Map(all.flatMap((one) => [...one]));

function extended(specifier: string, from: string): string | undefined {
  const paths = specifier.startsWith('.')
    ? [resolve(dirname(from), specifier)]
    : foldersUp(dirname(from)).map((folder) => join(folder, 'node_modules', specifier));
  return paths.flatMap((path) => [path, `${path}.json`, `${path}.js`]).find(isFile);
}

async function fromFile(file: string, seen = new Set<string>()): Promise<Options> {
  if (seen.has(file)) return new Map();
  seen.add(file);
  assertPublishable(file);
  const value = /\.[cm]?js$/.test(file) ? await exportedValue(file) : readJsonValue(file);
  if (value === COMPUTED)
    throw new UserError(
      `${displayPath(file)} computes its options, and is never run. Export a plain object.`,
    );
  const { extends: bases, ...own } = asRecord(value);
  const all: Options[] = [];
  for (const specifier of textsIn(bases)) {
    const base = extended(specifier, file);
    const absent = { [`extends (${specifier} was not found)`]: true };
    all.push(base ? await fromFile(base, seen) : optionsIn(absent, file));
  }
  return merged(...all, optionsIn(bases === COMPUTED ? value : own, file));
}

/** A tsconfig that cannot be parsed stops nothing, here or elsewhere. */
function fromTsconfig(file: string | undefined, seen = new Set<string>()): Options {
  if (!file || seen.has(file)) return new Map();
  seen.add(file);
  try {
    const { extends: bases, typedocOptions } = asRecord(readJsonValue(file));
    const inherited = textsIn(bases).map((base) => fromTsconfig(extended(base, file), seen));
    return merged(...inherited, optionsIn(typedocOptions, file));
  } catch (error) {
    if (error instanceof UserError) return new Map();
    throw error;
  }
}

const SWITCH =
  /^(exclude(?!$|NotDocumentedKinds|Tags|Categories)|disable|include(Version|Declarations)|hide|skip|treat|watch|preserve|clean|categorize|githubPages|pretty|ignoreCompilerErrors)/;

/** The arguments of the first script that runs `typedoc`. */
function fromScript(root: string): Options {
  const [words = []] = commandsOf(glanceAtManifest(root), 'typedoc');
  const given = new Map<string, unknown[]>();
  const add = (key: string, value: unknown) => given.set(key, [...(given.get(key) ?? []), value]);
  for (let i = 0; i < words.length; i++) {
    const [word = '', next] = [words[i], words[i + 1]];
    const key = /^--?([\w.]+)$/.exec(word)?.[1];
    if (!key) add('entryPoints', word);
    else if (next === 'true' || next === 'false') add(key, words[++i] === 'true');
    else add(key, SWITCH.test(key) || !next || next.startsWith('-') ? true : words[++i]);
  }
  const values = [...given].map(([key, all]) => [key, all.length > 1 ? all : all[0]]);
  return optionsIn(Object.fromEntries(values), join(root, 'package.json'));
}

export function pathOf(option: Option | undefined): string | undefined {
  return typeof option?.value === 'string' ? resolve(option.folder, option.value) : undefined;
}

/** Empty if there are none. What an installed package ships was meant for its repository. */
export async function typedocOptions(root: string): Promise<Options> {
  if (isInstalled(root)) return new Map();
  const script = fromScript(root);
  const named = pathOf(script.get('options'));
  const folders = named ? [named, root] : [root];
  const usual = folders.flatMap((folder) => FILE_NAMES.map((name) => join(folder, name)));
  const file = [...(named ? [named] : []), ...usual].find(isFile);
  const { typedocOptions: inManifest, file: manifest } = glanceAtManifest(root);
  try {
    const own = merged(
      file ? await fromFile(file) : new Map<string, Option>(),
      optionsIn(inManifest, manifest),
    );
    const tsconfig = pathOf(merged(own, script).get('tsconfig')) ?? join(root, 'tsconfig.json');
    return merged(own, fromTsconfig(tsconfig), script);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // A site that needs none of it must still build.
    return optionsIn({ [FAULT]: error.message }, file ?? manifest);
  }
}
