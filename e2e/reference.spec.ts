import { expect, results, searchBox, test } from './fixtures.ts';

test('the home page leads to a library, and its sidebar to an entry', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'sanctuary', exact: true }).click();
  await expect(page.locator('.facts')).toContainText(
    /3\.1\.0.*MIT.*github\.com\/sanctuary-js\/sanctuary/,
  );
  const link = page.locator('.sidebar').getByRole('link', { name: 'head', exact: true });
  await link.click();
  await expect(page.locator('#head')).toBeInViewport();
  await expect(link).toHaveAttribute('aria-current', 'location');
  await expect(page.locator('#head').getByRole('link', { name: 'Source' })).toHaveAttribute(
    'href',
    /blob\/v3\.1\.0\/index\.js#L\d+$/,
  );
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 700 } });

  test('the reference, its sidebar and its search form work', async ({ page }) => {
    await page.goto('/ramda/');
    await page.getByRole('button', { name: 'Contents' }).click();
    await page.locator('.sidebar').getByRole('link', { name: 'zip', exact: true }).click();
    await expect(page.locator('#zip')).toBeInViewport();
    await searchBox(page).fill('a -> b');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL('/search/?q=a+-%3E+b');
  });
});

test('a signature copies as plain text, even when it wraps', async ({ page, context }) => {
  const signature =
    'traverse :: (Applicative f, Traversable t) => TypeRep f -> (a -> f b) -> t a -> f (t b)';
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto('/sanctuary/#traverse');
  await page.locator('#traverse .signature').selectText();
  expect(await page.evaluate(() => getSelection().toString().trim())).toBe(signature);
  await page.locator('#traverse .actions').getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(signature);
});

test('types, classes and arrows are links, and variables light up', async ({ page, site }) => {
  await page.goto('/sanctuary/#sum');
  const link = (entry, name) =>
    page.locator(`[id="${entry}"] .head`).getByRole('link', { name, exact: true }).first();
  for (const [name, path] of [
    ['FiniteNumber', '/sanctuary-def/#FiniteNumber'],
    ['Foldable', '/sanctuary-type-classes/#Foldable'],
    ['=>', '/guide/signatures/#constraints'],
  ])
    await expect(link('sum', name)).toHaveJSProperty('href', site.origin + path);
  await page.locator('#fromMaybe var').first().hover();
  await expect(page.locator('var.lit')).toHaveText(['a', 'a', 'a']);
  await link('sum', 'Foldable').click();
  await expect(page.locator('#Foldable')).toContainText(/Instances.*Array.*Maybe/s);
  await page.goto('/ramda/#view');
  await expect(page.locator('#view .head abbr').first()).toHaveAttribute(
    'title',
    /^Lens s a = Functor f/,
  );
});

test('an entry’s search shows its counterparts', async ({ page }) => {
  await page.goto('/sanctuary/#chain');
  await page.locator('#chain').getByRole('link', { name: 'Search this type' }).click();
  await expect(results(page).first().locator('a[href$="/ramda/#chain"]')).toBeVisible();
});

test('the sidebar follows the reading, and can be filtered', async ({ page }) => {
  await page.goto('/ramda/');
  await page.locator('#zipWith').evaluate((entry) => entry.scrollIntoView());
  const current = page.locator('.contents [aria-current]');
  await expect(current).toHaveText('zipWith');
  await expect(current).toBeInViewport();
  await page.getByLabel('Filter the contents').fill('LENSP');
  await expect(page.locator('.contents li:visible')).toHaveText(['Object', 'lensPath', 'lensProp']);
});

test('a TypeScript entry shows its declaration and its reading', async ({ page }) => {
  await page.goto('/fp-ts/Option/#Option.map');
  const entry = page.locator('[id="Option.map"]');
  await expect(entry.locator('.declaration')).toContainText(
    '<A, B>(f: (a: A) => B) => (fa: Option<A>) => Option<B>',
  );
  const reading = entry.locator('.beneath .signature');
  await expect(reading).toBeHidden();
  await entry.getByText('Short type').click();
  await expect(reading).toBeVisible();
  await expect(reading).toHaveText('(a -> b) -> Option a -> Option b');
  await entry.locator('.declaration').getByRole('link', { name: 'Option' }).first().click();
  await expect(page.locator(':target')).toContainText(/Get one from.*fromNullable.*Use one with/s);
});

test('the theme follows the system until it is switched, and is then set before any script of the page', async ({
  page,
}) => {
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.goto('/guide/');
  const light = await paper();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await paper()).not.toBe(light);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.route('**/assets/*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  await page.reload();
  expect(await paper()).toBe(light);
});

test('the styles need no light-dark(), which the oldest browsers lack', async ({
  page,
  request,
}) => {
  await page.goto('/');
  const href = await page.locator('link[rel=stylesheet]').evaluate((link) => link.href);
  const css = await (await request.get(href)).text();
  expect(css).toContain('--paper');
  expect(css).not.toContain('light-dark(');
});

test('in print, only the text remains', async ({ page }) => {
  await page.emulateMedia({ media: 'print' });
  await page.goto('/sanctuary-maybe/');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await expect(page.locator('.masthead:visible, .sidebar:visible, button:visible')).toHaveCount(0);
});

test('the home page does not offer a near match as the answer to its pipeline', async ({
  page,
}) => {
  await page.goto('/');
  const card = page.getByRole('link', { name: /Array String -> Maybe Number/ });
  await expect(card).toContainText('functions to chain');
});
