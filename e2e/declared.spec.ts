// The pages of a TypeScript library, with an author's theme.

import { join } from 'node:path';
import { folderWith, sigdoc } from '../test/workspace.ts';
import { expectAccessible } from './axe.ts';
import { expect, openSearch, test } from './fixtures.ts';
import { brokenLinks } from './links.ts';

const POOL = `import type { Clock } from 'clock';

/** How urgent a task is. */
export enum Urgency {
  /** When there is time. */
  Low,
  High = 5,
}

/** How a pool behaves. */
export interface Options {
  /**
   * How many tasks run at once.
   * @defaultValue \`4\`
   */
  size?: number;
  /** @deprecated Set \`size\`. */
  maximumNumberOfTasksThatRunAtOnce?: number;
  clock?: Clock;
  onIdle?: (count: number) => void;
}

export declare abstract class Emitter {
  /** Listens for an event. */
  on(name: string, listener: () => void): this;
}

/** Runs tasks, a few at a time. The rest wait. */
export declare class Pool extends Emitter {
  constructor(options?: Options);
  /** How many tasks are running. */
  readonly busy: number;
  /**
   * Queues a task.
   * @typeParam T What the task makes.
   * @param task The work to do.
   * @returns What the task made.
   * @throws {RangeError} If the pool is closed.
   */
  run<T>(task: () => T, urgency?: Urgency): Promise<T>;
  /** @deprecated Pass a function. */
  run(code: string): Promise<unknown>;
  static shared(): Pool;
}

/** Makes a pool. */
export declare function createPool(options?: Options): Pool;

/** Waits for every task. */
export declare function drain(pool: Pool, options?: { /** Gives up after this long. */ ms?: number }): Promise<void>;

/** @deprecated Use {@link drain}. */
export declare function flush(pool: Pool): void;
`;

/** Enough text that its front page is split. */
const CLOCK = `export interface Clock { /** The time. */ now(): number }
${['Ticks', 'Alarms']
  .map(
    (category) => `/**
 * Starts the ${category}. ${'Time passes. '.repeat(13_000)}
 * @category ${category}
 */
export declare function start${category}(clock: Clock): void;`,
  )
  .join('\n')}`;

const manifest = (name) => ({ name, version: '1.0.0', types: 'index.d.ts' });

let site;

test.beforeAll(() => {
  const cwd = folderWith({
    'pool/package.json': manifest('pool'),
    'pool/README.md': '# pool\n\nWorkers for hire.\n\n## Installing\n\nWith npm.\n',
    'pool/index.d.ts': POOL,
    'old/package.json': { ...manifest('pool'), version: '0.9.0' },
    'old/index.d.ts': POOL.replace('createPool', 'makePool'),
    'node_modules/clock/package.json': manifest('clock'),
    'node_modules/clock/index.d.ts': CLOCK,
    'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9"/></svg>',
    'site.css': '.facts { font-style: italic }',
    'sigdoc.config.json': {
      libraries: [{ source: './pool', versions: ['./old'] }, 'clock'],
      logo: 'logo.svg',
      accent: '#ff0',
      stylesheet: 'site.css',
      links: [{ label: 'Clock', href: '/clock/' }],
    },
  });
  const { status, stderr } = sigdoc(['build', '--out', 'site'], { cwd });
  expect(status, stderr).toBe(0);
  site = join(cwd, 'site');
});

test.use({ site: async ({ servers }, use) => use(await servers.serve(site)) });

const entry = (page, name) => page.locator(`[id="${name}"]`);
const line = (within, title) => within.locator('.list-line', { hasText: title }).first();

test('the front page has the README, then each name with its first sentence', async ({ page }) => {
  expect(brokenLinks(site)).toEqual([]);
  await page.goto('/pool/');
  await expect(page.locator('main h2')).toHaveText([
    ...['Installing', 'API at a glance'],
    ...['Classes', 'Functions', 'Enums', 'Interfaces'],
  ]);
  await expect(page.locator('.glance dl > div').nth(1)).toHaveText(
    /^\s*Pool\s*Runs tasks, a few at a time\.\s*run shared\s*$/,
  );
  await expect(page.locator('.contents .struck:visible')).toHaveText(['flush']);
  await expectAccessible(page);
});

test('a class has its members, its relatives, and the ways to get and use one', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/pool/#Pool');
  const pool = entry(page, 'Pool');
  await expect(pool.locator('> .members')).toHaveText([
    'Constructor',
    'Properties',
    'Methods',
    'Static methods',
  ]);
  await expect(line(pool, 'Inherited from Emitter').getByRole('link')).toHaveText(['on']);
  await expect(line(pool, 'Get one from')).toContainText('createPool');
  await expect(line(pool, 'Use one with').getByRole('link')).toHaveText(['drain', 'flush']);
  await expect(line(entry(page, 'Emitter'), 'Extended by')).toContainText('Pool');
  await pool.locator('.import').getByRole('button', { name: 'Copy' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe("import { Pool } from 'pool';");
});

test('each overload has its own comment, and nothing is folded away', async ({ page }) => {
  await page.goto('/pool/#Pool%23run');
  const run = entry(page, 'Pool#run');
  await expect(run).toContainText(
    /Queues a task.*work to do.*task made.*RangeError.*closed.*task makes.*code: string.*Deprecated\. Pass a function/s,
    { useInnerText: true },
  );
  await expect(run.locator('.struck')).toHaveCount(0);
  await expect(page.locator('.contents [aria-current]')).toHaveText('run');
  await expect(page.locator('.contents [aria-current]')).toBeInViewport();
  await run.locator('.declaration').getByRole('link', { name: 'Urgency' }).click();
  await expect(page.locator(':target').getByRole('row')).toHaveText([/Low.*time/s, /High.*5/s]);
});

test('options read as a table, whose types lead to other libraries', async ({ page }) => {
  await page.goto('/pool/#Options');
  await expect(entry(page, 'drain').getByRole('row').last()).toHaveText(/ms.*number.*Gives up/s);
  const rows = entry(page, 'Options').getByRole('row');
  await expect(rows.first()).toHaveText(/size.*optional.*number.*at once.*Default\s+4/s);
  await expect(rows.last()).toHaveText(/onIdle\s*optional\s*\(count: number\) => void/);
  await rows.getByRole('link', { name: 'Clock', exact: true }).click();
  await expect(page).toHaveURL(/\/clock\/.+\/#Clock$/);
  await expect(line(entry(page, 'Clock'), 'Use one with')).toContainText('startAlarms');
});

test('the sidebar opens from the keyboard, and its filter finds members', async ({ page }) => {
  await page.goto('/pool/');
  const contents = page.locator('.contents');
  await contents.getByRole('link', { name: 'Pool', exact: true }).focus();
  for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveURL('/pool/#Pool%23busy');
  await page.getByLabel('Filter the contents').fill('siz');
  await expect(contents.locator('a:visible')).toHaveText(['Interfaces', 'Options', 'size']);
});

test('a front page that is split still leads to its entries', async ({ page }) => {
  await page.goto('/clock/#startTicks');
  await expect(page).toHaveURL('/clock/ticks/#startTicks');
  await page.goto('/clock/#Clock%23now');
  await expect(page.locator(':target')).toContainText('The time.');
  await expectAccessible(page);
});

test('the theme is the author’s', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/pool/');
  expect(await page.locator('.brand img').evaluate((img) => img.naturalWidth)).toBeGreaterThan(0);
  await expect(page.locator('.facts')).toHaveCSS('font-style', 'italic');
  await expect(page.locator('.facts a').first()).toHaveCSS('color', 'rgb(255, 255, 0)');
  await page.getByRole('banner').getByRole('link', { name: 'Clock' }).click();
  await expect(page).toHaveURL('/clock/');
});

test('a name that is gone says when it went', async ({ page }) => {
  await openSearch(page, 'makePool');
  await expect(page.locator('.gone')).toContainText(
    'makePool was removed from pool in 1.0.0, and probably became createPool.',
  );
  await page.getByRole('link', { name: 'Read it in 0.9.0' }).click();
  await page.locator(':target .declaration').getByRole('link', { name: 'Pool' }).click();
  await expect(page).toHaveURL('/pool@0.9.0/-/#Pool');
});
