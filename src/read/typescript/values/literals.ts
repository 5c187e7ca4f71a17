// The values that code plainly states: what a constant starts with, and the defaults of fields.

import * as ts from 'typescript/ast';
import type { Parameter } from '../../../library/type.ts';
import { nameText, shortValue } from '../../compiler/symbols.ts';
import { isPublic } from '../comments/comments.ts';

const MAX_LENGTH = 80;

/** Past brackets, assertions and `satisfies`. */
export function bare(node: ts.Node): ts.Node {
  const isAround =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isAround ? bare(node.expression) : node;
}

function listed(open: string, items: (string | undefined)[], close: string): string | undefined {
  return items.length > 0 && items.every(Boolean) ? open + items.join(', ') + close : undefined;
}

/** Made anew from its parts, so that no comment and no hidden property comes along. */
function literalText(given: ts.Node, depth = 0): string | undefined {
  const node = bare(given);
  const inner = (part: ts.Node) => literalText(part, depth + 1);
  if (depth > 6) return undefined;
  if (ts.isArrayLiteralExpression(node)) return listed('[', node.elements.map(inner), ']');
  if (ts.isObjectLiteralExpression(node)) {
    const properties = node.properties.filter(isPublic).map((property) => {
      const value = ts.isPropertyAssignment(property) && inner(property.initializer);
      return value ? `${property.name.getText()}: ${value}` : undefined;
    });
    return listed('{ ', properties, ' }');
  }
  if (ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze')
    return node.arguments[0] && inner(node.arguments[0]);
  const isSum = ts.isBinaryExpression(node) && /^[-+*/<|\d\s._()e]+$/.test(node.getText());
  const operand = ts.isPrefixUnaryExpression(node) ? node.operand : node;
  const isEnumMember =
    ts.isPropertyAccessExpression(node) && /^\p{Lu}\w*\.\p{Lu}\w*$/u.test(node.getText());
  const isPlain =
    isEnumMember ||
    ts.isLiteralExpression(operand) ||
    (operand.end - operand.pos < 200 && /^(true|false|null|Infinity|NaN)$/.test(operand.getText()));
  return (isSum || isPlain) && !node.getText().includes('\n') ? node.getText() : undefined;
}

/** What a constant or a field is given where it is declared, if that is short and literal. */
export function initialOf(node: ts.Node | undefined): string | undefined {
  if (!node || ts.isParameterDeclaration(node)) return undefined;
  const given = ts.isBinaryExpression(node)
    ? node.right
    : (node as { initializer?: ts.Node }).initializer;
  const text = given && given.end - given.pos < 2000 ? literalText(given) : undefined;
  return text && text.length <= MAX_LENGTH ? text : undefined;
}

/** A parameter's own pattern, or that of `const { size = 1 } = options` in its function's body. */
function patternOf({ name, parent }: ts.ParameterDeclaration): ts.Node | undefined {
  if (!ts.isIdentifier(name)) return name;
  const { body } = parent as { body?: ts.Node };
  const isIt = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node)
      ? isIt(node.left)
      : ts.isIdentifier(node) && node.text === name.text;
  const statements: readonly ts.Node[] = body && ts.isBlock(body) ? body.statements : [];
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .find((one) => ts.isObjectBindingPattern(one.name) && one.initializer && isIt(one.initializer))
    ?.name;
}

export function bindingsOf(parameter: ts.ParameterDeclaration): Parameter['bindings'] {
  const pattern = patternOf(parameter);
  if (!pattern || !ts.isObjectBindingPattern(pattern)) return undefined;
  const bindings = pattern.elements.flatMap(
    ({ dotDotDotToken, propertyName, name, initializer }) => {
      const defaultValue = shortValue(initializer);
      // What a body takes out is its own affair, but for the defaults.
      if (dotDotDotToken || (pattern !== parameter.name && !defaultValue)) return [];
      return { name: nameText(propertyName ?? name), ...(defaultValue && { defaultValue }) };
    },
  );
  return bindings.length > 0 ? bindings : undefined;
}
