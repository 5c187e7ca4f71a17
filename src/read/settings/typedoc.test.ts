import { join, relative } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { entriesOf } from '../../library/model.ts';
import { loadProject } from '../../project/project.ts';
import { settle } from './settled.ts';
import { typedocNotes } from './typedoc-note.ts';
import { typedocOptions } from './typedoc-options.ts';

const SOURCES = { 'code/a.ts': '', 'code/b/index.ts': '', 'code/b/c.ts': '', 'code/a.test.ts': '' };

async function entryFiles(files, request = {}) {
  const root = folderWith({ ...SOURCES, ...files });
  const { guidance } = await settle(request, root);
  return guidance.entryFiles.map((file) => relative(root, file).replaceAll('\\', '/')).join(' ');
}

const A = { entryPoints: ['code/a.ts'] };

test.each([
  ['typedoc.jsonc', { 'typedoc.jsonc': '{ // why\n"entryPoints": ["./code/a.ts"], }' }],
  ['.config', { '.config/typedoc.json': { entryPoints: '../code/a.ts' } }],
  ['package.json', { 'package.json': { typedocOptions: A } }],
  ['a tsconfig’s base', { 'tsconfig.json': { extends: './t' }, 't.json': { typedocOptions: A } }],
  [
    'extends, with a cycle',
    {
      'typedoc.json': { extends: './d/base.json' },
      'd/base.json': { extends: '../typedoc.json', entryPoints: ['../code/a.ts'] },
    },
  ],
  [
    'a script',
    { 'package.json': { scripts: { d: 'typedoc --out d --excludePrivate code/a.ts' } } },
  ],
  [
    'a file that a script names',
    { 'package.json': { scripts: { d: 'rm -r d && npx typedoc --options=t.json' } }, 't.json': A },
  ],
  [
    'CommonJS, which is not run',
    {
      'typedoc.cjs':
        "throw new Error('run');\nmodule.exports = { entryPoints: [path.join(__dirname, 'code', 'a.ts')] };",
    },
  ],
  [
    'a module with constants',
    {
      'typedoc.config.mjs':
        "const at = 'code';\nconst base = { entryPoints: [`${at}/a.ts`] };\nexport default { ...base };",
    },
  ],
])('the entry points are read from %s', async (_, files) => {
  expect(await entryFiles(files)).toBe('code/a.ts');
});

test.each([
  [{ entryPoints: ['code/b'] }, 'code/b/index.ts'],
  [{ entryPoints: ['code/b'], entryPointStrategy: 'expand' }, 'code/b/c.ts code/b/index.ts'],
  [{ entryPoints: ['code/**/*.ts', '!code/b/c.ts'] }, 'code/a.ts code/b/index.ts'],
])('%j gives %s', async (options, expected) => {
  expect(await entryFiles({ 'typedoc.json': options })).toBe(expected);
});

test('a setting turns it off', async () => {
  expect(await entryFiles({ 'typedoc.json': A }, { typedoc: false })).toBe('');
});

test.each([
  ['typedoc.json', '{ "out": "d", "excludePrivate": true }', 'were not: out.'],
  ['typedoc.json', '{ "entryPoints": ["gone.ts"] }', 'entryPoints (no source matches)'],
  ['typedoc.json', '{ "extends": "absent" }', 'absent was not found'],
  ['typedoc.json', '{\n"name" }', 'typedoc.json:2:8: not valid JSON'],
  ['typedoc.js', 'const a = a; export default { name: a, sort: f() }', 'name (computed), sort ('],
  ['typedoc.js', 'module.exports = () => ({})', 'could not be read'],
])('%s of %s is told of', async (name, text, said) => {
  expect(typedocNotes([await typedocOptions(folderWith({ [name]: text }))]).join()).toContain(said);
});

describe('a package with a typedoc.json', () => {
  let project;
  const entry = (name) => entriesOf(project.libraries[0]).find((one) => one.name === name);
  beforeAll(async () => {
    const folder = folderWith({
      'package.json': {
        name: 'mill',
        exports: { '.': './dist/index.js', './oil': './dist/oil.js' },
      },
      'src/index.ts': "export * from './stone'; export * from './old'; export * from '~/sack';",
      'src/stone.ts': 'export class Stone { protected dress() {} turn() {} }',
      'src/old.ts': 'export class Quern { turn() {} }',
      'src/sack.ts': 'export const sack = 1;',
      'src/oil.ts': 'export const press = 1;',
      'src/gears.ts': 'export const mesh = 1;',
      'README.md': 'For contributors.',
      'docs/start.md': 'For users.',
      'docs/more.md': '# More',
      'docs/tsconfig.json': { compilerOptions: { paths: { '~/*': ['../src/*'] } } },
      'typedoc.json': {
        name: 'The Mill',
        entryPoints: ['src/index.ts', 'src/gears.ts'],
        exclude: ['**/old.ts'],
        excludeProtected: true,
        tsconfig: 'docs/tsconfig.json',
        readme: 'docs/start.md',
        projectDocuments: ['docs/m*.md'],
        sort: ['kind', 'source-order'],
        groupOrder: ['Classes', '*'],
        navigationLinks: { Home: 'https://example.org/', Bad: 'javascript:void 0' },
        externalSymbolLinkMappings: { rxjs: { '*': 'https://example.org/rx', Gone: '#' } },
      },
      'sigdoc.config.json': { groups: ['Constants'], typedoc: true },
    });
    project = await loadProject({ sources: [], config: join(folder, 'sigdoc.config.json') });
  });

  test('names the site, while the library keeps the name that its addresses have', () => {
    expect(project).toMatchObject({
      title: 'The Mill',
      documents: [expect.stringMatching(/more\.md$/)],
      theme: { links: [{ label: 'Home', href: 'https://example.org/' }] },
      problems: [],
      notes: [expect.stringContaining('typedoc.json was used. A sigdoc')],
    });
    const [library] = project.libraries;
    expect(library).toMatchObject({ name: 'mill', order: 'source', groups: ['Constants'] });
    expect(library.externalLinks).toEqual({ rxjs: { '*': 'https://example.org/rx' } });
    expect(library.pages[0].blocks[0].prose[0].text).toContain('For users.');
  });

  test('leaves out what is excluded, and keeps what the package exports', () => {
    const names = entriesOf(project.libraries[0]).map(({ name }) => name);
    expect(names.sort()).toEqual(['Stone', 'Stone#turn', 'gears.mesh', 'oil.press', 'sack']);
  });

  test('gives no import line for a file that users cannot import', () => {
    expect(entry('oil.press').imported.from).toBe('mill/oil');
    expect(entry('gears.mesh').imported).toBeUndefined();
  });
});

test('a configuration of sigdoc’s own takes the place of TypeDoc’s', async () => {
  const folder = folderWith({
    'package.json': { name: 'mill', main: 'index.js' },
    'index.js': 'export const sack = 1;',
    'typedoc.json': { name: 'The Mill', readme: 'none' },
    'sigdoc.config.json': {},
  });
  const project = await loadProject({ sources: [], config: join(folder, 'sigdoc.config.json') });
  expect(project.title).not.toBe('The Mill');
  expect(project.notes).toEqual([]);
});

test('where only a broken typedoc.json says what to read, the error names it', async () => {
  const folder = folderWith({ 'package.json': { name: 'mill' }, 'typedoc.json': '{\n"name" }' });
  await expect(loadProject({ sources: [folder] })).rejects.toThrow('typedoc.json:2:8');
});

test.each(['readme', 'tsconfig'])('a %s that is not there is refused', async (key) => {
  await expect(settle({ [key]: 'gone' }, folderWith())).rejects.toThrow(`Correct "${key}"`);
});
