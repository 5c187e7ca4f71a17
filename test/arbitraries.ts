import fc from 'fast-check';
import { named, variable } from '../src/library/type.ts';
import { rewrite } from '../src/library/type-walk.ts';

const some = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
const name = fc.constantFrom('a', 'b', 'c', 'e');

/** Syntax trees, over names that the real libraries use so that queries find things. */
export const types = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    { weight: 6, arbitrary: name.map((n) => variable(n)) },
    {
      weight: 3,
      arbitrary: fc
        .constantFrom('String', 'Number', 'Integer', 'Boolean', 'Object', 'User')
        .map((n) => named(n)),
    },
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom('Maybe', 'Array', 'StrMap'), tie('type'))
        .map(([n, t]) => named(n, t)),
    },
    fc
      .tuple(fc.constantFrom('Either', 'Pair', 'Future', 'Lens'), tie('type'), tie('type'))
      .map((parts) => named(...parts)),
    fc.tuple(fc.constantFrom('f', 'm'), tie('type')).map(([n, t]) => variable(n, t)),
    { weight: 2, arbitrary: tie('function') },
    tie('type').map((element) => ({ kind: 'list', element })),
    fc.oneof(
      some(tie('type'), 2, 3).map((items) => ({ kind: 'tuple', items })),
      some(tie('type'), 2, 3).map((options) => ({ kind: 'union', options })),
      tie('type').map((t) => ({ kind: 'union', options: [t, named('Undefined')] })),
      tie('type').map((type) => ({ kind: 'record', fields: [{ name: 'x', type }] })),
      tie('type').map((value) => ({ kind: 'dictionary', key: variable('k'), value })),
      tie('type').map((element) => ({ kind: 'rest', element })),
      tie('type').map((type) => ({ kind: 'optional', type })),
      fc.constantFrom({ kind: 'any' }, { kind: 'hole' }, { kind: 'unknown' }),
    ),
  ),
  function: fc.record(
    { kind: fc.constant('function'), params: some(tie('type'), 0, 2), result: tie('type') },
    { noNullPrototype: true },
  ),
}));

export const signatures = fc.record(
  {
    constraints: some(
      fc.constantFrom(
        { className: 'Ord', args: [variable('a')] },
        { className: 'Monad', args: [variable('m')] },
      ),
      0,
      2,
    ),
    type: fc.oneof(
      { weight: 6, arbitrary: types.function },
      types.type,
      fc
        .tuple(types.type, types.type)
        .map(([receiver, result]) => ({ kind: 'method', receiver, result })),
    ),
  },
  { noNullPrototype: true },
);

/** The same signature with other names for its one-letter variables. */
export function renamed({ constraints, type }, salt) {
  const rename = (t) =>
    t.kind === 'variable' && t.name.length === 1
      ? { ...t, name: `v${(t.name.charCodeAt(0) * 7 + salt) % 127}` }
      : t;
  return {
    constraints: constraints.map((c) => ({
      ...c,
      args: c.args.map((arg) => rewrite(arg, rename)),
    })),
    type: rewrite(type, rename),
  };
}
