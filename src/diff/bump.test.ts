import { expect, test } from 'vitest';
import { bumpOf, isEnough } from './bump.ts';

test.each([
  [{ change: 'removed', breaking: true }, 'major'],
  [{ change: 'removed', breaking: true, accepted: 'Unused.' }, 'patch'],
  [{ change: 'added' }, 'minor'],
  [{ change: 'deprecated' }, 'minor'],
  [{ change: 'added', stability: 'beta' }, 'patch'],
  [{ change: 'changed', unproven: true }, 'patch'],
])('%o needs a %s release', (change, bump) => expect(bumpOf([change])).toBe(bump));

test('what is unproven counts only when asked', () =>
  expect(bumpOf([{ change: 'changed', unproven: true }], true)).toBe('major'));

test.each([
  ['1.2.3', '2.0.0', 'major', true],
  ['1.2.3', '1.3.0', 'major', false],
  ['1.2.3', '1.3.0', 'minor', true],
  ['1.2.3', '1.2.4', 'minor', false],
  ['1.2.3', '1.2.3', 'patch', true],
  ['0.2.3', '0.3.0', 'major', true],
  ['0.2.3', '0.2.4', 'major', false],
  ['0.2.3', '0.2.4', 'minor', true],
  ['0.0.3', '0.0.4', 'major', true],
  ['0.0.3', '0.0.3', 'minor', false],
  ['1.2.3', '2.0.0-rc.1', 'major', true],
  ['2.0.0-rc.1', '2.0.0-rc.2', 'major', true],
  ['2.0.0', '1.0.0', 'minor', false],
])('%s to %s, for a %s change: %s', (from, to, bump, expected) =>
  expect(isEnough(from, to, bump)).toBe(expected),
);
