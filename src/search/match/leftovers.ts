// What remains to judge once every argument of the query has found a parameter: the parameters
// that none found, and whether what did match says enough to be worth showing.

import {
  ANY,
  ARROW,
  is,
  isBareVariable,
  mentions,
  REST,
  SORT,
  type Term,
  term,
} from '../../signature/term.ts';
import { type Candidate, fitsAnything, isOptional, withoutOptional } from './candidate.ts';
import { COST } from './costs.ts';
import {
  FILLED,
  HOLLOW,
  MAX_EXTRA_ARGUMENTS,
  NEEDED,
  OPTIONAL_RESULT,
  REORDERED,
  UNMENTIONED,
  UNUSED,
} from './rules.ts';

/** `Never` fits whatever is wanted, as a variable does. */
const plainVariables = (t: Term): Term[] =>
  isBareVariable(t) || is(t, SORT.NEVER) ? [t] : t.args.flatMap(plainVariables);

const isCallback = (t?: Term) => (t?.head === REST ? t.args[0] : t)?.head === ARROW;

/** What combines several functions gives whatever they make, so a bare result is no fault. */
const combinesFunctions = (params: readonly Term[], slots: number[]) =>
  slots.filter((slot) => isCallback(params[slot])).length > 1;

/** Whether the result has variables, and the reader's arguments determine none of them. */
function isUndetermined(result: Term, answered: Term[]): boolean {
  const variables = plainVariables(result);
  const isDetermined = ({ head }: Term) => answered.some((param) => mentions(param, head));
  return variables.length > 0 && !variables.some(isDetermined);
}

/**
 * `slots` are the parameters that were answered. Returns the further cost and all the rules used,
 * or null if there is no match after all.
 */
export function judgeLeftovers(
  candidate: Candidate,
  slots: number[],
  wanted: Term,
  rules: number,
): { cost: number; rules: number } | null {
  const { params, omissions } = candidate;
  const resultIsHole = is(wanted, SORT.HOLE);
  // Asked for an `Effect String`, it does not help that an argument ends up as the error.
  const { head, args } = candidate.result;
  const result =
    head === wanted.head ? term(head, args.slice(0, wanted.args.length)) : candidate.result;
  const answered: Term[] = [];
  let extras = 0;
  let cost = 0;
  params.forEach((param, slot) => {
    const omission = omissions[slot];
    if (slots.includes(slot) || !omission) {
      answered.push(param);
    } else if (resultIsHole) {
      cost += Math.min(COST.implied, omission.cost);
      if (slot < (slots.at(-1) ?? 0)) rules |= REORDERED;
    } else {
      cost += omission.cost;
      rules |= omission.rules;
      if (omission.rules & NEEDED) extras++;
    }
  });
  if (extras > MAX_EXTRA_ARGUMENTS) return null;

  const takesAnything = answered.every(fitsAnything);
  const swallowsArguments = takesAnything && (rules & FILLED) > 0;
  const givesAnything = fitsAnything(rules & OPTIONAL_RESULT ? withoutOptional(result) : result);
  const undetermined = candidate.vague || isUndetermined(result, answered);
  // With an optional result or one argument more or fewer, `I` and `K` would answer every query.
  if (takesAnything && (rules & UNUSED || (givesAnything && rules & OPTIONAL_RESULT))) return null;
  if (swallowsArguments && (undetermined || mentions(result, ANY))) return null;
  if (swallowsArguments && givesAnything && extras > 0) return null;
  const lacksWrapper = rules & OPTIONAL_RESULT && !isOptional(result);
  if (lacksWrapper && (swallowsArguments || extras > 0)) return null;
  // Given the right function, `reduce` turns anything into anything: the reader does the work.
  const readerDoesIt = extras > 0 && isUndetermined(result, answered);
  if (readerDoesIt && takesAnything) return null;
  if (readerDoesIt || extras > 1) rules |= UNMENTIONED;

  const isVague =
    candidate.vague && !combinesFunctions(params, slots) && (resultIsHole || rules & ~REORDERED);
  const isUnconstrained = takesAnything && candidate.constraints.length === 0;
  if (isUnconstrained && undetermined) cost += COST.ignores;
  else if (isVague) cost += COST.extra;
  if (isVague || (isUnconstrained && swallowsArguments && givesAnything)) rules |= HOLLOW;
  return { cost, rules };
}
