// Who makes the values of each named type. A wider type is welcome in what users pass, and a
// burden in what they get back.

import { memberPath } from '../../library/member-names.ts';
import { definesType, type Entry } from '../../library/model.ts';
import type { Release } from '../release.ts';
import { type Giver, otherGiver } from '../types/shapes.ts';
import { propertiesOf } from '../types/built-ins.ts';
import { isComputed } from '../types/opaque.ts';
import { isCall } from '../types/print.ts';
import { isNamed, partsOf, type Type, type TypeOf } from '../types/type.ts';

/** Whether the entry belongs to the instances of an interface or alias, rather than to a value. */
function typeAround(entry: Entry, release: Release): Entry | undefined {
  const owner = release.ownerOf(entry);
  if (!owner || owner.kind === 'class') return undefined;
  if (!definesType(owner)) return typeAround(owner, release);
  return memberPath(entry).startsWith('#') ? owner : undefined;
}

function giversByName(releases: Release[], isUsersAlone: (type: TypeOf<'name'>) => boolean) {
  const byName = new Map<string, Set<Giver>>();
  // Those that some value has, where others are only tables for `keyof Events` and `Events[K]`.
  const held = new Set<string>();
  const tables = new WeakSet<Type>();
  for (const release of releases) {
    const seen = new Set<string>();
    const queue: [Type | undefined, Giver][] = [];
    for (const entry of release.entries.values())
      if (!typeAround(entry, release))
        queue.push([release.meaningOf(entry).value?.body, 'library']);
    for (const [type, giver] of queue) {
      if (!type) continue;
      if (type.kind === 'name' && !tables.has(type)) held.add(type.name);
      if (type.kind === 'name' && isNamed(type, 'keyof', '[]') && type.args[0])
        tables.add(type.args[0]);
      for (const part of partsWithGivers(type, giver)) queue.push(part);
      if (type.kind !== 'name' || !type.define || seen.has(giver + type.name)) continue;
      seen.add(giver + type.name);
      if (giver === 'library' && isUsersAlone(type)) continue;
      byName.set(type.name, new Set([...(byName.get(type.name) ?? []), giver]));
      if (release.entries.get(type.name)?.kind !== 'class')
        queue.push([type.define()?.body, giver]);
    }
  }
  return { byName, held };
}

export class Givers {
  private readonly byName: Map<string, Set<Giver>>;
  private readonly held: Set<string>;

  /** Both versions count, so that it does not matter which is the older. */
  constructor(releases: Release[]) {
    // Options that the library shows back to its user are still the user's.
    const first = giversByName(releases, () => false);
    this.held = first.held;
    this.byName = giversByName(releases, (type) => {
      const slots = first.byName.get(type.name)?.has('user') ? propertiesOf(type) : undefined;
      return Boolean(slots?.length && slots.every(({ optional }) => optional));
    }).byName;
  }

  /** Whether it has methods and the library gives it, so that users do not write their own. */
  isLibraryMade(type: TypeOf<'name'>): boolean {
    return Boolean(
      this.byName.get(type.name)?.has('library') &&
      propertiesOf(type)?.some((slot) => partsOf(slot.type, 'intersection').every(isCall)),
    );
  }

  /** For the type that the entry declares. One that nothing mentions is there for users to make. */
  ofType(entry: Entry, release: Release): Giver[] {
    if (entry.kind === 'class') return ['library'];
    const known = this.byName.get(release.identityOf(entry));
    if (known) return [...known];
    // What a type computes from its arguments, users both make and read.
    const { variables = [], body } = release.meaningOf(entry).type ?? {};
    return variables.length > 0 && body && isComputed(body) ? ['user', 'library'] : ['user'];
  }

  /** For the value that the entry declares. Users do not implement what the library makes itself. */
  ofValue(entry: Entry, release: Release): Giver[] {
    const around = typeAround(entry, release);
    const givers = around ? this.ofType(around, release) : ['library' as const];
    const isCalled = entry.kind === 'method' || entry.kind === 'call signature';
    return isCalled && givers.includes('library') ? ['library'] : givers;
  }

  /** Whether users write objects that have this member. */
  isImplemented(entry: Entry, release: Release): boolean {
    const around = typeAround(entry, release);
    const identity = around && release.identityOf(around);
    if (!identity || (this.byName.has(identity) && !this.held.has(identity))) return false;
    return (
      entry.kind === 'property' ||
      (entry.kind === 'method' && this.ofValue(entry, release).includes('user'))
    );
  }
}

function partsWithGivers(type: Type, giver: Giver): [Type | undefined, Giver][] {
  const by = (who: Giver, types: (Type | undefined)[]) =>
    types.map((part): [Type | undefined, Giver] => [part, who]);
  switch (type.kind) {
    case 'function':
      return [
        ...by(
          otherGiver(giver),
          type.slots.map((slot) => slot.type),
        ),
        [type.result, giver],
      ];
    case 'generic':
      return [
        ...by(
          otherGiver(giver),
          type.variables.map(({ bound }) => bound),
        ),
        [type.body, giver],
      ];
    default:
      return by(giver, 'slots' in type ? type.slots.map((slot) => slot.type) : type.args);
  }
}
