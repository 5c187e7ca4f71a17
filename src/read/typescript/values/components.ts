// Components, and their props: React's and its kin's, and Svelte's and Vue's from their declarations.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags, type Type as Checked } from 'typescript/sync';
import { codeSpan } from '../../../library/markdown-blocks.ts';
import { callOf, type Entry } from '../../../library/model.ts';
import { baseName } from '../../../library/names.ts';
import { type Field, optionsOf, partsOf, type Type } from '../../../library/type.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { declarationsOf, firstDeclaration, memberName } from '../../compiler/symbols.ts';
import { nameText, shortValue } from '../../compiler/symbols.ts';
import { commentOf } from '../comments/comments.ts';
import { membersOf } from '../entries/members.ts';
import type { Draft } from '../entries/site.ts';
import { valueOf } from '../entries/values.ts';
import { borrowedIn } from '../fields/bases.ts';
import { withoutUndefined } from '../types/checked-types.ts';
import type { Walk } from '../walk.ts';
import { functionsBehind } from './followed.ts';
import { bindingsOf } from './literals.ts';

const FRAMEWORK = /^(p?react|solid-js|vue|@vue\/.+|svelte|@builder\.io\/qwik)$/;
/** Their first argument is the props. */
const COMPONENT_TYPE = /(Component(Typed|Class)?|\bV?FC)$/;
const DRAWN = /^(React\.)?(JSX\.Element|ReactElement|ReactNode|ReactPortal)$/;
export const BUILT_COMPONENT = /\.(vue|svelte)\.d\.ts$|\.d\.(vue|svelte)\.ts$/;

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
function propTypesOf(entry: Entry, symbol: Symbol, walk: Walk): Checked[] | undefined {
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
  const isVue = isBuilt || named.some(({ name }) => name.endsWith('DefineComponent'));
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

/** From the function's pattern, or from `defaultProps`. */
function defaultsOf(symbol: Symbol, walk: Walk): Map<string, string | undefined> {
  const [parameter] =
    functionsBehind(symbol.valueDeclaration?.resolve(), walk).at(-1)?.parameters ?? [];
  const bindings = (parameter && bindingsOf(parameter)) ?? [];
  const defaults = new Map(bindings.map(({ name, defaultValue }) => [name, defaultValue]));
  const holder = firstDeclaration(
    symbol.getExports().get(ts.escapeLeadingUnderscores('defaultProps')),
  );
  const { initializer, right = initializer } = (holder ?? {}) as Record<
    string,
    ts.Node | undefined
  >;
  for (const property of right && ts.isObjectLiteralExpression(right) ? right.properties : [])
    if (ts.isPropertyAssignment(property))
      defaults.set(nameText(property.name), shortValue(property.initializer));
  return defaults;
}

function propOf(member: Symbol, given: string | undefined, walk: Walk): Field {
  const written = declarationsOf(member).map(commentOf).find(Boolean);
  const comment = written ? documentation(written) : given ? { prose: [] } : undefined;
  if (comment && given) comment.defaultValue ??= codeSpan(given);
  const optional = Boolean(member.flags & SymbolFlags.Optional);
  const { type: whole = { kind: 'any' }, shape } = valueOf(member, undefined, walk);
  const type = whole.kind === 'indexed' && shape?.kind === 'function' ? shape : whole;
  return {
    name: memberName(member),
    type: optional ? withoutUndefined(type) : type,
    ...(optional && { optional }),
    ...(comment && { comment }),
  };
}

export function describeComponent({ entry, symbol }: Draft, walk: Walk): void {
  const isNamedLikeOne =
    (entry.imported?.style === 'default' && !entry.owner) ||
    /^\p{Lu}(.*\p{Ll}|\d?$)/u.test(baseName(entry.name));
  if (!symbol || !entry.imported || !isNamedLikeOne || !(symbol.flags & SymbolFlags.Value)) return;
  const all = propTypesOf(entry, symbol, walk);
  if (!all) return;
  const { references, types } = walk;
  const cases = all.flatMap((type) => (type.isUnionType() ? type.getTypes() : [type]));
  const defaults = defaultsOf(symbol, walk);
  const props = new Map<string, Field>();
  let borrows = false;
  for (const member of cases.flatMap(membersOf)) {
    const [name, isOwn] = [
      memberName(member),
      declarationsOf(member).some((node) => references.isOwn(node)),
    ];
    borrows ||= !isOwn;
    if (props.has(name) || !(isOwn || defaults.get(name))) continue;
    const prop = propOf(member, defaults.get(name), walk);
    // One that only some cases of a union have cannot be required.
    const isInAll =
      all.length > 1 ||
      cases.every(
        (type) => !type.isObjectType() || type.getProperties().some((one) => one.name === name),
      );
    props.set(name, isInAll ? prop : { ...prop, optional: true });
  }
  entry.props = [...props.values()];
  const borrowed = (borrows ? all : [])
    .flatMap((type) => optionsOf(types.resolved(undefined, true).type(type)).slice(0, 1))
    .flatMap((type) => borrowedIn(type, walk));
  if (borrowed.length > 0) entry.borrowed = borrowed;
  references.show({ form: 'type', name: '', type: { kind: 'record', fields: entry.props } });
  for (const type of borrowed) references.show({ form: 'type', name: '', type }, () => true);
}

/** Without one, no type need be asked whether it is a component. */
export const hasFramework = (files: readonly string[]): boolean =>
  files.some((file) => /node_modules\/(@types\/)?(p?react|solid-js)\//.test(file));
