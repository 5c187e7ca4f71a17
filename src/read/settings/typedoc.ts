// What TypeDoc's options mean for one library, and for its site.

import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Choices } from '../../library/choices.ts';
import { findFiles, isFile, isFolder, realPath } from '../disk/disk.ts';
import { pathWithin } from '../disk/folders.ts';
import { asRecord, textsIn } from '../disk/manifest.ts';
import { ANY_CODE, isCode, isTest } from '../find/paths.ts';
import { merged, type Option, type Options, optionsIn } from './typedoc-options.ts';
import { pathOf, typedocOptions } from './typedoc-options.ts';

const WEB_ADDRESS = /^https?:\/\/[^\s/]+/;

const slashed = (path: string) => path.split(sep).join('/');

/** The globs of an option as they read from `root`. One that starts with `**` holds anywhere. */
const globsOf = (option: Option | undefined, root: string): string[] =>
  textsIn(option?.value).map((written) => {
    const [, not = '', glob = ''] = /^(!?)(.*)/s.exec(written) ?? [];
    const path = slashed(relative(root, resolve(option?.folder ?? root, glob))) || '.';
    return not + (glob.startsWith('**') ? glob : path);
  });

/** The files that an option's paths and globs match. `inFolder` is what to take of a folder. */
export function filesOf(option: Option | undefined, inFolder?: string): string[] {
  if (!option) return [];
  const { folder } = option;
  const globs = globsOf(option, folder);
  const ignored = globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));
  const found = globs
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => {
      if (isFile(join(folder, glob))) return [glob];
      const isWhole = inFolder && (isFolder(join(folder, glob)) || inFolder.endsWith('.json'));
      const pattern = isWhole ? `${glob}/${inFolder}` : glob;
      return findFiles(folder, [pattern], ['**/node_modules/**', ...ignored]);
    });
  return [...new Set(found.map((path) => resolve(folder, path)))];
}

export const isOfPackages = (options: Options): boolean =>
  /^(legacy-)?packages$/i.test(String(options.get('entryPointStrategy')?.value));

/** The folders that the strategy `packages` names. */
export const packagesIn = (options: Options): string[] =>
  isOfPackages(options)
    ? filesOf(options.get('entryPoints'), 'package.json').map((file) => realPath(dirname(file)))
    : [];

/** A folder stands for its index, unless the strategy is `expand` or it has none. */
export function entryFilesIn(options: Options): string[] {
  const strategy = String(options.get('entryPointStrategy')?.value).toLowerCase();
  const option = options.get('entryPoints');
  if (!option || isOfPackages(options) || strategy === 'merge') return [];
  const globs = textsIn(option.value);
  const negations = globs.filter((glob) => glob.startsWith('!'));
  const files = globs.flatMap((glob) => {
    const one = { ...option, value: [glob, ...negations] };
    const index = strategy === 'expand' ? [] : filesOf(one, 'index.{ts,tsx,mts,cts,js,mjs}');
    return index.length > 0 ? index : filesOf(one, `**/${ANY_CODE}`);
  });
  const isWanted = (file: string) =>
    isCode(file) && !isTest(slashed(relative(option.folder, file)));
  return [...new Set(files)].filter(isWanted);
}

/** These speak of a workspace's site, and not of each of its packages. */
const OF_THE_WHOLE = ['readme', 'tsconfig'];

/** A package's own options, over those that the root of its workspace has for it. */
export async function optionsFor(root: string, workspace?: string): Promise<Options> {
  const own = await typedocOptions(root);
  const shared = workspace && workspace !== root ? await typedocOptions(workspace) : own;
  const { value, file = root } = shared.get('packageOptions') ?? {};
  const inherited = new Map([...shared].filter(([key]) => !OF_THE_WHOLE.includes(key)));
  if (!isOfPackages(shared)) return merged(inherited, own);
  const [general, particular] = [inherited, shared === own ? new Map<string, Option>() : own];
  general.delete('entryPoints');
  general.delete('entryPointStrategy');
  return merged(general, optionsIn(value, file, root), particular);
}

export function orderOf(options: Options): Choices['order'] {
  const ways = textsIn(options.get('sort')?.value);
  const way = ways.find((one) => /^(source-order|alphabetical)/.test(one));
  return way === undefined ? undefined : way === 'source-order' ? 'source' : 'name';
}

/** Categories come before kinds, and `*` stands once. */
function groupsOf(options: Options): string[] | undefined {
  const titles = ['categoryOrder', 'groupOrder'].flatMap((key) => textsIn(options.get(key)?.value));
  return titles.length > 0 ? [...new Set(titles)] : undefined;
}

function externalLinksOf(options: Options): Choices['externalLinks'] {
  const packages = Object.entries(asRecord(options.get('externalSymbolLinkMappings')?.value));
  if (packages.length === 0) return undefined;
  return Object.fromEntries(
    packages.map(([name, links]) => [name, Object.fromEntries(webAddressesIn(links))]),
  );
}

export const webAddressesIn = (value: unknown): [string, string][] =>
  Object.entries(asRecord(value)).flatMap(([key, address]): [string, string][] =>
    typeof address === 'string' && WEB_ADDRESS.test(address) ? [[key, address]] : [],
  );

/** False for none. A file that is not there is as if none were named. */
export function readmeOf(options: Options): string | false | undefined {
  const option = options.get('readme');
  if (option?.value === 'none') return false;
  const file = pathOf(option);
  return file && isFile(file) ? file : undefined;
}

export interface TypedocChoices extends Choices {
  sourceUrl?: false;
  entryFiles: string[];
}

export function choicesOf(options: Options, root: string): TypedocChoices {
  const within = (file: string | undefined) =>
    file && isFile(file) ? pathWithin(root, file) : undefined;
  const isOn = (key: string) => options.get(key)?.value === true;
  const readme = readmeOf(options);
  const exclude = globsOf(options.get('exclude'), root);
  return {
    entryFiles: entryFilesIn(options).filter(within),
    order: orderOf(options),
    groups: groupsOf(options),
    readme: readme && within(readme),
    tsconfig: within(pathOf(options.get('tsconfig'))),
    exclude: exclude.length > 0 ? exclude : undefined,
    protected: isOn('excludeProtected') ? false : undefined,
    sourceUrl: isOn('disableSources') ? false : undefined,
    externalLinks: externalLinksOf(options),
  };
}
