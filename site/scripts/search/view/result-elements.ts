import { element, link } from '../../dom.ts';
import type { Row, Rows, Stretch } from '../messages.ts';

const MAX_NAMESAKES = 4;

export function typeElements(stretches: Stretch[]): (Node | string)[] {
  return stretches.flatMap(({ part, pieces }) => {
    const shown = pieces.map(({ role, text }) =>
      role === 'plain'
        ? text
        : element(role === 'variable' ? 'var' : role === 'name' ? 'b' : 'span', role, text),
    );
    if (!part) return shown;
    const mark = element('mark', `part-${part % 4}`, ...shown);
    mark.dataset.part = String(part);
    return [mark];
  });
}

/** The link that arrow keys stop at. */
export function resultLink(href: string, ...children: (Node | string)[]): HTMLElement {
  const made = link(href, ...children);
  made.dataset.stop = '';
  return made;
}

function namesakesElement({ namesakes }: Row): HTMLElement {
  const links = namesakes.map(({ url, label }) => link(url, label));
  const line = element('p', 'namesakes', 'Also in', ...links.slice(0, MAX_NAMESAKES));
  if (links.length > MAX_NAMESAKES) {
    const more = element('button', '', `${links.length - MAX_NAMESAKES} more`);
    more.onclick = () => {
      more.before(...links.slice(MAX_NAMESAKES));
      links[MAX_NAMESAKES]?.focus();
      more.remove();
    };
    line.append(more);
  }
  return line;
}

export function rowElement(row: Row): HTMLElement {
  return element(
    'li',
    row.loose ? 'loose' : '',
    resultLink(row.url, element('code', 'signature', ...typeElements(row.heading))),
    row.reading ? element('p', 'summary', element('code', '', `:: ${row.reading}`)) : '',
    element(
      'p',
      'about',
      element('span', 'library', row.library),
      ...row.why.map((why) => element('span', 'why', why)),
    ),
    row.call ? element('p', 'call', element('code', '', row.call)) : '',
    row.summary && element('p', 'summary', row.summary),
    row.namesakes.length > 0 ? namesakesElement(row) : '',
  );
}

/** How the query was read, and what to try if it went wrong. */
export function commentaryElements(
  answer: Rows,
  hrefFor: (query: string) => string,
): HTMLElement[] {
  const { error, problem, suggestion, nearest, awaited, notes = [] } = answer;
  if (error) return [element('p', 'notice', error)];
  const queryLink = (query: string, label = query) =>
    resultLink(hrefFor(query), element('code', '', label));
  const lines = [
    element(
      'p',
      'reading',
      `${answer.opening} `,
      element('code', 'signature', ...typeElements(answer.type)),
    ),
  ];
  if (answer.isWords && answer.reading.kind !== 'words')
    lines[0]?.append(' ', link(hrefFor(`"${answer.query.trim()}"`), 'Take it as words instead'));
  const note = (...children: (Node | string)[]) => lines.push(element('p', 'notice', ...children));
  for (const text of notes) note(text);
  if (problem) {
    const { text, offset, message } = problem;
    const place = element(
      'code',
      '',
      text.slice(0, offset),
      element('mark', '', text.slice(offset) || '…'),
    );
    note(`Not read as a type: ${message}, in `, place);
  }
  if (suggestion) {
    note(
      `${suggestion.unknown} is not a type here. Did you mean `,
      queryLink(suggestion.query, suggestion.meant),
      '?',
    );
  }
  if (answer.from + answer.rows.length > 0) return lines;
  if (awaited.length > 0) note(`Searching ${awaited.join(', ')}…`);
  else
    note(
      `${answer.isWords ? 'No entry' : answer.needsPipelines ? 'No one function' : 'Nothing'} matches.`,
      ...(nearest ? [' The nearest query with results is ', queryLink(nearest)] : []),
    );
  return lines;
}
