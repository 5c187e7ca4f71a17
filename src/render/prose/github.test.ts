import { expect, test } from 'vitest';
import { checkLinks } from '../../check/links.ts';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { readReadme } from '../../read/markdown/markdown.ts';
import { Links } from '../links/links.ts';
import { ProseRenderer } from './prose.ts';

const README = '/a/b/pkg/README.md';

function shown(markdown, remotePictures) {
  const options = { kind: 'interface', name: 'options', signatures: [], prose: [] };
  const sections = readReadme(README, markdown);
  const library = {
    name: 'pkg',
    root: '/a/b/pkg',
    format: 'typescript',
    repository: 'https://github.com/o/pkg',
    fileLink: 'https://github.com/o/pkg/blob/v1/{filename}',
    pages: [{ blocks: [...sections, options] }],
  };
  const libraries = routeLibraries([library]);
  const pictures = new Map(
    ['a', 'b'].map((name) => [`/a/b/pkg/${name}.png`, `assets/${name}.png`]),
  );
  const links = new Links(libraries, '/', undefined, { pictures, remotePictures });
  const [page] = libraries[0].pages;
  const prose = new ProseRenderer(page, links, false);
  const html = sections.flatMap((s) => s.prose.map(({ text, file }) => prose.block(text, file)));
  return { html: html.join('').trim(), sections, problems: checkLinks(page, links) };
}

test.each([
  ['> [!WARNING]\n> Mind **it**.', 'warning'],
  ['> [!tip]\n>\n> Mind <b>it</b>.', 'tip'],
  ['- item\n\n  > [!NOTE]  \n  > Mind *it*.', 'note'],
])('%j is an alert', (markdown, kind) => {
  const { html } = shown(markdown);
  expect(html).toMatch(new RegExp(`<div class="alert alert-${kind}">.*<p>Mind <`));
  expect(html).not.toContain('[!');
});

test('footnotes are numbered through the file, and listed at its end', () => {
  const { html, problems } = shown(
    'A[^z][^a] `[^a]` [^none]\n\n[^a]: Second\n    line.\n[^unused]: Never.\n\n## More\n\nB[^z]\n\n[^z]: <i>First</i>.\n',
  );
  expect(html.replace(/<[^>]*>/g, '').replace(/\s+/g, ' ')).toBe(
    'A12 [^a] [^none] B1 First. ↩Second line. ↩',
  );
  const ids = [...html.matchAll(/id="([^"]+)"/g)].map(([, id]) => id);
  expect(new Set(html.match(/(?<=href="#)[^"]+/g))).toEqual(new Set(ids));
  expect(ids).toHaveLength(4);
  expect(problems).toEqual([]);
});

test('front matter is hidden, gives the title, and leaves line numbers alone', () => {
  const { html, sections, problems } = shown('---\ntitle: "A <b>"\ntags: [x]\n---\n\n[x](#gone)');
  expect([sections[0].title, html]).toEqual(['A \\<b>', '<p>x</p>']);
  expect(problems).toMatchObject([{ line: 6 }]);
  expect(shown('---\nJust words.\n\n---\n').html).toContain('Just words.');
});

test.each([
  ['#top', '#'],
  ['#readme', '#'],
  ['#options', '#section:options'],
  ['#user-content-options', '#section:options'],
  ['?tab=readme-ov-file#Options', '#section:options'],
  ['./README.md?plain=1#options', '/#section:options'],
  ['#-fast', '#-fast'],
  ['#fast-', '#-fast'],
  ['#by-hand', '#-fast'],
  ['#folded', '#-fast'],
  ['src/a%20b.js?plain=1#L3', 'https://github.com/o/pkg/blob/v1/src/a%20b.js?plain=1#L3'],
  ['../../issues', 'https://github.com/o/pkg/issues'],
  ['a.png?raw=true', '/assets/a.png'],
])('%s leads to %s', (written, href) => {
  const { html, problems } = shown(
    `[x](${written})\n\n## Options\n\n## 🚀 Fast <a name="by-hand"></a>\n\n<details>\n\n### Folded\n\n</details>`,
  );
  expect(html).toContain(`<a href="${href}">x</a>`);
  expect(problems).toEqual([]);
});

const BADGE = '[![Build](https://img.shields.io/b.svg)](https://ci.example)';

test.each([
  [`${BADGE} ${BADGE}`, ''],
  [
    `<p align="center"><a href="https://a.example"><img src="//a.example/1" alt="A"></a><br><img src="//a.example/2"></p>`,
    '',
  ],
  [':+1: `:x:` a:b:c :constructor:', '<p>👍 <code>:x:</code> a:b:c :constructor:</p>'],
  [`| ${BADGE} |\n| - |\n| ${BADGE} |`, ''],
  [`Words ${BADGE}`, '<p>Words </p>'],
  ['![Our logo](https://a.example/1.png)', ''],
  ['Press ![play](https://a.example/1.png).', '<p>Press play.</p>'],
  [
    '![A chart](https://a.example/1.png)',
    '<p><a href="https://a.example/1.png" class="picture-link">A chart</a></p>',
  ],
  [
    '![A "flow"](./a.png?raw=true)',
    '<p><img src="/assets/a.png" alt="A &quot;flow&quot;" loading="lazy"></p>',
  ],
  [
    '<img src="https://raw.githubusercontent.com/o/pkg/main/a.png" width=40px onload=x>',
    '<img src="/assets/a.png" alt="" width="40" loading="lazy">',
  ],
])('%s is shown as %j', (markdown, html) => {
  expect(shown(markdown).html).toBe(html);
});

test('a picture for each theme', () => {
  const { html } = shown(
    '<picture><source media="(prefers-color-scheme: dark)" srcset="b.png 2x"><source srcset="https://a.example/c.webp"><img src="a.png"></picture>',
  );
  expect(html).toMatch(
    /^<p><img src="\/assets\/a.png"[^>]*only-light[^>]*><img src="\/assets\/b.png"[^>]*only-dark[^>]*><\/p>$/,
  );
});

test('only the hosts that the configuration names are loaded from', () => {
  const markdown = `${BADGE} ![x](https://img.shields.io.example/b.svg)`;
  const sources = (allowed) => shown(markdown, allowed).html.match(/(?<=src=")[^"]+/g);
  expect(sources(undefined)).toBeNull();
  expect(sources(['img.shields.io'])).toEqual(['https://img.shields.io/b.svg']);
  expect(sources(true)).toHaveLength(2);
});

test('a logo and badges move out of their heading', () => {
  const { sections, html } = shown(`# ![Logo](a.png) Pkg ${BADGE}\n\n## \`![kept](x)\``);
  expect(sections.map(({ title }) => title)).toEqual(['Pkg', '`![kept](x)`']);
  expect(html).toContain('src="/assets/a.png"');
});
