// What statements declare and assign. Where a test cannot be told, both of its branches count.

import * as ts from 'typescript/ast';
import { isFromJsdoc, nameText } from '../../../compiler/symbols.ts';
import { functionOf, held } from './expressions.ts';
import { get, isKnown, type Thing, thing, truthOf, type Scope, type Tracer } from './things.ts';

export function bind(name: ts.Node, value: Thing, scope: Scope, tracer: Tracer): void {
  if (ts.isIdentifier(name)) return scope.declare(name.text, value);
  for (const element of ts.isBindingPattern(name) ? name.elements : []) {
    if (!element.name) continue;
    const part = ts.isObjectBindingPattern(name)
      ? get(value, nameText(element.propertyName ?? element.name), element)
      : thing('other', element);
    tracer.things.set(element, part);
    bind(element.name, part, scope, tracer);
  }
}

function declareVariable(node: ts.VariableDeclaration, scope: Scope, tracer: Tracer): void {
  const name = nameText(node.name);
  if (!scope.has(name)) scope.declare(name, thing('nothing', node));
  if (!node.initializer) return;
  const value = held(node, node.initializer, scope, tracer);
  if (ts.isIdentifier(node.name)) value.name ??= name;
  bind(node.name, value, scope, tracer);
}

function hoist(statements: readonly ts.Node[], scope: Scope, tracer: Tracer): void {
  for (const node of statements) {
    if (!ts.isFunctionDeclaration(node) || isFromJsdoc(node)) continue;
    const value = { ...functionOf(node, scope), places: [node] };
    tracer.things.set(node, value);
    if (node.name) scope.declare(node.name.text, value);
  }
}

export const keysOf = (owner: Thing): Thing[] =>
  [...owner.members.keys()]
    .filter((key) => key !== 'prototype')
    .map((literal) => thing('other', owner.node, { literal }));

function loop(node: ts.ForInStatement | ts.ForOfStatement, scope: Scope, tracer: Tracer): void {
  const { initializer } = node;
  const name = ts.isVariableDeclarationList(initializer)
    ? initializer.declarations[0]?.name
    : initializer;
  const over = tracer.value(node.expression, scope);
  for (const item of (ts.isForInStatement(node) ? keysOf(over) : over.items) ?? []) {
    if (!name || !tracer.mayGoOn()) return;
    bind(name, item, scope, tracer);
    traceStatement(node.statement, scope, tracer);
  }
}

/** True if it surely returns. */
function traceStatement(node: ts.Node | undefined, scope: Scope, tracer: Tracer): boolean {
  const trace = (inner: ts.Node | undefined) =>
    tracer.deeper(() => traceStatement(inner, scope, tracer)) ?? false;
  if (!node) return false;
  if (ts.isExpressionStatement(node)) tracer.value(node.expression, scope);
  else if (ts.isVariableStatement(node))
    for (const one of node.declarationList.declarations) declareVariable(one, scope, tracer);
  else if (ts.isExportAssignment(node)) held(node, node.expression, scope, tracer);
  else if (ts.isClassDeclaration(node)) {
    const value = held(node, node, scope, tracer);
    if (node.name) scope.declare(node.name.text, value);
  } else if (ts.isBlock(node)) return traceStatements(node.statements, scope, tracer);
  else if (ts.isTryStatement(node)) return trace(node.tryBlock) || trace(node.finallyBlock);
  else if (ts.isForInStatement(node) || ts.isForOfStatement(node)) loop(node, scope, tracer);
  else if (ts.isIfStatement(node)) {
    const truth = truthOf(tracer.value(node.expression, scope));
    if (truth !== undefined) return trace(truth ? node.thenStatement : node.elseStatement);
    return [node.thenStatement, node.elseStatement].map(trace).every(Boolean);
  } else if (ts.isReturnStatement(node)) {
    const value = node.expression && held(node, node.expression, scope, tracer);
    // Of several that may be returned, only a function or an object is worth a guess.
    if (value && isKnown(value)) scope.result = value;
    else if (value && !scope.result) scope.result = value;
    else if (scope.result && !isKnown(scope.result)) scope.result = thing('other', node);
    return true;
  }
  return false;
}

export function traceStatements(all: readonly ts.Node[], scope: Scope, tracer: Tracer): boolean {
  hoist(all, scope, tracer);
  return all.some((node) => traceStatement(node, scope, tracer));
}
