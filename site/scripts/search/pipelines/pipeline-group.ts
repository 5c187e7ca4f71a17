// The group of pipelines, shown where no one function is a good match. It comes late, so it stands
// below the results, and announces itself above them in a line that was kept free.

import { copyButton } from '../../reference/copy.ts';
import { button, element, link } from '../../dom.ts';
import type { Occasion } from '../extra.ts';
import type { PipelineQuestion, PipelineReply, PipelineRow } from './pipeline-messages.ts';
import { resultLink, typeElements } from '../view/result-elements.ts';

/** Nothing is fetched for a query that is typed over within this time. */
const SETTLE_MS = 200;
/** A large library's catalog weighs as much as its index, so it waits for a real pause in typing. */
const SETTLE_BEFORE_LARGE_MS = 600;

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

/** Returns a function that says something in the free line. */
function leadLine({ section, signal }: Occasion): (...children: (Node | string)[]) => void {
  const line = element('p', 'pipeline-lead');
  section.parentElement?.querySelector('.results')?.before(line);
  signal.addEventListener('abort', () => line.remove());
  return (...children) => line.replaceChildren(...children);
}

export async function show(occasion: Occasion): Promise<void> {
  const { question, answer, section, signal } = occasion;
  const say = leadLine(occasion);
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
  if (rows.length === 0) return say('No pipeline of several functions fits.');
  const list = element('ol', '', ...rows.map((row, i) => pipelineElement(row, root, i === 0)));
  list.ariaLabel = 'Pipelines';
  section.append(
    element('h2', '', 'Pipelines'),
    element('p', 'reading', 'No one function fits well, but these do, one after another.'),
    list,
  );
  const jump = button(rows.length > 1 ? `${rows.length} pipelines ↓` : '1 pipeline ↓', () => {
    list.querySelector('a')?.focus({ preventScroll: true });
    section.scrollIntoView();
  });
  const steps = rows[0]?.steps.slice(1).map(({ code }) => code) ?? [];
  say(jump, ' ', element('code', '', steps.join(', then ')));
}
