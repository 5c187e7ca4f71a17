// What an expression comes to.

import * as ts from 'typescript/ast';
import { nameText } from '../../../compiler/symbols.ts';
import {
  callsNaming,
  copyMembers,
  get,
  isKnown,
  prototypeOf,
  put,
  type Thing,
  thing,
} from './things.ts';
import { type Scope, type Tracer, truthOf } from './things.ts';

const { SyntaxKind } = ts;

const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.EqualsToken;

export const functionOf = (code: ts.FunctionLikeDeclaration, scope: Scope): Thing =>
  thing('function', code, {
    code,
    scope,
    name: ts.isFunctionDeclaration(code) ? code.name?.text : undefined,
  });

const lastOf = (node: ts.Node): ts.Node => (isAssignment(node) ? lastOf(node.right) : node);

/** A comment on `var fs = require('fs')` is about the import. */
const isImport = (node: ts.Node) =>
  /^[\w$.]*\(?require\(/.test(node.getSourceFile().text.slice(node.getStart(), node.end));

function variableAt(node: ts.Identifier, scope: Scope, tracer: Tracer): Thing {
  const known = scope.find(node.text);
  if (known) return known;
  const global = tracer.globalAt(node);
  return /^(window|global|globalThis|self)$/.test(node.text)
    ? global
    : get(global, node.text, node);
}

/** The value of `given`, which `place` holds. */
export function held(place: ts.Node, given: ts.Node, scope: Scope, tracer: Tracer): Thing {
  const { serial } = thing('nothing', given);
  const value = tracer.value(given, scope);
  const isMadeHere = value.serial > serial && !ts.isIdentifier(given) && !isImport(lastOf(given));
  if (isMadeHere) value.places.unshift(place);
  tracer.things.set(place, value);
  return value;
}

function keyOf(name: ts.Node, isComputed: boolean, scope: Scope, tracer: Tracer) {
  if (!isComputed) return nameText(name);
  if (ts.isPropertyAccessExpression(name) && name.expression.getText() === 'Symbol')
    return `[${name.getText()}]`;
  const { literal } = tracer.value(name, scope);
  return typeof literal === 'string' ? literal : undefined;
}

export const accessedKey = (node: ts.AccessExpression, scope: Scope, tracer: Tracer) =>
  ts.isPropertyAccessExpression(node)
    ? node.name.text
    : keyOf(node.argumentExpression, true, scope, tracer);

function objectOf(node: ts.ObjectLiteralExpression, scope: Scope, tracer: Tracer): Thing {
  const object = thing('object', node);
  tracer.things.set(node, object);
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      copyMembers(tracer.value(property.expression, scope), object);
      continue;
    }
    const { name } = property;
    const isComputed = ts.isComputedPropertyName(name);
    const key = keyOf(isComputed ? name.expression : name, isComputed, scope, tracer);
    if (key === undefined || ts.isSetAccessorDeclaration(property)) continue;
    const value = ts.isPropertyAssignment(property)
      ? held(property, property.initializer, scope, tracer)
      : ts.isShorthandPropertyAssignment(property)
        ? held(property, name, scope, tracer)
        : { ...functionOf(property, scope), places: [property] };
    tracer.things.set(property, value);
    put(object, key, { value, nodes: [property], isGetter: ts.isGetAccessorDeclaration(property) });
  }
  return object;
}

function assign(node: ts.BinaryExpression, scope: Scope, tracer: Tracer): Thing {
  const { left, right } = node;
  const owner = ts.isAccessExpression(left) ? tracer.value(left.expression, scope) : undefined;
  const key = ts.isAccessExpression(left) ? accessedKey(left, scope, tracer) : undefined;
  // In `a.x = a.y = …` the members keep the order in which they are written.
  if (owner && key && isAssignment(right) && !owner.members.has(key))
    owner.members.set(key, { value: thing('nothing', node), nodes: [] });
  const value = held(node, right, scope, tracer);
  if (ts.isIdentifier(left)) scope.assign(left.text, value);
  if (!owner || key === undefined) return value;
  // A helper that wraps a method in place, to warn or to count, leaves it the method that it was.
  const name = ts.isElementAccessExpression(left) ? left.argumentExpression : undefined;
  const given = name && ts.isIdentifier(name) ? scope.find(name.text) : undefined;
  if (given && owner.members.get(key)?.value.code) return value;
  put(owner, key, { value, nodes: [...(given ? callsNaming(given) : []), node] });
  return value;
}

const told = (node: ts.Node, literal: string | boolean | undefined) =>
  thing('other', node, { literal });

const either = (first: Thing, second: Thing) =>
  isKnown(first) || !isKnown(second) ? first : second;

function binary(node: ts.BinaryExpression, scope: Scope, tracer: Tracer): Thing | undefined {
  const side = (part: ts.Node) => tracer.value(part, scope);
  const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
  if (operator === '=') return assign(node, scope, tracer);
  if (!/^(,|(\|\||\?\?)=?|&&|[=!]==?|\+)$/.test(operator)) return undefined;
  const left = side(node.left);
  const truth = truthOf(left);
  if (operator === ',') return side(node.right);
  if (/^(\|\||\?\?)=$/.test(operator)) return truth ? left : assign(node, scope, tracer);
  if (operator === '&&' ? truth === false : /^[|?]/.test(operator) && truth) return left;
  const right = side(node.right);
  if (/^[&|?]/.test(operator)) {
    const isSettled = operator === '&&' && truthOf(right) === false;
    return truth !== undefined || isKnown(right) || isSettled ? right : undefined;
  }
  if (left.literal === undefined || right.literal === undefined) return undefined;
  if (operator === '+') return told(node, `${left.literal}${right.literal}`.slice(0, 200));
  return told(node, (left.literal === right.literal) === operator.startsWith('='));
}

function typeOf(value: Thing): string | undefined {
  if (value.literal !== undefined) return typeof value.literal;
  return value.kind === 'other' ? undefined : value.kind === 'nothing' ? 'undefined' : value.kind;
}

/** None where only the compiler may know. */
export function traceExpression(node: ts.Node, scope: Scope, tracer: Tracer): Thing | undefined {
  const of = (part: ts.Node) => tracer.value(part, scope);
  if (ts.isIdentifier(node)) return variableAt(node, scope, tracer);
  if (ts.isAccessExpression(node)) {
    const [owner, key] = [of(node.expression), accessedKey(node, scope, tracer)];
    return key === undefined ? undefined : get(owner, key, node);
  }
  if (ts.isBinaryExpression(node)) return binary(node, scope, tracer);
  if (ts.isFunctionExpression(node) || ts.isArrowFunction(node))
    return tracer.things.set(node, functionOf(node, scope)).get(node);
  if (ts.isClassLikeDeclaration(node)) return thing('function', node, { name: node.name?.text });
  if (ts.isObjectLiteralExpression(node)) return objectOf(node, scope, tracer);
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAsExpression(node)
  )
    return of(node.expression);
  if (ts.isStringLiteral(node)) return told(node, node.text);
  if (ts.isArrayLiteralExpression(node))
    return thing('other', node, { items: node.elements.map(of) });
  if (ts.isNewExpression(node))
    return thing('other', node, { parent: prototypeOf(of(node.expression)) });
  if (ts.isTypeOfExpression(node)) return told(node, typeOf(of(node.expression)));
  if (ts.isConditionalExpression(node)) {
    const truth = truthOf(of(node.condition));
    if (truth !== undefined) return of(truth ? node.whenTrue : node.whenFalse);
    const value = either(of(node.whenTrue), of(node.whenFalse));
    return isKnown(value) ? value : undefined;
  }
  if (ts.isPrefixUnaryExpression(node)) {
    const truth = truthOf(of(node.operand));
    const isNot = node.operator === SyntaxKind.ExclamationToken && truth !== undefined;
    return isNot ? told(node, !truth) : undefined;
  }
  if (ts.isVoidExpression(node)) of(node.expression);
  if (ts.isVoidExpression(node) || node.kind === SyntaxKind.NullKeyword)
    return thing('nothing', node);
  if (node.kind === SyntaxKind.TrueKeyword) return told(node, true);
  return node.kind === SyntaxKind.ThisKeyword ? scope.self : undefined;
}
