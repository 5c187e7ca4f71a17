// A library's versions, with what changed between each two.

import semver from 'semver';
import { type Change, changesType } from '../../diff/change.ts';
import { diffLibraries } from '../../diff/diff.ts';
import type { Compile } from '../../diff/opinion/opinions.ts';
import { type Entry, entriesOf, isEntry, type Library } from '../../library/model.ts';
import { fragmentFor } from '../../library/names.ts';
import { pagePath } from '../../library/addresses/page-path.ts';
import {
  type RoutedLibrary,
  type RoutedPage,
  routeLibrary,
} from '../../library/addresses/routes.ts';
import type { Link } from '../api/views.ts';
import type { Links } from '../links/links.ts';
import type { GoneName, VersionView } from './views.ts';

export interface Step {
  older: RoutedLibrary;
  newer: RoutedLibrary;
  /** Of its page of changes. */
  path: string;
  changes: Change[];
}

export const versionOf = ({ library }: RoutedLibrary): string => library.version ?? '';

/** An entry may have a second change, its deprecation. */
export const changeAnchor = ({ name, change }: Change): string =>
  (change === 'deprecated' ? 'deprecated:' : '') + name.replace(/\s+/g, '-');

/** Only where no release can lie between the two is it known which one made a change. */
function whenOf({ older, newer }: Step): string {
  const [from, to] = [versionOf(older), versionOf(newer)];
  const isNext = (['patch', 'minor', 'major'] as const).some((by) => semver.inc(from, by) === to);
  return isNext ? `in ${to}` : `between ${from} and ${to}`;
}

/** Each entry's address from the site's root, by name. */
export const addressesOf = ({ pages }: RoutedLibrary): Map<string, string> =>
  new Map(
    pages.flatMap(({ path, anchors }) =>
      [...anchors].flatMap(([block, anchor]): [string, string][] =>
        isEntry(block) ? [[block.name, encodeURI(path) + fragmentFor(anchor)]] : [],
      ),
    ),
  );

export class History {
  readonly current: RoutedLibrary;
  /** Newest first, as the steps are. */
  readonly earlier: RoutedLibrary[];
  readonly steps: Step[];

  /** `earlier` is newest first, and each has a version that semver accepts. */
  constructor(current: RoutedLibrary, earlier: Library[], compiler?: () => Compile) {
    const segment = (version = '') => semver.clean(version) ?? '';
    this.current = current;
    this.earlier = earlier.map((library) =>
      routeLibrary(library, `${current.slug}@${segment(library.version)}`),
    );
    this.steps = this.earlier.map((older, i) => {
      const newer = this.earlier[i - 1] ?? current;
      const path = pagePath(`${older.slug}-to-${segment(versionOf(newer))}/`);
      return {
        older,
        newer,
        path,
        changes: diffLibraries(older.library, newer.library, compiler?.()),
      };
    });
  }

  /** Each version's counterpart of the page, or else its front page. */
  switcher(links: Links, from?: RoutedPage): VersionView[] {
    const module = from?.page.module;
    return [this.current, ...this.earlier].map((routed, i) => {
      const same = module ? routed.pages.find(({ page }) => page.module === module) : undefined;
      const step = this.steps[i];
      return {
        version: versionOf(routed),
        name: routed.library.name,
        href: links.url((same ?? routed).path),
        changesHref: step && links.url(step.path),
      };
    });
  }

  /** For the entries of every version: the last change to its type up to then. */
  lastChanges(links: Links): [Entry, Link][] {
    const last = new Map<string, Link>();
    return this.steps.toReversed().flatMap((step) => {
      const label = `Type changed ${whenOf(step)}`;
      for (const change of step.changes) {
        if (change.change === 'removed') last.delete(change.name);
        if (changesType(change))
          last.set(change.name, { label, href: links.url(step.path, changeAnchor(change)) });
      }
      return entriesOf(step.newer.library).flatMap((entry): [Entry, Link][] => {
        const link = last.get(entry.name);
        return link ? [[entry, link]] : [];
      });
    });
  }

  goneNames(): GoneName[] {
    const { library } = this.current;
    const known = new Set(entriesOf(library).flatMap((e) => [e.name, ...(e.otherPaths ?? [])]));
    return this.steps.flatMap((step) => {
      const addresses = addressesOf(step.older);
      return step.changes.flatMap((change) => {
        const { name, likelyRename } = change;
        if (change.change !== 'removed' || known.has(name)) return [];
        known.add(name);
        return {
          name,
          library: library.name,
          when: whenOf(step),
          lastIn: versionOf(step.older),
          href: addresses.get(name) ?? encodeURI(step.older.path),
          changeHref: encodeURI(step.path) + fragmentFor(changeAnchor(change)),
          likelyRename,
        };
      });
    });
  }
}
