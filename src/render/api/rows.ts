// Properties and options, which are read as tables, and what a type inherits.

import { byName } from '../../library/arrangement.ts';
import { type Code, codeFrom, plainCode } from '../../library/code.ts';
import type { Comment } from '../../library/comment.ts';
import { type Entry, proseOf } from '../../library/model.ts';
import { fragmentFor, nameWithin } from '../../library/names.ts';
import { summaryOf } from '../../library/summary.ts';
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
  type: (code) => typeHtml(code, (target) => context.hrefOf(context.find(target))),
  optionsOf: (code) => optionLinks(context, code),
});

function typeOf({ kind, declarations: [first] = [] }: Entry): Code | undefined {
  if (kind === 'enum member') return plainCode(/ (= .*)/s.exec(first?.code.text ?? '')?.[1] ?? '');
  if (kind === 'index signature') return first?.code;
  if (!first?.parameters) return first?.type;
  // The row has the name of `onStop?: (at) => void` already.
  const name = /^[\w$ ]+\??: /.exec(first.code.text)?.[0] ?? '';
  return codeFrom(first.code, name.length);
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
function optionLinks(context: PageContext, { text, links: [link] }: Code): Link[] | undefined {
  const isWhole = link?.start === 0 && /^(<.*>)?( \| undefined)?$/.test(text.slice(link.end));
  const type = isWhole ? context.find(link.target) : undefined;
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
    const { places } = context.site;
    return {
      ...context.linkTo(place, labelOf(place)),
      flags: flagsOf(place.entry),
      typeHtml: type && typeHtml(type, (to) => context.hrefOf(places.find(to, place.page.library))),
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
    const link = place ? context.linkTo(place, label) : { label };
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
