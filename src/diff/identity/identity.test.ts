import { expect, test } from 'vitest';
import { checkedDiff, verdictOf } from '../../../test/changes.ts';
import { folderWith } from '../../../test/workspace.ts';
import { readLibrary } from '../../read/library.ts';

const read = (manifest, files) =>
  readLibrary({
    source: '.',
    from: folderWith({ 'package.json': { name: 'tea', type: 'module', ...manifest }, ...files }),
  });

const at = (name) => ({ types: `./${name}.d.ts`, default: `./${name}.js` });
const long = (last) =>
  `{ ${Array.from({ length: 60 }, (_, i) => `p${i}: 1`).join('; ')}; z: ${last} }`;

const changes = checkedDiff(
  await read(
    {
      version: '1.0.0',
      engines: { node: '>=18' },
      exports: { '.': at('index'), './pot': at('pot'), './style.css': './style.css' },
    },
    {
      'index.d.ts': `export { boil } from './pot.js';
        export const VERSION: '1.0.0', STRENGTH: 1;
        interface Retry { limit: number | string }
        export function brew(options: { retry: Retry }): void;
        export function list(): ${long(1)};
        export function sip(): 1;
        /** @experimental */ export class Urn { fill(): 1 }`,
      'pot.d.ts': 'export function boil(): 1; export function pour(n: 1): 1;',
    },
  ),
  await read(
    {
      version: '1.1.0',
      engines: { node: '>=20' },
      exports: { '.': at('index'), './pot': at('pot') },
    },
    {
      'index.d.ts': `export { pour } from './pot.js';
        export const VERSION: '1.1.0', STRENGTH: 2;
        interface Retry { limit: number }
        export function brew(options: { retry: Retry }): void;
        export function list(): ${long(2)};
        /** @beta */ export function sip(): 2;
        /** @experimental */ export class Urn {}`,
      'pot.d.ts': 'export function boil(): 1; export function pour(n: 1): 1;',
    },
  ),
);
const changeOf = (name) => changes.find((change) => change.name === name);

test('each is told once, and a name that only moved is not', () => {
  expect(changes.map((change) => `${change.name} ${verdictOf(change)}`)).toEqual([
    'boil removed!',
    'tea/style.css removed!',
    'brew narrowed!',
    'STRENGTH changed!',
    'list changed!',
    'sip changed!',
    'engines.node changed',
    'pour added',
    'Urn#fill removed',
  ]);
  expect(changeOf('boil').before).toBe("import { boil } from 'tea'");
  expect(changeOf('Urn#fill').stability).toBe('experimental');
});

test('a change within an unexported or a long type is shown by its part', () => {
  expect(changeOf('brew')).toMatchObject({
    file: 'index.d.ts',
    line: 4,
    parts: [
      { path: 'options › retry › Retry › limit', before: 'number | string', after: 'number' },
    ],
  });
  expect(changeOf('list').parts).toEqual([{ path: 'result › z', before: '1', after: '2' }]);
});
