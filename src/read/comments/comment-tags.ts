// What the tags of JSDoc and TSDoc mean.

import { plainWords } from '../../library/prose/markdown-blocks.ts';
import type { Comment, DocumentedValue } from '../../library/comment.ts';
import {
  dedent,
  fromLines,
  linesOf,
  sliceText,
  type SourceText,
  trimText,
} from '../../library/source-text.ts';
import { type DocComment, tagBodies, tagText } from './doc-comment.ts';

const MEANS = {
  prose: ['summary', 'description', 'desc', 'classdesc', 'remarks', 'remark', 'overview'],
  // A modifier takes no text, so what follows one carries on the description.
  modifier: `alpha beta experimental public readonly override virtual sealed async abstract static
    packagedocumentation final pure nosideeffects __no_side_effects__ eventproperty`.split(/\s+/),
  example: ['example', 'examples'],
  param: ['param', 'arg', 'argument'],
  typeParam: ['typeparam', 'template'],
  returns: ['return', 'returns'],
  throws: ['throws', 'throw', 'exception'],
  defaultValue: ['default', 'defaultvalue'],
  // Read elsewhere, said by the code itself, or addressed to other tools.
  silent: `since deprecated see alias aliases category group inheritdoc module file fileoverview sig
    typedefn typedef callback property prop name func function method memberof member constant const
    class constructor type access api protected extends augments implements overload this enum
    namespace interface instance global export exports kind lends import satisfies license licence copyright
    preserve privateremarks label inline expand ts-ignore ts-expect-error ts-nocheck hideconstructor
    sortstrategy usedeclaredtype inlinetype preventinline expandtype preventexpand primaryexport
    mergemodulewith showcategories hidecategories showgroups hidegroups disablegroups reexport
    categorydescription groupdescription document jsx jsximportsource jsxruntime jsxfrag component
    inner generator nocollapse suppress struct dict noinline ngdoc constructs`.split(/\s+/),
};
const ELEMENT = ['element', 'tag', 'tagname', 'customelement'];
/** Tags that each declare one thing of a list. */
const LISTS = {
  Properties: ['property', 'prop'],
  Attributes: ['attribute', 'attr'],
  Slots: ['slot'],
  Events: ['event', 'fires', 'emits'],
  'CSS properties': ['cssproperty', 'cssprop'],
  'CSS parts': ['csspart', 'part'],
  'CSS states': ['cssstate'],
};
const KNOWN = new Set([...Object.values(MEANS), ...Object.values(LISTS), ELEMENT].flat());
const LABEL = /(`+).*?\1|[ \t]*\{@label\s[^}]*\}/g;

/** A tag's Markdown. Its later lines are often indented to line up with the first. */
function markdownOf(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const later = dedent(rest.map((line) => ({ text: line, column: 1 })));
  return [first, ...later.map((line) => line.text)].join('\n').trim();
}

/** The length of what the first bracket opens. */
function bracketed(text: string, open: string, close: string): number {
  let end = 1;
  for (let depth = 1; end < text.length && depth > 0; end++)
    depth += text[end] === open ? 1 : text[end] === close ? -1 : 0;
  return end;
}

/** `{Type} [name=default] - description`, where the type may itself hold braces. */
export function documentedValue(body: SourceText, hasName: boolean): DocumentedValue {
  let text = body.text.trim();
  const take = (length: number) => {
    const taken = text.slice(0, length);
    text = text.slice(length).replace(/^[ \t]+/, '');
    return taken.replace(/\s+/g, ' ');
  };
  const type = /^\{(?!@)/.test(text) ? take(bracketed(text, '{', '}')).slice(1, -1) : '';
  const value: DocumentedValue = { name: '', type: type.replace(/^!/, ''), description: '' };
  if (hasName) text = text.trimStart();
  if (hasName && text.startsWith('[')) {
    const [name = '', ...given] = take(bracketed(text, '[', ']'))
      .slice(1, -1)
      .split('=');
    value.name = name.trim();
    value.optional = true;
    if (given.length > 0) value.defaultValue = given.join('=').trim();
  } else if (hasName) {
    value.name = take(text.search(/\s|$/)).replace(/[:,]$/, '');
  }
  value.description = markdownOf(text.replace(/^[-–—:](\s|$)/, ''));
  return value;
}

/** An `@example` as Markdown, each line of code still on its own line number. */
function exampleOf(whole: SourceText): SourceText[] {
  const isFenced = /^[^\S\n]*(```|~~~|\{@include)/m.test(whole.text);
  const titled =
    /^\s*<caption>([^]*?)<\/caption>/.exec(whole.text) ??
    (isFenced ? /^(?!```|~~~)(.+)(?=\n\s*(```|~~~))/.exec(whole.text) : null);
  const title = titled?.[1]?.trim().replace(/\s+/g, ' ');
  const titles = title ? [{ ...whole, text: title.includes('**') ? title : `**${title}**` }] : [];
  const body = titled ? sliceText(whole, titled[0].length) : whole;
  const [first = { text: '', column: 1 }, ...rest] = linesOf(body);
  const code = [first, ...dedent(rest)];
  if (isFenced) return [...titles, fromLines(body.file, body.line, code)];
  const blank = code.findIndex(({ text }) => text.trim() !== '');
  if (blank < 0) return titles;
  const shown = code.slice(blank, code.findLastIndex(({ text }) => text.trim() !== '') + 1);
  const fence = (text: string) => ({ text, column: 1 });
  const lines = [fence('````ts'), ...shown, fence('````')];
  return [...titles, fromLines(body.file, body.line + blank - 1, lines)];
}

/** `@see R.map, R.chain` is two references; a sentence with links in it is one. */
function referencesOf(body: SourceText): SourceText[] {
  const items = [...body.text.matchAll(/\{@link[^}]*\}|[^\s,]+/g)];
  const isList = /^(?:\s*(?:\{@link[^}]*\}|[^\s,{[]+)\s*(?:,|$))+\s*$/.test(
    body.text.slice(0, 2000),
  );
  if (!isList) return [trimText(body)];
  return items.map(({ 0: item, index }) => ({
    ...sliceText(body, index, index + item.length),
    text: item.startsWith('{') ? item : `{@link ${item.replace(/\.$/, '')}}`,
  }));
}

/** TSDoc's default is Markdown, and JSDoc's is bare code. */
function defaultOf(text: string): string {
  const isProse = /`|\{@link/.test(text) || /^\p{L}+ [\p{L}\p{N} ,.'’()-]+$/u.test(text);
  if (isProse && !text.startsWith('new ')) return markdownOf(text);
  if (/^[[{][^]*\n/.test(text)) return `\`\`\`ts\n${text}\n\`\`\``;
  return text.replace(/^.*\S/, '`$&`');
}

/** A `@summary` is often the description's first sentence again. */
const withoutRepeats = (texts: SourceText[]) =>
  texts.filter(
    ({ text }, i) => !texts[i + 1]?.text.trim().startsWith(text.trim().replace(/\.$/, '')),
  );

export const categoryOf = (comment: DocComment): string | undefined =>
  tagText(comment, 'category') || tagText(comment, 'group');

export const aliasesOf = (comment: DocComment): string[] =>
  tagBodies(comment, 'alias', 'aliases').flatMap(({ text }) => text.match(/[^\s,]+/g) ?? []);

export const parameterNames = (comment: DocComment): string[] =>
  tagBodies(comment, ...MEANS.param).map((body) => documentedValue(body, true).name);

/** `@slot - The label` has no name, and some write `@fires change {Event}`. */
function listedValue(body: SourceText): DocumentedValue {
  if (/^\s*(\{[^}]*\}\s*)?(-\s|$)/.test(body.text)) return documentedValue(body, false);
  const text = body.text.replace(/^\s*([^\s{]+)[ \t]+(\{[^@}][^}]*\})/, '$2 $1');
  return documentedValue({ ...body, text }, true);
}

function listsOf(comment: DocComment): Comment['lists'] {
  // A typedef's properties are members, and TypeDoc's bare `@event` only marks one.
  if (tagText(comment, 'typedef', 'callback') !== undefined) return undefined;
  return Object.entries(LISTS).flatMap(([title, tags]) => {
    const values = tagBodies(comment, ...tags)
      .map(listedValue)
      .map((value) => (title === 'Slots' ? { ...value, name: value.name || '(default)' } : value))
      .filter(({ name }) => name);
    return values.length > 0 ? [{ title, values }] : [];
  });
}

const withoutLabel = (source: SourceText): SourceText =>
  source.text.includes('{@label')
    ? { ...source, text: source.text.replace(LABEL, (all, code) => (code ? all : '')) }
    : source;

/** `@template K, V` names two. */
const typeParametersIn = (body: SourceText): DocumentedValue[] => {
  const text = body.text.replace(
    /^(\s*(?:\{[^}]*\}\s*)?)(\w+(?:,\s*[A-Z]\w*)+)/,
    (_, before: string, names: string) => before + names.replace(/\s/g, ''),
  );
  const value = documentedValue({ ...body, text }, true);
  return value.name.split(',').map((name) => ({ ...value, name }));
};

/** What a comment says. A field that it is silent on is absent. */
export function documentation(comment: DocComment): Comment {
  const bodies = (...names: string[]) => tagBodies(comment, ...names);
  const written = (texts: SourceText[]) => texts.filter(({ text }) => text.trim());
  const values = (names: string[], hasName: boolean) =>
    written(bodies(...names)).map((body) => documentedValue(body, hasName));
  const since = tagText(comment, 'since');
  const deprecated = tagText(comment, 'deprecated');
  const defaultValue = tagText(comment, ...MEANS.defaultValue);
  const all: Comment = {
    prose: [
      ...bodies('inheritdoc').map((body) => ({
        ...body,
        text: body.text.replace(/^[\w$.#]*(?=\s*$|\n)|^/, '{@inheritDoc $&}'),
      })),
      ...withoutRepeats(
        written(
          [comment.description, ...bodies(...MEANS.prose, ...MEANS.modifier)].map(withoutLabel),
        ),
      ),
      ...bodies(...MEANS.example).flatMap(exampleOf),
    ],
    since: since && plainWords(since),
    deprecated: deprecated && markdownOf(deprecated),
    stability: (['alpha', 'beta', 'experimental'] as const).find((tag) => bodies(tag).length > 0),
    see: bodies('see').flatMap(referencesOf),
    params: values(MEANS.param, true),
    typeParams: written(bodies(...MEANS.typeParam)).flatMap(typeParametersIn),
    returns: values(MEANS.returns, false)[0],
    throws: values(MEANS.throws, false),
    defaultValue: defaultValue ? defaultOf(defaultValue) : undefined,
    element: /^<?([a-z][\w.]*-[\w.-]*)/.exec(tagText(comment, ...ELEMENT) ?? '')?.[1],
    lists: listsOf(comment),
    otherTags: comment.tags
      .filter(({ name, body }) => !KNOWN.has(name) || (name === 'tag' && !body.text.includes('-')))
      .map(({ written, body }) => ({ name: written, text: markdownOf(body.text) })),
  };
  const said = Object.entries(all).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return { prose: [], ...Object.fromEntries(said) };
}
