// The tools themselves build these pages in the long checks.

import { readdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { marked } from 'marked';
import { beforeAll, expect, test } from 'vitest';
// The site's components are compiled, and use the compiled views.
import { writeMarkdownPages } from '../../../lib/build/markdown/markdown-pages.js';
import { markdownPages } from '../../../lib/cli/markdown/pages.js';
import { shownText } from '../../../lib/cli/markdown/show.js';
import { loadProject } from '../../../lib/project/project.js';
import { AWKWARD, AWKWARD_TEXTS } from '../../../test/awkward-package.ts';
import { contentsOf, folderWith, SHAPES } from '../../../test/workspace.ts';
import { decodeEntities } from '../../library/prose/markdown-blocks.ts';
import { Staging } from '../output/staging.ts';

let one, two;
beforeAll(async () => {
  two = await loadProject({ sources: [folderWith(AWKWARD), folderWith(SHAPES)] });
  one = { ...two, libraries: two.libraries.slice(0, 1) };
});

async function written(project, tool) {
  const folder = folderWith();
  await writeMarkdownPages(project, { tool, folderName: 'api', warn() {} }, new Staging(folder));
  return contentsOf(folder);
}

test('plain pages keep the docs’ text, and every link leads to an anchor', async () => {
  const files = await written(two);
  const pages = Object.keys(files).filter((file) => file.endsWith('.md'));
  expect(pages).toEqual(
    expect.arrayContaining(['README.md', 'odd-kit/README.md', 'shapes/README.md']),
  );
  const text = decodeEntities(marked.parse(files['odd-kit/README.md']).replace(/<[^>]*>/g, ''));
  for (const expected of AWKWARD_TEXTS) expect(text).toContain(expected);
  expect(files['shapes/README.md']).toContain(
    '```haskell\narea :: Number -> Number -> Number\n```',
  );

  const links = pages.flatMap((file) =>
    [...files[file].matchAll(/\]\(([.#][^)]*)\)/g)].map(([, href]) => [file, ...href.split('#')]),
  );
  expect(links.length).toBeGreaterThan(30);
  for (const [from, path, id] of links) {
    const page = files[path ? posix.join(posix.dirname(from), path) : from];
    expect(page, path).toBeDefined();
    if (id) expect(page).toMatch(new RegExp(`id="${id}"|^#+ ${id.replaceAll('-', ' ')}$`, 'im'));
  }
});

test('MDX gets no expression, tag or module code from the docs', async () => {
  const files = await written(one, 'docusaurus');
  const body = files['index.mdx'].split("@docusaurus/Link';")[1];
  const prose = body.replace(/^ *```[^]*?^ *```|`[^`\n]*`|<Link id="[\w.-]+" \/>/gm, '');
  expect(prose).toContain('braces \\{x}');
  expect(prose).not.toMatch(/(?<!\\)[{<]|^(import|export|:::)/m);
  expect(body).toContain('##### Pool#count \\{#Pool-count}');
  expect(JSON.parse(files['_category_.json'])).toEqual({ label: 'API' });
});

test('VitePress gets no template, and no file to include', async () => {
  const files = await written(two, 'vitepress');
  expect(files['odd-kit/index.md']).toMatch(/---\n\n<div v-pre>\n[^]*\n<\/div>\n$/);
  expect(files['odd-kit/index.md']).not.toMatch(/<!--\s*@include|<\/title><b>/);
  // Its own id for a heading “Properties” would be that of the function `properties`.
  const ids = files['odd-kit/index.md']
    .match(/^#+ .*/gm)
    .map((line) => / \{#(.+)\}$/.exec(line)[1]);
  expect(ids).toContain('properties');
  expect(ids).toEqual([...new Set(ids)]);
  const kit = JSON.parse(files['sidebar.json']).find(({ text }) => text === '@odd/kit');
  expect(kit.items).toContainEqual({ text: 'Text.Tools', link: 'odd-kit/text-tools' });
});

test('Starlight’s links lead from one page’s address to another’s', async () => {
  const files = await written(one, 'starlight');
  expect(files['index.mdx']).toContain('](./text-tools/#Text.Tools.shout)');
  expect(files['text-tools.mdx']).toContain('](../#Pool)');
});

test('a cell stays one line of a small table, and HTML without end is an error', async () => {
  const of = async (html) =>
    written(
      await loadProject({ sources: [join(folderWith({ 'a.md': `# A\n\n${html}\n` }), 'a.md')] }),
    );
  const files = await of(
    '<table><tr><td><ul><li>x<li>y</ul><pre>a\nb</pre><td colspan=9999>z</table>',
  );
  expect(files['README.md']).toContain('| x y `a b` | z |');
  expect(files['README.md'].length).toBeLessThan(500);
  await expect(of(`${'<div>'.repeat(6000)}x`)).rejects.toThrow('nested too deeply');
});

test('a page that is gone is removed, and a folder with the author’s files is refused', async () => {
  const out = join(folderWith(), 'api');
  const shapes = two.libraries[1].root;
  await markdownPages([one.libraries[0].root], { out });
  expect(readdirSync(out)).toContain('text-tools.md');
  await markdownPages([shapes], { out });
  expect(readdirSync(out).sort()).toEqual(['.sigdoc-output.json', 'README.md']);
  await expect(
    markdownPages([shapes], { out, for: 'vitepress', search: `${out}-2` }),
  ).rejects.toThrow('within its public folder');
  writeFileSync(join(out, 'mine.md'), 'Mine');
  await expect(markdownPages([shapes], { out })).rejects.toThrow('mine.md');
});

test.each([
  [
    'first',
    [
      'function first<T>(',
      "import { first } from '@odd/kit';",
      'The {things} to take.',
      '    first([1]);',
    ],
  ],
  ['Pool', ['idle (readonly): number', 'count(pattern: RegExp): bigint', 'Counts the jobs.']],
  ['Big.count', ['# Pool#count']],
  ['shout', ['Makes it loud.']],
  ['Text.Tools', ['shout: Makes it loud.']],
  ['@odd/kit', ['Pool: Runs jobs.', 'Text.Tools']],
  ['area', ['shapes 1.2.3', 'area :: Number -> Number -> Number']],
])('show %s', async (name, parts) => {
  const text = await shownText(two, name, 80);
  for (const part of parts) expect(text).toContain(part);
});

test('show suggests a name, and lets no escape sequence through', async () => {
  await expect(shownText(two, 'intervl', 80)).rejects.toThrow(/Did you mean .*interval/);
  const source = folderWith({
    'a.js': '//# f :: a\n//. \x1b[2J `\x1b[1m`\n//.\n//.     \x1b[0m\n',
  });
  const text = await shownText(await loadProject({ sources: [join(source, 'a.js')] }), 'f', 80);
  expect(text).toContain('[2J');
  expect(text).not.toContain('\x1b');
});
