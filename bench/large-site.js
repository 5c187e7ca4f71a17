// Builds effect's site, then types searches into it. Needs `ps`.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findBrowser } from '../e2e/browser.ts';
import { answered, expect, searchBox, serve } from '../e2e/fixtures.ts';
import { judged } from '../test/judged.ts';
import { ROOT } from '../test/packages.ts';
import { BIN, folderWith, removeFolders, start } from '../test/workspace.ts';
import { printTable, rounded } from './measure.js';

/** Slow enough that every key is a search of its own, with its results fetched and drawn. */
const KEY_INTERVAL_MS = 380;

/** Of a process and all that it started. */
function residentMegabytes(root) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const total = (pid) =>
    rows.reduce(
      (sum, [id, parent, rss]) => sum + (id === pid ? rss : parent === pid ? total(id) : 0),
      0,
    );
  return total(root) / 1000;
}

async function build(out) {
  const began = performance.now();
  const uncached = ['env', 'SIGDOC_CACHE=off', process.execPath, BIN];
  const { child, until } = start(['build', 'effect', '--out', out], ROOT, uncached);
  let megabytes = 0;
  const sampling = setInterval(
    () => (megabytes = Math.max(megabytes, residentMegabytes(child.pid))),
    250,
  );
  await until(/Wrote/).finally(() => clearInterval(sampling));
  return { seconds: (performance.now() - began) / 1000, megabytes };
}

/** A first visit: what it fetches, and the longest task of the page's thread from the first key on. */
async function firstSearch(browser, out, query) {
  const { origin, requests, close } = await serve(out);
  const page = await browser.newPage();
  await page.goto(`${origin}/search/`);
  // Playwright's first check runs a large script of its own in the page.
  await expect(searchBox(page)).toBeFocused();
  await browser.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline', '__metadata'],
  });
  await page.keyboard.type(query, { delay: KEY_INTERVAL_MS });
  await answered(page, query);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  await page.close();
  close();
  const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) =>
      name === 'RunTask' && threads.some((main) => main.pid === pid && main.tid === tid),
  );
  const files = [
    ...new Set(requests.map((url) => url.replace(/\?.*/, '').replace(/\/$/, '/index.html'))),
  ];
  return {
    kilobytes:
      files.reduce((sum, file) => sum + gzipSync(readFileSync(join(out, file))).length, 0) / 1000,
    longestTask: Math.max(...tasks.map(({ tdur = 0 }) => tdur)) / 1000,
  };
}

const out = folderWith();
const { seconds, megabytes } = await build(out);
printTable('Building effect’s site', [
  ['Seconds', 'Peak memory of all processes, MB'],
  [rounded(seconds), rounded(megabytes)],
]);

const browser = await chromium.launch({ executablePath: await findBrowser() });
const rows = [];
for (const { query } of judged('typescript').filter(({ library }) => library === 'effect')) {
  const { kilobytes, longestTask } = await firstSearch(browser, out, query);
  rows.push([`\`${query}\``, rounded(kilobytes), rounded(longestTask)]);
}
printTable('Typing a first search', [
  ['Query', 'Fetched, KB gzipped', 'Longest task, ms of processor time'],
  ...rows,
]);
await browser.close();
removeFolders();
