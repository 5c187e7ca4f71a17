import { answered, expect, openSearch, results, searchBox, test } from './fixtures.ts';

test('the switcher keeps the entry, and an old version says that it is old', async ({ page }) => {
  await page.goto('/ramda/#propEq');
  await expect(page.locator('.earlier')).toHaveCount(0);
  await page.locator('.switcher summary').click();
  await page.getByRole('link', { name: '0.28.0', exact: true }).click();
  await expect(page).toHaveURL('/ramda@0.28.0/-/#propEq');
  await expect(page.locator('#propEq .head')).toContainText('String -> a -> Object -> Boolean');
  await expect(page.locator('.earlier')).toBeInViewport();
  await page.locator('#zip').evaluate((entry) => entry.scrollIntoView());
  await expect(page.locator('.contents [aria-current]')).toHaveText('zip');
  await page.getByRole('link', { name: 'Go to 0.32.0' }).click();
  await expect(page).toHaveURL('/ramda/#zip');
  await page.goto('/ramda@0.28.0/#swap');
  await expect(page.locator('.earlier')).toContainText('This page has no swap.');
});

test('an entry leads to the last change of its type', async ({ page }) => {
  await page.goto('/ramda/#propEq');
  await page.locator('#propEq').getByRole('link', { name: 'Type changed in 0.29.0' }).click();
  await expect(page).toHaveURL('/ramda@0.28.0-to-0.29.0/-/#propEq');
  await expect(page.locator('#propEq')).toContainText('breaking');
  await expect(page.locator('#propEq del').first()).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Reordered' })).toBeVisible();
});

test('search covers an old version only when asked', async ({ page, site }) => {
  await openSearch(page, 'propEq');
  await expect(page.locator('.results a[href*="@"]')).toHaveCount(0);
  await page.goto('/ramda@0.28.0/');
  await searchBox(page).fill('propEq');
  await page.keyboard.press('Enter');
  await page.waitForURL(/search\/.*in=ramda%400\.28\.0/);
  await answered(page, 'propEq');
  await expect(results(page).first().getByRole('link').first()).toHaveJSProperty(
    'href',
    `${site.origin}/ramda@0.28.0/-/#propEq`,
  );
});
