// A component's props, with their comments and defaults.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { codeSpan } from '../../../library/prose/markdown-blocks.ts';
import { type Entry, typesIn } from '../../../library/model.ts';
import { baseName } from '../../../library/names.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import { type Field, optionsOf } from '../../../library/type.ts';
import { documentation } from '../../comments/comment-tags.ts';
import {
  declarationsOf,
  firstDeclaration,
  memberName,
  nameText,
  shortValue,
} from '../../compiler/symbols.ts';
import { commentOf } from '../comments/comments.ts';
import { membersOf } from '../entries/members.ts';
import type { Draft } from '../entries/site.ts';
import { valueOf } from '../entries/values.ts';
import { borrowedIn } from '../fields/bases.ts';
import { withoutUndefined } from '../types/checked-types.ts';
import type { Walk } from '../walk.ts';
import { propTypesOf } from './components.ts';
import { functionsBehind } from './followed.ts';
import { bindingsOf } from './literals.ts';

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

/** Vue's types rebuild a prop that has a default, which parts it from its comment. */
function namedProps({ declarations = [] }: Entry, { references, types }: Walk): Symbol[] {
  return declarations
    .flatMap(typesIn)
    .flatMap(nodesOf)
    .flatMap((type) => {
      const isOwn = type.kind === 'named' && type.name.endsWith('Props') && !type.target?.from;
      const symbol = isOwn && !type.args[0] && references.symbolOf(type.target);
      return symbol ? membersOf(types.declaredType(symbol)) : [];
    });
}

function propOf(member: Symbol, named: Symbol[], given: string | undefined, walk: Walk): Field {
  const namesakes = [member, ...named.filter(({ name }) => name === member.name)];
  const written = namesakes.flatMap(declarationsOf).map(commentOf).find(Boolean);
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

/** `@param props.size`, or `@param size`, describes that prop. */
function moveTagsToProps(entry: Entry, props: Map<string, Field>): void {
  const { file, line } = entry.location;
  entry.params &&= entry.params.filter(({ name, description, defaultValue }) => {
    const prop = props.get(name.replace(/^[^.]+\./, ''));
    if (!prop) return true;
    const comment = (prop.comment ??= { prose: [] });
    if (description && !comment.prose.some(({ text }) => text.includes(description)))
      comment.prose.push({ text: description, file, line, columns: [] });
    if (defaultValue) comment.defaultValue ??= codeSpan(defaultValue);
    return false;
  });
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
  const named = namedProps(entry, walk);
  const props = new Map<string, Field>();
  let borrows = false;
  for (const member of cases.flatMap(membersOf)) {
    const [name, isOwn] = [
      memberName(member),
      declarationsOf(member).some((node) => references.isOwn(node)),
    ];
    borrows ||= !isOwn;
    if (props.has(name) || !(isOwn || defaults.get(name))) continue;
    const prop = propOf(member, named, defaults.get(name), walk);
    // One that only some cases of a union have cannot be required.
    const isInAll =
      all.length > 1 ||
      cases.every(
        (type) => !type.isObjectType() || type.getProperties().some((one) => one.name === name),
      );
    props.set(name, isInAll ? prop : { ...prop, optional: true });
  }
  // Untyped JavaScript says what it takes only by destructuring it.
  const declared = new Set(cases.flatMap(membersOf).map(memberName));
  for (const [name, given] of defaults) {
    const comment = given && { prose: [], defaultValue: codeSpan(given) };
    if (!declared.has(name))
      props.set(name, { name, type: { kind: 'any' }, ...(comment && { comment, optional: true }) });
  }
  entry.props = [...props.values()];
  moveTagsToProps(entry, props);
  const borrowed = (borrows ? all : [])
    .flatMap((type) => optionsOf(types.resolved(undefined, true).type(type)).slice(0, 1))
    .flatMap((type) => borrowedIn(type, walk));
  if (borrowed.length > 0) entry.borrowed = borrowed;
  references.show({ form: 'type', name: '', type: { kind: 'record', fields: entry.props } });
  for (const type of borrowed) references.show({ form: 'type', name: '', type }, () => true);
}
