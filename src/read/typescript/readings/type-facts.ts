// What a package's types say that helps a search: `Predicate a = …`, and that an `Ok` is a `Result`.

import ts from 'typescript';
import type { TypeFacts } from '../../../library/model.ts';
import { printType } from '../../../signature/print.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import type { Type } from '../../../library/type.ts';
import { unknownsIn } from './overloads.ts';
import { type PackageTypes, Reading } from './reading.ts';
import { callsOf, isPlainFunction, nameSymbolOf, primitiveName } from './type-kinds.ts';

const MAX_UNION_NODES = 32;

type Declaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;

/** The members of a union that are declared beside it: its cases. */
const casesOf = (type: ts.Type, declaration: Declaration) =>
  (type.isUnion() ? type.types.flatMap((member) => nameSymbolOf(member) ?? []) : []).filter(
    (member) => member.declarations?.[0]?.getSourceFile() === declaration.getSourceFile(),
  );

/** What the type is another name for, if it is no new thing. */
function meaningOf(
  type: ts.Type,
  declaration: Declaration,
  reading: Reading,
  checker: ts.TypeChecker,
): Type | undefined {
  if (type.isUnion()) {
    // `None | Some<A>` is data, and readings spell out a union of primitives anyway.
    const isCommon = (member: ts.Type) => {
      const file = nameSymbolOf(member)?.declarations?.[0]?.getSourceFile();
      return file
        ? !ts.isExternalModule(file)
        : (primitiveName(member) ?? member.isTypeParameter());
    };
    if (!type.types.some(isCommon) || type.types.every(primitiveName)) return undefined;
    const whole = reading.byStructure(type);
    const options =
      whole.kind === 'union' ? whole.options.filter((option) => unknownsIn(option) === 0) : [];
    const union: Type = options.length > 1 ? { kind: 'union', options } : (options[0] ?? whole);
    return nodesOf(union).length <= MAX_UNION_NODES ? union : undefined;
  }
  const [call, ...overloads] = callsOf(type);
  const isFunction = isPlainFunction(type, checker) && overloads.length === 0;
  return call && isFunction && declaration.typeParameters ? reading.call(call) : undefined;
}

/** `Name a b = type` */
function aliasOf(name: string, type: ts.Type, declaration: Declaration, types: PackageTypes) {
  const { checker } = types;
  const reading = new Reading(types);
  const variables = (declaration.typeParameters ?? []).map((p) =>
    reading.type(checker.getTypeAtLocation(p)),
  );
  const names = variables.map((v, i) =>
    v.kind === 'variable' && variables.findIndex((w) => printType(w) === v.name) === i
      ? v.name
      : `unused${i}`,
  );
  const body = meaningOf(type, declaration, reading, checker);
  return body && unknownsIn(body) === 0
    ? `${[name, ...names].join(' ')} = ${printType(body)}`
    : undefined;
}

export function factsOf(documented: ts.Symbol[], types: PackageTypes): Partial<TypeFacts> {
  const { checker, exported, unions } = types;
  const aliases = new Map<string, string>();
  const otherTypes = new Set<string>();
  const wider: TypeFacts['wider'] = [];
  // An alias may name others, which join the set as it is gone through.
  for (const symbol of documented) unions.add(symbol);
  for (const symbol of unions) {
    const declaration = symbol.declarations?.find(
      (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
    );
    if (!declaration) continue;
    const name = exported.get(symbol) ?? symbol.name;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const alias = aliasOf(name, type, declaration, types);
    if (alias && !aliases.has(name)) aliases.set(name, alias);
    if (!alias && !isPlainFunction(type, checker)) otherTypes.add(name);
    for (const member of casesOf(type, declaration)) wider.push([member.name, name]);
  }
  // Readings use bare names, so a name that two modules use differently cannot be an alias.
  return {
    aliases: [...aliases].filter(([name]) => !otherTypes.has(name)).map(([, text]) => text),
    wider,
  };
}
