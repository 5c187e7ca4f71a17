// What became of the subpaths, conditions and engines in package.json.

import semver from 'semver';
import type { Offer, SurfaceModule } from '../../library/surface.ts';
import type { Finding } from '../change.ts';
import { both, type Pair, type Side, SIDES, type Version } from '../version.ts';
import { isSource, offerAt, specifierOf } from './modules.ts';

type Modules = Pair<Map<string, SurfaceModule>>;

const inManifest = (line = 1) => ({ file: 'package.json', line });

/** Those that one version offers and the other does not. */
function subpathsOnlyIn(side: Side, versions: Pair<Version>, modules: Modules): string[] {
  const [own, other] = [versions[side], versions[side ? 0 : 1]];
  const isOffered = (subpath: string) => {
    const offer = offerAt(other, subpath);
    // A pattern offers a module only while its file is there.
    const isByName = offer?.subpath === subpath || !modules[side].has(subpath);
    return modules[side ? 0 : 1].has(subpath) || (isByName && Boolean(offer?.targets.length));
  };
  const read = [...modules[side].keys()];
  const listed = (other.packaging?.hasExports ? (own.packaging?.offers ?? []) : [])
    .filter(({ targets }) => own.packaging?.hasExports && targets.length > 0)
    .map(({ subpath }) => subpath)
    // A pattern that led to no module is a way into the package's files, rather than to its API.
    .filter((subpath) => !subpath.includes('*'))
    .filter((subpath) => !read.some((one) => offerAt(own, one)?.subpath === subpath));
  return [...read, ...listed].filter((subpath) => !isOffered(subpath));
}

function subpathChanges(versions: Pair<Version>, modules: Modules): Finding[] {
  return SIDES.flatMap((side) =>
    subpathsOnlyIn(side, versions, modules).map((subpath): Finding => {
      const name = specifierOf(versions[side], subpath);
      const text = `import '${name}'`;
      const was = modules[0].get(subpath);
      const mayBeBuilt = Boolean(
        !side &&
        was &&
        !isSource(was) &&
        offerAt(versions[1], subpath)?.targets.length &&
        [...modules[1].values()].some(isSource),
      );
      return {
        name,
        change: side ? 'added' : 'removed',
        breaking: !side && !mayBeBuilt,
        unproven: mayBeBuilt,
        before: side ? null : text,
        after: side ? text : null,
        explanation: mayBeBuilt
          ? 'It has no source, but a build may make it.'
          : `It can ${side ? 'now' : 'no longer'} be imported.`,
        ...inManifest(offerAt(versions[side], subpath)?.line),
      };
    }),
  );
}

/** One that is no longer named falls back on the others, and so still loads. */
function lost(from: Offer, to: Offer): string[] {
  const isFormat = (name: string) => name === 'import' || name === 'require';
  if (from.isUnbuilt || to.isUnbuilt || to.targets.length === 0) return [];
  return from.conditions.filter(
    (name) =>
      !to.conditions.includes(name) &&
      (isFormat(name) || to.conditions.every((one) => !isFormat(one))),
  );
}

/** A change that many subpaths share is told once. */
function conditionChanges(versions: Pair<Version>): Finding[] {
  const subpaths = versions.flatMap(({ packaging }) => packaging?.offers ?? []);
  const groups = new Map<string, { offers: Pair<Offer>; subpaths: string[] }>();
  for (const subpath of [...new Set(subpaths.map((offer) => offer.subpath))].sort()) {
    const [was, is] = both(versions, (version) => offerAt(version, subpath));
    const key = was && is && [lost(was, is), lost(is, was)].join(';');
    if (!key || key === ';') continue;
    // Any files may lie behind a plain pattern, so their format is not known.
    if (subpath.includes('*') && !was.isDual && !is.isDual) continue;
    const group = groups.get(key) ?? { offers: [was, is], subpaths: [] };
    groups.set(key, group).get(key)?.subpaths.push(subpath);
  }
  return [...groups.values()].map(({ offers: [was, is], subpaths: [first = '', ...others] }) => {
    const [gone, fresh] = [lost(was, is), lost(is, was)];
    const listed = (names: string[]) => names.map((name) => `\`${name}\``).join(' or ');
    return {
      name: specifierOf(versions[1], first),
      change: fresh.length === 0 ? 'narrowed' : gone.length === 0 ? 'generalised' : 'changed',
      breaking: gone.length > 0,
      before: was.conditions.join(', '),
      after: is.conditions.join(', '),
      explanation: [
        gone.length > 0 && `It no longer loads with ${listed(gone)}.`,
        fresh.length > 0 && `It now loads with ${listed(fresh)}.`,
        others.length > 0 && `The same holds for ${others.length} more of its subpaths.`,
      ]
        .filter(Boolean)
        .join(' '),
      ...inManifest(is.line),
    };
  });
}

/** Projects differ on whether to drop an old runtime is a break, so it is only told. */
function engineChanges(versions: Pair<Version>): Finding[] {
  const engines = both(versions, ({ packaging }) => packaging?.engines ?? []);
  const names = new Set(engines.flat().map(({ name }) => name));
  return [...names].flatMap((name): Finding[] => {
    const found = both(engines, (all) => all.find((engine) => engine.name === name));
    const [before, after] = both(found, (engine) => engine?.range || '*');
    if (!semver.validRange(before) || !semver.validRange(after)) return [];
    const keepsAll = semver.subset(before, after);
    if (keepsAll && semver.subset(after, before)) return [];
    return [
      {
        name: `engines.${name}`,
        change: 'changed',
        breaking: false,
        before,
        after,
        explanation: keepsAll
          ? `It runs on more versions of ${name}.`
          : `It no longer runs on some versions of ${name}.`,
        ...inManifest(found[1]?.line),
      },
    ];
  });
}

export function packagingChanges(versions: Pair<Version>, modules: Modules): Finding[] {
  const isRead = versions.every(({ surface }) => surface);
  const isPackaged = versions.every(({ packaging }) => packaging);
  const none: Modules = [new Map<never, never>(), new Map<never, never>()];
  return [
    ...subpathChanges(versions, isRead ? modules : none),
    ...(isPackaged ? [...conditionChanges(versions), ...engineChanges(versions)] : []),
  ];
}
