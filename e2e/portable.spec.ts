// A site's folder, put somewhere that it was not built for.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, SHAPES, sigdoc } from '../test/workspace.ts';
import { expect, results, searchBox, test } from './fixtures.ts';

function build(flags) {
  const cwd = folderWith({
    'shapes/package.json': SHAPES['package.json'],
    'shapes/index.js': SHAPES['index.js'],
    'other/package.json': { name: 'other' },
    'other/index.js':
      '//# quote :: String -> String\n//.\n//. Puts `${text}` in quotes.\n\n//# year :: Date -> Integer\n\n//# roman :: Integer -> String\n',
  });
  const { status, stderr } = sigdoc(['build', 'shapes', 'other', '--out', 'out', ...flags], {
    cwd,
  });
  expect(status, stderr).toBe(0);
  return join(cwd, 'out');
}

const sites = {};

/** Copies a site of two libraries to `path` within a new folder. */
function siteAt(path, ...flags) {
  const host = folderWith();
  cpSync((sites[flags] ??= build(flags)), join(host, path), { recursive: true });
  return host;
}

async function browseAndSearch(page, root, index = '') {
  await page.goto(root + index);
  await expect(page.locator('body')).toHaveCSS('margin', '0px');
  await page.getByRole('main').getByRole('link', { name: 'shapes', exact: true }).click();
  await expect(page).toHaveURL(`${root}shapes/${index}`);
  await expect(page.getByRole('button', { name: 'Copy' }).first()).toBeAttached();

  await searchBox(page).fill('quote');
  await results(page)
    .getByRole('link', { name: /^quote/ })
    .click();
  await expect(page).toHaveURL(`${root}other/${index}#quote`);
  await expect(page.getByRole('button', { name: 'Copy' }).first()).toBeAttached();

  await searchBox(page).fill('Date');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${root}search/${index}?q=Date`);
  await expect(page.locator('.answer')).toHaveAttribute('data-query', 'Date');
  await searchBox(page).fill('[x] -> Maybe x');
  await expect(page).toHaveURL(`${root}search/${index}?q=%5Bx%5D+-%3E+Maybe+x`);
  await page.reload();
  await results(page)
    .getByRole('link', { name: /^corner/ })
    .click();
  await expect(page).toHaveURL(`${root}shapes/${index}#corner`);
}

for (const flags of [[], ['--base', 'elsewhere']]) {
  const built = `built with ${flags.join(' ') || 'no base'}`;

  test(`from disk, ${built}`, async ({ page }) => {
    const root = `${pathToFileURL(siteAt('café #1', ...flags))}/caf%C3%A9%20%231/`;
    await browseAndSearch(page, root, 'index.html');
    await page.getByRole('button', { name: 'Edit and run' }).click();
    await expect(page.getByRole('log')).toContainText('needs a server');
    await page.goto(`${root}search/index.html?q=rectangle`);
    await expect(page.locator('.in-prose')).toContainText('needs a server');
    await expect(results(page).first()).toContainText('area');
    await searchBox(page).fill('2, 3 => 6');
    await expect(page.locator('.answer')).toContainText('needs a server');
    await searchBox(page).fill('Date -> String');
    await expect(page.locator('.pipelines')).toContainText('roman(year(date))');
  });

  test(`under any path of a host, ${built}`, async ({ page, servers }) => {
    const { origin, requests } = await servers.serve(siteAt('some/where', ...flags));
    const root = `${origin}/some/where/`;
    await browseAndSearch(page, root);
    await page.getByRole('button', { name: 'Edit and run' }).click();
    await expect(page.getByRole('log')).toHaveText('6');
    await page.goto(`${root}search/?q=tables`);
    await page.locator('.in-prose').getByRole('link').first().click();
    await expect(page).toHaveURL(new RegExp(`^${root}shapes/`));
    expect(requests.filter((path) => !path.startsWith('/some/where/'))).toEqual([]);
  });
}
