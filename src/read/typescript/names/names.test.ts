import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/workspace.ts';
import { declarationText } from '../../../library/code/text.ts';
import { entriesOf } from '../../../library/model.ts';
import { routeLibraries } from '../../../library/addresses/routes.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import { readLibrary } from '../../library.ts';

async function read(exports, files) {
  const from = folderWith({ 'package.json': { name: 'atlas', exports }, ...files });
  const library = await readLibrary({ source: '.', from });
  return { library, named: Object.fromEntries(entriesOf(library).map((e) => [e.name, e])) };
}

test('a name from a package that is not installed is as written, and knows its package', async () => {
  const { library, named } = await read('./index.ts', {
    'onward.ts': `export type { Road as Way } from '@absent/roads/main';`,
    'index.ts': `
      import type { Town as Place } from 'absent-maps';
      import type * as maps from 'absent-maps';
      import type { Way } from './onward';
      import type { Lost } from '@/lost';
      export type { Compass } from 'absent-maps';
      export { north } from 'absent-maps';
      export * from 'absent-stars';
      export declare function go(a: Place, b: maps.Hill, c: Way, d: import('absent-maps').Sea, e: Lost): void;`,
  });
  const [declaration] = named.go.declarations;
  expect(declarationText(declaration)).toContain('a: Place, b: maps.Hill, c: Way, d: Sea, e: Lost');
  const targets = nodesOf(declaration.type).flatMap(({ target }) => target ?? []);
  expect(targets.map(({ name, from }) => `${from.packageName} ${name}`)).toEqual([
    'absent-maps Town',
    'absent-maps Hill',
    '@absent/roads Road',
    'absent-maps Sea',
  ]);
  expect([named.Compass.kind, named.north.kind]).toEqual(['type', 'constant']);
  expect(named.Compass.imported.typeOnly).toBe(true);
  expect(library.problems).toEqual([]);
  expect(library.notes).toEqual([
    expect.stringMatching(/^absent-maps, @absent\/roads, absent-stars are not installed\. .*Town/),
  ]);
});

test('an unexported type has the name of a module only if it is declared there', async () => {
  const uses = (file) => `import type { Spot } from './${file}';
    interface Own { a: 1 }
    export declare function snap(at: Spot, own: Own): void;
    export declare function size(): void;`;
  const { library, named } = await read(
    { './grid': './grid.ts', './map': './map.ts' },
    {
      'flat.ts': 'export interface Spot { x: number }',
      'round.ts': 'export interface Spot { x: string }',
      'grid.ts': uses('flat'),
      'map.ts': uses('round'),
    },
  );
  const formerNames = Object.values(named).filter(({ formerName }) => formerName);
  expect(formerNames.map(({ name, formerName }) => `${formerName} ${name}`)).toEqual([
    'grid.Spot Spot',
    'grid.Spot#x Spot#x',
    'map.Spot Spot_2',
    'map.Spot#x Spot_2#x',
  ]);
  expect(named['Spot_2#x'].owner).toBe('Spot_2');
  expect(named['map.Own'].kind).toBe('interface');
  expect(named['map.snap'].declarations[0].type.params[0].type.target.name).toBe('Spot_2');
  const [, map] = routeLibraries([library])[0].pages;
  expect(map.anchors.get(named.Spot_2)).toBe('Spot_2');
});
