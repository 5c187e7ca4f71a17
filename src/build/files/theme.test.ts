import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, folderWith } from '../../../test/workspace.ts';
import { accentCss } from '../../render/accent.ts';
import { Staging } from '../output/staging.ts';
import { writeTheme } from './theme.ts';

function themed(files, theme = {}) {
  const [from, out] = [folderWith(files), folderWith()];
  const project = { base: '/repo/', theme: { stylesheet: join(from, 'site.css'), ...theme } };
  const view = writeTheme(project, new Staging(out));
  const written = contentsOf(join(out, 'assets/theme'));
  return { view, written, css: written[view.stylesheetHrefs.at(-1).split('/').at(-1)] };
}

test('a stylesheet brings along the files that it names, and only those', () => {
  const kept = `/* url(old.png) */ b { content: "url(x.png)"; fill: url(#a); mask: url(data:,x) }`;
  const { css, written } = themed({
    'site.css': `@import 'parts/type.css'; a { background: url( dot.png?v=2 ) } ${kept}`,
    'parts/type.css': `@font-face { src: url("../my%20font.woff2") }`,
    'my font.woff2': 'FONT',
    'dot.png': 'DOT',
  });
  const [imported, picture] = [...css.matchAll(/"(\w+\.\w+)/g)].map(([, name]) => written[name]);
  expect(picture).toBe('DOT');
  expect(written[/"(.*)"/.exec(imported)[1]]).toBe('FONT');
  expect(css).toContain(kept);
  expect(Object.keys(written)).toHaveLength(4);
});

test.each([
  [{}, /site\.css does not exist\. Correct "stylesheet" in the configuration/],
  [{ 'site.css': '\na { mask: url(no.svg) }' }, /no\.svg does not exist\. Correct line 2 of /],
  [{ 'site.css': '@import "site.css";' }, /imports itself/],
  [
    { 'site.css': 'a { mask: url(.env) }', '.env': 'x' },
    /is not a stylesheet, a picture or a font/,
  ],
])('a fault in the stylesheet is named: %j', (files, message) => {
  expect(() => themed(files)).toThrow(message);
});

test('a header link from the root lies under the base', () => {
  const links = ['/news/', 'https://example.com/'].map((href) => ({ label: 'x', href }));
  expect(themed({ 'site.css': '' }, { links }).view.links.map(({ href }) => href)).toEqual([
    '/repo/news/',
    'https://example.com/',
  ]);
});

test('an accent is changed only in the theme in which it would be hard to read', () => {
  expect(accentCss('#ff0')).toContain('--accent-dark:#ffff00');
  expect(accentCss('#ff0')).toMatch(/--accent-light:#(6\w|7\w)\1?00/);
  expect(accentCss('#000080')).toContain('--accent-light:#000080');
  expect(accentCss('#000080')).not.toContain('--accent-dark:#000080');
});
