// Asks the engine, and keeps the newest answer on the screen.

import { button, element, part } from '../../dom.ts';
import type { Extra } from '../extra.ts';
import type { Connect, Connection, Question, Rows } from '../messages.ts';
import { commentaryElements, rowElement } from './result-elements.ts';

/** Keeps the text's results within reach. */
const ROWS_ABOVE_PROSE = 8;

export interface Setting extends Pick<Question, 'root' | 'shards' | 'addressPrefix'> {
  pageSize: number;
  connect: Connect;
  extras: Extra[];
  /** The address at which a query is answered. */
  hrefFor(text: string, library: string): string;
}

export class AnswerView {
  readonly more: HTMLElement;
  readonly #area: HTMLElement;
  readonly #list: HTMLElement;
  readonly #setting: Setting;
  readonly #sections = new Map<Extra, { section: HTMLElement; signal: AbortSignal }>();
  #asking = new AbortController();
  #question: Question;
  #engine: Connection | undefined;

  constructor(area: HTMLElement, setting: Setting) {
    const { root, shards, addressPrefix } = setting;
    this.#area = area;
    this.#setting = setting;
    this.#list = part(area, '.results');
    this.more = part(area, '.more');
    this.more.onclick = () => this.#send(this.#list.children.length);
    this.#question = {
      id: 0,
      root,
      shards,
      addressPrefix,
      text: '',
      library: '',
      from: 0,
      to: 0,
    };
  }

  ask(text: string, library = ''): void {
    this.#asking.abort();
    this.#asking = new AbortController();
    const all = this.#setting.shards;
    const earlier = all.filter(({ onRequest, libraries }) => onRequest && libraries[0] === library);
    const shards = earlier.length > 0 ? earlier : all.filter(({ onRequest }) => !onRequest);
    this.#question = { ...this.#question, shards, text, library };
    this.#send(0);
  }

  hrefFor = (text: string): string => this.#setting.hrefFor(text, this.#question.library);

  #send(from: number): void {
    if (!this.#engine) {
      this.#say(element('p', 'reading', 'Loading the index…'));
      this.#engine = this.#setting.connect(
        ({ id, rows }) => {
          if (id !== this.#question.id) return;
          if (rows) this.#show(rows);
          else this.#fail();
        },
        () => this.#fail(),
      );
    }
    const to = from + this.#setting.pageSize;
    this.#question = { ...this.#question, id: this.#question.id + 1, from, to };
    this.#area.ariaBusy = 'true';
    this.#engine.ask(this.#question);
  }

  #say(...lines: HTMLElement[]): void {
    part(this.#area, '.commentary').replaceChildren(...lines);
  }

  #fail(): void {
    this.#engine?.close();
    this.#engine = undefined;
    this.#area.ariaBusy = 'false';
    const isPartial = this.#area.dataset.query === this.#question.text;
    if (!isPartial) this.#list.replaceChildren();
    this.#removeStaleExtras();
    this.more.hidden = true;
    const message = `${isPartial ? 'Part of the' : 'The'} search index could not be loaded. `;
    const retry = button('Retry', () => this.#send(0));
    this.#say(element('p', 'notice', message, retry));
  }

  #show(answer: Rows): void {
    const { more } = this;
    const area = this.#area;
    const list = this.#list;
    const { from } = this.#question;
    const rows = answer.rows.slice(0, from === 0 && answer.isWords ? ROWS_ABOVE_PROSE : undefined);
    const items = rows.map(rowElement);
    const place = more.matches(':focus')
      ? from
      : [...list.children].findIndex((item) => item.matches(':focus-within'));
    if (answer.from === 0) list.replaceChildren(...items);
    else list.append(...items);
    if (!list.matches(':focus-within')) list.children[place]?.querySelector('a')?.focus();

    this.#say(...commentaryElements(answer, this.hrefFor));
    more.hidden = !answer.more && rows.length === answer.rows.length;
    area.dataset.query = answer.query;
    area.ariaBusy = String(answer.awaited.length > 0);
    area.classList.toggle('words', answer.isWords);
    area.classList.toggle('chained', answer.needsPipelines);
    this.#removeStaleExtras();
    for (const extra of this.#setting.extras) {
      if (answer.from === 0 && !this.#sections.has(extra) && extra.wanted(answer, area.dataset))
        void this.#showExtra(extra, answer);
    }
  }

  #removeStaleExtras(): void {
    for (const [extra, { section, signal }] of this.#sections) {
      if (!signal.aborted) continue;
      section.remove();
      this.#sections.delete(extra);
    }
  }

  async #showExtra(extra: Extra, answer: Rows): Promise<void> {
    const question = this.#question;
    const { signal } = this.#asking;
    const section = element('div', `extra ${extra.name}`);
    this.#sections.set(extra, { section, signal });
    if (extra.above) this.#list.before(section);
    else this.#area.append(section);
    section.ariaBusy = 'true';
    try {
      const loaded = await extra.load();
      if (!signal.aborted) await loaded.show({ question, answer, section, signal });
    } catch {
      const message = 'Some results could not be loaded. Reload the page to try again.';
      if (!signal.aborted) section.append(element('p', 'notice', message));
    }
    section.ariaBusy = 'false';
  }
}
