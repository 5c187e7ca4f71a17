// A library's whole reference as one Markdown file, for llms.txt and `sigdoc markdown`.

import { declarationText } from '../library/code/text.ts';
import { importLine } from '../library/imports.ts';
import { jsdocLinkAt } from '../library/prose/markdown-blocks.ts';
import {
  type Block,
  callOf,
  type Declaration,
  type Entry,
  isEntry,
  type Library,
} from '../library/model.ts';
import type { Comment, DocumentedValue } from '../library/comment.ts';
import { capitalised } from '../library/names.ts';
import type { SourceText } from '../library/source-text.ts';
import { type Parameter, parametersOf } from '../library/type.ts';
import { plainText } from '../signature/tokens.ts';
import { codeSpan, fenced } from './markdown-code.ts';
import { isWebAddress } from './prose/jsdoc-links.ts';

/** Paragraphs; those that are empty or missing are left out. */
type Parts = (string | undefined | false)[];

const CODE_OR_LINK = /(`+)[^]*?\1|~~~[^]*?~~~|(?:\[[^[\]\n]+\])?\{@link[^}]*\}/g;

/** `{@link}` is no Markdown. */
const withPlainLinks = (markdown: string) =>
  markdown.replace(CODE_OR_LINK, (found) => {
    const link = jsdocLinkAt(found);
    if (!link) return found;
    const { target, label } = link;
    if (isWebAddress(target)) return label ? `[${label}](${target})` : `<${target}>`;
    return label && label !== target ? `${label} (${codeSpan(target)})` : codeSpan(target);
  });

const prose = (texts: SourceText[]) =>
  texts.map(({ text }) => withPlainLinks(text.replace(/^\n+/, '').trimEnd()));

const labelled = (label: string, text?: string) => text && `**${label}:** ${withPlainLinks(text)}`;

const codeList = (label: string, items: string[] = []) =>
  labelled(label, items.map(codeSpan).join(', '));

function list(label: string, items: string[]): string {
  const lines = items.map((item) => `- ${withPlainLinks(item).replace(/\n(?=.)/g, '\n  ')}`);
  return lines.length > 0 ? `**${label}:**\n\n${lines.join('\n')}` : '';
}

function valueText({ name, type, description, optional, defaultValue }: DocumentedValue): string {
  const facts = [
    type && codeSpan(type),
    optional && 'optional',
    defaultValue && `default ${codeSpan(defaultValue)}`,
  ].filter(Boolean);
  const head = name
    ? codeSpan(name) + (facts.length > 0 ? ` (${facts.join(', ')})` : '')
    : facts.join(', ');
  return [head, description].filter(Boolean).join(': ');
}

/** What a comment says of each parameter, with the defaults that only the code has. */
function withDefaults(documented: DocumentedValue[] = [], declared: Parameter[] = []) {
  const values = documented.map((value) => ({ ...value }));
  for (const { name, defaultValue } of declared) {
    if (!defaultValue) continue;
    const value = values.find((other) => other.name === name);
    if (value) value.defaultValue ??= defaultValue;
    else values.push({ name, type: '', description: '', defaultValue });
  }
  return values.map(valueText);
}

function commentParts(comment: Comment, declarations: Declaration[]): Parts {
  const { deprecated, stability, returns, otherTags = [] } = comment;
  const parameters = declarations.flatMap((declaration) => parametersOf(callOf(declaration)));
  return [
    deprecated !== undefined && `Deprecated. ${withPlainLinks(deprecated)}`.trim(),
    labelled('Stability', stability),
    ...prose(comment.prose),
    list('Type parameters', withDefaults(comment.typeParams)),
    list('Parameters', withDefaults(comment.params, parameters)),
    labelled('Returns', returns && valueText(returns)),
    list('Throws', comment.throws?.map(valueText) ?? []),
    labelled('Default', comment.defaultValue),
    labelled('Since', comment.since),
    labelled('See', comment.see?.map(({ text }) => text).join(', ')),
    ...otherTags.map(
      ({ name, text }) => labelled(capitalised(name), text) || `**${capitalised(name)}**`,
    ),
  ];
}

function entryParts(entry: Entry): Parts {
  const { name, declarations = [], imported, owner } = entry;
  const lines = [
    ...entry.signatures.map(({ text }) => `${name} :: ${plainText(text)}`),
    ...[...(entry.aliases ?? []), ...(entry.relatedSignatures ?? [])].map((s) => plainText(s.text)),
  ];
  const code = (some: Declaration[]) => fenced('ts', some.map(declarationText).join('\n'));
  const shared = declarations.filter(({ comment }) => !comment);
  return [
    `${owner === undefined ? '####' : '#####'} ${codeSpan(name)}`,
    fenced('hs', lines.join('\n')),
    code(shared),
    owner === undefined && imported && codeList('Import', [importLine(imported)]),
    ...commentParts(entry, shared),
    ...declarations.flatMap((one) =>
      one.comment ? [code([one]), ...commentParts(one.comment, [one])] : [],
    ),
    owner === undefined && labelled('Category', entry.category),
    codeList('Also known as', [...(entry.knownAs ?? []), ...(entry.otherPaths ?? [])]),
    codeList(
      'Inherits',
      entry.inherited?.map(({ label }) => label),
    ),
  ];
}

export function libraryMarkdown({ name, version, description, pages }: Library): string {
  const blockParts = (block: Block): Parts =>
    isEntry(block)
      ? entryParts(block)
      : [
          block.title && `${'#'.repeat(Math.max(block.level, 2))} ${block.title}`,
          ...prose(block.prose),
        ];
  const parts = [
    `# ${[name, version].filter(Boolean).join(' ')}`,
    description,
    ...pages.flatMap(({ module, blocks }) => [
      module && `# ${module}`,
      ...blocks.flatMap(blockParts),
    ]),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
