// Small questions about the compiler's own types and members.

import * as ts from 'typescript/ast';
import { CheckFlags, SymbolFlags, TypeFlags } from 'typescript/sync';
import type * as checked from 'typescript/sync';
import { isKeyword, optionsOf, type Type } from '../../../library/type.ts';
import { declarationsOf, hasModifier } from '../../compiler/symbols.ts';
import { joined } from './written.ts';

/** The compiler adds `| undefined` to whatever is optional. */
export function withoutUndefined(type: Type): Type {
  const given = optionsOf(type).filter((option) => !isKeyword(option, 'undefined'));
  return type.kind === 'union' && given.length > 0 ? joined('union', given) : type;
}

/** It waits on a variable. */
export const isOpen = (type: checked.Type): boolean =>
  Boolean(type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) ||
  ((type.isUnionType() || type.isIntersectionType()) && type.getTypes().some(isOpen));

export function isReadonly(member: checked.Symbol): boolean {
  if (member.checkFlags & CheckFlags.Readonly) return true;
  if (member.checkFlags & CheckFlags.Mapped) return false;
  const onlyGets = (member.flags & SymbolFlags.Accessor) === Number(SymbolFlags.GetAccessor);
  return (
    onlyGets || declarationsOf(member).some((node) => hasModifier(node, ts.ModifierFlags.Readonly))
  );
}
