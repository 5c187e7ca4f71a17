// The parts of a page that only the style sheet explains, each as markup that explains itself.

import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { all, is, isElement, isHeading, type Nodes, text, textOf, within } from './elements.ts';

type Rule = (node: Element) => ElementContent | Nodes;

const separated = (nodes: Nodes, joint: string): Nodes =>
  nodes
    .filter((node) => textOf(node).trim() !== '')
    .flatMap((node, i) => (i > 0 ? [text(joint), node] : node));

const codeBlock = (language: string, code: string) =>
  h('pre', h('code', { className: language ? [`language-${language}`] : [] }, code));

/** Markdown has links round code, and not within it. */
export function linkedCode(node: Element): Nodes {
  const pieces: (string | Element)[] = [''];
  const gather = (child: ElementContent): void => {
    const last = pieces.at(-1);
    if (is(child, 'a') && child.properties.href) pieces.push(child);
    else if (isElement(child)) child.children.forEach(gather);
    else if (typeof last === 'string') pieces[pieces.length - 1] = last + textOf(child);
    else pieces.push(textOf(child));
  };
  node.children.forEach(gather);
  return pieces.flatMap((piece) => {
    if (typeof piece !== 'string')
      return h('a', { href: piece.properties.href }, h('code', textOf(piece)));
    const [, before = '', code = '', after = ''] =
      /^( ?)(.*?)( ?)$/.exec(piece.replace(/\s+/g, ' ')) ?? [];
    return [text(before), ...(code ? [h('code', code)] : []), text(after)];
  });
}

/** The names that are links in some code, each once. */
function typesLine(code: Element[]): Nodes {
  const links = code.flatMap((one) => all(one, 'a')).filter((link) => /^[\w$]/.test(textOf(link)));
  const distinct = new Map(links.map((link) => [textOf(link), link.properties.href]));
  const items = [...distinct].map(([name, href]) => h('a', { href }, h('code', name)));
  return items.length > 0 ? [h('p.types', 'Types: ', separated(items, ', '))] : [];
}

/** A table's cell cannot hold paragraphs and examples, and a list's item can. */
function rowsAsList(table: Element): Nodes {
  const body = table.children.filter((child) => is(child, 'tbody'));
  const items = body
    .flatMap(({ children }) => children.filter((child) => is(child, 'tr')))
    .map(({ children, properties: { id } }) => {
      const [head, cell] = children.filter(isElement);
      const flags = head?.children.find((child) => is(child, 'small'));
      const name = head?.children.filter((child) => child !== flags) ?? [];
      const type = cell?.children.find((child) => is(child, '.typed'));
      const label = name.map(textOf).join('').trim();
      const href = id ? undefined : name.find((child) => is(child, 'a'))?.properties.href;
      const bold = h('b', is(table, '.unnamed') ? label : h('code', label));
      const line = [href ? h('a', { href }, bold) : bold, flags && ` (${textOf(flags)})`];
      const joint = type && (textOf(type).startsWith('=') ? ' ' : ': ');
      const rest = cell?.children.filter((child) => child !== type);
      return h('li', h('p', { id }, line, joint, type), rest);
    });
  const caption = table.children.find((child) => is(child, 'caption'));
  const title = caption && !is(caption, '.unseen') ? [h('p', h('b', textOf(caption)))] : [];
  const isOne = is(table, '.unnamed') && items.length === 1;
  return isOne ? items.flatMap(({ children }) => children) : [...title, h('ul', items)];
}

/** A title, and then links or short texts. What the site folds away is written out. */
function listLine(node: Element): Nodes {
  const itemsOf = (parent: Element): Nodes =>
    parent.children.flatMap((child) => {
      if (is(child, 'details') || is(child, '.list-line')) return itemsOf(child);
      return is(child, 'summary') ? [] : child;
    });
  const items = itemsOf(node);
  const title = items.find((item) => is(item, 'b'));
  const others = items.filter((item) => item !== title);
  const lead = title ? [h('b', `${textOf(title)}:`), text(' ')] : [];
  if (within(h('div', others)).some((one) => /^(p|pre|ul|ol)$/.test(one.tagName)))
    return [h('p', lead), ...others];
  const inline = others.map((item) => (is(item, 'div') ? h('span', item.children) : item));
  return [h('p', lead, separated(inline, ', '))];
}

/** An entry's name, and under it one line of its kind, its flags and its links. */
function entryHeading({ children, properties: { id } }: Element): Nodes {
  const heading = children.filter(isElement).find(isHeading);
  const facts = children
    .filter((child) => child !== heading)
    .flatMap((child): Nodes => (is(child, '.actions') ? child.children : [child]));
  const name = heading ? [h(heading.tagName, { id }, textOf(heading).trim())] : [];
  return [...name, h('p', separated(facts, ' · '))];
}

/** A Hindley-Milner signature is the site's heading, but too long for a list of contents. */
function signedHeading(node: Element): Nodes {
  const lines = node.children.filter(isElement);
  const [name] = all(node, 'a.name');
  const code = lines.map((line) => textOf(line).trim()).join('\n');
  const title = name ? textOf(name) : code;
  return [
    h(lines[0]?.tagName ?? 'h2', title),
    ...(code === title ? [] : [codeBlock('haskell', code)]),
    ...typesLine([h('div', all(node, 'a.type'))]),
  ];
}

/** `name: summary` for each name of the API at a glance. */
export const glanceList = (list: Element) =>
  h(
    'ul',
    list.children.filter(isElement).map(({ children }) => {
      const [name, told] = children.filter(isElement);
      const isTold = told?.children.some((child) => !isElement(child) && child.value.trim());
      return h('li', name?.children, isTold ? ': ' : '', told?.children);
    }),
  );

function declaration(node: Element): Nodes {
  const code = all(node, 'pre');
  return [codeBlock('ts', code.map(textOf).join('\n')), ...typesLine(code)];
}

const isSearch = (node: ElementContent) =>
  is(node, 'a') && String(node.properties.href).startsWith('/search/');

export const RULES: [selector: string, Rule][] = [
  ['div.heading', entryHeading],
  ['div.head', signedHeading],
  [
    'p.actions',
    ({ children }) =>
      h(
        'p',
        separated(
          children.filter((one) => !isSearch(one)),
          ' · ',
        ),
      ),
  ],
  ['.flag', ({ children }) => h('i', children)],
  ['.declaration', declaration],
  ['p.import', (node) => h('p', h('code', textOf(node).trim()))],
  // The short types that are folded away here are ways into the site's search.
  ['div.beneath', ({ children }) => children.filter((child) => !is(child, 'details'))],
  ['sup', ({ children }) => [text('^'), ...children]],
  ['div.code', (node) => codeBlock(String(node.properties.dataLanguage ?? ''), textOf(node))],
  ['table.rows', rowsAsList],
  ['.list-line', listLine],
  ['div.names', ({ children }) => h('p', separated(children, ', '))],
  [
    'div.default',
    ({ children }) =>
      h(
        'div',
        h('b', 'Default:'),
        children.filter((c) => !is(c, 'b')),
      ),
  ],
  ['div.alert', ({ children }) => h('blockquote', children)],
  ['p.alert-title', ({ children }) => h('p', h('b', children))],
  ['p.inner-heading', ({ children }) => h('p', h('b', children))],
  ['summary', ({ children }) => h('p', h('b', children))],
  ['img.only-dark', () => []],
  ['wbr', () => []],
];
