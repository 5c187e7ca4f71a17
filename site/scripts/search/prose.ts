// Results from the text of sections and pages. Pagefind is loaded by the first query of words.

import { meaningfulWords } from '../../../lib/search/index/split-words.js';
import { button, element } from '../dom.ts';
import type { Occasion } from './extra.ts';
import { resultLink } from './view/result-elements.ts';

const PAGE_SIZE = 5;
const DELAY_MS = 150;

/** A question of so many words may leave one unanswered. Each costs a search. */
const FORGIVING = { from: 3, to: 8 };

/** The guide to searching has a few words of any question. */
const OF_LIBRARY = { about: 'library' };

interface Hit {
  id: string;
  score: number;
  data(): Promise<{ excerpt: string; meta: { title: string; href: string; place: string } }>;
}

interface Pagefind {
  search(text: string, options: object): Promise<{ results: Hit[] }>;
}

/** The excerpt is HTML made from docs, so it is taken apart rather than trusted. */
const excerptParts = (excerpt: string) =>
  excerpt.split(/<\/?mark>/).map((html, i) => {
    const text = html.replaceAll('&lt;', '<').replaceAll('&gt;', '>');
    return i % 2 ? element('mark', '', text) : text;
  });

async function searchProse({ question, answer: { unanswered } }: Occasion): Promise<Hit[]> {
  const { text, library, root } = question;
  const pagefind = (await import(`${root}pagefind/pagefind.js`)) as Pagefind;
  const groups = library ? [{ library }] : [{ tier: 'primary' }, { not: { tier: 'primary' } }];
  async function hitsFor(wordings: string[], only = {}): Promise<Hit[]> {
    const hits = new Map<string, Hit>();
    for (const group of groups) {
      const filters = { ...group, ...only };
      const found = await Promise.all(wordings.map((words) => pagefind.search(words, { filters })));
      for (const hit of found.flatMap(({ results }) => results).sort((a, b) => b.score - a.score))
        if (!hits.has(hit.id)) hits.set(hit.id, hit);
    }
    return [...hits.values()];
  }

  const asTyped = await hitsFor([text.replace(/["“”]/g, '')]);
  // Pagefind wants every word, and a section that answers a question seldom has them all.
  const words = meaningfulWords(text);
  if (asTyped.length > 0 || words.length < 2) return asTyped;
  const withAll = await hitsFor([words.join(' ')], OF_LIBRARY);
  const mayForgive = !unanswered && words.length >= FORGIVING.from && words.length <= FORGIVING.to;
  if (withAll.length > 0 || !mayForgive) return withAll;
  return hitsFor(
    words.map((_, i) => words.toSpliced(i, 1).join(' ')),
    OF_LIBRARY,
  );
}

async function hitElement(hit: Hit): Promise<HTMLElement> {
  const { excerpt, meta } = await hit.data();
  return element(
    'li',
    '',
    resultLink(
      meta.href,
      element('b', '', meta.title),
      ' ',
      element('span', 'library', meta.place),
    ),
    element('p', 'summary', ...excerptParts(excerpt)),
  );
}

export async function show(occasion: Occasion): Promise<void> {
  const { section, signal } = occasion;
  if (FROM_DISK) {
    const notice =
      'Searching the full text needs a server. Run sigdoc serve, or publish the folder.';
    return section.append(element('p', 'notice', notice));
  }
  await new Promise((wake) => setTimeout(wake, DELAY_MS));
  if (signal.aborted) return;
  const hits = await searchProse(occasion);
  if (hits.length === 0) return;
  const list = element('ol', 'results');
  list.ariaLabel = 'Results in the text';
  const more = button('Show more of the text', () => void showMore());
  more.className = 'more';
  more.dataset.stop = '';

  async function showMore(): Promise<void> {
    const items = await Promise.all(hits.splice(0, PAGE_SIZE).map(hitElement));
    list.append(...items);
    if (more.matches(':focus')) items[0]?.querySelector('a')?.focus();
    more.hidden = hits.length === 0;
  }

  await showMore();
  section.append(element('h2', '', 'In the text'), list, more);
}
