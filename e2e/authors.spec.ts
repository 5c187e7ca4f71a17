// Sites built from an author's own folder.

import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, SHAPES, sigdoc } from '../test/workspace.ts';
import { DIST, expect, results, searchBox, test } from './fixtures.ts';
import { brokenLinks } from './links.ts';

function build(files, ...flags) {
  const cwd = folderWith(files);
  const { status, stderr } = sigdoc(['build', ...flags], { cwd });
  expect(status, stderr).toBe(0);
  return join(cwd, 'dist');
}

test('this repository’s site has no broken link or anchor', () => {
  expect(brokenLinks(DIST)).toEqual([]);
});

for (const base of ['/repo', '/repo/', 'repo']) {
  test(`--base ${base} holds for links, the index, Pagefind and examples`, async ({
    page,
    servers,
  }) => {
    const dist = build(SHAPES, '--base', base);
    expect(brokenLinks(dist, '/repo/')).toEqual([]);
    const { origin, requests } = await servers.serve(dist);
    await page.goto(`${origin}/repo/`);
    await page.getByRole('button', { name: 'Edit and run' }).click();
    await expect(page.getByRole('log')).toHaveText('6');
    await searchBox(page).fill('[x] -> Maybe x');
    await page.keyboard.press('Enter');
    await page.waitForURL(/\/repo\/search\//);
    await expect(results(page).getByRole('link').first()).toHaveJSProperty(
      'href',
      `${origin}/repo/#corner`,
    );
    await searchBox(page).fill('tables');
    await page.locator('.in-prose').getByRole('link', { name: 'Shapes' }).click();
    await expect(page).toHaveURL(new RegExp(`^${origin}/repo/(#|$)`));
    expect(requests.filter((path) => !path.startsWith('/repo/'))).toEqual([]);
  });
}

test('a base may have spaces and accents', async ({ page, servers }) => {
  const { origin } = await servers.serve(build(SHAPES, '--base', 'my café'));
  await page.goto(`${origin}/my café/search/?q=tables`);
  await expect(page.locator('.in-prose')).toContainText('café tables');
  await searchBox(page).fill('polygon');
  await results(page)
    .getByRole('link', { name: /^corner/ })
    .click();
  await expect(page.locator(':target')).toContainText('first vertex');
});

test('Copy drops the prompts of an example, and nothing of other code', async ({
  page,
  servers,
  context,
}) => {
  const quoted = 'Before\n> Quoted';
  const readme = ['```js', '> 1 + 1', '2', '```', '```md', quoted, '```'].join('\n');
  const { origin } = await servers.serve(build({ 'README.md': readme }));
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(origin);
  for (const [i, text] of ['1 + 1', quoted].entries()) {
    await page.locator('.code .copy').nth(i).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  }
});

test('nothing in a package’s docs or names runs, or takes another page’s place', async ({
  page,
  servers,
}) => {
  const attack = '<img/src=x/onerror=window.ran=1><script>window.ran=1</script>';
  const dist = build({
    'sigdoc.config.json': { libraries: ['one', 'two'] },
    'one/package.json': {
      name: 'search',
      description: attack,
      version: attack,
      repository: 'javascript:window.ran=1',
    },
    'one/index.js': `//. # ${attack}\n//# evil">${attack} :: a -> '${attack}'\n//. Wicked \`${attack}\` ${attack} [link](javascript:window.ran=1)`,
    'two/package.json': { name: '../../outside' },
    'two/README.md': `<details><summary>Kept</summary>${attack}</details>`,
  });
  expect(brokenLinks(dist)).toEqual([]);
  // With no policy, which would hide a failure.
  const { address } = await servers.start(['serve', dist, '--port', '0']);
  for (const [path, text] of [
    ['', 'onerror'],
    ['search-2/', 'evil'],
    ['outside/', 'Kept'],
    ['search/?q=evil', 'evil">'],
    ['search/?q=wicked', 'Wicked'],
  ]) {
    await page.goto(address + path);
    await expect(page.getByRole('main')).toContainText(text);
    await expect(page.locator('img, script:not([src]), [href^="javascript"]')).toHaveCount(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  }
});

test('dev rebuilds and reloads on save, search included, and outlives a mistake', async ({
  page,
  servers,
}) => {
  const cwd = folderWith(SHAPES);
  const dev = await servers.start(['dev', '--port', '0'], cwd);
  await page.goto(`${dev.address}search/?q=Date -> Date`);
  await expect(page.getByRole('status')).toContainText('No one function matches');
  writeFileSync(join(cwd, 'package.json'), '{');
  await dev.until(/not valid JSON/);
  writeFileSync(join(cwd, 'package.json'), '{}');
  appendFileSync(join(cwd, 'index.js'), '//# tomorrow :: Date -> Date\n');
  await expect(results(page).first()).toContainText('tomorrow');
});
