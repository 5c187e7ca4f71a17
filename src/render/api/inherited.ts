// What a type has from its bases, and from the platform or other packages.

import { byName } from '../../library/addresses/arrangement.ts';
import { typeText } from '../../library/code/text.ts';
import { groupedBy } from '../../library/grouped.ts';
import { type Entry, proseOf } from '../../library/model.ts';
import { nameWithin } from '../../library/names.ts';
import { summaryOf } from '../../library/prose/summary.ts';
import { nodesOf } from '../../library/type-walk.ts';
import type { Type } from '../../library/type.ts';
import { escapeHtml } from '../html.ts';
import type { PageContext } from '../page-context.ts';
import { typeHtml } from './code-html.ts';
import { describing } from './comment-view.ts';
import { linkLine } from './link-line.ts';
import type { Place } from './places.ts';
import { flagsOf, labelOf, optionsIn, typeOf } from './rows.ts';
import type { Link, LinkLine, RowView } from './views.ts';

const MAX_INHERITED_ROWS = 40;
const MAX_OPEN_INHERITED = 16;
const MAX_LABEL = 70;

const ownerOf = ({ page }: PageContext, { entry }: Place) =>
  nameWithin(page.page.module, entry.owner ?? '');

function briefRow(context: PageContext, place: Place): RowView {
  const { entry, page } = place;
  const type = typeOf(entry.declarations?.[0]);
  const { defaultValue = '' } = entry;
  const byDefault = /^`[^`]+`$/.test(defaultValue) && escapeHtml(defaultValue.slice(1, -1));
  return {
    ...context.linkTo(place, labelOf(place)),
    flags: [...flagsOf(entry), `from ${ownerOf(context, place)}`],
    typeHtml: type && typeHtml(type, (to) => context.typeHref(to, page.library)),
    comments: describing(
      escapeHtml(summaryOf(proseOf(entry))),
      byDefault ? `<code>${byDefault}</code>` : undefined,
    ),
  };
}

/** `Omit<RequestInit, 'body'>` leads to `RequestInit`. */
function borrowedLink(context: PageContext, type: Type): Link {
  const named = nodesOf(type).filter((node) => node.kind === 'named');
  const target = named.find(({ name }) => !/Omit$|Pick$|Except$/.test(name))?.target;
  const whole = typeText(type).replace(/\s+/g, ' ');
  const label =
    whole.length > MAX_LABEL ? `${whole.slice(0, MAX_LABEL).replace(/\w*$/, '')}…>` : whole;
  return { label, href: target && context.typeHref(target) };
}

/** However many members those types have, they are one line. */
function borrowedLine(context: PageContext, entry: Entry): LinkLine[] {
  const { borrowed = [], inherited = [], props } = entry;
  const elsewhere = inherited.filter(({ target }) => target.from && !context.find(target));
  const bases = elsewhere.flatMap(({ target }) => {
    const name = /^(.+?)[#.][^#.]*$/.exec(target.name)?.[1];
    return name && name !== 'undefined'
      ? { label: name, href: context.typeHref({ ...target, name }) }
      : [];
  });
  const isOnSite = elsewhere.length === 0 && inherited.some(({ target }) => target.from);
  const all =
    borrowed[0] && !isOnSite ? borrowed.map((type) => borrowedLink(context, type)) : bases;
  const links = [...new Map(all.map((link) => [link.label, link])).values()];
  const title = `Also the ${props && entry.kind !== 'class' ? 'props' : 'members'} of`;
  return links.length > 0 ? [linkLine(title, links, MAX_OPEN_INHERITED)] : [];
}

/** Inherited options complete the table, in brief. Other members are lines of links. */
export function inheritedBy(
  context: PageContext,
  entry: Entry,
): { rows: RowView[]; lines: LinkLine[]; borrowed: LinkLine[] } {
  const borrowed = borrowedLine(context, entry);
  const options = entry.inherited && optionsIn(context, { entry, page: context.page });
  if (options && options.inherited.length <= MAX_INHERITED_ROWS)
    return {
      rows: options.inherited.map((place) => briefRow(context, place)),
      lines: [],
      borrowed,
    };
  const found = (entry.inherited ?? []).flatMap(({ label, target }) => {
    const place = context.find(target);
    return place ? { from: ownerOf(context, place), link: context.linkTo(place, label) } : [];
  });
  const lines = [...groupedBy(found, ({ from }) => from)].map(([from, members]) =>
    linkLine(
      from ? `Inherited from ${from}` : 'Inherited',
      members.map(({ link }) => link).sort((a, b) => byName(a.label, b.label)),
      MAX_OPEN_INHERITED,
    ),
  );
  return { rows: [], lines, borrowed };
}
