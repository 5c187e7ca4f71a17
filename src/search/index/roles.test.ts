import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { entriesOf } from '../../library/model.ts';
import { readLibrary } from '../../read/library.ts';
import { rolesAmong } from './roles.ts';

test('a type that repeats a class’s members gives way to the class', async () => {
  const from = folderWith({
    'index.d.ts': `
export declare class Oven {
  /** Warms it up. */
  heat(degrees: number): void;
}
export type OvenConfiguration = Partial<Oven>;`,
  });
  const entries = entriesOf(await readLibrary({ source: join(from, 'index.d.ts'), from }));
  const roleOf = rolesAmong(entries);
  expect(Object.fromEntries(entries.map((entry) => [entry.name, roleOf(entry)]))).toMatchObject({
    'Oven#heat': 'call',
    'OvenConfiguration#heat': 'internal',
  });
});
