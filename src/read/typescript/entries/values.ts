// The type of a function, a constant or a member, and the calls that it takes.

import * as ts from 'typescript/ast';
import { CheckFlags, type Symbol, SymbolFlags } from 'typescript/sync';
import { asParameter, isKeyword, partsOf, stated, type Type } from '../../../library/type.ts';
import { Scope } from '../../../signature/reading/definitions.ts';
import { declarationsOf, isFromJsdoc, isInJavaScript } from '../../compiler/symbols.ts';
import { isPublic } from '../comments/comments.ts';
import { withoutUndefined } from '../types/checked-types.ts';
import type { Call } from '../types/type-reader.ts';
import { typeParametersAt } from '../types/written.ts';
import { functionsBehind } from '../values/followed.ts';
import type { Walk } from '../walk.ts';

export interface Value {
  /** As it is shown: less the `undefined` of what is optional. None in untyped JavaScript. */
  type?: Type;
  /** The same, past aliases that only rename, and with `typeof` and its kin worked out. */
  shape?: Type;
  /** Its public overloads, unless its type has a name. */
  calls: Call[];
  /** Its type is written as an arrow, after a colon. */
  isArrow?: boolean;
}

/** A function, a constant or a member, as opposed to a class, an enum or a namespace. */
export const isPlainValue = ({ flags }: Symbol): boolean =>
  Boolean(flags & (SymbolFlags.Variable | SymbolFlags.Function | SymbolFlags.ClassMember)) &&
  !(flags & SymbolFlags.Class);

export const publicCalls = (calls: Call[], { types }: Walk): Call[] =>
  calls.filter((call) => {
    const node = types.nodeOfCall(call);
    return !node || isPublic(node);
  });

function callsIn(type: Type, walk: Walk): Call[] {
  if (type.kind === 'intersection') {
    const parts = type.parts.map(
      (part) => walk.unfolding.settled({ type: part, scope: Scope.EMPTY }).type,
    );
    // Only what is written in place can be shown apart, as calls and members.
    const isInPlace = parts.flatMap(partsOf).every(({ kind }) => /^(function|record)$/.test(kind));
    return isInPlace ? parts.flatMap((part) => callsIn(part, walk)) : [];
  }
  const all =
    type.kind === 'record' ? type.fields.flatMap((f) => (f.form === 'call' ? f.type : [])) : [type];
  return all.filter((one): one is Call => one.kind === 'function' && !one.construct);
}

export function valueOfType(type: Type | undefined, walk: Walk, isOptional = false): Value {
  if (!type) return { calls: [] };
  const { type: shape } = walk.unfolding.settled({
    type: isOptional ? withoutUndefined(type) : type,
    scope: Scope.EMPTY,
  });
  return { type, shape, calls: publicCalls(callsIn(shape, walk), walk) };
}

/** An implementation is not one of its overloads. */
export function overloadsAmong(
  nodes: readonly ts.SignatureDeclaration[],
): ts.SignatureDeclaration[] {
  const heads = nodes.filter((node) => isFromJsdoc(node) || !('body' in node && node.body));
  return heads.length > 0 ? heads : nodes.slice(-1);
}

export function valueOfCalls(nodes: readonly ts.SignatureDeclaration[], walk: Walk): Value {
  const calls = overloadsAmong(nodes)
    .filter(isPublic)
    .map((node) => walk.types.call(node));
  return { type: calls[0], shape: calls[0], calls };
}

/** A copy of a member for other type arguments, or by a mapped type, is not what was written. */
function isAsWritten(symbol: Symbol, node: ts.Node, owner: Symbol | undefined): boolean {
  if (symbol.checkFlags & (CheckFlags.Mapped | CheckFlags.Synthetic)) return false;
  if (!(symbol.checkFlags & CheckFlags.Instantiated)) return true;
  const generic = ts.findAncestor(node.parent, (outer) => typeParametersAt(outer).length > 0);
  return !generic || declarationsOf(owner).some((declaration) => declaration === generic);
}

const isFunction = (node: ts.Node): node is ts.SignatureDeclaration =>
  ts.isFunctionLike(node) && !ts.isAccessorDeclaration(node);

/** `owner` is the class or type among whose members it stands. */
export function valueOf(symbol: Symbol, owner: Symbol | undefined, walk: Walk): Value {
  const { checker, types } = walk;
  const nodes = declarationsOf(symbol);
  const node =
    nodes.find(ts.isGetAccessorDeclaration) ?? symbol.valueDeclaration?.resolve() ?? nodes[0];
  if (node && isAsWritten(symbol, node, owner)) {
    if (isFunction(node)) return valueOfCalls(nodes.filter(isFunction), walk);
    const { type: written } = (ts.isSetAccessorDeclaration(node) ? node.parameters[0] : node) as {
      type?: ts.Node;
    };
    if (written) {
      const inJavaScript = isInJavaScript(node);
      const type = types.type(ts.isJSDocOptionalType(written) ? written.type : written);
      return {
        ...valueOfType(type, walk, Boolean(symbol.flags & SymbolFlags.Optional)),
        isArrow: type.kind === 'function' && !inJavaScript,
      };
    }
  }
  const whole = types.resolved().type(checker.getTypeOfSymbol(symbol));
  const type = symbol.flags & SymbolFlags.Optional ? withoutUndefined(whole) : whole;
  const value = valueOfType(node ? types.inferred(type, node) : type, walk);
  const inner = passesAllOn(value) ? functionsBehind(node, walk) : [];
  const [call] = value.calls;
  if (inner.length === 0) return value;
  const wrapped = valueOfCalls(inner, walk);
  const result = isKeyword(call?.result, 'any') ? undefined : stated(call?.result);
  if (!result) return wrapped;
  const calls = wrapped.calls.map((one) => types.variantOf(one, { result }));
  return { type: calls[0], shape: calls[0], calls };
}

/** An untyped wrapper's `(...args)` says nothing; the function within it does. */
function passesAllOn({ type, calls: [call, other] }: Value): boolean {
  if (!call || other) return !type || isKeyword(type, 'any');
  const [only, second] = call.params.map(asParameter);
  const element = only?.type?.kind === 'list' ? only.type.element : only?.type;
  return Boolean(only?.rest) && !second && (!element || isKeyword(element, 'any'));
}
