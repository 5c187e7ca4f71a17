// What a call gives, and what it adds to its arguments.

import * as ts from 'typescript/ast';
import { identifiersOf } from '../../types/names.ts';
import { usesArguments } from '../../types/untyped-functions.ts';
import { accessedKey } from './expressions.ts';
import { wellKnownCall } from './well-known-calls.ts';
import { bind, traceStatements } from './statements.ts';
import { get, isKnown, type Thing, thing, Scope, type Tracer } from './things.ts';

const MAX_NESTED_CALLS = 8;
const WRAPPER = /curry|memo|deprecate|once|promisify|debounce|throttle|wrap/i;

/** With no `args`, each parameter is whatever its caller may give. */
export function enter(callee: Thing, self: Thing, args: Thing[] | undefined, tracer: Tracer) {
  const { code, scope: outer } = callee;
  const { open } = tracer;
  if (!code?.body || !outer || open.includes(code) || open.length >= MAX_NESTED_CALLS) return;
  if (!tracer.mayGoOn()) return;
  const scope = new Scope(ts.isArrowFunction(code) ? outer.self : self, outer);
  if (ts.isFunctionExpression(code) && code.name) scope.declare(code.name.text, callee);
  code.parameters
    .filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this')
    .forEach((parameter, i) => {
      const isOpen = !args || parameter.dotDotDotToken || (parameter.initializer && !args[i]);
      const given = isOpen ? thing('other', parameter) : (args[i] ?? thing('nothing', parameter));
      bind(parameter.name, given, scope, tracer);
    });
  open.push(code);
  if (ts.isBlock(code.body)) traceStatements(code.body.statements, scope, tracer);
  else scope.result = tracer.value(code.body, scope);
  open.pop();
  return scope.result;
}

/** Its author has said what it gives, and the compiler will make more of that than tracing can. */
const statesResult = ({ code }: Thing) =>
  code?.type !== undefined &&
  code.typeParameters !== undefined &&
  !/^(function|object|any|\*)$/i.test(code.type.getText());

const isWithin = (inner: ts.Node, outer: ts.Node | undefined) =>
  ts.findAncestor(inner, (node) => node === outer) !== undefined;

/** `curry(stir)` stands for `stir`, if that was written here, to be wrapped. */
function wrappedBy(node: ts.CallExpression, callee: Thing, args: Thing[], result?: Thing) {
  const [first, ...others] = args;
  if (!first?.code || others.some(({ kind }) => kind === 'function')) return undefined;
  if (first.code.getSourceFile() !== node.getSourceFile() || isWithin(callee.node, node))
    return undefined;
  if (result === first || result?.kind === 'object') return undefined;
  const { code } = result ?? {};
  if (!code) return first.name || WRAPPER.test(callee.name ?? '') ? first : undefined;
  const passesAllOn = code.parameters[0]?.dotDotDotToken ?? usesArguments(code);
  return passesAllOn && !isWithin(code, first.code) ? first : undefined;
}

export function traceCall(
  node: ts.CallExpression,
  scope: Scope,
  tracer: Tracer,
): Thing | undefined {
  const { expression } = node;
  const isMethod = ts.isAccessExpression(expression);
  const owner = isMethod ? tracer.value(expression.expression, scope) : undefined;
  const key = isMethod ? accessedKey(expression, scope, tracer) : undefined;
  const args = node.arguments.map((one) => tracer.value(one, scope));
  const [first, second] = args;
  const path = identifiersOf(expression).map(({ text }) => text);
  if (path.join() === 'require') return first && tracer.required(first.node, first.literal);
  const known = wellKnownCall(path.join('.') || (key ?? ''), { node, owner, args });
  if (known) return known;

  const unknown = thing('other', node);
  if (owner?.code && first && (key === 'call' || key === 'apply'))
    return enter(owner, first, key === 'call' ? args.slice(1) : second?.items, tracer);
  if (owner?.code && key === 'bind' && args.length === 1) return owner;
  if (owner?.items && first && key === 'forEach') {
    for (const item of owner.items) enter(first, unknown, [item], tracer);
    return undefined;
  }
  const callee = owner ? get(owner, key ?? '', expression) : tracer.value(expression, scope);
  if (statesResult(callee)) return undefined;
  const result = enter(callee, owner ?? tracer.globalAt(node), args, tracer);
  const wrapped = wrappedBy(node, callee, args, result);
  if (wrapped)
    return { ...(result?.code ? result : unknown), node, name: undefined, places: [], wrapped };
  return result && (isKnown(result) || result.parent) ? result : undefined;
}
