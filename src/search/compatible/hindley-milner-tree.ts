// Our syntax tree in the shape that hindley-milner-parser-js gives.

import { printType } from '../../signature/print.ts';
import { childrenOf } from '../../library/type-walk.ts';
import type { Signature, Type } from '../../library/type.ts';

export interface TypeNode {
  type: string;
  text: string;
  children: TypeNode[];
}

export interface ClassConstraint {
  typeclass: string;
  typevar: string;
}

export const node = (type: string, children: TypeNode[], text = ''): TypeNode => ({
  type,
  text,
  children,
});

/** That parser keeps `a -> (b -> c)` nested; the bracket shows as a span wider than its parts. */
const isBracketed = (t: Type) =>
  t.kind === 'function' && t.span !== undefined && t.span.end !== t.result.span?.end;

function arrowChain(t: Type): TypeNode[] {
  if (t.kind !== 'function' || t.params.length > 1) return [toTypeNode(t)];
  const [param] = t.params;
  const rest = isBracketed(t.result) ? [toTypeNode(t.result)] : arrowChain(t.result);
  return [param ? toTypeNode(param) : node('thunk', []), ...rest];
}

/** Notation that parser lacks becomes a node named for its kind, such as `union` or `tuple`. */
export function toTypeNode(t: Type): TypeNode {
  switch (t.kind) {
    case 'variable':
      return node(
        t.args.length > 0 ? 'constrainedType' : 'typevar',
        t.args.map(toTypeNode),
        t.name,
      );
    case 'named':
      return node('typeConstructor', t.args.map(toTypeNode), t.name);
    case 'function':
      return t.params.length > 1
        ? node('uncurriedFunction', [
            node('parameters', t.params.map(toTypeNode)),
            toTypeNode(t.result),
          ])
        : node('function', arrowChain(t));
    case 'method':
      return node('method', [
        toTypeNode(t.receiver),
        ...(isBracketed(t.result) ? [toTypeNode(t.result)] : arrowChain(t.result)),
      ]);
    case 'record':
      return node(
        'record',
        t.fields.map((field) => node('field', [toTypeNode(field.type)], field.name)),
      );
    default:
      return node(t.kind, childrenOf(t).map(toTypeNode), t.kind === 'literal' ? t.text : '');
  }
}

export const toConstraints = ({ constraints }: Signature): ClassConstraint[] =>
  constraints.map(({ className, args }) => ({
    typeclass: className,
    typevar: args.map(printType).join(' '),
  }));
