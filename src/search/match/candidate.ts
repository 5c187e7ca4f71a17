import { normalClass } from '../../signature/type-classes.ts';
import {
  argOf,
  ARROW,
  type ClassConstraint,
  is,
  isBareVariable,
  mentions,
  NO_CONSTRAINTS,
  type Scheme,
  SORT,
  type Term,
} from '../../signature/term.ts';
import { COST } from './costs.ts';
import type { Knowledge } from './knowledge.ts';
import { isThunk } from './near-types.ts';
import { EXTRA, NEEDED, UNMENTIONED } from './rules.ts';

/** What it takes to leave a parameter unanswered. */
export interface Omission {
  cost: number;
  rules: number;
}

/** A documented type, with all that matching can work out before it sees a query. */
export interface Candidate extends Scheme {
  readonly isMethod: boolean;
  readonly spellings: number;
  /** One for each parameter. */
  readonly omissions: readonly Omission[];
  /** Constraints written as arguments, as TypeScript libraries do: `Ord a -> …`. */
  readonly instanceParams: readonly ClassConstraint[];
  /** How many parameters cannot be left out without the `extra` rule. */
  readonly required: number;
  readonly variadic: boolean;
  /** The result could be anything, as in `String -> a -> b`. */
  readonly vague: boolean;
}

const LEFT_OUT: Omission = { cost: 0, rules: 0 };
const NONE_GIVEN: Omission = { cost: COST.general, rules: 0 };
const INSTANCE: Omission = { cost: COST.implied, rules: EXTRA };
const REQUIRED: Omission = { cost: COST.extra, rules: EXTRA | NEEDED };
/** `Functor#map` describes other functions, and is not one that a reader calls. */
const ABSTRACT: Omission = { cost: COST.extra, rules: EXTRA | NEEDED | UNMENTIONED };

export const isOptional = (t: Term): boolean => is(t, SORT.MAYBE | SORT.NULLABLE);

export const withoutOptional = (t: Term): Term => (isOptional(t) ? argOf(t, 0) : t);

/** A variable or `*`: a part that would fit whatever the query has in its place. */
export function fitsAnything(t: Term): boolean {
  if (is(t, SORT.REST | SORT.OPTIONAL)) return fitsAnything(argOf(t, 0));
  if (is(t, SORT.UNION)) return t.args.some(fitsAnything);
  if (isThunk(t)) return fitsAnything(argOf(t, 1));
  return isBareVariable(t) || is(t, SORT.WILDCARD);
}

/** As in `[* -> *] -> a -> b`, where the result is whatever those functions make it. */
const holdsFunctions = (t: Term) =>
  !is(t, SORT.ARROW | SORT.REST) && t.args.some(({ head }) => head === ARROW);

function isVague({ params, result }: Scheme): boolean {
  if (isBareVariable(result))
    return !params.some((param) => mentions(param, result.head) || holdsFunctions(param));
  return is(result, SORT.WILDCARD | SORT.NEVER);
}

const isApplied = (t: Term, variable: Term['head']): boolean =>
  (t.head === variable && t.args.length > 0) || t.args.some((arg) => isApplied(arg, variable));

/** As `Pipeable f` does in `Pipeable f ~> f a -> f b`. */
function standsForConstructor({ args: [first] }: Term, { params, result }: Scheme): boolean {
  if (!first || !isBareVariable(first)) return false;
  return [...params, result].some((part) => isApplied(part, first.head));
}

export function toCandidate(
  scheme: Scheme,
  isMethod: boolean,
  spellings: number,
  knowledge: Knowledge,
): Candidate {
  let instanceParams = NO_CONSTRAINTS;
  const omissions = scheme.params.map((param, slot) => {
    if (is(param, SORT.OPTIONAL | SORT.UNDEFINED)) return LEFT_OUT;
    if (is(param, SORT.REST)) return NONE_GIVEN;
    const className = knowledge.classOfInstance(param);
    if (className)
      instanceParams = [
        ...instanceParams,
        { className: normalClass(className), subject: argOf(param, 0) },
      ];
    const isReceiver = isMethod && slot === scheme.params.length - 1;
    if (isReceiver && (className ?? standsForConstructor(param, scheme))) return ABSTRACT;
    return className || param.head === 'TypeRep' ? INSTANCE : REQUIRED;
  });
  return {
    constraints: scheme.constraints,
    params: scheme.params,
    result: scheme.result,
    isMethod,
    spellings,
    omissions,
    instanceParams,
    required: omissions.filter((omission) => omission.rules & NEEDED).length,
    variadic: omissions.includes(NONE_GIVEN),
    vague: isVague(scheme),
  };
}
