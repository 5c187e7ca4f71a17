import { named, type Type, variable } from '../library/type.ts';
import {
  ANY,
  argOf,
  ARROW,
  HOLE,
  isRecord,
  OPTIONAL,
  REST,
  type Term,
  TUPLE,
  UNION,
  UNKNOWN,
} from './term.ts';

/** A normal tree as syntax, for printing. */
export function denormalize(t: Term, nameOf: (variable: number) => string): Type {
  const args = t.args.map((arg) => denormalize(arg, nameOf));
  const [first = { kind: 'hole' }, second = { kind: 'hole' }] = args;
  if (typeof t.head === 'number') return variable(nameOf(t.head), ...args);
  if (isRecord(t)) {
    const names = t.head.slice(1, -1).split(' ');
    return { kind: 'record', fields: names.map((name, i) => ({ name, type: args[i] ?? first })) };
  }
  switch (t.head) {
    case ARROW:
      if (args.length < 2) return named('Function', ...args);
      return {
        kind: 'function',
        params: argOf(t, 0).head === 'Undefined' ? [] : [first],
        result: second,
      };
    case UNION:
      return { kind: 'union', options: args };
    case TUPLE:
      return { kind: 'tuple', items: args };
    case REST:
      return { kind: 'rest', element: first };
    case OPTIONAL:
      return { kind: 'optional', type: first };
    case ANY:
      return { kind: 'any' };
    case HOLE:
      return { kind: 'hole' };
    case UNKNOWN:
      return { kind: 'unknown' };
    default:
      return named(
        t.head,
        ...(t.head === 'Promise' && first.kind === 'hole' ? args.slice(1) : args),
      );
  }
}
