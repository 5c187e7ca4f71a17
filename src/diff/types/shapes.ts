// How functions, tuples and objects fit one another, given how their parts do.

import { meaningOf, propertiesOf, standsInFor } from './built-ins.ts';
import {
  ANY,
  isNamed,
  joined,
  named,
  partsOf,
  type Slot,
  type Type,
  type TypeOf,
  UNKNOWN,
} from './type.ts';

/** Who makes the value: a result comes from the library, an argument from its user. */
export type Giver = 'library' | 'user';

export const otherGiver = (giver: Giver): Giver => (giver === 'user' ? 'library' : 'user');

export type Fits = (given: Type, expected: Type, giver: Giver) => boolean;

const UNDEFINED = named('undefined');

const valueOf = ({ type, optional }: Slot): Type =>
  optional ? joined('union', [type, UNDEFINED]) : type;

const isList = (type: Type) => isNamed(type, 'Array', 'ReadonlyArray');

const itemOf = (list: Type): Type =>
  list.kind === 'name' && isList(list)
    ? (list.args[0] ?? ANY)
    : isNamed(list, 'any')
      ? list
      : named('[]', list, named('number'));

const least = (slots: Slot[]) => slots.filter(({ optional, rest }) => !optional && !rest).length;
const most = (slots: Slot[]) => (slots.some(({ rest }) => rest) ? Infinity : slots.length);

/** `...args: [a: A, b: B]` is two parameters. */
const spread = (slots: Slot[]): Slot[] =>
  slots.flatMap((slot) =>
    slot.rest && slot.type.kind === 'tuple' ? spread(slot.type.slots) : slot,
  );

/** One signature for each number of arguments that a function takes. */
export function callsOf(type: TypeOf<'function'>): Type[] {
  const required = type.slots.map((slot) => ({ ...slot, optional: false }));
  return [...type.slots.keys(), type.slots.length]
    .filter((count) => count === type.slots.length || type.slots[count]?.optional)
    .map((count) => ({ ...type, slots: required.slice(0, count) }));
}

export class Shapes {
  private readonly fits: Fits;
  private readonly isExact: boolean;

  constructor(fits: Fits, isExact: boolean) {
    this.fits = fits;
    this.isExact = isExact;
  }

  fitsByShape(a: Type, b: Type, giver: Giver): boolean {
    const fits = (x: Type, y: Type) => this.fits(x, y, giver);
    if (a.kind === 'function' && b.kind === 'function') return this.fitsCall(a, b, giver);
    if (a.kind === 'tuple' && b.kind === 'tuple')
      return (
        least(a.slots) >= least(b.slots) &&
        most(a.slots) <= most(b.slots) &&
        this.fitsInOrder(a.slots, b.slots, giver)
      );
    if (b.kind === 'object') return this.fitsProperties(a, b.slots, giver);
    if (b.kind !== 'name') return false;
    const [first = ANY, second = ANY] = b.args;
    if (a.kind === 'tuple' && b.name === 'Readonly') return fits(a, first);
    if (a.kind === 'tuple' && (b.name === 'Array' || standsInFor('Array', b.name)))
      return a.slots.every(({ type, rest }) => fits(rest ? itemOf(type) : type, first));
    if (
      a.kind === 'object' &&
      (b.name === 'StrMap' || (b.name === 'Record' && isNamed(first, 'string')))
    )
      return a.slots.every(({ type }) => fits(type, b.name === 'StrMap' ? first : second));
    if (b.name === 'Function') return a.kind === 'function';
    if (b.name !== 'object') return false;
    return a.kind === 'name'
      ? !a.define && /^[A-Z]/.test(a.name) && !meaningOf(a)
      : a.kind !== 'variable';
  }

  private fitsProperties(a: Type, wanted: Slot[], giver: Giver): boolean {
    const slots = propertiesOf(a);
    if (!slots)
      return (
        wanted.length === 0 &&
        a.kind !== 'variable' &&
        !isNamed(a, 'unknown', 'null', 'undefined', 'void') &&
        !(a.kind === 'name' && a.define)
      );
    const given = new Map(slots.map((slot) => [slot.name, slot]));
    const names = new Set(wanted.map(({ name }) => name));
    // An option that is gone is an error where it is passed, as a property is where it is read.
    if (
      giver === 'user' &&
      names.size > 0 &&
      slots.some(({ name, optional }) => optional && !names.has(name))
    )
      return false;
    return wanted.every((slot) => {
      const own = given.get(slot.name);
      if (!own) return giver === 'user' && Boolean(slot.optional);
      if (giver === 'library' && own.readonly && !slot.readonly && !slot.isMethod) return false;
      if (
        giver === 'library' &&
        slot.taken &&
        !this.fits(slot.taken, own.taken ?? own.type, 'user')
      )
        return false;
      return (slot.optional || !own.optional) && this.fits(own.type, valueOf(slot), giver);
    });
  }

  private fitsInOrder(given: Slot[], wanted: Slot[], giver: Giver): boolean {
    if (
      given.length === wanted.length &&
      given.every(({ rest }, i) => Boolean(rest) === Boolean(wanted[i]?.rest))
    )
      return given.every((slot, i) => {
        const [x, y] = [valueOf(slot), valueOf(wanted[i] ?? slot)];
        return slot.rest && isList(x) && isList(y)
          ? this.fits(itemOf(x), itemOf(y), giver)
          : this.fits(x, y, giver);
      });
    const at = (slots: Slot[], i: number) => {
      const rest = slots.slice(0, i + 1).find((slot) => slot.rest);
      return rest ? itemOf(rest.type) : slots[i] && valueOf(slots[i]);
    };
    return Array.from({ length: Math.max(given.length, wanted.length) }).every((_, i) => {
      const [x, y] = [at(given, i), at(wanted, i)];
      return !x || !y || this.fits(x, y, giver);
    });
  }

  /** The library's function must take every call; the user's callback may ignore arguments. */
  private fitsCall(a: TypeOf<'function'>, b: TypeOf<'function'>, giver: Giver): boolean {
    const [own, passed] = [spread(a.slots), spread(b.slots)];
    const isLenient = !this.isExact;
    const takes =
      giver === 'user' && isLenient
        ? most(own) === Infinity || own.length <= most(passed)
        : least(own) <= least(passed) && most(own) >= most(passed);
    const caller = otherGiver(giver);
    return (
      takes &&
      (!a.receiver || this.fits(b.receiver ?? UNKNOWN, a.receiver, caller)) &&
      this.fitsInOrder(passed, own, caller) &&
      ((isLenient &&
        partsOf(b.result, 'union').some((part) => isNamed(part, 'void')) &&
        (giver === 'library' || b.result.kind !== 'union')) ||
        this.fits(a.result, b.result, giver))
    );
  }
}
