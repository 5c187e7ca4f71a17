// How named types fit, by their arguments or by what they stand for, given how their parts do.

import { baseName } from '../../library/names.ts';
import { basesOf, isCovariant, meaningOf, standsInFor, widened } from './built-ins.ts';
import type { Rules } from './rules.ts';
import type { Fits, Giver } from './shapes.ts';
import { ANY, applied, argumentsFor, keyOf, type Type, type TypeOf } from './type.ts';

export class Names {
  private readonly fits: Fits;
  private readonly rules: Rules;
  /** The pairs of names being unfolded. One that comes up again within itself is taken to fit. */
  private readonly assumed = new Map<string, boolean>();

  constructor(fits: Fits, rules: Rules) {
    this.fits = fits;
    this.rules = rules;
  }

  fitsByName(a: TypeOf<'name'>, b: TypeOf<'name'>, giver: Giver): boolean {
    // A type may have an entry, or its package be installed, in one version only.
    const isSame =
      a.name === b.name ||
      (!(a.define && b.define) &&
        !(a.origin && b.origin) &&
        /^[\w$.]+$/.test(a.label ?? a.name) &&
        !/^\d/.test(a.name) &&
        baseName(a.label ?? a.name) === baseName(b.label ?? b.name));
    if (!isSame && !standsInFor(a.name, b.name)) return false;
    // The version that has more parameters knows their defaults.
    const fuller =
      a.args.length === b.args.length
        ? undefined
        : (a.args.length > b.args.length ? a : b).define?.();
    const filled = ({ args }: TypeOf<'name'>) =>
      fuller ? [...argumentsFor(fuller.variables, args).values()] : args;
    const [from, to] = [filled(a), filled(b)];
    if (isSame && !a.define && from.length !== to.length) return false;
    const every = (test: (x: Type, y: Type, i: number) => boolean) =>
      from.slice(0, to.length).every((arg, i) => test(arg, to[i] ?? ANY, i));
    const fits = (x: Type, y: Type) => this.fits(x, y, giver);
    if (!b.define && isCovariant(b)) return every(fits);
    // With the same test or the same keys, only the branches or the values need fit.
    const isHeld = (i: number) =>
      a.name === '?:'
        ? i > 1
        : a.name === 'Record'
          ? i === 1
          : a.name.startsWith('mapped ') && i === 2;
    const matches = (x: Type, y: Type, i: number) => fits(x, y) && (isHeld(i) || fits(y, x));
    if (every(matches)) return true;
    // Whether `Eq<A>` holds an A or takes one shows in its members.
    const definition = fuller ?? b.define?.();
    if (!definition || this.rules.isExact || !every((x, y) => fits(x, y) || fits(y, x)))
      return false;
    return this.assuming(a, b, giver, () =>
      fits(applied(definition, from), applied(definition, to)),
    );
  }

  private assuming(a: Type, b: Type, giver: Giver, check: () => boolean): boolean {
    // An interface's methods mention it with ever new arguments, so within itself it goes by its
    // name alone, unless the two sides' arguments differ.
    const isObject = (type: Type): type is TypeOf<'name'> =>
      type.kind === 'name' && /object|intersection/.test(type.define?.()?.body.kind ?? '');
    const names = [a, b].map((type) => (isObject(type) ? type.name : keyOf(type))).join(giver);
    const [from, to] = [a, b].map((type) =>
      isObject(type) ? type.args.map((arg) => keyOf(arg)) : [],
    );
    const differ = from?.some((arg, i) => arg !== (to?.[i] ?? arg));
    const key = differ && this.assumed.has(names) ? `${names} again` : names;
    const known = this.assumed.get(key);
    if (known !== undefined) return known;
    this.assumed.set(key, true);
    const holds = check();
    // Only without arguments is the answer the same next time.
    if ([a, b].every((type) => type.kind === 'name' && type.args.length === 0))
      this.assumed.set(key, holds);
    else this.assumed.delete(key);
    return holds;
  }

  fitsUnfolded(a: Type, b: Type, giver: Giver): boolean {
    if (a.kind === 'variable' && a.variable.bound && this.fits(a.variable.bound, b, giver))
      return true;
    if (a.kind === 'name' && b.kind === 'name' && a.name === b.name && a.define && b.define)
      return false;
    if (
      b.kind === 'name' &&
      basesOf(a).some((base) => base.name === b.name && this.fits(base, b, giver))
    )
      return true;
    // What became of each of two exports is told on that export, so the newer of each will do.
    if (a.kind === 'name' && b.kind === 'name' && a.twin && b.twin && a.version !== b.version)
      return giver === 'user'
        ? this.fitsUnfolded({ ...a, ...a.twin }, b, giver)
        : this.fitsUnfolded(a, { ...b, ...b.twin }, giver);
    // Users hand such a value back as they got it, with whatever it has gained.
    const isHandedBack = (type: Type) => type.kind === 'name' && this.rules.isLibraryMade?.(type);
    if (giver === 'user' && isHandedBack(a) && isHandedBack(b) && this.fits(b, a, 'library'))
      return true;
    const wanted = b.kind === 'name' ? meaningOf(b) : undefined;
    const given = a.kind === 'name' ? meaningOf(a) : undefined;
    if (given ?? wanted) {
      // One side at a time first, since a name often stands for the other.
      const check = () =>
        (wanted !== undefined &&
          wanted.kind !== 'intersection' &&
          wanted.kind !== 'object' &&
          this.fits(a, wanted, giver)) ||
        (given !== undefined && this.fits(given, b, giver)) ||
        (wanted !== undefined && !given && this.fits(a, wanted, giver));
      if (this.assuming(a, b, giver, check)) return true;
    }
    const wider = a.kind === 'name' && widened(a);
    return Boolean(wider && this.fits(wider, b, giver));
  }
}
