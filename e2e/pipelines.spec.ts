import AxeBuilder from '@axe-core/playwright';
import { answered, expect, openSearch, results, searchBox, test } from './fixtures.ts';

const QUERY = 'Array String -> Maybe Number';

const pipelines = (page) => page.getByRole('list', { name: 'Pipelines' }).getByRole('listitem');
const isForPipelines = (url) => /pipeline/.test(url);

test('a pipeline shows the type after each step, links its functions, and is copied', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openSearch(page, QUERY);
  const first = pipelines(page).first();
  await expect(first.getByRole('term')).toHaveText(['xs', 'S.head', 'S.chain (S.parseFloat)']);
  await expect(first.getByRole('definition')).toHaveText([
    'Array String',
    'Maybe String',
    'Maybe Number',
  ]);
  const { violations } = await new AxeBuilder({ page }).include('.pipelines').analyze();
  expect(violations).toEqual([]);

  await page.getByRole('button', { name: '5 pipelines' }).click();
  await expect(first).toBeInViewport();
  await expect(pipelines(page)).toHaveCount(5);
  await first.getByRole('button', { name: 'Copy' }).click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe('S.pipe ([S.head, S.chain (S.parseFloat)])');
  await first.getByRole('link', { name: 'S.parseFloat' }).click();
  await expect(page).toHaveURL(/\/sanctuary\/#parseFloat$/);
});

test('pipelines keep to the chosen library, and fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openSearch(page, '(onEmpty: () => E, as: A[]) => Either<E, A>', 'fp-ts');
  await expect(pipelines(page).first()).toContainText(
    'pipe(as, Array.head, Either.fromOption(onEmpty))',
  );
  await expect(pipelines(page).filter({ hasNotText: 'fp-ts' })).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test('nothing is loaded for pipelines where one function will do', async ({ page, site }) => {
  await openSearch(page, 'Array a -> Maybe a');
  await page.waitForLoadState('networkidle');
  expect(site.requests.filter(isForPipelines)).toEqual([]);
});

test('ordinary results do not wait for pipelines, and late ones are dropped', async ({
  page,
  context,
}) => {
  const held = [];
  await context.route('**/search/pipelines-*', (route) => void held.push(route));
  await openSearch(page, QUERY, 'sanctuary');
  await expect(results(page).first()).toBeVisible();
  await expect.poll(() => held.length).toBe(1);

  await searchBox(page).fill('Array (Maybe Number) -> Number');
  await answered(page, 'Array (Maybe Number) -> Number');
  await context.unroute('**/search/pipelines-*');
  await expect(pipelines(page).first()).toContainText('S.pipe ([S.justs, S.sum])');
  await expect(page.getByRole('heading', { name: 'Pipelines' })).toHaveCount(1);
  await expect(page.locator('.pipelines')).not.toContainText('parseFloat');
});

test('no result moves when pipelines arrive', async ({ page, context }) => {
  const held = [];
  await context.route('**/search/pipelines-*', (route) => void held.push(route));
  await openSearch(page, QUERY, 'sanctuary');
  await expect.poll(() => held.length).toBe(1);
  const before = await results(page).first().boundingBox();
  await held[0].continue();
  await expect(page.locator('.pipeline-lead')).toContainText('S.head, then S.chain');
  expect(await results(page).first().boundingBox()).toEqual(before);
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to load/ });

  test('the page says so when pipelines cannot be loaded', async ({ page, context }) => {
    await context.route('**/search/pipelines-*', (route) => route.abort());
    await openSearch(page, QUERY, 'sanctuary');
    await expect(page.locator('.pipelines')).toContainText('could not be loaded');
    await expect(results(page).first()).toBeVisible();
  });
});
