// What a TypeScript declaration says of a type, or of a value.

import { callOf, type Declaration } from '../../library/model.ts';
import { keyword, type Span, stated, type Type as Tree } from '../../library/type.ts';
import { literal, type Projection } from './projection.ts';
import { type Definition, joined, type Type } from './type.ts';

const LISTED: Tree = { kind: 'record', fields: [], listed: true };

/** An argument in a README's heading, such as `[options]`, `...rest` or `n: number = 1`. */
const ARGUMENT = /(?=\S)(?:\[[^\]]*\]|\{[^}]*\}|\([^)]*\)|<[^>]*>|[^,])+/g;

export const declaresType = ({ form }: Declaration): boolean =>
  form === 'class' || form === 'interface' || form === 'type' || form === 'enum';

/** A class, interface or enum is its members and its bases. What it implements promises no more. */
export function fromTypeDeclaration(declaration: Declaration, projection: Projection): Definition {
  const { typeParameters, type = LISTED, extends: bases = [] } = projection.placed(declaration);
  const variables = projection.declare(typeParameters);
  // A base that leads nowhere is one whose members are written out in its heir.
  const known = bases.filter((base) => base.kind !== 'named' || base.target);
  return { variables, body: joined('intersection', [type, ...known].map(projection.of)) };
}

/** A heading such as `f(x, y)` is in no language, so what it says of types is compared as words. */
function callIn(usage: string): Tree | undefined {
  const [open, close] = [usage.indexOf('(') + 1, usage.lastIndexOf(')')];
  if (open === 0) return undefined;
  const words = (text = '') => (text.trim() ? keyword(text.replace(/\s+/g, '')) : undefined);
  const params = [...usage.slice(open, close).matchAll(ARGUMENT)].map(
    ({ 0: text, index }): Tree => {
      const [, dots, name = '', type] = /^(\.{3})?([^?:=]*)\??(?::([^=]*))?/.exec(text) ?? [];
      const span = { start: open + index, end: open + index + text.length };
      const marks = { rest: Boolean(dots), optional: /[?=]/.test(text) };
      return { kind: 'parameter', name: name.trim(), type: words(type), ...marks, span };
    },
  );
  return { kind: 'function', params, result: words(usage.slice(close + 1)) ?? { kind: 'any' } };
}

/** Undefined where the code is only a name. `whole` is the span of all its text. */
export function fromValueDeclaration(
  declaration: Declaration,
  projection: Projection,
  whole: Span | undefined,
): Type | undefined {
  const { form, name, value } = declaration;
  if (value)
    return {
      ...literal(value),
      span: whole && { start: whole.end - value.length, end: whole.end },
    };
  const tree = form === 'usage' ? callIn(name) : stated(projection.placed(declaration).type);
  if (!tree || form === 'setter') return undefined;
  // A construct signature's entry says `new` already.
  const isOwnCall = tree.kind === 'function' && form === 'signature';
  const type = projection.of(isOwnCall ? { ...tree, construct: undefined } : tree);
  return callOf(declaration) || !type.span ? { ...type, span: whole } : type;
}
