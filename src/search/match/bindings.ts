import { interned, type Term, term, withArgs } from '../../signature/term.ts';

// The function's variables count up from 0 and the query's down from -1, so the two never clash.
export const isQueryVariable = (head: string | number): boolean =>
  typeof head === 'number' && head < 0;

export const asQueryTerm = ({ head, args }: Term): Term =>
  term(typeof head === 'number' ? ~head : interned(head), args.map(asQueryTerm));

const MAX_NODES = 2000;

/** What each variable stands for at the current point of a match. */
export class Bindings {
  readonly #values: (Term | undefined)[] = [];
  readonly #bound: number[] = [];

  static #slot(variable: number): number {
    return variable < 0 ? ~variable * 2 + 1 : variable * 2;
  }

  bind(variable: number, value: Term): void {
    const slot = Bindings.#slot(variable);
    while (this.#values.length <= slot) this.#values.push(undefined);
    this.#values[slot] = value;
    this.#bound.push(variable);
  }

  /** Takes back the latest binding. */
  unbind(): void {
    this.#values[Bindings.#slot(this.#bound.pop() ?? 0)] = undefined;
  }

  /** Another of the function's variables already stands for just this variable. */
  isClaimed(variable: number): boolean {
    for (const other of this.#bound) {
      const value = this.#values[Bindings.#slot(other)];
      if (other >= 0 && value?.head === variable && value.args.length === 0) return true;
    }
    return false;
  }

  /** Replaces a bound head: with `f = Either e`, `f a` is `Either e a`. */
  resolve(t: Term): Term {
    while (typeof t.head === 'number') {
      const value = this.#values[Bindings.#slot(t.head)];
      if (!value) break;
      t = t.args.length === 0 ? value : withArgs(value, [...value.args, ...t.args]);
    }
    return t;
  }

  /** Bindings can double a term at each step, so a walk that outgrows its allowance says yes. */
  occursIn(variable: number, t: Term): boolean {
    return this.#walk(variable, t, MAX_NODES) < 0;
  }

  /** What is left of the allowance; negative once it is spent or the variable is met. */
  #walk(variable: number, t: Term, allowance: number): number {
    const { head, args } = this.resolve(t);
    let left = head === variable ? -1 : allowance - 1;
    for (const arg of args) if (left >= 0) left = this.#walk(variable, arg, left);
    return left;
  }

  /** Every bound variable with its value, resolved to the given depth. */
  snapshot(depth = 6): Map<number, Term> {
    const resolved = (t: Term, left: number): Term => {
      const { head, args } = left > 0 ? this.resolve(t) : t;
      return term(head, left > 0 ? args.map((arg) => resolved(arg, left - 1)) : args);
    };
    return new Map(this.#bound.map((variable) => [variable, resolved(term(variable), depth)]));
  }
}
