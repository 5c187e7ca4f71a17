// What a manifest says that its package offers. Needs no compiler.

import { posix } from 'node:path';
import { asRecord, type Manifest, textsIn } from '../disk/manifest.ts';
import { isCode } from './paths.ts';

/** Each key of `exports`, without its `./`, with its conditions. */
export function exportsOf({ exports }: Pick<Manifest, 'exports'>): Map<string, unknown> {
  const subpaths = Object.entries(asRecord(exports)).filter(([key]) => key.startsWith('.'));
  if (subpaths.length === 0) return new Map(exports === undefined ? [] : [['', exports]]);
  return new Map(subpaths.map(([key, value]) => [key.replace(/^\.\/?/, ''), value]));
}

/** The names of all conditions within a value of `exports`. */
export const conditionsIn = (value: unknown): string[] =>
  Object.entries(asRecord(value)).flatMap(([key, inner]) => [
    ...(Array.isArray(value) || key.startsWith('.') ? [] : [key]),
    ...conditionsIn(inner),
  ]);

const NOT_CODE = /\.(json\d?|s?css|less|sass|html|md|svg|png|wasm|node|ya?ml|txt|woff2?|ttf|map)$/i;

/** The paths within a value of `exports` or a field such as `main` that may be code. */
export const targetsIn = (value: unknown): string[] =>
  textsIn(value)
    .map((target) => posix.normalize(target))
    .filter((target) => !NOT_CODE.test(target) && !/^(\.\.)?\//.test(target));

/** The files of code or types that the manifest promises, types first. A command is no API. */
export function declaredFiles(manifest: Manifest): string[] {
  const { types, exports, main, module, bin } = manifest;
  const commands = targetsIn(bin);
  const named = [
    ...targetsIn(types),
    ...targetsIn(exports).filter(isCode),
    ...targetsIn([main, module]),
  ];
  return [...new Set(named)].filter((path) => !commands.includes(path));
}

/** Its sources are those of a program, and nothing in them can be imported. */
export const isOnlyCommand = ({ bin, main, module, types, exports }: Manifest): boolean =>
  bin.length > 0 && [main, module, types, exports].every((field) => field === undefined);
