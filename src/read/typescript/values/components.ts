// Which exports are components: React's and its kin's, and Svelte's and Vue's by their declarations.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags, type Type as Checked } from 'typescript/sync';
import { callOf, type Entry } from '../../../library/model.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import { optionsOf, partsOf, type Type } from '../../../library/type.ts';
import type { Walk } from '../walk.ts';
import { functionsBehind } from './followed.ts';

const FRAMEWORK = /^(p?react|solid-js|vue|@vue\/.+|svelte|@builder\.io\/qwik)$/;
/** Their first argument is the props. */
const COMPONENT_TYPE = /(Component(Typed|Class)?|\bV?FC)$/;
const DRAWN = /^(React\.)?(JSX\.Element|ReactElement|ReactNode|ReactPortal)$/;
const BUILT_COMPONENT = /\.(vue|svelte)\.d\.ts$|\.d\.(vue|svelte)\.ts$/;

const isFrameworks = (type: Type) =>
  type.kind === 'named' && FRAMEWORK.test(type.target?.from?.packageName ?? '');

const isDrawn = (result: Type): boolean =>
  optionsOf(result).some(
    (one) =>
      one.kind === 'named' &&
      (DRAWN.test(one.name) ||
        (isFrameworks(one) && /Element|Node|Children|Portal/.test(one.name)) ||
        (one.name === 'Promise' && one.args.some(isDrawn))),
  );

const holdsJsx = (node: ts.Node): boolean =>
  ts.isJsxElement(node) ||
  ts.isJsxSelfClosingElement(node) ||
  ts.isJsxFragment(node) ||
  Boolean(node.forEachChild(holdsJsx));

/** The types that its props are made of; undefined if it is no component. */
export function propTypesOf(entry: Entry, symbol: Symbol, walk: Walk): Checked[] | undefined {
  const { checker, types } = walk;
  const declarations = (entry.declarations ?? []).filter(({ form }) => form !== 'type');
  const node = symbol.valueDeclaration?.resolve();
  const isBuilt = BUILT_COMPONENT.test(node?.getSourceFile().fileName ?? '');
  const named = declarations
    .flatMap((one) => one.extends ?? (one.type ? partsOf(one.type) : []))
    .filter((type) => type.kind === 'named');
  const generic = named.find(
    (type) => COMPONENT_TYPE.test(type.name) && (isFrameworks(type) || isBuilt || !type.target),
  );
  const given = generic && !/Memo|Lazy/.test(generic.name) && generic.args.slice(0, 1);
  const isVue =
    isBuilt ||
    named.flatMap(nodesOf).some((type) => 'name' in type && type.name.endsWith('DefineComponent'));
  const [made] = isVue ? checker.getTypeOfSymbol(symbol).getConstructSignatures() : [];
  const ofVue = made
    ?.getReturnType()
    .getProperties()
    .find(({ name }) => name === '$props');
  if (ofVue) return [checker.getTypeOfSymbol(ofVue)];
  if (given) return given.flatMap(partsOf).flatMap((part) => types.checkedTypeOf(part) ?? []);
  if (symbol.flags & SymbolFlags.Class) return undefined;

  const [inner] = functionsBehind(node, walk).slice(-1);
  const isPlainlyOne =
    declarations.some((one) => isDrawn(callOf(one)?.result ?? { kind: 'any' })) ||
    (inner && inner.parameters.length <= 2 && holdsJsx(inner));
  if (!isPlainlyOne && !named.some(isFrameworks) && !(walk.hasFramework && named[0]))
    return undefined;
  const [call] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const isOne =
    isPlainlyOne || (call && (named.some(isFrameworks) || isDrawn(types.resolved().result(call))));
  if (!isOne) return undefined;
  const [parameter] = call?.getParameters() ?? [];
  if (parameter) return [checker.getTypeOfSymbol(parameter)];
  // With React's types not installed, a wrapper gives `any`.
  const wrapping = inner && ts.isCallExpression(inner.parent) ? inner.parent : undefined;
  const written = wrapping?.typeArguments?.at(-1) ?? inner?.parameters[0];
  return written ? [types.typeAt(written)] : [];
}

/** Without one, no type need be asked whether it is a component. */
export const hasFramework = (files: readonly string[]): boolean =>
  files.some((file) => /node_modules\/(@types\/)?(p?react|solid-js)\//.test(file));
