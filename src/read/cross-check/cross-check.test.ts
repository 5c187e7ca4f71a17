import { expect, test } from 'vitest';
import { packageWith } from '../../../test/package-folders.ts';
import { entriesOf } from '../../library/model.ts';
import { readLibrary } from '../library.ts';

const read = (manifest, files, request = {}) =>
  readLibrary({ source: packageWith(manifest, files), from: '.', ...request });
const warnings = async (...given) => (await read(...given)).problems.map(({ message }) => message);

const NAMES = ['oak', 'elm', 'ash', 'yew', 'fir', 'box'];
const each = (write) => NAMES.map(write).join('\n');

test('built names that the site lacks are counted, but for hidden ones and a bundler’s own', async () => {
  const files = {
    'src/index.ts': 'export const oak = 1;\n/** @internal */\nexport const elm = 1;',
    'src/all.ts': 'export const ash = 1, other = 2;\nexport interface Yew {}',
    'dist/index.d.ts': "export * from './more.js';\nexport declare const oak: 1, elm: 1;",
    'dist/more.d.ts':
      'declare const ash: 1;\ninterface Yew {}\nexport { ash, type Yew, ash as a };',
  };
  expect(await warnings({ types: 'dist/index.d.ts' }, files)).toEqual([
    expect.stringMatching(/export 2 names that the site lacks, such as ash in .*index\.d\.ts/),
  ]);
});

test('the build as a module counts too, where `main` is a script', async () => {
  const files = {
    'demo.min.js': 'var demo;',
    'es/all.js': 'const oak = 1, elm = 2;\nexport { oak, elm };',
    'src/demo.js': 'export const oak = 1;',
  };
  expect(await warnings({ main: 'demo.min.js', module: 'es/all.js' }, files)).toEqual([
    expect.stringMatching(/export 1 name that the site lacks, such as elm/),
  ]);
});

const LOADED = {
  'index.js':
    "exports.version = '1';\nfor (const name of list()) exports[name] = require('./lib/' + name);",
  ...Object.fromEntries(
    NAMES.map((name) => [`lib/${name}.js`, '/** Plants one. */\nmodule.exports = function () {};']),
  ),
};

test('documented files that are loaded in a way that cannot be followed are told of', async () => {
  expect(await warnings({ main: 'index.js' }, LOADED)).toEqual([
    expect.stringMatching(/^6 doc comments .* such as this one of ash\./),
  ]);
  expect(await warnings({ main: 'index.js' }, LOADED, { exclude: ['lib'] })).toEqual([]);
});

test('so are the functions of files that are copied in a loop', async () => {
  const files = {
    'index.js':
      "exports.version = '1';\nfor (const [name, f] of pick(require('./all'))) exports[name] = f;",
    'all.js': `module.exports = {\n${each((name) => `/** A tree. */\n${name}() {},`)}\n};`,
  };
  expect(await warnings({ main: 'index.js' }, files)).toEqual([expect.stringMatching(/^6 doc/)]);
});

test('a site that falls back on the README says so', async () => {
  const files = { 'README.md': '# API\n\n## `plant(tree)`\n\nPlants it.' };
  expect(await warnings({ main: 'dist/a.js' }, files)).toEqual([
    expect.stringMatching(/README alone.*a\.js/),
  ]);
});

test('so are members that a plug-in puts on an export', async () => {
  const files = {
    'index.js': 'class Wood {}\nmodule.exports = { Wood };',
    'trees.js': `module.exports = (Wood) => {\n${each((name) => `/** A tree. */\nWood.prototype.${name} = () => {};`)}\n};`,
  };
  expect(await warnings({ main: 'index.js' }, files)).toEqual([expect.stringMatching(/^6 doc/)]);
});

test('a package’s inner workings, demos and tests give no warning', async () => {
  const documented = each((name) => `/** A helper. */\nexport function ${name}() {}`);
  const files = {
    'src/index.ts': "import { oak } from './helpers';\nexport const plant = () => oak();",
    'src/helpers.ts': documented,
    'src/helpers.test.ts': documented,
    'examples/a.ts': documented,
  };
  expect(await warnings({ main: 'dist/index.js' }, files)).toEqual([]);
});

test('a guess at the entry is a note that says how to choose another', async () => {
  const library = await read({ main: 'dist/bundle.js' }, ['src/main.ts', 'src/other.ts']);
  expect(library.problems).toEqual([]);
  expect(library.notes).toEqual([expect.stringMatching(/main\.ts was chosen, because .*"files"/)]);
});

test('with `files`, a thing is imported from where the package offers it', async () => {
  const files = {
    'src/index.ts': "export { Axe as Hatchet } from './axe'; export * as saws from './saw';",
    'src/axe.ts': 'export class Axe { static sharpen() {} }\nexport const wedge = 1;',
    'src/saw.ts': 'export function rip() {}',
  };
  const library = await read({ exports: './dist/index.js' }, files, {
    files: ['src/{axe,saw}.ts'],
  });
  const lines = entriesOf(library).map(({ name, imported }) => [
    name,
    imported?.from,
    imported?.access,
  ]);
  expect(lines).toEqual([
    ['axe.Axe', 'demo', 'Hatchet'],
    ['axe.Axe.sharpen', 'demo', 'Hatchet.sharpen'],
    ['axe.wedge', undefined, undefined],
    ['saw.rip', 'demo', 'saws.rip'],
  ]);
});
