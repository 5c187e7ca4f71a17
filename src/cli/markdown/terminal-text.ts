// A tree of Markdown as text for a terminal: wrapped, with code indented.

import type { Nodes, Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { paint, printable } from '../process/terminal.ts';

const CODE_INDENT = '    ';
const MIN_WIDTH = 30;

type Style = Parameters<typeof paint>[0];
type Run = { text: string; style?: Style };

const STYLES: Partial<Record<Nodes['type'], Style>> = {
  heading: 'bold',
  strong: 'bold',
  emphasis: 'italic',
  delete: 'strikethrough',
};

/** A link to the web keeps its address, unless it only names a type. */
function runsOf(node: Nodes, style?: Style): Run[] {
  if (node.type === 'break') return [{ text: '\n' }];
  if (node.type === 'inlineCode') return [{ text: node.value, style: style ?? 'cyan' }];
  if (!('children' in node)) return [{ text: toString(node), style }];
  const runs = node.children.flatMap((child) => runsOf(child, STYLES[node.type] ?? style));
  const isOutside = node.type === 'link' && /^https?:/.test(node.url);
  const tells = isOutside && node.children[0]?.type === 'text' && toString(node) !== node.url;
  return tells ? [...runs, { text: ` <${node.url}>`, style: 'dim' }] : runs;
}

function wrapped(runs: Run[], width: number): string[] {
  const words = [{ shown: '', length: 0, startsLine: false }];
  for (const { text, style } of runs) {
    for (const [i, part] of text.split(/[ \n]/).entries()) {
      if (i > 0) words.push({ shown: '', length: 0, startsLine: text === '\n' });
      const word = words.at(-1);
      if (!word || !part) continue;
      word.shown += style ? paint(style, part) : printable(part);
      word.length += part.length;
    }
  }
  const lines: string[][] = [];
  let used = 0;
  for (const { shown, length, startsLine } of words.filter((word) => word.length > 0)) {
    if (lines.length === 0 || startsLine || used + length > width) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(shown);
    used += length + 1;
  }
  return lines.map((line) => line.join(' '));
}

const indented = (lines: string[], first: string, others = ' '.repeat(first.length)) =>
  lines.map((line, i) => ((i === 0 ? first : others) + line).trimEnd());

const spaced = (blocks: string[][]) =>
  blocks.filter(({ length }) => length > 0).flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines));

function linesOf(node: Nodes, width: number): string[] {
  const inner = (children: Nodes[], indent: number) =>
    children.map((child) => linesOf(child, Math.max(MIN_WIDTH, width - indent)));
  switch (node.type) {
    case 'root':
      return spaced(inner(node.children, 0));
    case 'code':
      return indented(printable(node.value).split('\n'), CODE_INDENT);
    case 'blockquote':
      return indented(spaced(inner(node.children, 2)), '> ', '> ');
    case 'list':
      return node.children.flatMap(({ children }, i) => {
        const mark = node.ordered ? `${(node.start ?? 1) + i}. ` : '- ';
        return indented(inner(children, mark.length).flat(), mark);
      });
    case 'table':
      return node.children.map((row) =>
        row.children.map((cell) => wrapped(runsOf(cell), Infinity).join(' ')).join(' | '),
      );
    case 'heading':
      return indented(wrapped(runsOf(node), width), `${'#'.repeat(Math.max(1, node.depth - 1))} `);
    default:
      return wrapped(runsOf(node), width);
  }
}

export const terminalText = (tree: Root, width: number): string => linesOf(tree, width).join('\n');
