// A constant that holds a class with no name of its own: a mixin's result, or what declarations
// make of `const Kiln = class {}`.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import type { Declaration, Entry } from '../../../library/model.ts';
import { named, partsOf, type Type } from '../../../library/type.ts';
import { firstDeclaration, isInJavaScript, memberName } from '../../compiler/symbols.ts';
import { commentOf, locationOf } from '../comments/comments.ts';
import { described } from '../comments/overload-comments.ts';
import { identifiersOf } from '../types/names.ts';
import type { Walk } from '../walk.ts';
import { constructorsOf, instanceOf, madeBy } from './instances.ts';
import { membersOf } from './members.ts';
import { readingsOf } from './readings.ts';
import { placed, type Reader, type Site } from './site.ts';
import { addLoose } from './type-members.ts';
import { callsMember } from './unnamed-members.ts';
import type { Value } from './values.ts';

function isUnnamedClass(type: Type, { references }: Walk): boolean {
  if (type.kind === 'typeof') {
    const node = type.target?.from ? undefined : firstDeclaration(references.symbolOf(type.target));
    const isLocal = node && ts.isClassDeclaration(node) && ts.isBlock(node.parent);
    return Boolean(node && (isLocal || ts.isClassExpression(node)));
  }
  const calls =
    type.kind === 'record' ? type.fields.filter(({ form }) => form === 'call') : [{ type }];
  return calls.some(
    ({ type: call }) =>
      call.kind === 'function' &&
      call.construct &&
      !call.typeParameters &&
      call.result.kind === 'record' &&
      call.result.fields.length > 0,
  );
}

export const holdsClass = (symbol: Symbol, { shape, calls }: Value, walk: Walk): boolean =>
  !(symbol.flags & (SymbolFlags.Type | SymbolFlags.Module)) &&
  calls.length === 0 &&
  (shape ? partsOf(shape) : []).some((part) => isUnnamedClass(part, walk));

export function readHeldClass(reader: Reader, symbol: Symbol, node: ts.Node, site: Site): void {
  const { walk } = reader;
  const { name, label, imported, category } = site;
  const { initializer } = node as { initializer?: ts.Node };
  const isMade = initializer && ts.isCallExpression(initializer);
  const mixin = isMade && identifiersOf(initializer.expression).at(-1)?.text;
  const declaration: Declaration = {
    form: 'class',
    name: label,
    ...(mixin && { extends: [named(`${mixin}(…)`)] }),
  };
  const parts = [{ declaration }];
  const owner: Entry = {
    kind: 'class',
    name,
    location: locationOf(node),
    signatures: [],
    ...(category && { category }),
    ...described(parts, commentOf(node)),
    ...(site.owner && { owner: site.owner.name }),
    ...(imported && { imported }),
  };
  const constructors = constructorsOf(symbol, walk);
  const subject = {
    value: madeBy(constructors, symbol, walk),
    isInJavaScript: isInJavaScript(node),
  };
  reader.add({
    entry: owner,
    symbol,
    overloads: placed(readingsOf(subject, site, walk), { parts }),
  });
  walk.references.document(symbol, owner);

  const inside = { ...site, owner, via: undefined, isCopy: true, above: [...site.above, symbol] };
  const instance = {
    ...inside,
    receiver: instanceOf(symbol, walk),
    keys: undefined,
    imported: undefined,
  };
  const head = { form: 'constructor', name: label } as const;
  for (const member of callsMember('constructor', 'constructor', head, constructors, walk))
    addLoose(reader, member, instance);
  const type = walk.checker.getTypeOfSymbol(symbol);
  const isOwn = (member: Symbol) => walk.references.isOwn(firstDeclaration(member) as ts.Node);
  for (const member of membersOf(type.getConstructSignatures()[0]?.getReturnType()).filter(isOwn)) {
    const key = memberName(member);
    reader.read(member, { ...instance, role: 'instance', label: key, name: `${name}#${key}` });
  }
  for (const member of membersOf(type).filter(isOwn)) reader.within(member, inside, 'static');
}
