// Finds what `Just`, `some` or `E.left` means in a library. A query may name nothing but a
// constructor, or it would be a program.

import { baseName } from '../../library/names.ts';
import { nodesOf } from '../../library/type-walk.ts';
import type { Listed } from './catalogue.ts';
import { nameOf, type Shape } from './shapes.ts';

export interface Constructor {
  entry: Listed;
  /** The name of the type that it makes, where that is known. */
  type: string;
}

const CUSTOMARY = /^(\p{Lu}.*|some|none|just|nothing|left|right|both|ok|err|succeed|fail|nil)$/u;

/** The `E` of `E.left` may be short for `Either`. */
const initials = (name: string) => name.replace(/\P{Lu}/gu, '');

export function findConstructor(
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
