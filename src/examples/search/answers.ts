// Whether a result is the one that the reader wrote, who cannot know just how a library keeps it.

import { equal } from '../run/equal.ts';

/** A typed array as an array, and a library's own kind of Map or Set as JavaScript's. */
function plainer(value: unknown, depth = 3): unknown {
  if (depth === 0) return value;
  const within = (item: unknown) => plainer(item, depth - 1);
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from(value as unknown[], within);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, within(item)]));
  return value instanceof Set ? new Set([...value].map(within)) : value;
}

/** Two instants or amounts of one class are the same, however each was made. */
function haveOneValue(a: unknown, b: unknown): boolean {
  if (!(a instanceof Object && b instanceof Object)) return false;
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) && a.valueOf() === b.valueOf();
}

export function answers(result: unknown, expected: unknown): boolean {
  // `-0` answers a reader who asked for 0.
  if (result === expected || equal(expected, result) || haveOneValue(result, expected)) return true;
  // What is far too long is not copied.
  const sizeOf = (value: unknown) =>
    (Object(value) as { length?: number }).length ?? (Object(value) as { size?: number }).size;
  const size = sizeOf(expected);
  return size !== undefined && size === sizeOf(result) && equal(plainer(expected), plainer(result));
}
