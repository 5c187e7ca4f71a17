import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { ROOT } from '../test/packages.ts';
import { folderWith, sigdoc } from '../test/workspace.ts';
import { answered, expect, results, searchBox, test } from './fixtures.ts';

const hostPage = (head, script = '/find/sigdoc-search.js') => `<!doctype html>
  <html lang="en"><title>Host</title>${head}
  <script type="module" src="${script}"></script>
  <header><sigdoc-search></sigdoc-search></header>
  <main><h1 id="head">head</h1><p class="summary">Ours</p><input aria-label="Other"></main>`;

const HOSTILE = `
  html { font-size: 62.5%; --accent: red; --ink: red; }
  header { height: 40px; overflow: hidden; transform: scale(1); color: red; font: italic 30px/3 serif; text-align: right; }
  a, input, ol, li, p, code, .results { display: none !important; }`;

let folder;
let host;

test.beforeAll(() => {
  folder = folderWith({
    'index.html': hostPage(''),
    'hostile.html': hostPage('<link rel="stylesheet" href="hostile.css">'),
    'hostile.css': HOSTILE,
    'dark.html': hostPage('<meta name="color-scheme" content="dark">'),
    'themed.html': hostPage('<link rel="stylesheet" href="themed.css">'),
    'themed.css':
      'body { --sigdoc-accent: rgb(1, 2, 3); --sigdoc-background: rgb(250, 240, 230); }',
    'favicon.ico': '',
  });
  const args = ['widget', 'sanctuary', '--out', join(folder, 'find'), '--link', '/#{name}'];
  const { status, stderr } = sigdoc(args, { cwd: ROOT });
  expect(status, stderr).toBe(0);
});

test.beforeEach(async ({ servers }) => {
  host = await servers.serve(folder);
});

async function open(page, path, query) {
  await page.goto(`${host.origin}${path}?${new URLSearchParams({ q: query })}`);
  await answered(page, query);
}

test('it costs under 5 KB until it is used', async ({ page }) => {
  await page.goto(host.origin, { waitUntil: 'networkidle' });
  await expect(searchBox(page)).toBeVisible();
  const loaded = host.requests.filter((path) => path.startsWith('/find/'));
  const bytes = loaded.reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length,
    0,
  );
  console.log(`widget: ${(bytes / 1000).toFixed(1)} KB of 5`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(5000);
});

test('it searches by name, type and words, with reasons', async ({ page }) => {
  await page.goto(host.origin);
  for (const [query, first] of [
    ['fromMaybe', /^fromMaybe ::.*same name/],
    ['Maybe a -> a -> a', /^fromMaybe ::.*arguments swapped/],
    ['parse a json string', /^parseJson ::.*answers “parse”/],
  ]) {
    await searchBox(page).fill(query);
    await answered(page, query);
    await expect(results(page).first()).toContainText(first);
  }
});

test('the query is in the address, beside what the page has there', async ({ page }) => {
  await page.goto(`${host.origin}/?lang=en#head`);
  await page.keyboard.press('/');
  await page.keyboard.type('[a] -> Maybe a');
  await answered(page, '[a] -> Maybe a');
  await expect(page).toHaveURL(/\?lang=en&q=%5Ba%5D.*#head$/);
  await page.reload();
  await expect(results(page).first()).toContainText('head ::');
  await searchBox(page).fill('');
  await expect(page).toHaveURL(`${host.origin}/?lang=en#head`);
});

test('the keyboard reaches every result', async ({ page }) => {
  await open(page, '/', 'a -> a');
  await searchBox(page).focus();
  await page.keyboard.press('Escape');
  await expect(results(page).first()).toBeHidden();
  await page.keyboard.press('Enter');
  await expect(results(page).first()).toBeVisible();
  for (let n = 0; n < 9; n++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(results(page).nth(8).getByRole('link')).toBeFocused();
  await searchBox(page).fill('head');
  await answered(page, 'head');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${host.origin}/#head`);
  // Going to an anchor moves the focus a moment after the address has changed.
  await expect(searchBox(page)).not.toBeFocused();
  await page.getByLabel('Other').pressSequentially('a/b');
  await expect(page.getByLabel('Other')).toHaveValue('a/b');
});

test('styles neither leak nor break, and follow its custom properties', async ({ page }) => {
  const look = (locator) =>
    locator.evaluate((element) => {
      const { color, font, textAlign } = getComputedStyle(element);
      return { color, font, textAlign, height: element.offsetHeight };
    });
  await page.goto(host.origin);
  const ours = await look(page.locator('main .summary'));
  await open(page, '/', 'head');
  expect(await look(page.locator('main .summary'))).toEqual(ours);
  const plain = await look(results(page).first());

  await open(page, '/hostile.html', 'head');
  expect(await look(results(page).first())).toEqual(plain);
  await results(page).first().getByRole('link').click({ trial: true });

  await open(page, '/themed.html', 'head');
  await expect(results(page).locator('.type').first()).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(searchBox(page)).toHaveCSS('background-color', 'rgb(250, 240, 230)');
});

test.describe(() => {
  test.use({ bypassCSP: true });

  for (const path of ['/', '/dark.html']) {
    test(`it is accessible on ${path}`, async ({ page }) => {
      await open(page, path, 'Maybe a -> a -> a');
      // The host has no anchor for most entries.
      const { violations } = await new AxeBuilder({ page })
        .include('sigdoc-search')
        .disableRules('skip-link')
        .analyze();
      expect(violations).toEqual([]);
    });
  }

  test('it works from another origin', async ({ page, context, servers }) => {
    await context.route(`${host.origin}/**`, async (route) => {
      const headers = { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' };
      await route.fulfill({ response: await route.fetch(), headers });
    });
    const other = await servers.serve(
      folderWith({
        'index.html': hostPage('', `${host.origin}/find/sigdoc-search.js`),
        'favicon.ico': '',
      }),
    );
    await page.goto(`${other.origin}/?q=first element`);
    await expect(results(page).first()).toContainText('answers');
  });
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test('a failure to load is said, and the next key tries again', async ({ page, context }) => {
    await context.route('**/shards.data.js', (route) => route.abort(), { times: 1 });
    await page.goto(`${host.origin}/?q=hea`);
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await searchBox(page).fill('head');
    await expect(results(page).first()).toContainText('head ::');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});
