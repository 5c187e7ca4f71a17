// Whether one version's type serves where the other's did: yes, no, or not shown.

import type { Opinions, Truth } from '../opinion/opinions.ts';
import { meaningOf, optionsOf } from '../types/built-ins.ts';
import { fits, isSame, type Rules } from '../types/fits.ts';
import type { Giver } from '../types/shapes.ts';
import { argumentsFor, partsOf, substitute, type Type, UNKNOWN } from '../types/type.ts';
import type { Variable } from '../types/type.ts';
import type { Pair } from '../version.ts';

/** Whether the old uses still work, and whether the new ones would have. */
export type Outcome = [keepsOld: Truth, allowedNew: Truth];

/** Those after a no are not asked. */
export function allOf(tests: (() => Truth)[]): Truth {
  let all: Truth = true;
  for (const test of tests) {
    const truth = test();
    if (truth === false) return false;
    all &&= truth;
  }
  return all;
}

export class Relations {
  readonly rules: Rules;
  private readonly opinions: Opinions;

  constructor(rules: Rules, opinions: Opinions) {
    this.rules = rules;
    this.opinions = opinions;
  }

  /** It is a no only if it fails though all that is in doubt holds. */
  fits(given: Type, expected: Type, giver: Giver): Truth {
    const { rules, opinions } = this;
    if (!rules.isTypeScript) return fits(given, expected, giver, rules);
    let isDoubted = false;
    const assuming = (otherwise: boolean) =>
      fits(given, expected, giver, {
        ...rules,
        inDoubt: (question) => {
          const truth = question && opinions.on(...question);
          isDoubted ||= truth === undefined;
          return truth ?? otherwise;
        },
      });
    if (fits(given, expected, giver, rules)) return true;
    if (!assuming(true)) return false;
    return !isDoubted || assuming(false) || undefined;
  }

  /** Undefined for types that are the same. */
  between([older, newer]: Pair<Type>, giversOf: () => Giver[]): Outcome | undefined {
    const { rules } = this;
    if (isSame(older, newer, rules)) return undefined;
    const givers = [...new Set(giversOf())];
    if (givers.every((giver) => giver === 'user' && isSame(older, newer, rules, giver)))
      return undefined;
    const tests = (was: Type, is: Type) =>
      givers.map((giver): [Type, Type, Giver] =>
        giver === 'user' ? [was, is, giver] : [is, was, giver],
      );
    const serves = (was: Type, is: Type) =>
      allOf(tests(was, is).map((test) => () => this.fits(...test)));
    const outcome: Outcome = [serves(older, newer), serves(newer, older)];
    // What only the compiler shows to fit both ways is another spelling.
    const isPlain = () =>
      [...tests(older, newer), ...tests(newer, older)].every((test) => fits(...test, rules));
    return outcome[0] && outcome[1] && !isPlain() ? undefined : outcome;
  }

  /** Whether every list of type arguments for `older` will do for `newer`, and mean the same. */
  takesArguments(older: Variable[], newer: Variable[], shared: Type[]): Truth {
    if (newer.length < older.length) return false;
    const [from, to] = [argumentsFor(older, shared), argumentsFor(newer, shared)];
    return allOf(
      newer.flatMap(({ bound = UNKNOWN, fallback }, i) => {
        const old = older[i];
        if (!old) return () => fallback !== undefined;
        return [
          () =>
            !old.fallback ||
            (fallback !== undefined &&
              this.fits(substitute(fallback, to), substitute(old.fallback, from), 'library')),
          () => this.fits(substitute(old.bound ?? UNKNOWN, from), substitute(bound, to), 'user'),
        ];
      }),
    );
  }

  /**
   * Whether each kind of value that could be assigned to a property still can be. An object that has
   * only gained members counts as the same kind: users get those from the library.
   */
  keepsOptions(older: Type, newer: Type): Truth {
    const optionsIn = (type: Type) => partsOf(type, 'union').flatMap(optionsOf);
    const isPrimitive = (type: Type, depth = 0): boolean => {
      if (type.kind !== 'name') return false;
      const meaning = depth < 4 && meaningOf(type);
      return meaning ? isPrimitive(meaning, depth + 1) : type.label === undefined && !type.args[0];
    };
    return allOf(
      optionsIn(older).map((option) => () => {
        const stays = () =>
          optionsIn(newer).some((one) => this.fits(one, option, 'library') !== false);
        return (!isPrimitive(option) && stays()) || this.fits(option, newer, 'user');
      }),
    );
  }
}
