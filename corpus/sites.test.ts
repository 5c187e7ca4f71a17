// Markdown pages in sites that Docusaurus, VitePress and Starlight really built, under a base path.

import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../e2e/browser.ts';
import { AWKWARD, AWKWARD_TEXTS } from '../test/awkward-package.ts';
import { ROOT } from '../test/packages.ts';
import { folderWith, sigdoc } from '../test/workspace.ts';

const TOOLS = join(ROOT, 'corpus/sites');

/** As docs/markdown-pages.md has them. Each builds into `out/repo`. */
const SITES = {
  docusaurus: {
    pages: 'docs/api',
    search: 'static/api-search',
    address: '/repo/api/',
    build: ['@docusaurus/core/bin/docusaurus.mjs', 'build', '--no-minify', '--out-dir', 'out/repo'],
    files: {
      'package.json': { private: true },
      'docs/index.md': '# Home',
      'docusaurus.config.mjs': `export default {
        title: 'Kit', url: 'https://example.com', baseUrl: '/repo/',
        onBrokenLinks: 'throw', onBrokenAnchors: 'throw',
        markdown: { hooks: { onBrokenMarkdownLinks: 'throw' } },
        plugins: [['@docusaurus/plugin-content-docs', { routeBasePath: '/' }]], themes: ['@docusaurus/theme-classic'],
      };`,
    },
  },
  vitepress: {
    pages: 'api',
    search: 'public/api-search',
    address: '/repo/api/',
    build: ['vitepress/bin/vitepress.js', 'build', '--outDir', 'out/repo'],
    files: {
      'package.json': { private: true, type: 'module' },
      'index.md': '# Home',
      'secret.txt': 'A secret',
      '.vitepress/config.js': `import items from '../api/sidebar.json';
        export default {
          base: '/repo/', ignoreDeadLinks: false,
          themeConfig: { sidebar: { '/api/': { base: '/api/', items } } },
        };`,
    },
  },
  starlight: {
    pages: 'src/content/docs/api',
    search: 'public/api-search',
    address: '/repo/api/',
    build: ['astro/bin/astro.mjs', 'build'],
    files: {
      'package.json': {
        private: true,
        type: 'module',
        dependencies: { astro: '*', '@astrojs/starlight': '*' },
      },
      'src/content/docs/index.md': '---\ntitle: Home\n---\n',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { docsLoader } from '@astrojs/starlight/loaders';
        import { docsSchema } from '@astrojs/starlight/schema';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default {
          base: '/repo/', outDir: 'out/repo',
          integrations: [starlight({
            title: 'Kit', pagefind: false,
            sidebar: [{ label: 'API', items: [{ autogenerate: { directory: 'api' } }] }],
          })],
        };`,
    },
  },
};

let browser;
beforeAll(async () => {
  execFileSync(process.execPath, ['scripts/install-missing.js', 'corpus/sites'], { cwd: ROOT });
  browser = await chromium.launch({ executablePath: await findBrowser() });
});
afterAll(() => browser?.close());

function built(tool) {
  const { files, pages, search, build } = SITES[tool];
  // Beside the tools' node_modules, as in an author's project.
  const cwd = mkdtempSync(join(TOOLS, 'site-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  cpSync(folderWith(files), cwd, { recursive: true });
  const flags = ['--out', pages, '--for', tool, '--search', search];
  const wrote = sigdoc(['markdown', folderWith(AWKWARD), ...flags], { cwd });
  expect(wrote.status, wrote.stderr).toBe(0);
  const [bin, ...args] = build;
  const env = { PATH: process.env.PATH, HOME: cwd, CI: '1', ASTRO_TELEMETRY_DISABLED: '1' };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(TOOLS, 'node_modules', bin), ...args],
    { cwd, env, encoding: 'utf8' },
  );
  expect(status, stdout + stderr).toBe(0);
  return join(cwd, 'out');
}

async function opened(folder) {
  const server = createServer(sirv(folder, { dev: true }));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close().closeAllConnections());
  const page = await browser.newPage({ baseURL: `http://127.0.0.1:${server.address().port}` });
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  return page;
}

/** Starlight checks no links, and VitePress no anchors. */
async function deadLinksOn(page, folder) {
  const links = await page.$$eval('a[href], main img', (all) => all.map((a) => a.href ?? a.src));
  const own = links.map((href) => new URL(href)).filter(({ hostname }) => hostname === '127.0.0.1');
  expect(own.length).toBeGreaterThan(2);
  return own.flatMap(({ pathname, hash }) => {
    const path = join(folder, decodeURIComponent(pathname));
    const file = /\.\w+$/.test(pathname) ? path : join(path, 'index.html');
    const id = `id="${decodeURIComponent(hash.slice(1))}"`;
    const isThere = existsSync(file) && (!hash || readFileSync(file, 'utf8').includes(id));
    return isThere ? [] : pathname + hash;
  });
}

test.each(Object.keys(SITES))('%s builds the pages, and a reader searches them', async (tool) => {
  const { address } = SITES[tool];
  const folder = built(tool);
  const page = await opened(folder);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));

  const files = globSync('**/*.html', { cwd: join(folder, address) });
  expect(files).toHaveLength(4);
  for (const file of files) {
    await page.goto(address + file.replace(/index\.html$/, ''));
    expect(await deadLinksOn(page, folder), file).toEqual([]);
  }

  await page.goto(address);
  const text = await page.locator('main').innerText();
  const inCode = [
    '{{ inline }}',
    '<p>{{ fenced }}</p>',
    '{either}',
    '</title><b>odd</b> {{ things }}',
  ];
  for (const expected of [...AWKWARD_TEXTS, ...inCode]) expect(text).toContain(expected);
  expect(text).not.toContain('A secret');
  expect(
    await page.locator('aside, nav').getByRole('link', { name: 'Text.Tools' }).count(),
  ).toBeGreaterThan(0);

  // From the front page to another, and from there back.
  const box = page.locator('sigdoc-search');
  for (const [query, name, id] of [
    ['String -> Pool -> Symbol', /^Text\.Tools\.shout/, 'Text.Tools.shout'],
    ['Pool -> RegExp -> BigInt', /^Pool.*#count/, 'Pool-count'],
  ]) {
    await box.getByRole('searchbox').fill(query);
    await box.getByRole('link', { name }).click();
    await page.waitForURL(({ hash }) => hash === `#${id}`);
    await page.locator(`[id="${id}"]`).waitFor({ state: 'attached' });
  }
  expect(errors).toEqual([]);
});
