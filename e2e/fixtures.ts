import { createServer } from 'node:http';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { siteHandler } from '../lib/serve/server.js';
import { ROOT } from '../test/packages.ts';
import { ADDRESS, removeFolders, start } from '../test/workspace.ts';

export const DIST = join(ROOT, 'dist');

/** The policy that docs/publishing.md gives, which every page is tested under. */
function policyFor(path) {
  if (path.includes('/assets/example-worker-'))
    return "default-src 'self'; script-src 'self' 'unsafe-eval'";
  if (path.includes('/pagefind/'))
    return "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  return "default-src 'self'";
}

export async function serve(folder, handlerFor = siteHandler) {
  const handle = handlerFor(folder);
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader('content-security-policy', policyFor(request.url));
    handle(request, response);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, close };
}

export const test = base.extend({
  /** Console errors that the test brings about itself. */
  expectedErrors: [/(?!)/, { option: true }],
  /** Servers are stopped here, after the page: it may still be loading when a test ends. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern
  servers: async ({}, use) => {
    const stops = [];
    await use({
      async serve(folder, handlerFor) {
        const { close, ...site } = await serve(folder, handlerFor);
        stops.push(close);
        return site;
      },
      /** The `serve` package, as `npx serve` runs it, but for asking the registry about updates. */
      async servePackage(folder) {
        process.env.NO_UPDATE_CHECK = '1';
        const args = ['--no-clipboard', '--listen', 'tcp://127.0.0.1:0'];
        const main = join(ROOT, 'node_modules/serve/build/main.js');
        const { until, stop } = start(args, folder, [process.execPath, main]);
        stops.push(() => stop('SIGKILL'));
        return { origin: await until(/http:\/\/127\.0\.0\.1:\d+(?=\D)/) };
      },
      async start(args, cwd) {
        const { until, stop } = start(args, cwd);
        stops.push(stop);
        return { until, address: await until(ADDRESS) };
      },
    });
    await Promise.all(stops.map((stop) => stop()));
  },
  site: async ({ servers }, use) => use(await servers.serve(DIST)),
  baseURL: ({ site }, use) => use(site.origin),
  page: async ({ page, expectedErrors }, use) => {
    const faults = [];
    page.on('console', (message) => {
      if (message.type() === 'error') faults.push(`${message.text()} (${message.location().url})`);
    });
    page.on('pageerror', (error) => faults.push(String(error)));
    await page.context().route(
      ({ hostname, protocol }) => hostname !== '127.0.0.1' && protocol !== 'file:',
      (route) => {
        faults.push(`Asked another origin: ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(page);
    expect(faults.filter((fault) => !expectedErrors.test(fault))).toEqual([]);
  },
  cleanUp: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern
    async ({}, use) => {
      await use();
      removeFolders();
    },
    { scope: 'worker', auto: true },
  ],
});

export const searchBox = (page) => page.getByRole('searchbox');

export const results = (page) =>
  page.getByRole('list', { name: 'Results', exact: true }).getByRole('listitem');

/** Waits until the whole index has answered the query. */
export async function answered(page, query) {
  await expect(page.locator('.answer')).toHaveAttribute('data-query', query);
  await expect(page.locator('.answer')).toHaveAttribute('aria-busy', 'false');
}

export async function openSearch(page, query, library = '') {
  await page.goto(`/search/?${new URLSearchParams({ q: query, ...(library && { in: library }) })}`);
  await answered(page, query);
}

export { expect };
