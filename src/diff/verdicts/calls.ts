// A function's parameters across all its calls: what shows a reordering, or a change in currying.

import { isSame, type Rules } from '../types/fits.ts';
import { partsOf, type Slot, type Type, type Variable, withVariables } from '../types/type.ts';

const MAX_PERMUTED = 6;

export const bodyOf = (type: Type): Type => (type.kind === 'generic' ? type.body : type);

export const variablesOf = (type: Type): Variable[] =>
  type.kind === 'generic' ? type.variables : [];

interface Spine {
  /** The parameters of each call, in turn. */
  calls: Slot[][];
  result: Type;
}

export function spineOf(type: Type): Spine {
  const body = bodyOf(type);
  if (body.kind !== 'function') return { calls: [], result: type };
  const { calls, result } = spineOf(body.result);
  return { calls: [body.slots, ...calls], result };
}

export const parametersOf = (type: Type): Slot[] => spineOf(type).calls.flat();

export const namesOf = (type: Type): string =>
  parametersOf(type)
    .map(({ name }) => name)
    .join();

/** The same function, with these types in the places of its parameters. */
function refilled(type: Type, slots: Slot[]): Type {
  if (type.kind === 'generic') return { ...type, body: refilled(type.body, slots) };
  if (type.kind !== 'function') return type;
  const own = type.slots.map((slot, i) => ({ ...slot, type: slots[i]?.type ?? slot.type }));
  return { ...type, slots: own, result: refilled(type.result, slots.slice(own.length)) };
}

/** `(a, b) -> c` for `a -> b -> c`. */
export function uncurried(type: Type): Type {
  const within = (part: Type): Variable[] =>
    part.kind === 'generic'
      ? [...part.variables, ...within(part.body)]
      : part.kind === 'function'
        ? within(part.result)
        : [];
  const { calls, result } = spineOf(type);
  const body = bodyOf(type);
  return body.kind === 'function'
    ? withVariables(within(type), { ...body, slots: calls.flat(), result })
    : type;
}

function* ordersOf(positions: number[]): Generator<number[]> {
  if (positions.length === 0) yield [];
  for (const first of positions)
    for (const rest of ordersOf(positions.filter((other) => other !== first)))
      yield [first, ...rest];
}

/** The old position of each new parameter, if only their order differs. */
export function newOrder(older: Type, newer: Type, rules: Rules): number[] | undefined {
  const [from, to] = [parametersOf(older), parametersOf(newer)];
  if (from.length !== to.length || from.length < 2) return undefined;
  const positions = [...from.keys()];
  const isMoved = (order: number[]) => order.some((position, i) => position !== i);
  const explains = (order: number[]) =>
    isSame(
      refilled(
        older,
        order.flatMap((i) => from[i] ?? []),
      ),
      newer,
      rules,
    );
  // Names show a swap of two parameters of one type, which no type does.
  const byName = to.map(({ name }) => (name ? from.findIndex((slot) => slot.name === name) : -1));
  const keepsNames = positions.every((position) => byName.includes(position));
  if (keepsNames && isMoved(byName) && explains(byName)) return byName;
  if (keepsNames || from.length > MAX_PERMUTED || explains(positions)) return undefined;
  for (const order of ordersOf(positions)) if (explains(order)) return order;
  return undefined;
}

interface Overloads {
  pairs: [older: Type, newer: Type][];
  gone: Type[];
  fresh: Type[];
}

/** Pairs the parts of two unions or sets of overloads, the most alike first. */
export function paired(
  older: Type[],
  newer: Type[],
  ...tests: ((a: Type, b: Type) => boolean)[]
): Overloads {
  const pairs: Overloads['pairs'] = [];
  const fresh = [...newer];
  let gone = older;
  for (const test of tests) {
    gone = gone.filter((old) => {
      const position = fresh.findIndex((other) => test(old, other));
      const [twin] = position < 0 ? [] : fresh.splice(position, 1);
      if (twin) pairs.push([old, twin]);
      return !twin;
    });
  }
  return { pairs, gone, fresh };
}

/** Whether some overloads were reordered, and nothing else was done. */
export function isReordered(older: Type, newer: Type, rules: Rules): boolean {
  const moves = (a: Type, b: Type) => newOrder(a, b, rules) !== undefined;
  const stays = (a: Type, b: Type) =>
    isSame(a, b, rules) && (namesOf(a) === namesOf(b) || !moves(a, b));
  const [from, to] = [partsOf(older, 'intersection'), partsOf(newer, 'intersection')];
  if (from.length !== to.length) return false;
  // Overloads keep their places as a rule, and there may be dozens.
  if (from.length > MAX_PERMUTED && !from.some((a, i) => to[i] && moves(a, to[i]))) return false;
  const { pairs, gone, fresh } = paired(from, to, stays, moves);
  return gone.length + fresh.length === 0 && pairs.some(([a, b]) => !stays(a, b));
}
