// A doc comment, joined with what the declarations that it describes say of their parameters.

import { asWritten, flatText, type Piece } from '../../library/code/pieces.ts';
import { boundCode, typeCode } from '../../library/code/types.ts';
import type { Comment, DocumentedValue } from '../../library/comment.ts';
import { callOf, type Declaration } from '../../library/model.ts';
import { capitalised } from '../../library/names.ts';
import { isDescribed, parametersOf, stated } from '../../library/type.ts';
import type { Field, Parameter, Type, TypeParameter } from '../../library/type.ts';
import type { CommentView, Link, RowView, TableView } from './views.ts';

export interface CommentTools {
  /** Markdown as paragraphs, and within a line. */
  block(markdown: string, file?: string): string;
  inline(markdown: string): string;
  type(code: Piece): string;
  optionsOf?(type: Type): Link[] | undefined;
  /** A member of a named type, in brief. */
  fieldOf?(
    type: Type,
    name: string,
  ): (Pick<Field, 'optional'> & { type?: Type; summary: string }) | undefined;
  /** The fields of its first parameter have a table of their own. */
  hasProps?: boolean;
}

export const describing = (
  proseHtml: string,
  defaultHtml?: string,
  tables: TableView[] = [],
): CommentView[] =>
  proseHtml || defaultHtml || tables[0] ? [{ proseHtml, defaultHtml, tables, notes: [] }] : [];

/** The members of a union, if any of them has a comment. */
export function valuesOf(type: Type | undefined, tools: CommentTools): TableView[] {
  if (type?.kind !== 'union' || !type.options.some(({ comment }) => comment)) return [];
  const rows = type.options.map((option) => ({
    label: flatText(typeCode(option)),
    flags: [],
    comments: option.comment ? [commentView(option.comment, [], tools)] : [],
  }));
  return [{ title: 'Values', rows }];
}

/** What the code says of a parameter, a type parameter or a result. */
type Declared = Omit<Parameter, 'kind'> & TypeParameter;

const codeOf = ({ type, bound }: Declared) => (bound ? boundCode(bound) : type && typeCode(type));

/** The type that all agree on, if there is one. */
function agreed([first, ...others]: Declared[]): Piece | undefined {
  const code = first && codeOf(first);
  const text = code && others.length > 0 && flatText(code);
  return others.every((other) => flatText(codeOf(other) ?? '') === text) ? code : undefined;
}

function valueRow(
  label: string,
  documented: DocumentedValue | undefined,
  declared: Declared[],
  tools: CommentTools,
): RowView {
  const written = (text?: string) => (text ? asWritten(text) : undefined);
  const { type, fallback, defaultValue, rest } = declared[0] ?? {};
  const shared = agreed(declared);
  const code = shared ?? written(documented?.type);
  const byDefault = fallback
    ? typeCode(fallback)
    : written(defaultValue ?? documented?.defaultValue);
  const isOptional = declared.length > 0 ? declared.every((d) => d.optional) : documented?.optional;
  return {
    label: (rest ? '...' : '') + label,
    flags: isOptional ? ['optional'] : [],
    typeHtml: code && tools.type(code),
    options: label && shared && type ? tools.optionsOf?.(type) : undefined,
    comments: describing(
      tools.block(documented?.description ?? ''),
      byDefault && `<code>${tools.type(byDefault)}</code>`,
      shared && label ? valuesOf(type, tools) : [],
    ),
  };
}

/** What the code says of a field of a parameter; none if it has no such field. */
function fieldIn(parameter: Declared, name: string, tools: CommentTools) {
  const { type, bindings } = parameter;
  const binding = bindings?.find((one) => one.name === name);
  const written =
    type?.kind === 'record' ? type.fields.find((one) => one.name === name) : undefined;
  const named = type && tools.fieldOf?.(type, name);
  const field = written ?? named;
  if (!field && !binding) return undefined;
  const optional = field ? field.optional : Boolean(binding?.defaultValue) || undefined;
  const declared: Declared = { name, type: stated(field?.type), optional, ...binding };
  return { declared, summary: named?.summary ?? '' };
}

const isPattern = ({ name }: Declared) => name.startsWith('{');

/** The fields that tags describe, and those with a default that no other table shows. */
function fieldRows(parameter: Declared, tagged: DocumentedValue[], tools: CommentTools): RowView[] {
  const prefix = isPattern(parameter) ? '' : `${parameter.name}.`;
  const isShown = Boolean(tools.hasProps) || isDescribed(parameter.type);
  const defaulted = (isShown ? [] : (parameter.bindings ?? [])).filter((one) => one.defaultValue);
  const keyOf = (label: string) => (label.startsWith(prefix) ? label.slice(prefix.length) : label);
  const untagged = defaulted.filter(({ name }) => !tagged.some((one) => keyOf(one.name) === name));
  return [...tagged, ...untagged.map(({ name }) => ({ name: prefix + name }))].map((given) => {
    const field = fieldIn(parameter, keyOf(given.name), tools);
    const documented: DocumentedValue = { type: '', description: field?.summary ?? '', ...given };
    const optional = Boolean(field?.declared.optional) || documented.optional;
    // A tag's type is as its author wrote it.
    const type = documented.type ? undefined : field?.declared.type;
    const declared = field ? [{ ...field.declared, type, optional }] : [];
    return valueRow(given.name, documented, declared, tools);
  });
}

/** In the order of the longest overload. `options.tries` follows `options`. */
function parameterRows(
  all: DocumentedValue[] = [],
  overloads: Declared[][],
  tools: CommentTools,
): RowView[] {
  const [longest = []] = overloads.toSorted((a, b) => b.length - a.length);
  const declared = overloads.flat();
  const rootOf = (name: string) =>
    name.startsWith('{') ? name : name.replace(/^\.{3}|[.[].*/g, '');
  // A tag may name a field of a pattern by itself.
  const homeOf = (name: string) =>
    declared.some((one) => one.name === rootOf(name))
      ? rootOf(name)
      : (declared.find((one) => (isPattern(one) || one.bindings) && fieldIn(one, name, tools))
          ?.name ?? rootOf(name));
  const roots = new Set([...longest, ...all].map(({ name }) => homeOf(name)));
  return [...roots].flatMap((root) => {
    const within = all.filter(({ name }) => homeOf(name) === root);
    const own = within.find(({ name }) => name.replace(/^\.{3}/, '') === root);
    const same = declared.filter(({ name }) => rootOf(name) === root);
    const tagged = within.filter((value) => value !== own);
    return [
      ...(own || same.length > 0 ? [valueRow(same[0]?.name ?? root, own, same, tools)] : []),
      ...fieldRows(same[0] ?? { name: root }, tagged, tools),
    ];
  });
}

function tablesOf(comment: Comment, declarations: Declaration[], tools: CommentTools): TableView[] {
  const { typeParams, params, returns, throws = [], lists = [] } = comment;
  const calls = declarations.flatMap((declaration) => callOf(declaration) ?? []);
  const generics = declarations.map((one) => (callOf(one) ?? one).typeParameters ?? []);
  // What a table would only repeat is left to the declaration.
  const typeRows = parameterRows(typeParams, typeParams ? generics : [], tools);
  const rows = parameterRows(params, calls.map(parametersOf), tools);
  const isUndeclared = declarations.length === 0;
  const tells =
    isUndeclared ||
    rows.some(({ comments, options }) => comments.length > 0 || (options && !tools.hasProps));
  const tables = {
    Parameters: tells ? rows : [],
    Returns:
      returns && (returns.description || isUndeclared)
        ? [
            valueRow(
              '',
              returns,
              calls.map(({ result }) => ({ name: '', type: stated(result) })),
              tools,
            ),
          ]
        : [],
    Throws: throws.map((thrown) => valueRow(thrown.name, thrown, [], tools)),
    'Type parameters': typeRows,
  };
  return [
    ...declarations.flatMap(({ form, type }) => (form === 'type' ? [] : valuesOf(type, tools))),
    ...Object.entries(tables).flatMap(([title, rows]) => (rows.length ? [{ title, rows }] : [])),
    ...lists.map(({ title, values }) => ({
      title,
      rows: values.map((value) => valueRow(value.name, value, [], tools)),
    })),
  ];
}

export function commentView(
  comment: Comment,
  declarations: Declaration[],
  tools: CommentTools,
): CommentView {
  const { prose, deprecated, defaultValue, see = [], otherTags = [] } = comment;
  const flowing = (text: string) =>
    /\n\s*(\n|[-*] )|```/.test(text) ? tools.block(text) : tools.inline(text);
  const notes = [
    { title: 'See also', itemsHtml: see.map(({ text }) => flowing(text)) },
    ...otherTags.map(({ name, text }) => ({
      title: capitalised(name),
      itemsHtml: [flowing(text)],
    })),
  ];
  const html = prose.map(({ text, file }) => tools.block(text, file));
  // Examples are the last pieces of prose: each is code, perhaps after a title.
  const isExample = /^\s*(```|~~~)|^\*\*.*\*\*$/;
  const examples = prose.findLastIndex(({ text }) => !isExample.test(text)) + 1;
  return {
    deprecatedHtml: deprecated && flowing(deprecated),
    proseHtml: html.slice(0, examples).join(''),
    examplesHtml: html.slice(examples).join(''),
    defaultHtml: defaultValue && flowing(defaultValue),
    tables: tablesOf(comment, declarations, tools),
    notes: notes.filter(({ itemsHtml }) => itemsHtml.length > 0),
  };
}
