// The sidebar's list for one page.

import { entryOrder, isCrowd, isUnexported } from '../library/addresses/arrangement.ts';
import { plainWords } from '../library/prose/markdown-blocks.ts';
import type { Entry } from '../library/model.ts';
import { fragmentFor } from '../library/names.ts';
import type { RoutedPage } from '../library/addresses/routes.ts';
import { moduleTree } from './api/glance.ts';
import { memberGroups, nameUnder } from './api/members.ts';
import type { PageContext } from './page-context.ts';
import type { BlockView, ContentsItem } from './views.ts';

/** A part lists the other parts' names too, unless there are more than this. */
const MAX_NAMES_ELSEWHERE = 1500;

/** The headings and entries of a page that keeps its source's order. */
export const flatContents = (blocks: BlockView[]): ContentsItem[] =>
  blocks
    .filter(({ label }) => label)
    .map((block) => ({
      label: block.label,
      href: fragmentFor(block.anchor),
      level: block.kind === 'section' ? block.level : undefined,
      deprecated: block.kind === 'entry' && block.deprecatedHtml !== undefined,
    }));

/** The README's headings fold away, so that the API is in sight. */
export function readmeContents(headings: ContentsItem[]): ContentsItem[] {
  const children = headings.filter(({ level = 0 }) => level <= 3);
  return [
    ...(children.length > 0
      ? [{ label: 'Readme', href: '#sigdoc-content', level: 2, children }]
      : []),
    { label: 'API at a glance', href: '#sigdoc-api', level: 2 },
  ];
}

function entryItem(context: PageContext, entry: Entry, label?: string): ContentsItem[] {
  const place = context.site.places.of(entry);
  if (!place) return [];
  const members = place.page === context.page ? memberGroups(context.membersOf(entry)) : [];
  return [
    {
      ...context.linkTo(place, label),
      children: members
        .flatMap((group) => group.members.toSorted(entryOrder(context.page.library.order)))
        .filter(({ kind }) => kind !== 'option')
        .flatMap((member) => entryItem(context, member, nameUnder(entry.name, member.name))),
      open: context.page.part === entry.name,
    },
  ];
}

export function groupContents(context: PageContext): ContentsItem[] {
  const { groups = [] } = context.page;
  const count = groups.reduce((sum, { families }) => sum + families.length, 0);
  return groups.map(({ section, families }) => {
    const entries = families.map(([entry]) => entry);
    const here = entries.filter((entry) => context.page.anchors.has(entry));
    const isOwnPage = context.page.part !== undefined && here.length > 0;
    const near = count > MAX_NAMES_ELSEWHERE ? here : entries;
    const listed = isCrowd(families) ? (isOwnPage ? here : []) : near;
    const parts = new Set(entries.flatMap((entry) => context.site.places.of(entry)?.page ?? []));
    parts.delete(context.page);
    const elsewhere =
      listed === entries || (parts.size === 1 && here.length === 0) ? [] : [...parts];
    return {
      label: plainWords(section.title),
      href: context.groupHref(section, families),
      level: 2,
      children: [
        ...elsewhere.map(({ part = '', path }) => ({
          label: part,
          href: context.site.links.url(path),
        })),
        ...listed.flatMap((entry) => entryItem(context, entry)),
      ],
      open: here.length > 0 && (context.page.part !== undefined || !entries.some(isUnexported)),
    };
  });
}

export function moduleContents(context: PageContext, modules: RoutedPage[]): ContentsItem[] {
  const children = moduleTree(modules, context).map(({ label, href, within }) => ({
    label,
    href,
    children: within,
  }));
  return children.length > 0 ? [{ label: 'Modules', level: 2, children, open: true }] : [];
}
