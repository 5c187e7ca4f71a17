import { expect, test } from 'vitest';
import { routed } from '../../../test/packages.ts';
import { folderWith } from '../../../test/workspace.ts';
import { checkLinks } from '../../check/links.ts';
import { decodeEntities, plainWords } from '../../library/prose/markdown-blocks.ts';
import { Links } from '../links/links.ts';
import { ProseRenderer } from './prose.ts';

const libraries = await routed('sanctuary', 'sanctuary-type-classes', 'ramda');
const links = new Links(libraries, '/docs/');
const render = (markdown, library = 0) =>
  new ProseRenderer(libraries[library].pages[0], links, true).block(markdown);

test.each([
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '<a href="javascript:alert(1)" onclick="alert(1)">x</a>',
  '<a href="java&#9;script:alert(1)">x</a>',
  '[x](javascript:alert(1))',
  '[x](JaVaScRiPt&#58;alert(1))',
  '![x](data:text/html,<script>alert(1)</script>)',
  '<svg><animate onbegin=alert(1)></svg><iframe srcdoc="<script>"></iframe>',
  '<code><script>alert(1)</script></code>',
  '<a title="[x](https://example.com/"onmouseover="alert(1))">y</a>',
  '{@link javascript://%0aalert(1) x}',
  '```"><script>\n<script>alert(1)</script>\n```',
])('nothing runs in %s', (markdown) => {
  expect(render(markdown)).not.toMatch(
    /<(script|img|svg|iframe)|<[^>]*["\s]on\w+="|href="(?!https:|\/docs\/|#)/i,
  );
});

test('harmless HTML survives', () => {
  const html = '<details><summary>More</summary><a name="spot"></a><code>x</code></details>';
  expect(render(html)).toBe(html);
  expect(render('| a |\n| - |\n| b |')).toContain('<td>b</td>');
});

test.each([
  ['[map](#map)', 0, '#map'],
  ['[`Z.map`][]', 0, '/docs/sanctuary-type-classes/#map'],
  ['[x](v:owner/elsewhere#y)', 0, 'https://github.com/owner/elsewhere#y'],
  ['{@link R.map}', 2, '/docs/ramda/#map'],
])('%s is a link', (markdown, library, href) => {
  expect(render(markdown, library)).toContain(`<a href="${href}">`);
});

test('a link finds a member of its own class, and a reserved word by its declared name', async () => {
  const [typed] = await routed(
    folderWith({
      'package.json': { name: 'typed', types: 'index.d.ts' },
      'index.d.ts': `
        export declare class Bag { get(): string }
        export declare class Box { get(): number; /** {@link get} {@link let_} */ peek(): number }
        declare const let_: number;
        export { let_ as let };`,
    }),
  );
  const site = new Links([typed], '/');
  const prose = new ProseRenderer(typed.pages[0], site, false);
  prose.entryName = 'Box#peek';
  expect(prose.inline('{@link get} {@link let_}').match(/(?<=href=")[^"]+/g)).toEqual([
    '/#Box%23get',
    '/#let',
  ]);
  expect(checkLinks(typed.pages[0], site)).toEqual([]);
});

test.each([
  'Gives a Promise<string> or a Map<K, V>.',
  'Writes logs/<day>.txt and <b>.txt.',
  'Wraps the first <input> in a <div> element.',
  'Adds a <script> tag. Then 1 < 2.',
  '<select> elements are skipped.',
  '<div> wrappers are dropped.',
  'Turns each <br> into an <a>, up to the </body> tag.',
  'Like <input type="text"> or <my-element>, of Array<P>.',
])('%s stays whole', (text) => {
  const html = render(text);
  expect(html).toMatch(/^<p>[^<]*<\/p>\n$/);
  expect(decodeEntities(html.slice(3, -5))).toBe(text);
  expect(plainWords(text)).toBe(text);
});

test.each([
  'One<br>two',
  'Press <kbd>Esc</kbd>',
  'One. <p>Two',
  '<div align="center">',
  '<ul><li>One<li>Two</ul>',
])('%s is markup', (text) => expect(render(text)).not.toContain('&lt;'));

test('a link to nothing stays text', () => {
  expect(render('[gone](#no-such-place)')).toBe('<p>gone</p>\n');
});

test('> starts an example in a fence, and a quotation elsewhere', () => {
  expect(render('```js\n> f (1)   (2)\n3\n```')).toMatch(/data-live.*\) {3}\(/);
  expect(render('> f (1)')).toMatch(/^<blockquote>/);
});
