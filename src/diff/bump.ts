// The step in version that changes need, and whether two numbers make it.

import semver from 'semver';
import type { Change } from './change.ts';

const BUMPS = ['patch', 'minor', 'major'] as const;

export type Bump = (typeof BUMPS)[number];

/** Whether it is a break that nothing excuses. With `isCautious`, so is what is unproven. */
export const isFailure = (change: Change, isCautious = false): boolean =>
  (change.breaking || (isCautious && change.unproven)) && change.accepted === undefined;

const isFeature = ({ change, breaking, unproven, stability }: Change) =>
  !breaking && !unproven && !stability && ['added', 'generalised', 'deprecated'].includes(change);

export function bumpOf(changes: Change[], isCautious = false): Bump {
  if (changes.some((change) => isFailure(change, isCautious))) return 'major';
  return changes.some(isFeature) ? 'minor' : 'patch';
}

/**
 * The least version after `from` that makes the step. As in npm's `^` ranges, the first part that is
 * not zero is the one that breaks: 0.3.1 to 0.4.0 is major, and to 0.3.2 minor.
 */
export function leastVersion(from: string, bump: Bump): string {
  const zeros = semver.major(from) > 0 ? 0 : semver.minor(from) > 0 ? 1 : 2;
  return semver.inc(from, BUMPS[Math.max(BUMPS.indexOf(bump) - zeros, 0)] ?? bump) ?? from;
}

/** A prerelease promises nothing, and counts as the release that it leads to. */
export function isEnough(from: string, to: string, bump: Bump): boolean {
  if (bump === 'patch') return true;
  if (semver.prerelease(from)) return semver.gt(to, from);
  return semver.gte(semver.coerce(to) ?? to, leastVersion(from, bump));
}
