// The results of a search by example, shown as they are found. They take the place of those that
// the values' types gave; see by-example.css.

import {
  type Catalogue,
  DIRECTORY,
  type Directory,
} from '../../../lib/examples/search/catalogue.js';
import type { Progress } from '../../../lib/examples/search/messages.js';
import {
  byMerit,
  type Found,
  type Launch,
  searchByCalling,
} from '../../../lib/examples/search/supervise.js';
import { siteUrl } from '../addresses.ts';
import { copyButton } from '../reference/copy.ts';
import { button, element } from '../dom.ts';
import type { Occasion } from '../search/extra.ts';
import { rowElement } from '../search/view/result-elements.ts';
import { headingOf } from '../search/view/stretches.ts';
import { openEditor } from './editor.ts';

/** Nothing is loaded for a query that is typed over within this time. */
const SETTLE_MS = 150;
const PAGE_SIZE = 20;

/** No cache may hold the directory, whose name stays the same from one build to the next. */
async function json<Data>(url: string, cache?: RequestCache): Promise<Data> {
  return (await fetch(url, { cache })).json() as Promise<Data>;
}

const workerFor =
  (bundle: string): Launch =>
  (job, onProgress, onDeath) => {
    const worker = new Worker(new URL('./example-worker-search.ts', import.meta.url), {
      type: 'module',
    });
    worker.onmessage = ({ data }: MessageEvent<Progress>) => onProgress(data);
    worker.onerror = onDeath;
    worker.postMessage({ ...job, bundle });
    return () => worker.terminate();
  };

function resultElement(found: Found, root: string, bundle: string): HTMLElement {
  const { imports, call, url } = found;
  const code = [...imports, call].join('\n');
  const listing = Object.assign(element('pre', '', element('code', '', code)), { tabIndex: 0 });
  const edit = button('Edit and run', () => openEditor(block, edit, bundle));
  const copy = copyButton(() => block.querySelector('textarea')?.value ?? code);
  const block: HTMLElement = element('div', 'code', listing, element('div', 'tools', edit, copy));
  block.dataset.live = '';
  const item = rowElement({
    ...found,
    call: undefined,
    url: siteUrl(root + url),
    heading: headingOf(found),
    namesakes: [],
  });
  item.append(block);
  return item;
}

/** Keeps the results in order as they arrive, without moving one that the reader is at. */
function resultList(section: HTMLElement) {
  const list = element('ol', 'results');
  list.ariaLabel = 'Results';
  const rows: { found: Found; tier: number; item: HTMLElement }[] = [];
  let limit = PAGE_SIZE;
  const more = button('Show more', () => {
    limit += PAGE_SIZE;
    trim();
    rows[limit - PAGE_SIZE]?.item.querySelector('a')?.focus();
  });
  more.className = 'more';
  more.dataset.stop = '';
  function trim(): void {
    rows.forEach(({ item }, i) => (item.hidden = i >= limit));
    more.hidden = rows.length <= limit;
  }
  return (found: Found, tier: number, item: HTMLElement) => {
    if (rows.length === 0) section.append(list, more);
    const place =
      rows.findLastIndex((row) => (row.tier - tier || byMerit(row.found, found)) <= 0) + 1;
    list.insertBefore(item, rows[place]?.item ?? null);
    rows.splice(place, 0, { found, tier, item });
    trim();
  };
}

export async function show({ question, section, signal }: Occasion): Promise<void> {
  const status = element('p', 'reading', 'Calling functions…');
  status.role = 'status';
  section.append(status);
  const byTypes = (reason: string) => {
    status.className = 'notice';
    status.textContent = `${reason}, so the values’ types answer.`;
  };
  if (FROM_DISK) return byTypes('Calling functions needs a server');
  await new Promise((wake) => setTimeout(wake, SETTLE_MS));
  if (signal.aborted) return;

  const { root, text, library: only } = question;
  const directory = await json<Directory>(root + DIRECTORY, 'no-cache');
  const libraries = directory.filter(({ library }) => !only || library === only);
  if (libraries.length === 0) return byTypes('No function can be called here');
  const add = resultList(section);
  const failed: string[] = [];
  for (const { library, secondary, bundle, catalogue } of libraries) {
    if (signal.aborted) return;
    status.textContent = `Calling the functions of ${library}…`;
    const onFound = (found: Found) =>
      add(found, Number(secondary), resultElement(found, root, root + bundle));
    await json<Catalogue>(root + catalogue)
      .then((listed) => searchByCalling(text, listed, workerFor(root + bundle), onFound, signal))
      .catch(() => failed.push(library));
  }
  const count = section.querySelectorAll('li').length;
  if (count === 0) byTypes('No call gave that result');
  else
    status.textContent =
      count === 1 ? 'One function gives that result.' : `${count} functions give that result.`;
  if (failed.length > 0) status.append(` Could not be loaded: ${failed.join(', ')}.`);
}
