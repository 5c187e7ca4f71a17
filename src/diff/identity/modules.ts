// Which module each subpath leads to.

import type { Offer, SurfaceModule } from '../../library/surface.ts';
import { both, type Pair, type Version } from '../version.ts';

/** The key of `exports` that answers for a subpath, with its `*` filled in. */
export function offerAt({ packaging }: Version, subpath: string): Offer | undefined {
  const offers = packaging?.offers ?? [];
  const exact = offers.find((offer) => offer.subpath === subpath);
  if (exact) return exact;
  const patterns = offers
    .filter((offer) => offer.subpath.includes('*'))
    .sort((a, b) => b.subpath.indexOf('*') - a.subpath.indexOf('*'));
  for (const offer of patterns) {
    const [start = '', end = ''] = offer.subpath.split('*');
    if (!subpath || !subpath.startsWith(start) || !subpath.endsWith(end)) continue;
    const filling = subpath.slice(start.length, subpath.length - end.length);
    return { ...offer, targets: offer.targets.map((path) => path.split('*').join(filling)) };
  }
  return undefined;
}

/** A reader takes each file once, so a second subpath to it is found by the files that they share. */
function modulesAt(version: Version, subpaths: Set<string>): Map<string, SurfaceModule> {
  const read = version.surface?.modules ?? [];
  const modules = new Map(read.map((module) => [module.subpath, module]));
  const targetsOf = (subpath: string) => offerAt(version, subpath)?.targets ?? [];
  const byTarget = new Map(
    read
      .toReversed()
      .flatMap((module) => targetsOf(module.subpath).map((path) => [path, module] as const)),
  );
  for (const subpath of subpaths) {
    if (modules.has(subpath)) continue;
    const twin = targetsOf(subpath)
      .map((path) => byTarget.get(path))
      .find(Boolean);
    if (twin) modules.set(subpath, twin);
  }
  return modules;
}

export function modulesOf(versions: Pair<Version>): Pair<Map<string, SurfaceModule>> {
  const subpaths = versions
    .flatMap(({ surface, packaging }) => [
      ...(surface?.modules ?? []),
      ...(packaging?.offers ?? []),
    ])
    .map(({ subpath }) => subpath)
    .filter((subpath) => !subpath.includes('*'));
  return both(versions, (version) => modulesAt(version, new Set(subpaths)));
}

/** As an import names it. */
export const specifierOf = ({ packageName, name }: Version, subpath: string): string =>
  [packageName ?? name ?? '.', subpath].filter(Boolean).join('/');

/** A build adds files and changes how things are exported, so sources do not show all that it will. */
export const isSource = ({ file }: SurfaceModule): boolean => /(?<!\.d)\.[cm]?tsx?$/.test(file);
