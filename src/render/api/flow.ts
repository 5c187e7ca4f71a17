// Which documented types go into a declaration, and which come out.

import { callOf, type Declaration } from '../../library/model.ts';
import { parametersOf, type Target, type Type } from '../../library/type.ts';

export interface Flow<Item> {
  takes: Item[];
  gives: Item[];
}

/** Whoever has one of these around a type has the type, or soon will. */
const WRAPPER = /^(Promise|PromiseLike|(Readonly)?Array|Readonly|Partial|(Async)?Iterable)$/;

/** `A` and `B` of `A<C> | Promise<B[]>`. */
function outermost(type?: Type): Target[] {
  switch (type?.kind) {
    case 'named':
      return [
        ...(type.target ? [type.target] : []),
        ...(WRAPPER.test(type.name) ? type.args.flatMap(outermost) : []),
      ];
    case 'union':
      return type.options.flatMap(outermost);
    case 'intersection':
      return type.parts.flatMap(outermost);
    case 'list':
      return outermost(type.element);
    default:
      return [];
  }
}

export function flowOf(declaration: Declaration): Flow<Target> {
  const { form, type: whole } = declaration;
  const bounds = callOf(declaration)?.typeParameters;
  // `<T extends Shape>(shape: T)` takes a Shape.
  const bounded = (type?: Type) =>
    (type?.kind === 'variable' && bounds?.find(({ name }) => name === type.name)?.bound) || type;
  const takes: Target[] = [];
  let result = form === 'signature' && whole?.kind === 'record' ? whole.fields[0]?.type : whole;
  // A curried function takes what the function that it returns takes.
  for (; result?.kind === 'function'; result = result.result)
    takes.push(...parametersOf(result).flatMap(({ type }) => outermost(bounded(type))));
  return { takes, gives: outermost(result) };
}
