// The widget in sites that TypeDoc really made, and those sites' addresses in sigdoc's.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../e2e/browser.ts';
import { placesOf } from '../src/build/search/places.ts';
import { lookUp } from '../src/library/addresses/look-up.ts';
import { routeLibraries } from '../src/library/addresses/routes.ts';
import { readLibrary } from '../src/read/library.ts';
import { siteHandler } from '../src/serve/server.ts';
import { folderWith, sigdoc } from '../test/workspace.ts';

const CORPUS = fileURLToPath(new URL('.', import.meta.url));

/** As docs/widget.md has it. */
const PLUGIN = `
export function load(app) {
  const html = (text) => () => JSX.createElement(JSX.Raw, { html: text });
  app.renderer.hooks.on('head.end', html('<script type="module" src="/find/sigdoc-search.js"></script>'));
  app.renderer.hooks.on('content.begin', html('<sigdoc-search></sigdoc-search>'));
}`;

const sites = new Map();

function typedocSite(name, types) {
  if (existsSync(sites.get(name) ?? '')) return sites.get(name);
  const entry = join(CORPUS, 'node_modules', name, types);
  const typedoc = join(CORPUS, 'node_modules/typedoc');
  const cwd = folderWith({
    'plugin.mjs': `import { JSX } from ${JSON.stringify(join(typedoc, 'dist/index.js'))};${PLUGIN}`,
    'tsconfig.json': {
      compilerOptions: { module: 'preserve', target: 'esnext', skipLibCheck: true, types: [] },
      files: [entry],
    },
    'typedoc.json': {
      entryPoints: [entry],
      plugin: ['./plugin.mjs'],
      out: 'docs',
      readme: 'none',
      skipErrorChecking: true,
      disableSources: true,
      logLevel: 'Error',
    },
  });
  execFileSync(process.execPath, [join(typedoc, 'bin/typedoc')], { cwd });
  const site = join(cwd, 'docs');
  const { status, stderr } = sigdoc(
    ['widget', entry, '--out', join(site, 'find'), '--link', '/{typedoc}'],
    { cwd: CORPUS },
  );
  expect(status, stderr).toBe(0);
  sites.set(name, site);
  return site;
}

const PACKAGES = [
  ['commander', 'typings/index.d.ts'],
  ['ky', 'distribution/index.d.ts'],
  ['rxjs', 'dist/types/index.d.ts'],
];

test.each(PACKAGES)('{typedoc} leads to the pages of %s’s TypeDoc site', (name, types) => {
  const site = typedocSite(name, types);
  const [index] = globSync('find/search/index-*.data.js', { cwd: site, absolute: true });
  const addresses = readFileSync(index, 'utf8').match(/(?<=")\/\w+\/[^"]+\.html[^"]*/g);
  const places = addresses.map((address) => address.split('#').map(decodeURIComponent));
  const found = places.filter(([path]) => existsSync(join(site, path)));
  const exact = found.filter(
    ([path, id]) => !id || readFileSync(join(site, path), 'utf8').includes(`id="${id}"`),
  );
  console.log(`${name}: of ${places.length}, ${found.length} pages and ${exact.length} anchors`);
  expect(found.length / places.length).toBeGreaterThan(0.95);
  expect(exact.length / places.length).toBeGreaterThan(0.85);
});

test.each(PACKAGES)(
  'the addresses of %s’s TypeDoc site lead to their entries',
  async (name, types) => {
    const site = typedocSite(name, types);
    const source = join(CORPUS, 'node_modules', name);
    const places = placesOf(routeLibraries([await readLibrary({ source, from: CORPUS })]));
    const pages = globSync('{classes,interfaces,enums,types,functions,variables}/*.html', {
      cwd: site,
    });
    const counts = { pages: 0, members: 0, toMember: 0 };
    for (const path of pages) {
      const html = readFileSync(join(site, path), 'utf8');
      const title = basename(path, '.html')
        .replace(/-\d+$/, '')
        .replace(/^default$/, name);
      const owner = lookUp(places, path, '')?.anchor;
      if (owner?.replace(/-\d+$/, '').endsWith(title)) counts.pages++;
      // An inherited member has no entry of its own here.
      const members = html.matchAll(
        /<section class="tsd-panel tsd-member(?: (?!tsd-is-inherited)[\w-]+)*">\s*<h3 [^>]*id="([^"]+)"/g,
      );
      for (const [, id] of members) {
        counts.members++;
        if (lookUp(places, path, id)?.anchor !== owner) counts.toMember++;
      }
    }
    console.log(
      `${name}: ${counts.pages} of ${pages.length} pages, ${counts.toMember} of ${counts.members} members`,
    );
    expect(counts.pages / pages.length).toBeGreaterThan(0.95);
    expect(counts.toMember / counts.members).toBeGreaterThan(0.9);
  },
);

test('a reader searches in a TypeDoc site, whose own search still works', async () => {
  const server = createServer(siteHandler(typedocSite('commander', 'typings/index.d.ts')));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close().closeAllConnections());
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.goto(`http://127.0.0.1:${server.address().port}/classes/Option.html`);

  const box = page.locator('sigdoc-search');
  // TypeDoc takes a slash for itself, unless that is typed in a field.
  await box.getByRole('searchbox').pressSequentially('a/b');
  expect(await box.getByRole('searchbox').inputValue()).toBe('a/b');
  await box.getByRole('searchbox').fill('Command#parseAsync');
  await box.getByRole('link', { name: /^Command#parseAsync/ }).click();
  await page.waitForURL('**/classes/Command.html#parseasync');
  expect(await page.locator(':target').textContent()).toContain('parseAsync');

  await page.keyboard.press('/');
  await page.locator('#tsd-search-input:focus').waitFor();
});
