// Finds what `Just`, `E.left`, `new Decimal` or `DateTime.fromISO` means in a library. A query may
// name nothing but a constructor or a factory, or it would be a program.

import { baseName } from '../../library/names.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { named, optionsOf } from '../../library/type.ts';
import type { Catalogue, Listed } from './catalogue.ts';
import { nameOf, type Shape } from './shapes.ts';

export interface Constructor {
  entry: Listed;
  /** The name of the type that it makes, where that is known. */
  type: string;
}

const CUSTOMARY = /^(\p{Lu}.*|some|none|just|nothing|left|right|both|ok|err|succeed|fail|nil)$/u;

/** The `E` of `E.left` may be short for `Either`. */
const initials = (name: string) => name.replace(/\P{Lu}/gu, '');

/** The class or interface of the library that a call gives, if it gives one. */
export function madeBy({ result, isMethod }: Shape, types: Set<string>): string | undefined {
  return isMethod
    ? undefined
    : optionsOf(result)
        .map(nameOf)
        .find((name) => types.has(name));
}

export const typesOf = ({ ancestors = [] }: Catalogue): Set<string> =>
  new Set(ancestors.map(([name]) => name));

/** By its whole name, which may follow that of the package: `Decimal`, `moment`, `moment.utc`. */
function findFactory(name: string, catalogue: Catalogue): Constructor | undefined {
  const types = typesOf(catalogue);
  for (const spelling of [name, name.slice(name.indexOf('.') + 1)]) {
    for (const entry of catalogue.entries) {
      if (!entry.imported || (entry.name !== spelling && entry.imported.access !== spelling))
        continue;
      const own = nameOf(named(entry.name));
      const type = types.has(own)
        ? own
        : entry.shapes.map((shape) => madeBy(shape, types)).find(Boolean);
      if (type) return { entry, type };
    }
  }
  return undefined;
}

export function findConstructor(
  name: string,
  isCalled: boolean,
  catalogue: Catalogue,
): Constructor | undefined {
  const functions = catalogue.entries.filter(({ isClass }) => !isClass);
  const customary = findCustomary(name, isCalled, functions);
  const factory = isCalled ? findFactory(name, catalogue) : undefined;
  const isItself =
    factory?.entry.isClass && factory.entry.name === name && customary?.entry.name !== name;
  return factory && (isItself || !customary || customary.entry === factory.entry)
    ? factory
    : customary;
}

function findCustomary(
  name: string,
  isCalled: boolean,
  entries: Listed[],
): Constructor | undefined {
  const base = baseName(name);
  if (!CUSTOMARY.test(base)) return undefined;
  // `Option.some` wraps whatever it is given, and `Array.some` does not.
  const wraps = ({ params }: Shape) =>
    /^\p{Lu}/u.test(base) || (isCalled ? params[0]?.kind === 'variable' : params.length === 0);
  const candidates = entries.flatMap((entry) => {
    const shapes = entry.imported && baseName(entry.name) === base ? entry.shapes : [];
    const shape = shapes.find((found) => wraps(found) || (!isCalled && found.calls[0] === 0));
    return shape ? [{ entry, type: nameOf(shape.result) }] : [];
  });
  if (candidates.length < 2) return candidates[0];

  const prefix = name.slice(0, -base.length);
  const mentions = new Map<string, number>();
  for (const { params, result } of entries.flatMap(({ shapes }) => shapes)) {
    for (const type of [...params, result].flatMap((part) => nodesOf(part)).map(nameOf))
      mentions.set(type, (mentions.get(type) ?? 0) + 1);
  }
  const merits = ({ entry, type }: Constructor) => [
    Number(entry.name === name),
    Number(prefix !== '' && initials(entry.name.slice(0, -base.length)) === initials(prefix)),
    // `TaskEither.left` is mentioned often too, but is not what `left` alone means.
    -(type.match(/\p{Lu}/gu)?.length ?? Infinity),
    mentions.get(type) ?? 0,
    -entry.name.length,
  ];
  return candidates.sort((a, b) => {
    const theirs = merits(a);
    return (
      merits(b)
        .map((merit, i) => merit - (theirs[i] ?? 0))
        .find(Boolean) ?? 0
    );
  })[0];
}
