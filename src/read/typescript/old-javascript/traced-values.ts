// The type of a traced thing: from its code, from its comment's tags, or from the compiler.

import * as ts from 'typescript/ast';
import { asParameter, isKeyword, optionsOf, type Type } from '../../../library/type.ts';
import type { DocComment } from '../../comments/doc-comment.ts';
import { declarationsOf } from '../../compiler/symbols.ts';
import { type Value, valueOfCalls, valueOfType } from '../entries/values.ts';
import type { Call } from '../types/type-reader.ts';
import { plainResult } from '../types/untyped-functions.ts';
import type { Walk } from '../walk.ts';
import { statedType } from './naming-tags.ts';
import { isCalled } from './public-members.ts';
import type { TagTypes } from './tag-types.ts';
import type { Member, Thing } from './tracing/things.ts';

export interface Sources {
  walk: Walk;
  tags: TagTypes;
}

const isLoose = (type: Type | undefined): boolean =>
  !type ||
  isKeyword(type, 'any') ||
  type.kind === 'any' ||
  (type.kind === 'named' && type.name === 'Function') ||
  (type.kind === 'list' && isLoose(type.element));

/** As `any`, `Function` and `(...args) => any` do. */
export const saysLittle = ({ type, calls }: Value): boolean =>
  calls.length > 0
    ? calls.every(({ params }) => params.map(asParameter).every((one) => isLoose(one.type)))
    : isLoose(type);

function callsOfCode({ code }: Thing, walk: Walk): Call[] {
  if (!code) return [];
  const all = ts.isFunctionDeclaration(code)
    ? declarationsOf(walk.checker.getSymbolOfNode(code)).filter(ts.isFunctionDeclaration)
    : [];
  return valueOfCalls(all.includes(code as ts.FunctionDeclaration) ? all : [code], walk).calls;
}

/** To the compiler, `this` in an object literal is that literal, and what is filled in later is `{}`. */
function withPlainResult(call: Call, { code }: Thing, { checker, types }: Walk): Call {
  const { result } = call;
  if (!code || code.type || !optionsOf(result).some(({ kind }) => kind === 'record')) return call;
  const isUnfit = (one: Type) =>
    one.kind === 'record' &&
    (one.fields.length === 0 || one.fields.some(({ type }) => type.kind === 'ellipsis'));
  const plain = plainResult(code, checker, types.names);
  if (!plain && !optionsOf(result).some(isUnfit)) return call;
  return types.variantOf(call, { result: plain ?? { kind: 'any' } });
}

function inferred({ kind, node, parent }: Thing, walk: Walk): Value {
  const { checker, types } = walk;
  if (kind === 'nothing' || ts.isSourceFile(node)) return { calls: [] };
  const checked = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(node));
  const type = types.inferred(types.resolved().type(checked), node);
  const made = ts.isNewExpression(node) && parent?.prototypeOf;
  const isEmpty = type?.kind === 'list' && isKeyword(type.element, 'never');
  if (isEmpty) return valueOfType({ kind: 'list', element: { kind: 'any' } }, walk);
  if (type || !made || !made.name) return valueOfType(type, walk);
  const symbol = made.code && checker.getSymbolOfNode(made.code);
  const target = symbol && walk.references.targetOf(symbol);
  return valueOfType({ kind: 'named', name: made.name, args: [], target }, walk);
}

export function valueOfMember(
  { value, nodes, isGetter }: Member,
  comment: DocComment | undefined,
  { walk, tags }: Sources,
): Value {
  const file = (nodes[0] ?? value.node).getSourceFile();
  const written = [...nodes, ...value.places]
    .map((node) => (ts.isBinaryExpression(node) || ts.isVariableDeclaration(node)) && node.type)
    .find(Boolean);
  const isFunction = !isGetter && isCalled(value, comment);
  const stated = written
    ? walk.types.type(written)
    : comment && !isFunction && tags.type(statedType(comment), file);
  if (stated && !(isFunction && isLoose(stated))) return valueOfType(stated, walk);
  const calls = callsOfCode(value, walk).map((call) => withPlainResult(call, value, walk));
  const [first] = calls;
  if (isGetter) return valueOfType(first?.result.kind === 'any' ? undefined : first?.result, walk);
  if (!isFunction) return inferred(value, walk);
  if (comment && calls.length <= 1) calls[0] = tags.call(comment, file, first);
  return { type: calls[0], shape: calls[0], calls };
}
