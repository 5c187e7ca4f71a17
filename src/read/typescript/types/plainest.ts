// The plainest type that satisfies a type parameter's bound, as code, with stand-ins for its contents.

import * as ts from 'typescript/ast';
import { isKeyword, variable } from '../../../library/type.ts';
import { type Open, type Placed, Scope } from '../../../signature/reading/definitions.ts';
import { primitiveName } from '../../../signature/reading/unfolding.ts';
import { firstDeclaration } from '../../compiler/symbols.ts';
import type { Walk } from '../walk.ts';
import { STAND_IN } from './resolved.ts';

/** A declaration file, as an import names it. */
export const specifierOf = (file: string): string =>
  JSON.stringify(file.replace(/\.d\.([cm]?)ts$/, '.$1js'));

function primitiveIn(placed: Placed, { unfolding }: Walk): string | undefined {
  const names = unfolding.options(placed).map(({ type }) => primitiveName(type));
  return ['String', 'Number', 'Boolean'].find((name) => names.includes(name))?.toLowerCase();
}

/** `Option<Variable$A>` or `Variable$A[]`; none unless the type is a container of anything at all. */
function filledContainer(
  given: Placed,
  { unfolding, references, checker }: Walk,
): string | undefined {
  const { type, scope } = unfolding.settled(given);
  const standInFor = (placed: Placed, name: string) => {
    const { type: arg } = unfolding.settled(placed);
    if (arg.kind === 'variable') return STAND_IN + arg.name;
    return isKeyword(arg, 'any', 'unknown') ? STAND_IN + name : undefined;
  };
  const collection = type.kind !== 'union' && unfolding.collectionIn({ type, scope });
  if (collection) return standInFor(collection.element, 'T')?.concat('[]');
  const definition = unfolding.definitionOf(type);
  if (!definition || type.kind !== 'named' || definition.isGlobal) return undefined;
  const within = Scope.applying(definition, type.args, scope);
  const standIns = definition.typeParameters.map(({ name }) =>
    standInFor({ type: variable(name), scope: within }, name),
  );
  if (standIns.length === 0 || standIns.includes(undefined)) return undefined;
  const { file, declaredName } = definition;
  const parent = firstDeclaration(references.symbolOf(type.target))?.parent;
  const module = parent && ts.isSourceFile(parent) && checker.getSymbolOfSourceFile(file);
  if (!module || !checker.getMemberInModuleExports(module, declaredName)) return undefined;
  return `import(${specifierOf(file)}).${declaredName}<${standIns.join(', ')}>`;
}

/** `object`, `{}` and `Record<string, unknown>` ask for no property. */
function isAnyObject(bound: Placed, { unfolding }: Walk): boolean {
  const { type, scope } = unfolding.structure(bound);
  if (type.kind === 'record') return type.fields.every(({ form }) => form === 'index');
  if (type.kind !== 'mapped') return isKeyword(type, 'object');
  return unfolding.options({ type: type.keys, scope }).every((key) => key.type.kind !== 'literal');
}

export function plainest({ parameter, scope }: Open, walk: Walk): string {
  const { unfolding } = walk;
  const standIn = STAND_IN + parameter.name;
  if (!parameter.bound) return standIn;
  const bound = unfolding.settled({ type: parameter.bound, scope });
  const members = unfolding.options(bound);
  const elements = members.flatMap((member) => unfolding.collectionIn(member)?.element ?? []);
  // `ObservableInput<any>` takes arrays among much else: keep it, with a stand-in for its `any`.
  const alias = unfolding.definitionOf(bound.type);
  const [only, other] = bound.type.kind === 'named' ? bound.type.args : [];
  const isWider = members.some(({ type }) => type.kind === 'named' && !/Array$/.test(type.name));
  if (alias?.form === 'alias' && !other && isWider && elements.length > 0 && isKeyword(only, 'any'))
    return `import(${specifierOf(alias.file)}).${alias.declaredName}<${standIn}>`;
  const known = elements.map((t) => primitiveIn(t, walk) ?? filledContainer(t, walk)).find(Boolean);
  if (elements.length > 0) return `${known ?? standIn}[]`;
  return isAnyObject(bound, walk)
    ? `Record<string, ${standIn}>`
    : (primitiveIn(bound, walk) ?? standIn);
}
