// A doc comment, joined with what the declarations that it describes say of their parameters.

import { type Code, joinCode, plainCode } from '../../library/code.ts';
import type { Comment, DocumentedValue } from '../../library/comment.ts';
import type { Declaration, Parameter } from '../../library/model.ts';
import { capitalised } from '../../library/names.ts';
import type { CommentView, Link, RowView, TableView } from './views.ts';

export interface CommentTools {
  /** Markdown as paragraphs, and within a line. */
  block(markdown: string, file?: string): string;
  inline(markdown: string): string;
  type(code: Code): string;
  optionsOf?(type: Code): Link[] | undefined;
}

export const describing = (proseHtml: string, defaultHtml?: string): CommentView[] =>
  proseHtml || defaultHtml ? [{ proseHtml, defaultHtml, tables: [], notes: [] }] : [];

/** The type that all agree on, if there is one. */
function agreed(types: (Code | undefined)[]): Code | undefined {
  const [first] = types;
  return types.every((type) => type?.text === first?.text) ? first : undefined;
}

function valueRow(
  label: string,
  documented: DocumentedValue | undefined,
  declared: Omit<Parameter, 'name'>[],
  tools: CommentTools,
): RowView {
  const written = (text?: string) => (text ? plainCode(text) : undefined);
  const type = agreed(declared.map(({ type }) => type)) ?? written(documented?.type);
  const byDefault = declared[0]?.defaultValue ?? written(documented?.defaultValue);
  const isOptional = declared.length > 0 ? declared.every((d) => d.optional) : documented?.optional;
  return {
    label: (declared[0]?.rest ? '...' : '') + label,
    flags: isOptional ? ['optional'] : [],
    typeHtml: type && tools.type(type),
    options: label && type ? tools.optionsOf?.(type) : undefined,
    comments: describing(
      tools.block(documented?.description ?? ''),
      byDefault && `<code>${tools.type(byDefault)}</code>`,
    ),
  };
}

/** In the order of the longest overload. `options.tries` follows `options`. */
function parameterRows(
  documented: DocumentedValue[] = [],
  overloads: Parameter[][],
  tools: CommentTools,
): RowView[] {
  const [longest = []] = overloads.toSorted((a, b) => b.length - a.length);
  const rootOf = (name: string) => name.replace(/^\.{3}|[.[].*/g, '');
  const roots = new Set([...longest, ...documented].map(({ name }) => rootOf(name)));
  const declared = overloads.flat();
  return [...roots].flatMap((root) => {
    const within = documented.filter(({ name }) => rootOf(name) === root);
    const own = within.find(({ name }) => name.replace(/^\.{3}/, '') === root);
    const same = declared.filter(({ name }) => rootOf(name) === root);
    return [
      ...(own || same.length > 0 ? [valueRow(same[0]?.name ?? root, own, same, tools)] : []),
      ...within.flatMap((value) => (value === own ? [] : valueRow(value.name, value, [], tools))),
    ];
  });
}

function tablesOf(comment: Comment, declarations: Declaration[], tools: CommentTools): TableView[] {
  const { typeParams, params, returns, throws = [] } = comment;
  const lists = (key: 'parameters' | 'typeParameters') => declarations.map((d) => d[key] ?? []);
  const called = declarations.filter(({ parameters }) => parameters);
  const bounds = lists('typeParameters').map((list) =>
    list.map((item) => ({ ...item, type: item.type && joinCode(['extends ', item.type]) })),
  );
  // What a table would only repeat is left to the declaration.
  const typeRows = parameterRows(typeParams, typeParams ? bounds : [], tools);
  const rows = parameterRows(params, lists('parameters'), tools);
  const isUndeclared = declarations.length === 0;
  const tells =
    isUndeclared || rows.some(({ comments, options }) => comments.length > 0 || options);
  const tables = {
    Parameters: tells ? rows : [],
    Returns:
      returns && (returns.description || isUndeclared)
        ? [
            valueRow(
              '',
              returns,
              called.map(({ type }) => ({ type })),
              tools,
            ),
          ]
        : [],
    Throws: throws.map((thrown) => valueRow(thrown.name, thrown, [], tools)),
    'Type parameters': typeRows,
  };
  return Object.entries(tables).flatMap(([title, rows]) => (rows.length ? [{ title, rows }] : []));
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
