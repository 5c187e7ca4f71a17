// The calls of an entry that can be a step: those whose types say what comes out.

import type { Signature } from '../../../library/type.ts';
import { encodeScheme } from '../../../signature/encode.ts';
import { isDataType } from '../../../signature/spellings.ts';
import {
  ANY,
  isAbsence,
  isBareVariable,
  isVariable,
  mentions,
  type Scheme,
  type Term,
  TUPLE,
  UNION,
  UNKNOWN,
} from '../../../signature/term.ts';
import { type Draft, draftOf, type Setting } from './draft.ts';
import { familyOf, isFunction, outputOf, partsOf } from './exact-types.ts';

/** What a parameter supplies: a callback only supplies its result. */
const suppliedBy = (param: Term): Term => (isFunction(param) ? suppliedBy(outputOf(param)) : param);

function isReadable({ params, result }: Scheme, isInstance: Setting['isInstance']): boolean {
  const supplied = params.filter((param) => !isInstance(param)).map(suppliedBy);
  if (mentions(result, ANY) || [...supplied, result].some((t) => mentions(t, UNKNOWN)))
    return false;
  const isFree = (t: Term) => isVariable(t) && !supplied.some((part) => mentions(part, t.head));
  const free = partsOf(result).filter(isFree);
  // `Left :: a -> Either a b` has no `b`. Beside a callback, it would be one that a guard narrowed.
  const isOtherCase =
    result.head !== UNION &&
    free.length < result.args.length &&
    free.every((t) => result.args.includes(t)) &&
    !params.some(isFunction);
  return free.length === 0 || isOtherCase;
}

/** `I`, `K`, `compose` and casts are all variables: they would fit anywhere and explain nothing. */
function saysSomething({ params, result }: Scheme): boolean {
  const isStructure = (t: Term) => !isBareVariable(t) && !isFunction(t) && t.head !== UNION;
  const givesNothing = (t: Term) => t.head === 'Never' || isAbsence(t);
  const isEmpty =
    result.head !== UNION &&
    (result.args.some(isAbsence) || (result.args.length > 0 && result.args.every(givesNothing)));
  // `a | Array a` takes every value, and the type cannot say which way it is taken.
  const isEitherWay = ({ head, args }: Term) =>
    head === UNION && args.some(isBareVariable) && args.some((t) => t.args.length > 0);
  return (
    !givesNothing(result) &&
    !isEmpty &&
    !params.some(isEitherWay) &&
    [...params, result].flatMap(partsOf).some(isStructure)
  );
}

/** `map(Functor)` and its like are for building a type's own module, whose functions do the same. */
function isPlumbing({ params }: Scheme, isInstance: Setting['isInstance']): boolean {
  const isOfAnyContainer = (t: Term) => isVariable(t) && t.args.length > 0;
  const takesInstance = params.some((t) => isInstance(t) && t.head !== 'TypeRep');
  return takesInstance && params.some(isOfAnyContainer);
}

/** Nothing but an exception or a lie gets an `a` from every `Either e a` or `Array a`. */
function isPartial({ params: [container, ...others], result }: Scheme): boolean {
  if (!container || others.length > 0 || !isBareVariable(result)) return false;
  if (container.head === UNION) return container.args.some(isAbsence);
  if (/NonEmpty/.test(String(container.head))) return false;
  const family = container.head === TUPLE ? 'Pair' : familyOf(container);
  return family !== 'Pair' && (container.args.length > 1 || isDataType(family));
}

/** `zip(xs)`, beside `zip(xs, ys)`. */
const isDegenerate = ({ params, groups }: Draft, all: Draft[]) =>
  params.length === 1 &&
  all.some((other) => other.groups.length === groups.length && other.params.length > 1);

/** A function that takes its data first or last often has a reading only for the first. */
function dataLastTwin(first: Draft, unread: Draft[]): Draft[] {
  const [data, ...others] = first.params;
  if (!data || first.isMethod || first.groups.length > 1) return [];
  const groups = [others.length, 1];
  const twin = unread.find((draft) => String(draft.groups) === String(groups));
  return twin
    ? [{ ...first, params: [...others, data], groups, needsLambda: twin.needsLambda }]
    : [];
}

export function callsOf(overloads: Signature[], setting: Setting): Draft[] {
  const drafts = overloads.flatMap((overload) => draftOf(overload, setting) ?? []);
  const readable = drafts.filter((draft) => isReadable(draft, setting.isInstance));
  const unread = drafts.filter((draft) => !readable.includes(draft));
  const calls = [...readable, ...readable.flatMap((draft) => dataLastTwin(draft, unread))]
    .filter((draft) => draft.params.length > 0 && draft.groups.length > 0 && saysSomething(draft))
    .filter((draft) => !isPlumbing(draft, setting.isInstance) && !isPartial(draft))
    .filter((draft) => !isDegenerate(draft, drafts))
    .map((draft) => {
      // TypeScript takes the last overload of a function that is passed by name.
      const isOverloaded =
        setting.isTypeScript && overloads.length > 1 && draft.groups.length === 1;
      return isOverloaded ? { ...draft, needsLambda: true } : draft;
    });
  const keyOf = (draft: Draft) => `${encodeScheme(draft)} ${draft.groups.join()}`;
  return calls.length > 1 ? [...new Map(calls.map((call) => [keyOf(call), call])).values()] : calls;
}
