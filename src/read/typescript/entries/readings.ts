// The short readings of one entry: what search knows of its type.

import * as ts from 'typescript/ast';
import { nodesOf } from '../../../library/type-walk.ts';
import type { Type } from '../../../library/type.ts';
import { type Definition, type Placed, Scope } from '../../../signature/reading/definitions.ts';
import { unknownsIn } from '../../../signature/reading/overloads.ts';
import { orUndefined, Reading } from '../../../signature/reading/reading.ts';
import { hasModifier } from '../../compiler/symbols.ts';
import type { Overload } from '../types/instantiate.ts';
import type { Call } from '../types/type-reader.ts';
import type { Walk } from '../walk.ts';
import { publicCalls, type Value } from './values.ts';

export interface Place {
  role: 'export' | 'static' | 'instance' | 'option';
  /** The type of the instances that it is a member of, in the scope of that type's parameters. */
  receiver?: Placed;
}

/** An overload's reading, and the call that it was made from. */
export interface Read extends Overload {
  call?: Call;
  unions: Definition[];
}

/** Untyped JavaScript would answer every query of its length. */
const saysNothing = (reading: Type) =>
  nodesOf(reading).some(({ kind }) => kind === 'any') &&
  (reading.kind === 'function' ? reading.params : []).every(
    (p) => nodesOf(p).some(({ kind }) => kind === 'any') && !('args' in p),
  ) &&
  (reading.kind !== 'function' || reading.params.length > 0 || reading.result.kind === 'any');

export interface Subject {
  value: Value;
  isInJavaScript: boolean;
  isOptional?: boolean;
  /** It is worth finding, though it is only data. */
  isSought?: boolean;
}

/** A callable type that is only a way to write a function, or that users cannot name, is known by its calls. */
function callsOf({ calls, shape }: Value, { role }: Place, walk: Walk): Call[] {
  const { unfolding, references, types } = walk;
  if (shape?.kind !== 'named') return calls;
  const symbol = references.symbolOf(shape.target);
  const isUnexported =
    role === 'export' &&
    symbol &&
    !references.exportedName(symbol) &&
    !unfolding.definitionOf(shape)?.isGlobal;
  if (!isUnexported && !unfolding.plainCall({ type: shape, scope: Scope.EMPTY })) return [];
  const type = types.checkedTypeOf(shape);
  const signatures = type?.isObjectType() ? type.getCallSignatures() : [];
  return publicCalls(
    signatures.map((signature) => types.resolved().call(signature)),
    walk,
  );
}

export function readingsOf(subject: Subject, place: Place, walk: Walk): Read[] {
  const { value, isInJavaScript, isOptional, isSought } = subject;
  const { role, receiver } = place;
  if (role === 'option') return [];
  const calls = callsOf(value, place, walk);
  if (calls.length === 0 && (!value.type || (receiver && !isSought))) return [];
  const scope = receiver?.scope ?? Scope.EMPTY;

  return (calls.length > 0 ? calls : [undefined]).flatMap((call): Read[] => {
    const node = call && walk.types.nodeOfCall(call);
    if (node && hasModifier(node, ts.ModifierFlags.Protected)) return [];
    const reader = new Reading(walk.unfolding, receiver);
    const within = scope.opening(call?.typeParameters);
    const owner =
      receiver && reader.type(call?.thisType ? { type: call.thisType, scope: within } : receiver);
    const read = call
      ? reader.call({ type: call, scope })
      : reader.type({ type: value.type as Type, scope });
    const result = isOptional && !call ? orUndefined(read) : read;
    if (isInJavaScript && saysNothing(result)) return [];
    const reading: Type = owner ? { kind: 'method', receiver: owner, result } : result;
    const gaps = unknownsIn(reading) + reader.widened;
    return [
      { call, node, typeParameters: call?.typeParameters, reading, gaps, unions: reader.unions },
    ];
  });
}
