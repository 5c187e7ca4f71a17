// The API at a glance: every name of a front page with its first sentence, and the modules.

import { byName, isCrowd, isUnexported } from '../../library/addresses/arrangement.ts';
import { isEntry, type Page, proseOf } from '../../library/model.ts';
import type { RoutedPage } from '../../library/addresses/routes.ts';
import { summaryOf } from '../../library/prose/summary.ts';
import type { PageContext } from '../page-context.ts';
import { nameUnder } from './members.ts';
import type { GlanceView } from './views.ts';

/** A page of fewer entries, and no README, is its own overview. */
const MIN_NAMES = 4;
/** Among so few names, as where one class is the whole API, the methods are named too. */
const MAX_NAMES_WITH_METHODS = 15;
/** With more, the sentences alone would pass a page's budget. */
const MAX_SUMMARIES = 1500;

export const introductionOf = ({ blocks }: Page): string => {
  const firstEntry = blocks.findIndex(isEntry);
  const sections = blocks.slice(0, Math.min(2, firstEntry < 0 ? 2 : firstEntry));
  return sections.map(({ prose }) => summaryOf(prose)).find(Boolean) ?? '';
};

/** `locales.ar` and `locales.az` stand under `locales`, whether or not that is a module too. */
export function moduleTree(modules: RoutedPage[], { site }: PageContext): GlanceView['items'] {
  const tops = new Map<string, RoutedPage[]>();
  for (const module of modules) {
    const top = module.page.module?.split(/[./]/)[0] ?? '';
    if (!tops.get(top)?.push(module)) tops.set(top, [module]);
  }
  return [...tops].map(([top, pages]) => {
    const own = pages.length === 1 ? pages[0] : pages.find(({ page }) => page.module === top);
    return {
      label: own?.page.module ?? top,
      href: own && site.links.url(own.path),
      summary: own ? introductionOf(own.page) : '',
      within: pages
        .filter((page) => page !== own)
        .map(({ page, path }) => ({
          label: page.module?.slice(top.length + 1) ?? '',
          href: site.links.url(path),
        })),
    };
  });
}

export function glanceOf(context: PageContext, modules: RoutedPage[]): GlanceView[] {
  const { groups: all = [], anchors } = context.page;
  const isSplit = all.some(({ section }) => !anchors.has(section));
  // What is not exported is listed only where its anchor is needed.
  const groups = all.filter(({ families }) => isSplit || !families.some(([e]) => isUnexported(e)));
  const count = groups.reduce((sum, { families }) => sum + families.length, 0);
  const ofEntries = groups.map(({ section, anchor, families }) => ({
    label: section.title,
    href: context.groupHref(section, families),
    anchor: isSplit ? anchor : undefined,
    items: (isCrowd(families) ? [] : families).flatMap(([entry, ...members]) => {
      const place = context.site.places.of(entry);
      if (!place) return [];
      const summary = count > MAX_SUMMARIES || isUnexported(entry) ? '' : summaryOf(proseOf(entry));
      const within = (count > MAX_NAMES_WITH_METHODS ? [] : members)
        .filter(({ kind, owner }) => kind === 'method' && owner === entry.name)
        .flatMap((method) => context.site.places.of(method) ?? [])
        .map((method) => context.linkTo(method, nameUnder(entry.name, method.entry.name)))
        .sort((a, b) => byName(a.label, b.label));
      const anchor = isSplit ? place.anchor : undefined;
      return [{ ...context.linkTo(place), anchor, summary, within }];
    }),
  }));
  const hasReadme = context.page.page.blocks.some((block) => !isEntry(block) && block.readme);
  if (modules.length === 0) return count < MIN_NAMES && !isSplit && !hasReadme ? [] : ofEntries;
  const ofModules = { label: 'Modules', items: moduleTree(modules, context) };
  return ofModules.items.length > count ? [ofModules, ...ofEntries] : [...ofEntries, ofModules];
}
