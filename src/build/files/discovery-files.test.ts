import { expect, test } from 'vitest';
import { sitemaps } from './discovery-files.ts';

const ROOT = 'https://example.com/docs/';
const pages = (count) => ['', ...Array.from({ length: count - 1 }, (_, i) => `m${i}/`)];
const listed = (xml) => Array.from(xml.matchAll(/<loc>(.*?)<\/loc>/g), ([, url]) => url);

test('50,000 pages fit one sitemap', () => {
  const files = sitemaps(ROOT, pages(50_000));
  expect([...files.keys()]).toEqual(['sitemap.xml']);
  expect(listed(files.get('sitemap.xml'))).toHaveLength(50_000);
});

test('one more makes sitemap.xml an index', () => {
  const files = sitemaps(ROOT, pages(50_001));
  expect(files.get('sitemap.xml')).toContain('<sitemapindex ');
  const parts = listed(files.get('sitemap.xml')).map((url) => files.get(url.slice(ROOT.length)));
  expect(parts.map((xml) => listed(xml).length)).toEqual([50_000, 1]);
  expect(listed(parts[1])).toEqual([`${ROOT}m49999/`]);
});
