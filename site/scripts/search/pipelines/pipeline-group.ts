// The group of pipelines, shown where no one function is a good match.

import { copyButton } from '../../reference/copy.ts';
import { button, element, link } from '../../dom.ts';
import type { Occasion } from '../extra.ts';
import type { PipelineQuestion, PipelineReply, PipelineRow } from './pipeline-messages.ts';
import { resultLink, typeElements } from '../view/result-elements.ts';

/** Nothing is fetched for a query that is typed over within this time. */
const SETTLE_MS = 200;
/** A large library's catalog weighs as much as its index, so it waits for a real pause in typing. */
const SETTLE_BEFORE_LARGE_MS = 600;
/** Leaves room on the first screen for a function that nearly fits. */
const ABOVE_NEAR_MATCHES = 3;

let worker: Worker | undefined;

function ask(question: PipelineQuestion): Promise<PipelineRow[]> {
  worker ??= new Worker(new URL('./pipeline-worker.ts', import.meta.url), { type: 'module' });
  const asked = worker;
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error('The pipelines could not be loaded'));
    asked.onerror = () => {
      worker = undefined;
      fail();
    };
    asked.onmessage = ({ data: { id, rows } }: MessageEvent<PipelineReply>) => {
      if (id !== question.id) return;
      if (rows) resolve(rows);
      else fail();
    };
    asked.postMessage(question);
  });
}

/** A step's code, with each function's name as a link. Arrow keys stop at a pipeline's first. */
function linkedCode(step: PipelineRow['steps'][number], root: string, isFirst: boolean) {
  return step.code.split(/([\w$]+(?:\.[\w$]+)*)/).map((text) => {
    const named = step.functions.find((candidate) => candidate.text === text);
    if (!named) return text;
    const isStop = isFirst && named === step.functions[0];
    return (isStop ? resultLink : link)(new URL(named.url, root).href, text);
  });
}

function pipelineElement({ library, code, steps }: PipelineRow, root: string, open: boolean) {
  const first = steps.find(({ functions }) => functions.length > 0);
  const lines = steps.flatMap((step) => [
    element('dt', '', element('code', '', ...linkedCode(step, root, step === first))),
    element('dd', '', element('code', 'signature', ...typeElements(step.stretches))),
  ]);
  const summary = element('summary', '', 'Code for ', element('span', 'library', library));
  const details = element('details', '', summary, element('pre', '', element('code', '', code)));
  details.open = open;
  const toCopy = element(
    'div',
    'to-copy',
    details,
    copyButton(() => code),
  );
  return element('li', '', element('dl', '', ...lines), toCopy);
}

function moreButton(list: HTMLElement, items: HTMLElement[]): HTMLElement {
  const more = button('Show more pipelines', () => {
    list.append(...items);
    items[0]?.querySelector('a')?.focus();
    more.remove();
  });
  more.className = 'more';
  more.dataset.stop = '';
  return more;
}

export async function show({ question, answer, section, signal }: Occasion): Promise<void> {
  const { id, root, shards, library } = question;
  const searched = shards.filter(({ libraries, onRequest }) =>
    library ? libraries.includes(library) : !onRequest,
  );
  const isCostly = !worker && searched.some(({ cards }) => cards);
  await new Promise((wake) => setTimeout(wake, isCostly ? SETTLE_BEFORE_LARGE_MS : SETTLE_MS));
  if (signal.aborted) return;
  const files = searched.flatMap(({ pipelines }) =>
    pipelines ? [new URL(pipelines, root).href] : [],
  );
  const rows = files.length > 0 ? await ask({ id, files, library, type: answer.reading.type }) : [];
  if (rows.length === 0) return;
  const items = rows.map((row, i) => pipelineElement(row, root, i === 0));
  const hasNearMatches = answer.rows.some(({ loose }) => !loose);
  const list = element(
    'ol',
    '',
    ...items.splice(0, hasNearMatches ? ABOVE_NEAR_MATCHES : Infinity),
  );
  list.ariaLabel = 'Pipelines';
  section.append(
    element('h2', '', 'Pipelines'),
    element('p', 'reading', 'No one function fits well, but these do, one after another.'),
    list,
    items.length > 0 ? moreButton(list, items) : '',
    hasNearMatches ? element('h2', '', 'Near matches') : '',
  );
}
