// A site under a base, on hosts that differ in what they do with an address's last slash.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, SHAPES, sigdoc } from '../test/workspace.ts';
import { expect, results, searchBox, test } from './fixtures.ts';
import { HABITS, hostThat } from './hosts.ts';
import { brokenLinks } from './links.ts';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"/>';

/** The root of a host, with a site at `base`. */
function hostWith(base) {
  const cwd = folderWith({
    'new/package.json': SHAPES['package.json'],
    'new/index.js': SHAPES['index.js'].replace('Tools', '![A plan](plan.svg) Tools'),
    'new/plan.svg': PICTURE,
    'old/package.json': { ...SHAPES['package.json'], version: '1.0.0' },
    'old/index.js': SHAPES['index.js'],
    'other/package.json': { name: 'other.js' },
    'other/index.js': '//# quote :: String -> String\n',
    'own.css': '@import "more.css";',
    'more.css': 'main { order: 7 }',
    'sigdoc.config.json': {
      url: `https://example.com/${base}/`,
      stylesheet: 'own.css',
      libraries: [{ source: './new', versions: ['./old'] }, './other'],
    },
  });
  const { status, stderr } = sigdoc(['build', '--out', join('host', base)], { cwd });
  expect(status, stderr).toBe(0);
  return join(cwd, 'host');
}

const link = (page, name) => page.getByRole('link', { name, exact: true }).first();

async function expectStyled(page) {
  await expect(page.locator('body')).toHaveCSS('margin', '0px');
  await expect(page.getByRole('main')).toHaveCSS('order', '7');
}

/** Each page is opened without its slash, and then reached by a link, which has one. */
async function tour(page, root, bare = (path) => root + path) {
  await page.goto(bare(''));
  await expectStyled(page);
  await page.getByRole('main').getByRole('link', { name: 'other.js', exact: true }).click();
  await expect(page.locator('#quote')).toBeVisible();

  await page.goto(bare('/shapes'));
  await expectStyled(page);
  await expect(page.getByAltText('A plan')).toHaveJSProperty('naturalWidth', 8);
  await page.locator('.switcher summary').click();
  await link(page, '1.0.0').click();
  await expect(page.locator('.earlier')).toBeVisible();

  await page.goto(bare('/shapes@1.0.0/-'));
  await expectStyled(page);
  await searchBox(page).fill('[x] -> Maybe x');
  await page.keyboard.press('Enter');
  await page.waitForURL((url) => url.href.startsWith(`${root}/search`));
  await expectStyled(page);
}

async function followResult(page) {
  await results(page)
    .getByRole('link', { name: /^corner/ })
    .click();
  await expect(page.locator('#corner:target')).toContainText('first vertex');
}

let host;
test.beforeAll(() => void (host = hostWith('en/docs')));

const HOSTS = {
  ...Object.fromEntries(
    Object.keys(HABITS).map((habit) => [
      `a host that ${habit}`,
      (servers) => servers.serve(host, hostThat(habit)),
    ]),
  ),
  'the serve package': (servers) => servers.servePackage(host),
};

for (const [name, startHost] of Object.entries(HOSTS)) {
  test(`on ${name}`, async ({ page, servers }) => {
    const root = `${(await startHost(servers)).origin}/en/docs`;
    await tour(page, root);
    await followResult(page);
  });
}

test('what scripts load is found from a page without its slash', async ({ page, servers }) => {
  const root = `${(await servers.serve(host, hostThat('drops the slash'))).origin}/en/docs`;
  await page.goto(`${root}/shapes#Shapes.area`);
  await expect(page.locator('#area:target')).toBeVisible();
  await page.getByRole('button', { name: 'Edit and run' }).click();
  await expect(page.getByRole('log')).toHaveText('6');
  await page.goto(`${root}/search?q=tables`);
  await page.locator('.in-prose').getByRole('link').first().click();
  await expect(page.locator('#corner')).toBeVisible();
});

test('a name with a dot keeps its own address, and no link is broken', async ({
  page,
  servers,
}) => {
  const { origin } = await servers.serve(host, hostThat('drops the slash'));
  for (const path of ['shapes@1.0.0/#area', 'other.js/#quote']) {
    await page.goto(`${origin}/en/docs/${path}`);
    await expectStyled(page);
    await expect(page.locator(':target')).toBeVisible();
  }
  expect(brokenLinks(join(host, 'en/docs'), '/en/docs/')).toEqual([]);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('on a host that drops the slash', async ({ page, servers }) => {
    const { origin } = await servers.serve(host, hostThat('drops the slash'));
    await tour(page, `${origin}/en/docs`);
  });
});

async function tourOnDisk(page, folder) {
  const root = pathToFileURL(folder).href;
  await tour(page, root, (path) => `${root}${path}/index.html`);
  await followResult(page);
}

test.describe('from disk, where a picture is first sought at the base', () => {
  test.use({ expectedErrors: /ERR_FILE_NOT_FOUND.*assets\/pictures/ });

  test('the same folder opens', ({ page }) => tourOnDisk(page, join(host, 'en/docs')));
});

test.describe('a base that differs from a library’s name only in case', () => {
  test.use({ expectedErrors: /404|ERR_FILE_NOT_FOUND/ });

  test('works on a host and from disk', async ({ page, servers }) => {
    const folder = hostWith('Shapes');
    const { origin } = await servers.serve(folder, hostThat('serves both'));
    await tour(page, `${origin}/Shapes`);
    await followResult(page);
    await tourOnDisk(page, join(folder, 'Shapes'));
  });
});
