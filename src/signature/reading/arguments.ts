// The type arguments that a reading shows.

import { isKeyword, type TypeOf, type TypeParameter, variable } from '../../library/type.ts';
import { type Definition, type Placed, Scope } from './definitions.ts';
import type { Unfolding } from './unfolding.ts';

/** An argument that nobody writes or searches for: `Uint8Array<ArrayBufferLike>`, `DateTime<true>`. */
function isSetting(
  arg: Placed,
  parameter: TypeParameter,
  within: Scope,
  unfolding: Unfolding,
): boolean {
  if (!parameter.fallback || !parameter.bound) return false;
  const bound = unfolding.settled({ type: parameter.bound, scope: within });
  if (isKeyword(bound.type, 'boolean')) return true;
  if (bound.type.kind !== 'named' || unfolding.collectionIn(bound)) return false;
  const given = unfolding.definitionOf(arg.type);
  const usual = unfolding.settled({ type: parameter.fallback, scope: within });
  return (
    arg.type === usual.type ||
    [arg, usual].every(({ type }) => type.kind === 'record' && type.fields.length === 0) ||
    unfolding.openVariable(arg)?.parameter === parameter ||
    (given !== undefined &&
      [usual, bound].some(({ type }) => unfolding.definitionOf(type) === given))
  );
}

/** An alias's as they are given; else each argument or its default, less those at the end that say nothing. */
export function givenArguments(
  definition: Definition,
  { type, scope }: Placed<TypeOf<'named'>>,
  unfolding: Unfolding,
): Placed[] {
  const { typeParameters, form } = definition;
  const within = Scope.applying(definition, type.args, scope);
  const args = typeParameters.map(({ name }) =>
    unfolding.settled({ type: variable(name), scope: within }),
  );
  if (form === 'alias') return args.slice(0, type.args.length);
  const last = args.findLastIndex((arg, i) => {
    const parameter = typeParameters[i] ?? { name: '' };
    // `Effect<A, never, never>` is written, and searched for, as `Effect<A>`.
    const isDefault = ['never', 'any'].some(
      (name) => isKeyword(arg.type, name) && isKeyword(parameter.fallback, name),
    );
    return !isSetting(arg, parameter, within, unfolding) && (i === 0 || !isDefault);
  });
  return args.slice(0, last + 1);
}
