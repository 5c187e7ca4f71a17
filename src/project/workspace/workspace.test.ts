import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { placesOf } from '../../build/search/places.ts';
import { checkLibraries } from '../../check/check.ts';
import { lookUp } from '../../library/addresses/look-up.ts';
import { entriesOf } from '../../library/model.ts';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { Places } from '../../render/api/places.ts';
import { loadProject } from '../project.ts';
import { plannedFrom } from './workspace-plan.ts';

const names = (library) => entriesOf(library).map(({ name }) => name);

describe('siblings that export each other’s things', () => {
  let project;
  let routed;
  beforeAll(async () => {
    const folder = folderWith({
      'package.json': { name: 'loom-monorepo', private: true, workspaces: ['p/*', 'examples/*'] },
      'README.md': '# Loom',
      'examples/a/package.json': { name: 'example', main: 'index.js' },
      'p/core/package.json': { name: '@loom/core', exports: './dist/index.js' },
      'p/core/src/index.ts': 'export class Warp { wind(): void {} }\nexport function spin() {}',
      'p/view/package.json': { name: '@loom/view', exports: './dist/index.js' },
      'p/view/src/index.ts': `
        import type { Warp } from '@loom/core';
        export * from '@loom/core';
        /** Shows a {@link Warp}. */
        export function show(warp: Warp): void {}`,
    });
    project = await loadProject({ sources: [folder] });
    routed = routeLibraries(project.libraries);
  });

  test('document each once, under the project’s name', () => {
    expect(project.title).toBe('loom');
    expect(project.libraries.map(names)).toEqual([['spin', 'Warp', 'Warp#wind'], ['show']]);
  });

  test('list them, with links that lead somewhere', () => {
    const [list] = project.libraries[1].pages[0].blocks;
    expect(list.title).toContain('@loom/core');
    expect(list.prose[0].text).toMatch(/core!spin.*core!Warp/);
    expect(checkLibraries(routed, project.problems).problems).toEqual([]);
  });

  test('link a type to the package that declares it', () => {
    const view = project.libraries[1];
    const { target } = entriesOf(view)[0].declarations[0].type.params[0].type;
    expect(new Places(routed).find(target, view).page.path).toBe('loom-core/');
  });

  test('keep their old addresses', () => {
    const place = lookUp(placesOf(routed), 'loom-view/', 'Warp#wind');
    expect(place).toEqual({ path: 'loom-core/', anchor: 'Warp#wind' });
  });
});

test('Deno’s packages import each other by JSR’s names and their own import maps', async () => {
  const folder = folderWith({
    'deno.jsonc': '{ "workspace": ["./a", "./b"] } // all of them',
    'a/deno.json': { name: '@k/a', exports: './mod.ts', imports: { '@/': './in/' } },
    'a/mod.ts': "export * from '@/one.ts';",
    'a/in/one.ts': 'export const one = 1 as number;',
    'b/jsr.json': { name: '@k/b', version: '1.0.0', exports: { './two': './x.ts' } },
    'b/package.json': { private: true, devDependencies: {} },
    'b/x.ts': "import { one } from 'jsr:@k/a@^1';\nexport const two = [one];",
  });
  const { libraries } = await loadProject({ sources: [folder] });
  expect(libraries.map(names)).toEqual([['one'], ['two']]);
  const [two] = entriesOf(libraries[1]);
  expect(two.imported.from).toBe('@k/b/two');
  expect(two.signatures[0].text).toBe('Array Number');
  expect(lookUp(placesOf(routeLibraries(libraries)), 'b/two/', 'two').path).toBe('k-b/');
});

test('TypeDoc’s strategy `packages` finds them with no workspace, and passes its options on', async () => {
  const folder = folderWith({
    'typedoc.json': {
      entryPoints: ['libs/*', 'tool'],
      entryPointStrategy: 'packages',
      packageOptions: { entryPoints: ['api.ts'] },
    },
    'libs/a/package.json': { name: 'a' },
    'libs/a/api.ts': 'export const shared = 1;',
    'libs/a/own.ts': 'export const unwanted = 1;',
    'libs/app/package.json': { name: 'app', private: true },
    'tool/package.json': { name: 'tool', private: true },
    'tool/typedoc.json': { entryPoints: ['own.ts'] },
    'tool/api.ts': 'export const unwanted = 1;',
    'tool/own.ts': 'export const own = 1;',
  });
  const { libraries, notes } = await loadProject({ sources: [folder] });
  expect(libraries.map(names)).toEqual([['shared'], ['own']]);
  expect(notes).toHaveLength(1);
});

test('a root with no code finds its packages in the usual folders', async () => {
  const source = folderWith({
    'package.json': { private: true },
    'projects/a/package.json': { name: 'a' },
  });
  const { libraries } = await plannedFrom({ request: { source, from: source }, label: '.' });
  expect(libraries.map(({ label }) => label)).toEqual([expect.stringMatching(/projects.a$/)]);
});

test.each([
  [{ name: '@kit/root' }, 'kit'],
  [{ name: 'root', repository: 'github:o/core' }, '@kit/core'],
  [{ repository: 'github:Kit/forms' }, 'Kit/forms'],
  [{}, 'kit'],
])('a workspace of %j is called %s', async (manifest, title) => {
  const source = folderWith({
    'package.json': { ...manifest, workspaces: ['*'] },
    'a/package.json': { name: '@kit/core' },
    'b/package.json': { name: '@kit/view' },
  });
  expect((await plannedFrom({ request: { source, from: source }, label: '.' })).title).toBe(title);
});
