// Whether a value may be passed for a parameter. A value's type is always known in full, so
// variables are bound on one side only: those of the query stand for types of which nothing is known.

import { normalName } from '../../../signature/spellings.ts';
import {
  argOf,
  isAbsence,
  isBareVariable,
  type Term,
  term,
  UNION,
} from '../../../signature/term.ts';
import type { Knowledge } from '../../match/knowledge.ts';
import type { Catalog } from '../catalog/catalog.ts';
import {
  isFunction,
  membersOf,
  NEVER,
  outputOf,
  unionOf,
  withoutReadonly,
} from '../catalog/exact-types.ts';

/** What each of a function's variables stands for. */
export type Bound = (Term | undefined)[];

export function substitute(pattern: Term, bound: Bound): Term {
  const { head } = pattern;
  if (pattern.args.length === 0) return typeof head === 'number' ? (bound[head] ?? NEVER) : pattern;
  const args = pattern.args.map((arg) => substitute(arg, bound));
  if (typeof head === 'string') return head === UNION ? unionOf(args) : term(head, args);
  const applied = bound[head] ?? NEVER;
  return term(applied.head, [...applied.args, ...args]);
}

const ALSO_NARROWER = new Set(['Set Iterable', 'Promise PromiseLike']);

export class Fit {
  private readonly knowledge: Knowledge;
  private readonly supertypes: Catalog['supertypes'];
  private readonly verdicts = new Map<string, Map<string, boolean>>();

  constructor({ knowledge, supertypes }: Catalog) {
    this.knowledge = knowledge;
    this.supertypes = supertypes;
  }

  /** What the type is declared to extend: `Task (Either e a)` for `TaskEither e a`. */
  unfolded({ head, args }: Term, onlyIfSame = false): Term | undefined {
    const declared = this.supertypes.get(head);
    const applies = declared && (declared.same || !onlyIfSame) && args.length > 0;
    return applies ? substitute(declared.template, [...args]) : undefined;
  }

  /** Whether a value of the one type could be one of the other, to go by their heads alone. */
  mayBe(narrow: Term['head'], wide: Term['head']): boolean {
    const [from, to] = [this.supertypes.get(narrow), this.supertypes.get(wide)];
    return (
      this.isKindOf(narrow, wide) ||
      (from !== undefined && this.isKindOf(from.template.head, wide)) ||
      (to?.same === true && this.isKindOf(narrow, to.template.head))
    );
  }

  /** Whether the one type constructor is the other, or a kind of it. */
  private isKindOf(narrow: Term['head'], wide: Term['head']): boolean {
    if (narrow === wide) return true;
    if (typeof narrow === 'number' || typeof wide === 'number') return false;
    let row = this.verdicts.get(narrow);
    if (!row) this.verdicts.set(narrow, (row = new Map<string, boolean>()));
    let verdict = row.get(wide);
    if (verdict === undefined) row.set(wide, (verdict = this.isNarrower(narrow, wide)));
    return verdict;
  }

  isSubtype(given: Term, wanted: Term): boolean {
    if (given === wanted || given.head === NEVER.head) return true;
    if (given.head === UNION) return given.args.every((t) => this.isSubtype(t, wanted));
    if (wanted.head === UNION) return wanted.args.some((t) => this.isSubtype(given, t));
    if (!this.isKindOf(given.head, wanted.head)) {
      const pair = this.aligned(given, wanted);
      return pair !== undefined && this.isSubtype(...pair);
    }
    const last = given.args.length - 1;
    if (!isFunction(given)) {
      const fits = (arg: Term, i: number) => this.isSubtype(arg, argOf(wanted, i));
      return given.args.length === wanted.args.length && given.args.every(fits);
    }
    // A callback may leave out the last of its parameters.
    return (
      given.args.length <= wanted.args.length &&
      this.isSubtype(outputOf(given), outputOf(wanted)) &&
      given.args.every((param, i) => i === last || this.isSubtype(argOf(wanted, i), param))
    );
  }

  /** Guesses at the pattern's variables. Only `isSubtype` can say that the guess was right. */
  bind(pattern: Term, given: Term, bound: Bound, isInput = false): boolean {
    const { head, args } = pattern;
    if (typeof head === 'number') {
      const own = given.args.length - args.length;
      if (args.length > 0 && (own < 0 || !isNamed(given))) return false;
      const value = args.length === 0 ? given : term(given.head, given.args.slice(0, own));
      const known = bound[head];
      if (!known || (!isInput && this.isSubtype(known, value))) bound[head] = value;
      return args.every((arg, i) => this.bind(arg, argOf(given, own + i), bound, isInput));
    }
    if (head === UNION) return isInput || this.bindUnion(args, given, bound);
    if (!(isInput ? this.isKindOf(head, given.head) : this.isKindOf(given.head, head))) {
      const pair = isInput ? undefined : this.aligned(given, pattern);
      if (pair) return this.bind(pair[1], pair[0], bound);
      // `Never` fits anything, but a step that looks into it has nothing to work on.
      return isInput || (given.head === NEVER.head && args.length === 0);
    }
    if (!isFunction(pattern)) {
      return args.every((arg, i) => this.bind(arg, argOf(given, i), bound, isInput));
    }
    const inputs = Math.min(args.length, given.args.length) - 1;
    for (let i = 0; i < inputs; i++) this.bind(argOf(pattern, i), argOf(given, i), bound, !isInput);
    return this.bind(outputOf(pattern), outputOf(given), bound, isInput);
  }

  /** The two types with one of them unfolded, if that gives them heads that fit. */
  private aligned(given: Term, wanted: Term): [Term, Term] | undefined {
    if (!this.mayBe(given.head, wanted.head)) return undefined;
    const from = this.unfolded(given);
    if (from && this.isKindOf(from.head, wanted.head)) return [from, wanted];
    const to = this.unfolded(wanted, true);
    return to && this.isKindOf(given.head, to.head) ? [given, to] : undefined;
  }

  private bindUnion(options: readonly Term[], given: Term, bound: Bound): boolean {
    const rest = membersOf(given).filter(
      (member) => !options.some((t) => !isBareVariable(t) && this.bind(t, member, bound)),
    );
    const variable = options.find(isBareVariable);
    return (
      rest.length === 0 || (variable !== undefined && this.bind(variable, unionOf(rest), bound))
    );
  }

  private isNarrower(narrow: string, wide: string): boolean {
    if (isAbsence(term(narrow))) return false;
    if (narrow.includes('Readonly') && !wide.includes('Readonly') && wide !== 'Iterable')
      return false;
    const [from = '', to = ''] = [narrow, wide].map(withoutReadonly);
    if (from === to || ALSO_NARROWER.has(`${from} ${to}`)) return true;
    // A library's `List` may be no array, but its `NonEmptyList` is one.
    const normal = from.startsWith('NonEmpty') ? normalName(from) : from;
    const wider = this.knowledge.supertype(normal, to === 'Option' ? 'Maybe' : to);
    return wider !== undefined && wider.kind !== 'same';
  }
}

/** Not a function, a tuple or a union, which no library treats as a container. */
const isNamed = ({ head }: Term) => typeof head === 'number' || /^\p{L}/u.test(head);
