import { answered, expect, openSearch, results, searchBox, test } from './fixtures.ts';

test('a search is typed, and its address gives a colleague the same results', async ({
  page,
  browser,
}) => {
  await page.goto('/search/');
  const entries = await page.evaluate(() => history.length);
  await searchBox(page).pressSequentially('x -> Maybe y');
  await answered(page, 'x -> Maybe y');
  await expect(results(page).filter({ hasText: 'parseDate' })).toContainText(
    /String -> Maybe ValidDate.*sanctuary.*only where your x = String/,
  );
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const colleague = await browser.newPage();
  await colleague.goto(page.url());
  await answered(colleague, 'x -> Maybe y');
  expect(await results(colleague).allTextContents()).toEqual(await results(page).allTextContents());
  await colleague.close();
});

test('awkward characters survive a reload, and stay text', async ({ page }) => {
  const query = 'a+b #c &in=d > 100% <img src=x onerror=alert(1)>';
  await page.goto('/search/');
  await searchBox(page).fill(query);
  await expect(page).toHaveURL(/q=/);
  await page.reload();
  await answered(page, query);
  await expect(searchBox(page)).toHaveValue(query);
  await expect(page.locator('img')).toHaveCount(0);
});

test('arrow keys and Enter open a result, and Back restores the search', async ({ page }) => {
  await openSearch(page, '[a] -> Maybe a');
  await expect(results(page).locator('.name').first()).toHaveText('head');
  const second = await results(page).nth(1).getByRole('link').first().getAttribute('href');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter'])
    await page.keyboard.press(key);
  await expect(page).toHaveURL(second);
  await page.goBack();
  await answered(page, '[a] -> Maybe a');
  await expect(searchBox(page)).toHaveValue('[a] -> Maybe a');
});

test('parts are marked with the numbers of the query’s', async ({ page }) => {
  await openSearch(page, 'Maybe a -> a -> a');
  const parts = (within) =>
    within
      .locator('mark')
      .evaluateAll((marks) => marks.map((mark) => `${mark.dataset.part} ${mark.textContent}`));
  expect(await parts(page.locator('.reading'))).toEqual(['1 Maybe a', '2 a', '3 a']);
  expect(await parts(results(page).first())).toEqual(['2 a', '1 Maybe a', '3 a']);
});

test('narrowing to a library is kept in the address', async ({ page }) => {
  await openSearch(page, 'Array a -> Option a');
  await page.getByLabel('Library').selectOption('fp-ts');
  await expect(page).toHaveURL(/&in=fp-ts$/);
  await page.reload();
  await expect(results(page).first()).toContainText(
    /Array\.head<A>\(as: Array<A>\): Option<A>.*:: Array a -> Option a.*first element/,
  );
  expect(new Set(await results(page).locator('.library').allTextContents())).toEqual(
    new Set(['fp-ts']),
  );
});

test('a long list is drawn a screen at a time', async ({ page }) => {
  await openSearch(page, '');
  await expect(results(page)).toHaveCount(20);
  await results(page).last().scrollIntoViewIfNeeded();
  await page.mouse.wheel(0, 2000);
  await expect.poll(() => results(page).count()).toBeGreaterThanOrEqual(40);
  const links = await results(page)
    .locator('> a')
    .evaluateAll((all) => all.map(({ href }) => href));
  expect(new Set(links).size).toBe(links.length);
});

test('with no results, the nearest query is a link', async ({ page }) => {
  await openSearch(page, 'fromMabye');
  await page.getByRole('status').getByRole('link', { name: 'fromMaybe' }).click();
  await expect(results(page).first()).toContainText('fromMaybe ::');
  await openSearch(page, 'a'.repeat(1001));
  await expect(page.getByRole('status')).toContainText('limit of 1,000 characters');
});

test('first results do not wait for fp-ts, and a slow answer never overwrites a newer one', async ({
  page,
  context,
}) => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  const { promise: held, resolve: hold } = Promise.withResolvers();
  await context.route(/search\/index-\w+\/\d+\.data\.js/, async (route) => {
    hold();
    await released;
    await route.continue();
  });
  await page.goto('/search/?q=TaskEither.tryCatch');
  await held;
  await searchBox(page).fill('parseJson');
  await page.getByLabel('Library').selectOption('sanctuary');
  await answered(page, 'parseJson');
  const arrived = context.waitForEvent('requestfinished', (request) =>
    /\/\d+\.data\.js/.test(request.url()),
  );
  release();
  await arrived;
  await page.evaluate(() => new Promise((done) => setTimeout(done, 300)));
  await expect(results(page)).toHaveText([/^parseJson/]);
});

test.describe('when the network fails', () => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test('there is a message and a retry', async ({ page, context }) => {
    await context.route('**/search/*.data.js', (route) => route.abort(), { times: 1 });
    await page.goto('/search/?q=a -> a');
    await expect(page.getByRole('status')).toContainText('could not be loaded');
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(results(page).first()).toContainText('a -> a');
  });

  test('a missing page offers the search', async ({ page }) => {
    expect((await page.goto('/no/such/page/')).status()).toBe(404);
    await expect(searchBox(page)).toHaveValue('page');
    await searchBox(page).fill('fromMaybe');
    await results(page).first().getByRole('link').first().click();
    await expect(page).toHaveURL('/sanctuary/#fromMaybe');
  });
});

for (const shortcut of ['/', 'Control+k']) {
  test(`${shortcut} searches from any page, and Escape closes`, async ({ page }) => {
    await page.goto('/ramda/#map');
    await expect(page.locator('#map')).toBeInViewport();
    const place = await page.evaluate(() => scrollY);
    await page.keyboard.press(shortcut);
    await page.keyboard.type('Maybe a -> a -> a');
    await expect(results(page).first()).toContainText('fromMaybe');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Escape');
    await expect(page.locator('.dropdown')).toBeHidden();
    expect(await page.evaluate(() => scrollY)).toBe(place);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/\/search\/\?q=Maybe/);
  });
}

test('every example on the home page and in the guide has results', async ({ page }) => {
  for (const path of ['/', '/guide/', '/guide/rules/']) {
    await page.goto(path);
    const links = await page
      .locator('a[href*="?q="]')
      .evaluateAll((all) => all.map(({ href }) => href));
    expect(links.length).toBeGreaterThan(5);
    for (const href of links) {
      await page.goto(href);
      await expect(page.locator('.results li').first(), href).toBeVisible();
    }
  }
});

test('results that share a name share a row, unless one library is searched', async ({ page }) => {
  await openSearch(page, 'chain');
  await expect(results(page).first().locator('.namesakes')).toContainText('ramda');
  await openSearch(page, 'chain', 'fp-ts');
  await expect(results(page).locator('.namesakes')).toHaveCount(0);
  await expect(results(page).locator('.name').nth(1)).toHaveText(/[.#]chain$/);
});
