// Whether a value of one type will do where another is expected. What cannot be worked out, such
// as a conditional type, fits only itself unless the rules have a way to settle doubts.

import { Fitting } from './fitting.ts';
import type { Rules } from './rules.ts';
import type { Giver } from './shapes.ts';
import { keyOf, partsOf, type Type } from './type.ts';

export type { Rules };

export function fits(given: Type, expected: Type, giver: Giver, rules: Rules): boolean {
  const attempt = (a: Type, b: Type) => new Fitting(rules).fits(a, b, giver);
  const [offered, wanted] = [partsOf(given, 'intersection'), partsOf(expected, 'intersection')];
  if (offered.length < 2 || !wanted.every(({ kind }) => kind === 'function' || kind === 'generic'))
    return attempt(given, expected);
  // Each overload has its own allowance of steps, and most often kept its place.
  const kept = new Set(offered.map((overload) => keyOf(overload)));
  const fresh = offered.filter((one) => !wanted.some((other) => keyOf(other) === keyOf(one)));
  return wanted
    .filter((overload) => !kept.has(keyOf(overload)))
    .every((overload, i) => attempt(fresh[i] ?? given, overload) || attempt(given, overload));
}

/** Whether two types differ only in how they are written. */
export function isSame(
  a: Type,
  b: Type,
  { classes, allowance, isTypeScript }: Rules,
  giver: Giver = 'library',
): boolean {
  const rules = { classes, allowance, isTypeScript, isExact: true };
  return keyOf(a) === keyOf(b) || (fits(a, b, giver, rules) && fits(b, a, giver, rules));
}
