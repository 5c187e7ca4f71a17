// The compiler seldom shows that two computed types agree for all arguments, and its no proves
// nothing. One argument for which they differ does, so likely ones are tried.

import { meaningOf } from '../types/built-ins.ts';
import { ANY, isNamed, mapParts, named, nodesOf, substitute, type Type } from '../types/type.ts';
import { joined, type Variable } from '../types/type.ts';

const MAX_SAMPLES = 32;
const MAX_PATTERNS = 8;

const [STRING, NUMBER] = [named('string'), named('number')];

const objectOf = (inner: Type): Type => ({
  kind: 'object',
  slots: [
    { name: 'a', type: inner },
    { name: 'b', type: NUMBER, optional: true },
  ],
});

const USUAL: Type[] = [
  objectOf(STRING),
  NUMBER,
  named("'a'"),
  named('Array', STRING),
  joined('union', [STRING, named('undefined')]),
  objectOf(objectOf(STRING)),
];

/** Those that are not declared within, each after those that its bound mentions. */
export function freeVariables(types: Type[]): Variable[] {
  const found = new Set<Variable>();
  const seen = new Set<Variable>();
  const visit = (type: Type) => {
    const nodes = nodesOf(type);
    for (const own of nodes.flatMap((node) => (node.kind === 'generic' ? node.variables : [])))
      seen.add(own);
    for (const node of nodes) {
      if (node.kind !== 'variable' || seen.has(node.variable)) continue;
      seen.add(node.variable);
      if (node.variable.bound) visit(node.variable.bound);
      found.add(node.variable);
    }
  };
  types.forEach(visit);
  return [...found];
}

/** A pattern, with a string wherever it leaves something open. */
const closed = (type: Type): Type =>
  type.kind === 'variable' || (type.kind === 'name' && /^(infer|%\d+)$/.test(type.name))
    ? STRING
    : mapParts(type, closed);

/** What the conditional types within test for, which is where their branches part. */
function patternsIn(types: Type[]): Type[] {
  const nodes = types.flatMap(nodesOf);
  const inner = nodes.flatMap(
    (node) => (node.kind === 'name' && node.define && meaningOf(node)) || [],
  );
  return [...nodes, ...inner.flatMap(nodesOf)]
    .flatMap((node) => (node.kind === 'name' && node.name === '?:' && node.args[1]) || [])
    .filter(
      (pattern) => !isNamed(pattern, 'never', 'any', 'unknown') && pattern.kind !== 'variable',
    )
    .slice(0, MAX_PATTERNS)
    .map(closed);
}

/** Lists of arguments for the variables. The first has their bounds; each other varies one of them. */
export function samplesFor(variables: Variable[], types: Type[]): Type[][] {
  const sample = (varied?: Variable, value?: Type) => {
    const values = new Map(variables.map((variable): [Variable, Type] => [variable, ANY]));
    for (const variable of variables) {
      const { bound = STRING } = variable;
      const usual = isNamed(bound, 'any', 'unknown') ? STRING : substitute(bound, values);
      values.set(variable, variable === varied && value ? value : usual);
    }
    return [...values.values()];
  };
  const varied = [...patternsIn(types), ...USUAL].flatMap((value) =>
    variables.map((variable) => [variable, value] as const),
  );
  return [sample(), ...varied.slice(0, MAX_SAMPLES).map((args) => sample(...args))];
}
