// A call takes the first overload that accepts it, so one that stays may no longer be reached.

import { bodyOf, variablesOf } from './calls.ts';
import { fits, type Rules } from '../types/fits.ts';
import { isCall } from '../types/print.ts';
import { keyOf, named, partsOf, type Type, UNKNOWN, withVariables } from '../types/type.ts';
import { both } from '../version.ts';

/** Each is tried against each other. */
const MAX_OVERLOADS = 24;
const MAX_STEPS = 5000;

function withResult(call: Type, result: Type): Type {
  const body = bodyOf(call);
  return body.kind === 'function' ? withVariables(variablesOf(call), { ...body, result }) : call;
}

const resultOf = (call: Type) => {
  const body = bodyOf(call);
  return body.kind === 'function' ? body.result : named('never');
};

/** The position in `newer` of an overload that takes old calls from another, and gives them something else. */
export function shadowing(older: Type, newer: Type, rules: Rules): number | undefined {
  const [from, to] = both([older, newer], (type) => partsOf(type, 'intersection').filter(isCall));
  if (to.length < 2 || to.length > MAX_OVERLOADS) return undefined;
  // Here a call's type arguments are inferred.
  const inferring = { classes: rules.classes, allowance: { steps: MAX_STEPS } };
  const serves = (a: Type, b: Type) => fits(a, b, 'library', inferring);
  const takesAll = (a: Type, b: Type) => serves(a, withResult(b, UNKNOWN));
  const [was, is] = [from.map((one) => keyOf(one)), to.map((one) => keyOf(one))];
  for (const [i, old] of from.entries()) {
    const place = is.indexOf(was[i] ?? '');
    const earlier = from.slice(0, i);
    if (place >= 0 && is.slice(0, place).every((key) => was.slice(0, i).includes(key))) continue;
    if (earlier.some((other) => takesAll(other, old))) continue;
    const own = place >= 0 ? place : to.findIndex((other) => serves(other, old));
    const position = to.slice(0, Math.max(own, 0)).findIndex((other, j) => {
      if (was.slice(0, i).includes(is[j] ?? '')) return false;
      if (takesAll(other, old)) return !serves(other, old);
      const takesSome =
        old.kind === 'function' &&
        other.kind === 'function' &&
        takesAll(old, other) &&
        !earlier.some((before) => takesAll(before, other));
      return takesSome && !fits(resultOf(other), resultOf(old), 'library', inferring);
    });
    if (position >= 0) return inferring.allowance.steps > 0 ? position : undefined;
  }
  return undefined;
}
