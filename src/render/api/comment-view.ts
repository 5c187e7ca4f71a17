// A doc comment, joined with what the declarations that it describes say of their parameters.

import { asWritten, flatText, type Piece } from '../../library/code/pieces.ts';
import { boundCode, typeCode } from '../../library/code/types.ts';
import type { Comment, DocumentedValue } from '../../library/comment.ts';
import { callOf, type Declaration } from '../../library/model.ts';
import { capitalised } from '../../library/names.ts';
import { type Parameter, parametersOf, stated, type Type } from '../../library/type.ts';
import type { TypeParameter } from '../../library/type.ts';
import type { CommentView, Link, RowView, TableView } from './views.ts';

export interface CommentTools {
  /** Markdown as paragraphs, and within a line. */
  block(markdown: string, file?: string): string;
  inline(markdown: string): string;
  type(code: Piece): string;
  optionsOf?(type: Type): Link[] | undefined;
}

export const describing = (proseHtml: string, defaultHtml?: string): CommentView[] =>
  proseHtml || defaultHtml ? [{ proseHtml, defaultHtml, tables: [], notes: [] }] : [];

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
    ),
  };
}

/** In the order of the longest overload. `options.tries` follows `options`. */
function parameterRows(
  documented: DocumentedValue[] = [],
  overloads: Declared[][],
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
  const calls = declarations.flatMap((declaration) => callOf(declaration) ?? []);
  const generics = declarations.map((one) => (callOf(one) ?? one).typeParameters ?? []);
  // What a table would only repeat is left to the declaration.
  const typeRows = parameterRows(typeParams, typeParams ? generics : [], tools);
  const rows = parameterRows(params, calls.map(parametersOf), tools);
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
              calls.map(({ result }) => ({ name: '', type: stated(result) })),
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
