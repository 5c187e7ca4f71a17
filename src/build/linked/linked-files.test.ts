import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, folderWith } from '../../../test/workspace.ts';
import { routeLibraries, Segments } from '../../library/addresses/routes.ts';
import { readLibrary } from '../../read/library.ts';
import { Links } from '../../render/links/links.ts';
import { Staging } from '../output/staging.ts';
import { linkedFiles } from './linked-files.ts';

async function collect(files, symlinks = {}) {
  const folder = folderWith({ 'pkg/package.json': { name: 'pkg' }, ...files });
  for (const [path, target] of Object.entries(symlinks))
    symlinkSync(join(folder, target), join(folder, path));
  const segments = new Segments();
  const libraries = routeLibraries(
    [await readLibrary({ source: './pkg', from: folder })],
    segments,
  );
  const site = new Staging(folderWith());
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const linked = linkedFiles({ libraries, documents: new Map(), segments, site, warn });
  return {
    pages: linked.newPages,
    copies: Object.values(contentsOf(site.folder)).sort(),
    links: new Links(libraries, '/', new Map(), linked),
    warnings,
  };
}

test('linked files become pages and copies, however deep, and link back', async () => {
  const { pages, copies, links } = await collect({
    'pkg/README.md':
      '# Pkg\n\n## Use\n\n[a][] <!-- [n](notes.md) --> `[n](notes.md)`\n\n[a]: docs/a%20b.md?x#y',
    'pkg/notes.md': 'Not linked.',
    'pkg/docs/a b.md': '[more](more/) [back](../README.md#use) <img src=one.png>',
    'pkg/docs/more/README.md': '<picture><source srcset="/two.PNG 2x"></picture> [a](<../a b.md>)',
    'pkg/docs/one.png': 'one',
    'pkg/two.PNG': 'two',
    'pkg/three.png': 'three',
  });
  expect(pages.map(({ path }) => path)).toEqual(['docs/a-b/', 'docs/more/']);
  expect(copies).toEqual(['one', 'two']);
  const { file } = pages[0].page.blocks[0].prose[0];
  expect(['more/', '../README.md#use'].map((href) => links.href(pages[0], href, file))).toEqual([
    '/docs/more/',
    '/#use',
  ]);
});

test('nothing hidden or outside the package is read', async () => {
  const names = ['../out/x', '%2e%2e/out/x', '/../out/x', '.x', '.git/x', 'node_modules/p/x'];
  const linked = ['to-out', 'to-hidden', 'to-key', 'folder/x'];
  const mentions = [...names, ...linked].map((name) => `![](${name}.png) [x](${name}.md)`);
  const both = (make) => Object.fromEntries(['png', 'md'].flatMap(make));
  const { pages, copies, warnings } = await collect(
    {
      'pkg/README.md': `${mentions.join('\n')} [x](folder) ![](open.png)`,
      'pkg/open.png': 'open',
      'pkg/key.pem': 'secret',
      'out/README.md': 'secret',
      ...both((end) =>
        ['out/x', 'pkg/.x', 'pkg/.git/x', 'pkg/node_modules/p/x'].map((name) => [
          `${name}.${end}`,
          'secret',
        ]),
      ),
    },
    {
      'pkg/folder': 'out',
      ...both((end) => [
        [`pkg/to-out.${end}`, `out/x.${end}`],
        [`pkg/to-hidden.${end}`, `pkg/.x.${end}`],
        [`pkg/to-key.${end}`, 'pkg/key.pem'],
      ]),
    },
  );
  expect([pages, copies]).toEqual([[], ['open']]);
  expect(warnings[0]).toMatch(/README\.md: the picture .*x\.png is hidden or outside/);
});

test('a loop of symbolic links makes one page, and a binary file none', async () => {
  const { pages, warnings } = await collect(
    {
      'pkg/README.md': '[a](d/a.md) [b](b.md)',
      'pkg/d/a.md': '[again](loop/a.md)',
      'pkg/b.md': Buffer.from([1, 2, 3]),
    },
    { 'pkg/d/loop': 'pkg/d' },
  );
  expect(pages).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining('b.md is a binary file')]);
});
