// What the tests of `diff` share.

import { expect } from 'vitest';
import { diffLibraries as diff } from '../src/diff/diff.ts';
import { lineChecker } from '../src/read/compiler/check-lines.ts';

export const diffLibraries = (older, newer) => diff(older, newer, lineChecker());

const MIRRORED = {
  added: 'removed',
  removed: 'added',
  generalised: 'narrowed',
  narrowed: 'generalised',
};

/** `generalised`, `narrowed!` for one that breaks, or `changed?` for one that is unproven. */
export const verdictOf = ({ change, breaking, unproven }) =>
  change + (breaking ? '!' : unproven ? '?' : '');

/** The changes, once the two properties that every pair has are checked. */
export function checkedDiff(older, newer) {
  const changes = diffLibraries(older, newer);
  // Nothing mirrors a deprecation.
  const listed = (all, describe) =>
    all
      .filter(({ change }) => change !== 'deprecated')
      .map(describe)
      .sort();
  expect(
    listed(diffLibraries(newer, older), (c) =>
      [c.name, c.change, c.before, c.after, c.likelyRename].join(),
    ),
  ).toEqual(
    listed(changes, (c) =>
      [c.name, MIRRORED[c.change] ?? c.change, c.after, c.before, c.likelyRename].join(),
    ),
  );
  expect(diffLibraries(older, structuredClone(older))).toEqual([]);
  return changes;
}
