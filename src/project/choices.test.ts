import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folderWith } from '../../test/workspace.ts';
import { entriesOf } from '../library/model.ts';
import { routeLibraries } from '../library/addresses/routes.ts';
import { withoutExcluded } from '../read/excluded-names.ts';
import { memberGroups } from '../render/api/members.ts';
import { readConfig } from './config.ts';
import { loadProject } from './project.ts';

const CODE = `
export declare function zip(): void;
export declare function add(): void;
export type Size = number;
interface Secret { key: string }
interface Shared { id: string }
export declare function unstable_peek(a: Secret, b: Shared): void;
export declare class Pool {
  stop(shared: Shared): void;
  begin(): void;
  protected drain(): void;
}
export declare class Big extends Pool {}
export {};
`;

let library;
beforeAll(async () => {
  const folder = folderWith({
    'package.json': {
      name: 'kit',
      version: '1.0.0',
      types: 'index.ts',
      repository: 'github:a/kit',
    },
    'index.ts': CODE,
    'sigdoc.config.json': {
      order: 'name',
      groups: ['Type Aliases', '*', 'classes'],
      sourceUrl: false,
      libraries: [{ source: '.', order: 'source' }],
    },
  });
  [library] = (
    await loadProject({ sources: [], config: join(folder, 'sigdoc.config.json') })
  ).libraries;
});

const groups = () => routeLibraries([library])[0].pages[0].groups;
const namesOf = (entries) => entries.map(({ name }) => name);

test('a library’s own order wins over the shared one, for methods too', () => {
  const functions = groups().find(({ section }) => section.title === 'Functions');
  expect(namesOf(functions.families.flat())).toEqual(['zip', 'add', 'unstable_peek']);
  const members = entriesOf(library).filter(({ owner }) => owner === 'Pool');
  const methods = memberGroups(members, library.order).find(({ title }) => title === 'Methods');
  expect(namesOf(methods.members)).toEqual(['Pool#stop', 'Pool#begin', 'Pool#drain']);
});

test('groups stand as chosen, by sigdoc’s titles or TypeDoc’s', () => {
  const titles = groups().map(({ section }) => section.title);
  expect(titles).toEqual(['Types', 'Functions', 'Not exported', 'Classes']);
});

test('source links can be off', () => expect(library.sourceLinks.size).toBe(0));

test('an excluded entry takes along its members, and the types that only it names', () => {
  const left = (...excludeNames) => namesOf(entriesOf(withoutExcluded(library, { excludeNames })));
  expect(left('unstable_*').filter((name) => /^(unstable|Se|Sh)/.test(name))).toEqual([
    'Shared',
    'Shared#id',
  ]);
  expect(left('Pool', '*a*', 'S*e').filter((name) => !name.startsWith('Big'))).toEqual(['zip']);
});

test('protected members go, also from those that inherit them', () => {
  const entries = entriesOf(withoutExcluded(library, { protected: false }));
  expect(namesOf(entries)).not.toContain('Pool#drain');
  const { inherited } = entries.find(({ name }) => name === 'Big');
  expect(inherited.map(({ label }) => label).sort()).toEqual(['begin', 'stop']);
});

test.each([
  [{ order: 'size' }, '"order" must be "name" or "source"'],
  [{ readme: true }, '"readme" must be the path of a Markdown file, or false'],
  [{ sourceUrl: true }, 'must start with http:// or https://, or be false'],
  [{ externalLinks: { rxjs: 'javascript:alert(1)' } }, '"externalLinks.rxjs" must'],
  [{ externalLinks: { rxjs: { '*': 'rxjs.dev' } } }, '"externalLinks.rxjs.*" must start with http'],
])('%j is refused', (config, message) => {
  const file = join(folderWith({ 'c.json': config }), 'c.json');
  expect(() => readConfig(file)).toThrow(message);
});
