// The site's own search, put under the widget's box when a reader first uses it.

import { WIDGET_SHARDS } from '../../lib/library/addresses/widget-files.js';
import type { ShardView } from '../../lib/render/views.js';
import { siteRoot } from '../scripts/addresses.ts';
import { element } from '../scripts/dom.ts';
import { loadData } from '../scripts/load-data.ts';
import { replaceAddress } from '../scripts/search/address.ts';
import { AnswerView } from '../scripts/search/view/answer-view.ts';
import { connect } from '../scripts/search/connect.ts';
import { setUpDropdown } from '../scripts/search/dropdown.ts';
import type { Connect } from '../scripts/search/messages.ts';
import { adoptStyles } from './adopt-styles.ts';
import styles from './results.css?inline';

const PAGE_SIZE = 8;
const MARGIN = 6;

/** A page may not start a worker from another origin, such as a CDN's. */
const connectInPage: Connect = (onReply, onFailure) => {
  const starting = import('../scripts/search/engine.ts').then(({ startEngine }) =>
    startEngine(onReply),
  );
  return { ask: (question) => void starting.then((ask) => ask(question), onFailure), close() {} };
};

function hrefFor(text: string): string {
  const url = new URL(location.href);
  if (text) url.searchParams.set('q', text);
  else url.searchParams.delete('q');
  return url.href;
}

/** In Markdown pages, results lead from their folder, which is `depth` steps above this page. */
function pagesFolder(depth: string | null): string {
  if (depth === null) return '';
  const page = location.pathname.replace(/(\/index)?(\.html)?\/?$/, '/');
  return new URL(`./${'../'.repeat(Number(depth))}`, location.origin + page).href;
}

function answerElement(): HTMLElement {
  const commentary = element('div', 'commentary');
  commentary.role = 'status';
  const list = element('ol', 'results');
  list.ariaLabel = 'Results';
  const more = Object.assign(element('button', 'more', 'Show more'), { hidden: true });
  more.dataset.stop = '';
  return element('div', 'answer', commentary, list, more);
}

/** Under the box and within the window; in the top layer, so that no header of the page clips it. */
function place(dropdown: HTMLElement, input: HTMLElement): void {
  if (dropdown.hidden || !dropdown.isConnected) return;
  dropdown.togglePopover(true);
  const { left, bottom, width } = input.getBoundingClientRect();
  const { style } = dropdown;
  style.setProperty('--box-width', `${width}px`);
  style.setProperty('--top', `${bottom + MARGIN}px`);
  const furthest = document.documentElement.clientWidth - dropdown.offsetWidth - MARGIN;
  style.left = `${Math.max(MARGIN, Math.min(left, furthest))}px`;
}

export async function addResults(area: HTMLElement, input: HTMLInputElement): Promise<void> {
  const shards = await loadData<ShardView[]>(siteRoot + WIDGET_SHARDS);
  const answer = answerElement();
  const dropdown = element('div', 'dropdown', answer);
  Object.assign(dropdown, { hidden: true, tabIndex: -1, popover: 'manual' });
  adoptStyles(area.getRootNode() as ShadowRoot, styles);
  area.append(dropdown);

  const view = new AnswerView(answer, {
    root: siteRoot,
    shards,
    addressPrefix: pagesFolder((area.getRootNode() as ShadowRoot).host.getAttribute('depth')),
    pageSize: PAGE_SIZE,
    connect: siteRoot.startsWith(`${location.origin}/`) ? connect : connectInPage,
    extras: [],
    hrefFor,
  });
  const follow = () => place(dropdown, input);
  const update = setUpDropdown(area, (text) => {
    follow();
    view.ask(text);
    if (text !== (new URLSearchParams(location.search).get('q') ?? ''))
      replaceAddress(hrefFor(text));
  });
  for (const type of ['scroll', 'resize']) addEventListener(type, follow, true);
  // There is no page of all results to go to.
  input.onkeydown = ({ key, isComposing }) => {
    if (key !== 'Enter' || isComposing) return;
    if (dropdown.hidden) update();
    else if (answer.dataset.query === input.value)
      answer.querySelector<HTMLElement>('.results a')?.click();
  };
  // A page may have a box for wide screens and another for narrow ones.
  if (input.offsetWidth > 0) update();
}
