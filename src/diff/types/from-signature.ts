// What is peculiar to a Hindley-Milner signature: its spellings, aliases, constraints, and variables
// that nothing declares.

import { type Alias, keyword, type Signature, type Type as Tree } from '../../library/type.ts';
import { nodesOf, rewrite } from '../../library/type-walk.ts';
import { expandAliases } from '../../signature/aliases.ts';
import { normalName, typeInLowerCase, unqualified } from '../../signature/spellings.ts';
import { normalClass } from '../../signature/type-classes.ts';
import { Projection } from './projection.ts';
import { named, type Type, type Variable, withVariables } from './type.ts';

/** Those that the comparison knows, by their TypeScript names. */
const PRIMITIVES = new Map(
  Object.entries({ Any: 'unknown', Undefined: 'undefined', String: 'string', Number: 'number' }),
);

function applying(spelling: string, args: Tree[]): Tree {
  const name = normalName(unqualified(spelling));
  const [first = keyword('unknown'), second] = args;
  if (name === 'Pair' && second) return { kind: 'tuple', items: args };
  if (name === 'Nullable') return { kind: 'union', options: [first, applying('Null', [])] };
  if ((name === 'Fn' || name === 'Function') && second)
    return { kind: 'function', params: [first], result: second };
  // A key is a string whatever it is called, and `Object` is `{k: *}`.
  const given = name === 'StrMap' || name === 'Array' ? [args.at(-1) ?? first] : args;
  return { kind: 'named', name: PRIMITIVES.get(name) ?? name, args: given };
}

function respelled(node: Tree): Tree {
  if (node.kind === 'named') return applying(node.name, node.args);
  if (node.kind === 'dictionary') return applying('StrMap', [node.value]);
  if (node.kind === 'any') return keyword('unknown');
  if (node.kind === 'tuple' && node.items.length === 0) return keyword('undefined');
  const name = node.kind === 'variable' && typeInLowerCase(node.name);
  return name ? applying(name, node.args) : node;
}

/** `offset` is where its text stands among the entry's overloads. */
export function fromSignature(
  signature: Signature,
  offset: number,
  aliasNamed: (name: string) => Alias | undefined,
): Type {
  const { constraints, type } = expandAliases(signature, aliasNamed) ?? signature;
  const tree = rewrite(type, (node) => ({ ...respelled(node), span: node.span }));
  const names = new Set(nodesOf(tree).flatMap((n) => (n.kind === 'variable' ? n.name : [])));
  const variables = [...names].map((name): Variable => ({ name }));
  const projection = new Projection({
    offset,
    reference: ({ name }) => ({ ...named(name), isCovariant: true }),
  }).knowing(variables);
  for (const { className, args, span } of constraints) {
    const subject = args.at(-1);
    const variable = subject?.kind === 'variable' && variables.find((v) => v.name === subject.name);
    if (!variable) continue;
    (variable.classes ??= []).push(normalClass(unqualified(className)));
    variable.span ??= projection.moved(span);
  }
  return withVariables(variables, projection.of(tree));
}
