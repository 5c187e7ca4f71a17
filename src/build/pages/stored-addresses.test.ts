import { expect, test } from 'vitest';
import { withStoredAddresses } from './stored-addresses.ts';
import { twinFor } from './twin.ts';

test.each([
  ['/', '', '<a href="/">', '<a href="./">'],
  ['/', 'a/b/', '<a class="x" href="/a/c/#d">', '<a class="x" href="../../a/c/#d">'],
  ['/', 'é/', '<a href="/%C3%A9/#d">', '<a href="#d">'],
  ['/', 'a.b/', '<a href="/a.b/-/#d">', '<a href="#d">'],
  ['/r/', 'a/', '<a href="/r/a/#d">', '<a href="#d">'],
  [
    '/r/',
    'a/',
    '<link rel="stylesheet" href="/r/s.css">',
    '<link rel="stylesheet" href="../r/s.css">',
  ],
  ['/r&d/', '', '<script src="/r&amp;d/a.js"></script>', '<script src="./r%26d/a.js"></script>'],
  ['/', 'a/', '<img srcset="/x.png 1x, /y.png 2x">', '<img srcset="../x.png 1x, ../y.png 2x">'],
  ['/', '', '<a title="a > b" href="/a/">', '<a title="a > b" href="./a/">'],
])('under %s, %s has %s as %s', (base, page, html, relative) => {
  expect(withStoredAddresses(html, page, base, twinFor(base, []))).toBe(relative);
});

test.each([
  ['/', '<a href="//example.com/">'],
  ['/', '<a href="https://example.com/">'],
  ['/r/', '<a href="/blog/">'],
  ['/r/', '<form action="/r/search/">'],
  ['/r/', '<script src="/.sigdoc/reload.js"></script>'],
  ['/', '<div data-href="/a/">'],
  ['/', '<code class="html">&lt;a href="/a/"&gt;</code>'],
  ['/', '<a title=" href=" id="/a/">'],
])('under %s, %s is left alone', (base, html) => {
  expect(withStoredAddresses(html, 'a/', base)).toBe(html);
});

test.each([
  ['/a/caf%C3%A9/', ['café/x/'], 'café'],
  ['/', [], undefined],
  ['/Lib/', ['lib/x/'], undefined],
  ['/lib/', ['lib/theme.js/-/'], undefined],
  ['/theme.js/', [], undefined],
  ['/llms.txt/', [], undefined],
  ['/.hidden/', [], undefined],
])('under %s, beside %j, the twin is %s', (base, pages, twin) => {
  expect(twinFor(base, pages)).toBe(twin);
});
