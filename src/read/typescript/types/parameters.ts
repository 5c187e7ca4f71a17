// A parameter as it is declared.

import * as ts from 'typescript/ast';
import type { Parameter, Type } from '../../../library/type.ts';
import { parameterNames } from '../../comments/comment-tags.ts';
import { isInJavaScript, nameText, shortValue } from '../../compiler/symbols.ts';
import { commentOf } from '../comments/comments.ts';
import { bindingsOf } from '../values/literals.ts';
import { withoutUndefined } from './checked-types.ts';
import type { Written } from './written.ts';

/** JSDoc's `{number=}` marks the parameter, and is no part of its type. */
export const withoutMark = (node: ts.Node): ts.Node =>
  ts.isJSDocOptionalType(node) ? node.type : node;

/** The compiler gives a pattern the type of the tag in its place, though that names one field. */
function isTaggedByField(node: ts.ParameterDeclaration, fields: { name: string }[]): boolean {
  if (ts.isIdentifier(node.name) || !isInJavaScript(node)) return false;
  const { parent } = node;
  const comment = commentOf(parent) ?? commentOf(parent.parent);
  const names = comment ? parameterNames(comment) : [];
  const position = (parent as ts.SignatureDeclaration).parameters.indexOf(node);
  const tagged = names.filter((name) => !name.includes('.'))[position];
  return (
    fields.some(({ name }) => name === tagged) && !names.some((one) => one.startsWith(`${tagged}.`))
  );
}

/** `inferred` is asked only if no type is written. */
export function parameterOf(
  node: ts.ParameterDeclaration,
  within: Written,
  inferred: () => Type | undefined,
): Parameter {
  const { name, initializer, type: written } = node;
  const bindings = bindingsOf(node);
  const isMistyped = bindings && isTaggedByField(node, bindings);
  const isMarked = node.questionToken ?? (written && ts.isJSDocOptionalType(written));
  const optional = Boolean(initializer ?? (isMarked && !isMistyped));
  const rest = Boolean(node.dotDotDotToken ?? (written && ts.isJSDocVariadicType(written)));
  const whole = isMistyped ? undefined : written ? within.type(withoutMark(written)) : inferred();
  const type = whole && optional && !written ? withoutUndefined(whole) : whole;
  const defaultValue = shortValue(initializer);
  return {
    kind: 'parameter',
    name: nameText(name),
    ...(type && { type }),
    ...(optional && { optional }),
    ...(rest && { rest }),
    ...(defaultValue && { defaultValue }),
    ...(bindings && { bindings }),
  };
}
