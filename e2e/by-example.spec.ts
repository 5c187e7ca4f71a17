import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import {
  GREEDY_NAMES,
  greedyPackage,
  unrulyPackage,
  WELL_BEHAVED,
} from '../test/unruly-package.ts';
import { folderWith, sigdoc } from '../test/workspace.ts';
import { expect, results, test } from './fixtures.ts';

async function ask(page, query, library = '', origin = '') {
  await page.goto(`${origin}/search/?${new URLSearchParams({ q: query, in: library })}`);
  await expect(page.locator('.by-example')).toHaveAttribute('aria-busy', 'false', {
    timeout: 30_000,
  });
}

test('values find their function, whose call opens in the editor', async ({ page }) => {
  await ask(page, '[1,2,3,4,5], 2 => [[1,2],[3,4],[5]]');
  const ramda = results(page).filter({ hasText: 'R.splitEvery(2, [1,2,3,4,5])' });
  await expect(results(page).first()).toContainText('splitEvery');
  await expect(ramda.getByRole('link')).toHaveJSProperty('pathname', '/ramda/');
  const fpTs = results(page).filter({ hasText: "import * as Array from 'fp-ts/Array'" });
  for (const result of [ramda, fpTs]) {
    await result.getByRole('button', { name: 'Edit and run' }).click();
    await expect(page.getByRole('log').last()).toHaveText('[[1, 2], [3, 4], [5]]');
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('when no call gives the result, the types answer and the page says so', async ({ page }) => {
  await ask(page, "'abc' => 77", 'ramda');
  await expect(page.locator('.by-example')).toHaveText(/No call gave that result.*types answer/);
  await expect(results(page).first()).toBeVisible();
});

test('a type fetches no library, and a slip in an example is pointed out', async ({
  page,
  site,
}) => {
  await page.goto("/search/?q='a' -> String", { waitUntil: 'networkidle' });
  await page.getByRole('searchbox').fill('[1, 2 => 3');
  await expect(page.locator('.commentary')).toContainText('expected “,” or “]”');
  expect(site.requests.filter((path) => /library-|by-example\.json/.test(path))).toEqual([]);
});

test('functions that hang, eat memory or reach out cost no answer', async ({
  page,
  servers,
  site,
}) => {
  const files = unrulyPackage('none', `${site.origin}/reached`);
  const cwd = folderWith({
    ...files,
    'greedy.js': greedyPackage()['index.js'],
    'index.js': `${files['index.js']}export * from './greedy.js';`,
  });
  expect(sigdoc(['build', '--out', 'site'], { cwd }).status).toBe(0);
  const { origin } = await servers.serve(join(cwd, 'site'));
  await ask(page, '[1, 2] => [2, 1]', '', origin);
  await expect(results(page).locator('.name')).toHaveText(WELL_BEHAVED);
  await ask(page, "'6 * 7' => 42", '', origin);
  await expect(page.locator('.by-example')).toContainText('No call gave that result');
  await ask(page, '30000000 => 1', '', origin);
  for (const name of GREEDY_NAMES)
    await expect(page.locator('.by-example')).toContainText(`${name}(30000000)`);
  expect(site.requests).toEqual([]);

  await page.context().unrouteAll();
  await page.goto(`${pathToFileURL(join(cwd, 'site/search/index.html'))}?q=[1] => [1]`);
  await expect(page.locator('.by-example')).toContainText('needs a server');
  await expect(results(page).first()).toBeVisible();
});
