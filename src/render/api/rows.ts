// Properties and options, which are read as tables, and what a type inherits.

import { byName } from '../../library/arrangement.ts';
import { declarationCode } from '../../library/code/declarations.ts';
import { asWritten, type Piece } from '../../library/code/pieces.ts';
import { typeCode } from '../../library/code/types.ts';
import type { Comment } from '../../library/comment.ts';
import { type Entry, proseOf } from '../../library/model.ts';
import { fragmentFor, nameWithin } from '../../library/names.ts';
import { summaryOf } from '../../library/summary.ts';
import { isKeyword, optionsOf, stated, type Type } from '../../library/type.ts';
import { escapeHtml } from '../html.ts';
import type { PageContext } from '../page-context.ts';
import { typeHtml } from './code-html.ts';
import { type CommentTools, commentView, describing } from './comment-view.ts';
import { linkLine } from './link-line.ts';
import { isRow, nameUnder } from './members.ts';
import type { Place } from './places.ts';
import type { Link, LinkLine, RowView } from './views.ts';

/** More options than this are not repeated away from where they are documented. */
const MAX_REPEATED = 12;

const MAX_OPEN_INHERITED = 16;

export const stabilityOf = ({ stability }: Comment): string[] => (stability ? [stability] : []);

export const toolsFor = (context: PageContext, entry: Entry): CommentTools => ({
  ...context.proseTools(entry),
  type: (code) => typeHtml(code, (target) => context.typeHref(target)),
  optionsOf: (type) => optionLinks(context, type),
});

function typeOf({ declarations: [first] = [] }: Entry): Piece | undefined {
  if (first?.form === 'method' || first?.form === 'signature') return declarationCode(first);
  if (first?.value) return { pieces: ['= ', asWritten(first.value)] };
  const type = stated(first?.type);
  return type && typeCode(type);
}

const flagsOf = (member: Entry) => [
  ...(member.modifiers ?? []).filter((modifier) => modifier !== 'static'),
  ...stabilityOf(member),
  ...(member.since ? [`since ${member.since}`] : []),
];

/** The member, then the properties written inside it. */
export function memberRows(context: PageContext, member: Entry, owner: string): RowView[] {
  const { name, declarations = [] } = member;
  const type = typeOf(member);
  const tools = toolsFor(context, member);
  const { anchor } = context.anchorsOf(member);
  const row: RowView = {
    anchor,
    href: fragmentFor(anchor),
    label: nameUnder(owner, name),
    deprecated: member.deprecated !== undefined,
    flags: flagsOf(member),
    changed: context.changeOf(member),
    typeHtml: type && tools.type(type),
    comments: [member, ...declarations.flatMap(({ comment }) => comment ?? [])].map((comment) =>
      commentView(comment, declarations, tools),
    ),
  };
  return [row, ...context.membersOf(member).flatMap((inner) => memberRows(context, inner, owner))];
}

/** A type's own and inherited members, if it is nothing but a list of options. */
function optionsIn(context: PageContext, { entry, page }: Pick<Place, 'entry' | 'page'>) {
  const { places } = context.site;
  const { kind, inherited: from = [] } = entry;
  if ((kind !== 'interface' && kind !== 'type') || from.length > MAX_REPEATED) return undefined;
  const own = context.membersOf(entry, page).flatMap((member) => places.of(member) ?? []);
  const inherited = from.flatMap(({ target }) => places.find(target, page.library) ?? []);
  const all = [...own, ...inherited].map((place) => place.entry);
  const isOptional = ({ modifiers }: Entry) => modifiers?.includes('optional');
  const isOptions =
    inherited.length === from.length &&
    all.some(isOptional) &&
    all.every((member) => isRow(member) || isOptional(member));
  return isOptions ? { own, inherited } : undefined;
}

const labelOf = ({ entry }: Place) => nameUnder(entry.owner, entry.name);

/** What may be set in a parameter such as `options?: FormatOptions`. */
function optionLinks(context: PageContext, parameter: Type): Link[] | undefined {
  const [only, other] = optionsOf(parameter).filter((option) => !isKeyword(option, 'undefined'));
  const type =
    only?.kind === 'named' && only.target && !other ? context.find(only.target) : undefined;
  const options = type && optionsIn(context, type);
  const all = options && [...options.own, ...options.inherited];
  if (!all || all.length > MAX_REPEATED) return undefined;
  return all.map((place) => context.linkTo(place, labelOf(place)));
}

/** A few inherited options complete the table, in brief. Other members are lines of links. */
export function inheritedBy(
  context: PageContext,
  entry: Entry,
): { rows: RowView[]; lines: LinkLine[] } {
  const options = entry.inherited && optionsIn(context, { entry, page: context.page });
  const rows = options?.inherited.map((place): RowView => {
    const type = typeOf(place.entry);
    return {
      ...context.linkTo(place, labelOf(place)),
      flags: flagsOf(place.entry),
      typeHtml: type && typeHtml(type, (to) => context.typeHref(to, place.page.library)),
      comments: describing(escapeHtml(summaryOf(proseOf(place.entry)))),
    };
  });
  if (rows) return { rows, lines: [] };

  const lines = new Map<string, Link[]>();
  for (const { label, target } of entry.inherited ?? []) {
    const place = context.find(target);
    const from = place?.entry.owner ?? /^(.+?)[#.][^#.]*$/.exec(target.name)?.[1];
    const title = from
      ? `Inherited from ${nameWithin(context.page.page.module, from)}`
      : 'Inherited';
    const link = place ? context.linkTo(place, label) : { label, href: context.typeHref(target) };
    if (!lines.get(title)?.push(link)) lines.set(title, [link]);
  }
  return {
    rows: [],
    lines: [...lines].map(([title, links]) =>
      linkLine(
        title,
        links.sort((a, b) => byName(a.label, b.label)),
        MAX_OPEN_INHERITED,
      ),
    ),
  };
}
