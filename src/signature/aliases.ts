import { tryParseSignature } from './parse.ts';
import type { Alias, Signature, Type } from '../library/type.ts';
import { nodesOf, rewrite } from '../library/type-walk.ts';
import { SignatureError } from './token-stream.ts';

const DEFINITION = /^\s*(\p{Lu}[\p{L}\p{N}_]*)((?:\s+[\p{L}\p{N}_']+)*)\s*=(?!>)/u;

// Aliases may mention one another, or themselves; these bounds make expansion stop.
const MAX_ROUNDS = 3;
const MAX_EXPANSIONS = 32;
const MAX_ARGUMENT_SIZE = 64;

export const isAliasDefinition = (text: string): boolean => DEFINITION.test(text);

/** Reads `Name a b = type`. */
export function parseAlias(text: string): Alias | SignatureError {
  const found = DEFINITION.exec(text);
  if (!found) return new SignatureError('expected “Name a b = type”', 0);
  const body = tryParseSignature(text.slice(found[0].length));
  if (body instanceof SignatureError) {
    return new SignatureError(body.message, body.offset + found[0].length, body.overLimit);
  }
  return { ...body, name: found[1] ?? '', params: found[2]?.match(/\S+/g) ?? [] };
}

/** By name; the first of a name wins. Text, as a configuration or a stored index has it, is parsed. */
export function aliasTable(definitions: Iterable<Alias | string>): Map<string, Alias> {
  const table = new Map<string, Alias>();
  for (const definition of definitions) {
    const alias = typeof definition === 'string' ? parseAlias(definition) : definition;
    if (!(alias instanceof SignatureError) && !table.has(alias.name)) table.set(alias.name, alias);
  }
  return table;
}

/**
 * Replaces aliases by what they stand for, or returns null if there are none.
 * New nodes take the span of the alias, which is the text a reader sees.
 */
export function expandAliases(
  signature: Signature,
  aliasNamed: (name: string) => Alias | undefined,
): Signature | null {
  const constraints = [...signature.constraints];
  let expansions = 0;

  function expand(use: Type): Type {
    if (use.kind !== 'named' || expansions >= MAX_EXPANSIONS) return use;
    const alias = aliasNamed(use.name);
    // An alias inside another's argument is copied with it, so deep nesting would multiply.
    if (!alias || use.args.some((arg) => nodesOf(arg).length > MAX_ARGUMENT_SIZE)) return use;
    expansions++;
    const substitute = (node: Type): Type => {
      if (node.kind !== 'variable') return { ...node, span: use.span };
      const position = alias.params.indexOf(node.name);
      if (position < 0) return { ...node, name: `${node.name}'`, span: use.span };
      const given = use.args[position] ?? { kind: 'hole' };
      const applied = 'args' in given ? { ...given, args: [...given.args, ...node.args] } : given;
      return { ...applied, span: use.span };
    };
    for (const { className, args } of alias.constraints) {
      constraints.push({ className, args: args.map((arg) => rewrite(arg, substitute)) });
    }
    return rewrite(alias.type, substitute);
  }

  let { type } = signature;
  for (let round = 0, before = -1; round < MAX_ROUNDS && expansions > before; round++) {
    before = expansions;
    type = rewrite(type, expand);
  }
  return expansions > 0 ? { constraints, type } : null;
}
