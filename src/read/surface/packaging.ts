// The subpaths, conditions and engines of a package.json.

import { dirname, join } from 'node:path';
import type { Offer, Packaging } from '../../library/surface.ts';
import { isFile } from '../disk/disk.ts';
import { foldersUp, pathWithin } from '../disk/folders.ts';
import { readJsonValue } from '../disk/json-file.ts';
import { asRecord, textsIn } from '../disk/manifest.ts';
import { readText } from '../disk/text-file.ts';

const USUAL = ['node', 'default'];

/** What Node would load. Null where a target forbids it. */
function resolved(target: unknown, conditions: string[]): string | null | undefined {
  if (typeof target === 'string' || target === null) return target;
  for (const [key, inner] of Object.entries(asRecord(target))) {
    const isTaken = Array.isArray(target) || conditions.includes(key);
    const found = isTaken ? resolved(inner, conditions) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

const conditionsIn = (target: unknown): string[] =>
  Object.entries(asRecord(target)).flatMap(([key, inner]) => [
    ...(Array.isArray(target) ? [] : [key]),
    ...conditionsIn(inner),
  ]);

function isEsModule(root: string, path: string, type: unknown): boolean {
  if (!/\.js$|\/[^./]*$/.test(path)) return path.endsWith('.mjs');
  // A build's folder may have a package.json that only sets its "type".
  const nearer = foldersUp(dirname(join(root, path)))
    .filter((folder) => pathWithin(root, folder))
    .map((folder) => join(folder, 'package.json'))
    .find(isFile);
  if (nearer) return /"type"\s*:\s*"module"/.test(readText(nearer));
  // Where nothing is built yet, the folder's name says what that package.json will.
  return type === 'module' && !/\/(cjs|commonjs)\//.test(path);
}

function offerOf(target: unknown, root: string, type: unknown): Omit<Offer, 'subpath' | 'line'> {
  const named = new Set(conditionsIn(target));
  const under = (...conditions: string[]) => resolved(target, [...conditions, ...USUAL]);
  const [imported, required] = [under('import'), under('require')];
  const isRequired = required && (named.has('require') || !isEsModule(root, required, type));
  const others = [...named].filter(
    (name) => !/^(import|require|default|node|types.*|.*source)$/.test(name),
  );
  return {
    targets: textsIn(target),
    conditions: [
      ...(imported ? ['import'] : []),
      ...(isRequired ? ['require'] : []),
      ...others.filter((name) => under(name, 'import') ?? under(name, 'require')),
    ],
    isUnbuilt: /(?<!\.d)\.[cm]?tsx?$/.test(imported ?? ''),
    isDual: Boolean(imported && required && imported !== required),
  };
}

export function packagingOf(root: string): Packaging | undefined {
  const file = join(root, 'package.json');
  if (!isFile(file)) return undefined;
  const written = asRecord(readJsonValue(file));
  // pnpm and Yarn put these in the others' place as they publish.
  const { exports, main, type, engines } = { ...written, ...asRecord(written.publishConfig) };
  const text = readText(file);
  const lineOf = (section: string, key = section) => {
    const start = Math.max(0, text.indexOf(`"${section}"`));
    const place = Math.max(start, text.indexOf(JSON.stringify(key), start));
    return text.slice(0, place).split('\n').length;
  };
  const hasExports = exports !== undefined && exports !== null;
  const isBySubpath = Object.keys(asRecord(exports)).some((key) => key.startsWith('.'));
  const whole = hasExports ? exports : `./${typeof main === 'string' ? main : 'index.js'}`;
  return {
    hasExports,
    offers: Object.entries(isBySubpath ? asRecord(exports) : { '.': whole }).map(
      ([key, target]) => ({
        subpath: key.replace(/^\.\/?/, '').replace(/\/$/, '/*'),
        line: hasExports ? lineOf('exports', key) : lineOf('main'),
        ...offerOf(target, root, type),
      }),
    ),
    engines: Object.entries(asRecord(engines)).flatMap(([name, range]) =>
      typeof range === 'string' ? { name, range, line: lineOf('engines', name) } : [],
    ),
  };
}
