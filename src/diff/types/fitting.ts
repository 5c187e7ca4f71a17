// One attempt to show that a type fits another, choosing its variables and unfolding names on the way.

import { impliedClasses } from '../../signature/type-classes.ts';
import { normalName } from '../../signature/spellings.ts';
import { capitalised } from '../../library/names.ts';
import { meaningOf, optionsOf, propertiesOf } from './built-ins.ts';
import { fitsInPlaces } from './generics.ts';
import { Names } from './names.ts';
import { isComputed, isInDoubt } from './opaque.ts';
import type { Rules } from './rules.ts';
import { callsOf, type Giver, otherGiver, Shapes } from './shapes.ts';
import {
  ANY,
  applied,
  isNamed,
  joined,
  keyOf,
  nodesOf,
  partsOf,
  substitute,
  type Type,
  type TypeOf,
  UNKNOWN,
  use,
  type Variable,
  withVariables,
} from './type.ts';

const MAX_STEPS = 10_000;
const MAX_EXACT_STEPS = 3000;
/** Two computed types that are alike at all are soon seen to be. */
const MAX_STEPS_WITHIN = 300;
const MAX_DEPTH = 150;

export class Fitting {
  private readonly rules: Rules;
  private readonly shapes: Shapes;
  /** The variables that the given type leaves open, and what each has been taken to be. */
  private readonly open = new Set<Variable>();
  private readonly chosen = new Map<Variable, Type>();
  private names: Names;
  private steps = 0;
  private limit: number;
  /** A part of a computed type means nothing by itself, so only the whole can be in doubt. */
  private isWithinComputed = false;
  private depth = 0;

  constructor(rules: Rules) {
    this.rules = rules;
    this.shapes = new Shapes(this.fits, rules.isExact ?? false);
    this.names = new Names(this.fits, rules);
    this.limit = rules.isExact ? MAX_EXACT_STEPS : MAX_STEPS;
  }

  readonly fits = (given: Type, expected: Type, giver: Giver): boolean => {
    const inDoubt = this.isWithinComputed ? undefined : this.rules.inDoubt;
    const isSpent = --this.rules.allowance.steps < 0 || ++this.steps > this.limit;
    if (isSpent || this.depth > MAX_DEPTH) return inDoubt?.() ?? false;
    const { size } = this.chosen;
    const [a, b] = [this.resolved(given), this.resolved(expected)];
    this.depth++;
    const isOpaque = !this.isWithinComputed && (isComputed(a) || isComputed(b));
    const holds = isOpaque ? this.stepWithin(a, b, giver) : this.step(a, b, giver);
    this.depth--;
    if (holds) return true;
    if (this.chosen.size > size)
      for (const variable of [...this.chosen.keys()].slice(size)) this.chosen.delete(variable);
    if (!inDoubt || !isInDoubt(a, b)) return false;
    const [x, y] = [substitute(a, this.chosen), substitute(b, this.chosen)];
    const isUnsettled = (node: Type) => node.kind === 'variable' && this.open.has(node.variable);
    return inDoubt([x, y].flatMap(nodesOf).some(isUnsettled) ? undefined : [x, y, giver]);
  };

  private stepWithin(a: Type, b: Type, giver: Giver): boolean {
    const { limit } = this;
    this.limit = Math.min(limit, this.steps + MAX_STEPS_WITHIN);
    this.isWithinComputed = true;
    const { names } = this;
    // What fails here for want of steps may yet hold elsewhere.
    this.names = new Names(this.fits, this.rules);
    const holds = this.step(a, b, giver);
    this.names = names;
    this.isWithinComputed = false;
    this.limit = limit;
    return holds;
  }

  private resolved(type: Type): Type {
    if (type.kind !== 'variable') return type;
    const value = this.chosen.get(type.variable);
    if (!value) return type;
    return this.resolved(
      'args' in value ? { ...value, args: [...value.args, ...type.args] } : value,
    );
  }

  private isOpen(type: Type): type is TypeOf<'variable'> {
    return (
      type.kind === 'variable' && this.open.has(type.variable) && !this.chosen.has(type.variable)
    );
  }

  private step(a: Type, b: Type, giver: Giver): boolean {
    const fits = (x: Type, y: Type) => this.fits(x, y, giver);
    if (a.kind === 'variable' && b.kind === 'variable' && a.variable === b.variable)
      return (
        a.args.length === b.args.length && a.args.every((arg, i) => fits(arg, b.args[i] ?? ANY))
      );
    if (this.isOpen(a)) return this.choose(a, b, fits) || isNamed(b, 'unknown');
    if (this.isOpen(b)) return this.choose(b, a, (x, y) => fits(y, x));
    if (isNamed(a, 'any') || isNamed(b, 'any')) return this.fitsWithAny(a, b, giver);
    if (isNamed(b, 'unknown') || isNamed(a, 'never')) return true;
    if (a.kind === 'name' && b.kind === 'name' && this.names.fitsByName(a, b, giver)) return true;
    if (a.kind === 'union' || b.kind === 'union') {
      if (this.fitsOptions(a, b, giver)) return true;
      if (a.kind === 'union') return false;
    }
    if (b.kind === 'intersection') return this.fitsAll(a, b, giver);
    const isCalled = a.kind === b.kind && (a.kind === 'generic' || a.kind === 'function');
    if (isCalled && this.open.size === 0 && keyOf(a) === keyOf(b)) return true;
    // One part will not do for options that users pass, as those of the others would be lost.
    const isByPart =
      a.kind === 'intersection' &&
      b.kind !== 'object' &&
      !(giver === 'user' && propertiesOf(b)?.length && propertiesOf(a)?.some((s) => s.optional));
    if (isByPart && a.args.some((part) => fits(part, b))) return true;
    if (b.kind === 'generic' && this.rules.isTypeScript && giver === 'library') {
      if (a.kind === 'generic') return fitsInPlaces(a, b, this.fits);
      const calls = a.kind === 'intersection' && b.body.kind === 'function' ? callsOf(b.body) : [];
      if (calls.length > 1) return calls.every((body) => fits(a, { ...b, body }));
      return a.kind === 'name' && this.names.fitsUnfolded(a, b, giver);
    }
    if (b.kind === 'generic') return fits(a, b.body);
    // Overloads may share out the calls that one signature took.
    const calls = a.kind === 'intersection' && b.kind === 'function' ? callsOf(b) : [];
    if (calls.length > 1) return calls.every((call) => fits(a, call));
    if (a.kind === 'generic' && b.kind === 'name' && meaningOf(b))
      return this.names.fitsUnfolded(a, b, giver);
    if (a.kind === 'generic')
      return this.fitsOnceChosen(a, b, giver) || this.fitsByDefault(a, b, giver);
    return this.shapes.fitsByShape(a, b, giver) || this.names.fitsUnfolded(a, b, giver);
  }

  /** The library's `any` lets its user do anything; the user's stands for anything they may pass. */
  private fitsWithAny(a: Type, b: Type, giver: Giver): boolean {
    const other = isNamed(a, 'any') ? b : a;
    if (isNamed(other, 'any') || (giver === 'user' && isNamed(other, 'unknown'))) return true;
    const meaning = other.kind === 'name' && meaningOf(other);
    if (meaning && isNamed(meaning, 'any')) return true;
    if (this.rules.isExact) return false;
    return giver === 'user' ? other === a : !isNamed(a, 'unknown');
  }

  /** `f a` is `Either e a` with `f` as `Either e`. */
  private choose(
    open: TypeOf<'variable'>,
    type: Type,
    fits: (a: Type, b: Type) => boolean,
  ): boolean {
    const count = open.args.length;
    if (count === 0) return Boolean(this.chosen.set(open.variable, type));
    if ((type.kind !== 'name' && type.kind !== 'variable') || type.args.length < count)
      return false;
    this.chosen.set(open.variable, { ...type, args: type.args.slice(0, -count) });
    return open.args.every((arg, i) => fits(arg, type.args.at(i - count) ?? ANY));
  }

  private fitsOnceChosen(generic: TypeOf<'generic'>, b: Type, giver: Giver): boolean {
    const { variables, body } = substitute(generic, new Map()) as TypeOf<'generic'>;
    for (const variable of variables) this.open.add(variable);
    const holds =
      this.fits(body, b, giver) &&
      variables.every((variable) => {
        const { bound = UNKNOWN, classes = [] } = variable;
        const value = this.chosen.get(variable);
        return (
          !value ||
          (this.fits(value, bound, otherGiver(giver)) &&
            classes.every((name) => this.hasClass(value, name)))
        );
      });
    for (const variable of variables) this.open.delete(variable);
    return holds;
  }

  /** A call that gives no type arguments may get their defaults. */
  private fitsByDefault({ variables, body }: TypeOf<'generic'>, b: Type, giver: Giver): boolean {
    const needed = variables.filter(({ fallback }) => !fallback);
    const rest = withVariables(needed, applied({ variables, body }, needed.map(use)));
    return needed.length < variables.length && this.fits(rest, b, giver);
  }

  private hasClass(given: Type, className: string): boolean {
    const type = this.resolved(given);
    if (type.kind === 'variable')
      return (type.variable.classes ?? []).flatMap(impliedClasses).includes(className);
    const classes =
      type.kind === 'name' && this.rules.classes.classesOf(normalName(capitalised(type.name)));
    return Boolean(classes && classes.has(className));
  }

  private fitsOptions(a: Type, b: Type, giver: Giver): boolean {
    const targets = partsOf(b, 'union');
    const open = b.kind === 'union' ? targets.find((target) => this.isOpen(target)) : undefined;
    // Long unions are of literals, and mostly the same ones.
    const plain = new Set(
      targets.flatMap((t) => (t.kind === 'name' && t.args.length === 0 ? t.name : [])),
    );
    const fitsOne = (option: Type) => {
      if (option.kind === 'name' && option.args.length === 0 && plain.has(option.name)) return true;
      if (open)
        return targets.some((target) => target !== open && this.fits(option, target, giver));
      return a.kind === 'union'
        ? this.fits(option, b, giver)
        : targets.some((t) => this.fits(option, t, giver));
    };
    const options = partsOf(a, 'union');
    if (!open) return options.every(fitsOne);
    const rest = options.flatMap(optionsOf).filter((option) => !fitsOne(option));
    return rest.length === 0 || this.fits(joined('union', rest), open, giver);
  }

  /** The properties of all the parts count as those of one object. */
  private fitsAll(a: Type, b: TypeOf<'intersection'>, giver: Giver): boolean {
    const slots = propertiesOf(b) ?? [];
    const rest = (type: Type, depth: number): Type[] => {
      if (type.kind === 'object') return [];
      const meaning = type.kind === 'name' && depth < 12 && propertiesOf(type) && meaningOf(type);
      const parts = type.kind === 'intersection' ? type.args : meaning && [meaning];
      return parts ? parts.flatMap((part) => rest(part, depth + 1)) : [type];
    };
    const fitsEach = (parts: Type[]) => parts.every((part) => this.fits(a, part, giver));
    if (slots.length === 0) return fitsEach(b.args);
    const isMatched = a.kind === 'intersection' && giver === 'library' && fitsEach(b.args);
    return isMatched || fitsEach([{ kind: 'object', slots }, ...rest(b, 0)]);
  }
}
