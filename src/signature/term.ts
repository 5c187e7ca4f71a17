// The normal tree: every type is a head applied to arguments, so one walk serves them all.

import type { Field, Type } from '../library/type.ts';
import * as SORT from './sorts.ts';

export { SORT };

export interface Term {
  /** A type's normal name, one of the marks below, or a variable's number. */
  readonly head: string | number;
  readonly args: readonly Term[];
  /** One of `SORT`, or 0 for any other name. */
  readonly sort: number;
}

/** Always two arguments: functions are curried. */
export const ARROW = '->';
export const UNION = '|';
/** Three or more items; two make a `Pair`. */
export const TUPLE = '&';
/** `a | Undefined`, `a | Null` and `Nullable a`. */
export const NULLABLE = 'Nullable';
export const REST = '...';
export const OPTIONAL = '=';
export const ANY = '*';
export const HOLE = '_';
export const UNKNOWN = '?';

const NONE: readonly Term[] = [];

const SORTS = new Map(
  Object.entries({
    [ARROW]: SORT.ARROW,
    [UNION]: SORT.UNION,
    [TUPLE]: SORT.TUPLE,
    [NULLABLE]: SORT.NULLABLE,
    [REST]: SORT.REST,
    [OPTIONAL]: SORT.OPTIONAL,
    [ANY]: SORT.WILDCARD,
    [UNKNOWN]: SORT.WILDCARD,
    [HOLE]: SORT.HOLE,
    Never: SORT.NEVER,
    Undefined: SORT.UNDEFINED,
    Maybe: SORT.MAYBE,
    Pair: SORT.PAIR,
    Function: SORT.FUNCTION,
  }),
);

const sortOf = (head: string) => (head[0] === '{' ? SORT.RECORD : (SORTS.get(head) ?? 0));

export const term = (head: string | number, args: readonly Term[] = NONE): Term => ({
  head,
  args,
  sort: typeof head === 'number' ? SORT.VARIABLE : sortOf(head),
});

export const withArgs = ({ head, sort }: Term, args: readonly Term[]): Term => ({
  head,
  args,
  sort,
});

/** Whether it is of any of these sorts. */
export const is = (t: Term, sorts: number): boolean => (t.sort & sorts) !== 0;

/** Engines keep one copy of each property name, and compare those by address, which is quick. */
export const interned = (name: string): string => Object.keys({ [name]: 0 })[0] ?? name;

const BLANK = term(HOLE);

/** An argument that was left out is a hole. */
export const argOf = ({ args }: Term, position: number): Term => args[position] ?? BLANK;

/** A record's head lists its sorted field names, and its arguments are their types. */
export function recordOf(fields: Field[], read: (type: Type) => Term): Term {
  const sorted = fields.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const types = sorted.map(({ type }) => read(type));
  return term(`{${sorted.map(({ name }) => name).join(' ')}}`, types);
}

export const isAbsence = ({ head }: Term): boolean => head === 'Undefined' || head === 'Null';

export const isRecord = (t: Term): boolean => is(t, SORT.RECORD);

export const isVariable = (t: Term): boolean => is(t, SORT.VARIABLE);

export const isBareVariable = (t: Term): boolean => isVariable(t) && t.args.length === 0;

export const mentions = (t: Term, head: string | number): boolean =>
  t.head === head || t.args.some((arg) => mentions(arg, head));

export const curry = (params: readonly Term[], result: Term): Term =>
  params.reduceRight((inner, param) => term(ARROW, [param, inner]), result);

export interface ClassConstraint {
  readonly className: string;
  readonly subject: Term;
}

/** Shared, since most of a large index's types have none. */
export const NO_CONSTRAINTS: readonly ClassConstraint[] = [];

/** A whole signature in normal form. A value has no parameters; a method's receiver is its last. */
export interface Scheme {
  readonly constraints: readonly ClassConstraint[];
  readonly params: readonly Term[];
  readonly result: Term;
}
