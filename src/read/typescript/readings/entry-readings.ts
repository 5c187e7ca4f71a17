// The readings of one entry: what search knows of its type.

import ts from 'typescript';
import { nodesOf } from '../../../library/type-walk.ts';
import type { Type } from '../../../library/type.ts';
import { annotationOf, publicOverloads, typeOfValue } from '../code/value-declarations.ts';
import { isCommented, isInJavaScript } from '../comments.ts';
import { unknownsIn } from './overloads.ts';
import { type PackageTypes, Reading } from './reading.ts';
import { callsOf, isPlainFunction, nameSymbolOf } from './type-kinds.ts';

const { SymbolFlags } = ts;

export interface Overload {
  signature?: ts.Signature;
  reading: Type;
  /** How many of its parts are unknown, or wider than they need be. */
  gaps: number;
}

export interface Place {
  role: 'export' | 'static' | 'instance' | 'option';
  /** The type of the instances that it is a member of. */
  receiver?: ts.Type;
}

/** A callable type that users cannot name is known by its calls. */
function isUnexported(type: ts.Type, { exported }: PackageTypes): boolean {
  const symbol = nameSymbolOf(type);
  const file = symbol?.declarations?.[0]?.getSourceFile();
  return !symbol || (!exported.has(symbol) && file !== undefined && ts.isExternalModule(file));
}

/** Interfaces have many properties that only serve the compiler, such as `_tag`: a comment vouches for one. */
function isSought(symbol: ts.Symbol): boolean {
  const isOfClass = (symbol.declarations ?? []).some((node) =>
    ts.findAncestor(node, ts.isClassLike),
  );
  return !symbol.name.startsWith('_') && (isOfClass || isCommented(symbol));
}

/** Untyped JavaScript would answer every query of its length. */
const saysNothing = (reading: Type) =>
  nodesOf(reading).some(({ kind }) => kind === 'any') &&
  (reading.kind === 'function' ? reading.params : []).every(
    (p) => nodesOf(p).some(({ kind }) => kind === 'any') && !('args' in p),
  ) &&
  (reading.kind !== 'function' || reading.params.length > 0 || reading.result.kind === 'any');

export function readingsOf(
  symbol: ts.Symbol,
  { role, receiver }: Place,
  types: PackageTypes,
): Overload[] {
  const { checker } = types;
  const node = symbol.valueDeclaration;
  const isValue = symbol.flags & SymbolFlags.Value & ~(SymbolFlags.Enum | SymbolFlags.ValueModule);
  if (role === 'option' || !isValue || !node) return [];
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected) return [];

  const type = typeOfValue(symbol, checker);
  const isClass = symbol.flags & SymbolFlags.Class;
  const isCalled =
    isPlainFunction(type, checker) ||
    (role === 'export' ? isUnexported(type, types) : !nameSymbolOf(type));
  const all = isClass ? type.getConstructSignatures() : isCalled ? callsOf(type) : [];
  const signatures = publicOverloads(all).filter(
    ({ declaration }) =>
      !declaration || !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Protected),
  );
  const isData = all.length === 0 && !isClass;
  if (isData && receiver && !isSought(symbol)) return [];

  return (isData ? [undefined] : signatures).flatMap((signature): Overload[] => {
    const reader = new Reading(types);
    const self = signature?.thisParameter
      ? checker.getTypeOfSymbol(signature.thisParameter)
      : receiver;
    const owner = receiver && self && reader.type(self);
    const result = signature
      ? reader.call(signature)
      : reader.written(checker.getTypeOfSymbol(symbol), annotationOf(symbol, checker));
    if (isInJavaScript(node) && saysNothing(result)) return [];
    const reading: Type = owner ? { kind: 'method', receiver: owner, result } : result;
    return [{ signature, reading, gaps: unknownsIn(reading) + reader.widened }];
  });
}
