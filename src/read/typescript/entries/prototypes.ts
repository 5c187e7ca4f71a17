// Classes as JavaScript had them before `class`: a function, what it assigns to `this`, and what is
// assigned to its prototype. The compiler no longer sees these, so they are read from the syntax.

import * as ts from 'typescript/ast';
import type { Symbol } from 'typescript/sync';
import { declarationsOf, isInJavaScript, nameText, nameNodeOf } from '../../compiler/symbols.ts';
import { type DocComment, isHidden, tagText } from '../../comments/doc-comment.ts';
import { commentOf } from '../comments/comments.ts';
import { identifiersOf } from '../types/names.ts';
import type { Walk } from '../walk.ts';
import { isBrand } from './members.ts';
import { type Value, valueOfCalls, valueOfType } from './values.ts';

export interface Assigned {
  name: string;
  /** Where its comment stands. */
  node: ts.Node;
  value: ts.Node;
}

export interface OldClass {
  construct: ts.SignatureDeclaration;
  members: Assigned[];
}

const pathOf = (node: ts.Node) =>
  identifiersOf(node)
    .map(({ text }) => text)
    .join('.');

const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;

/** `a = b = c` as its two assignments. */
const chainOf = (node: ts.Node): ts.BinaryExpression[] =>
  isAssignment(node) ? [node, ...chainOf(node.right)] : [];

const lastValue = (node: ts.Node): ts.Node => chainOf(node).at(-1)?.right ?? node;

const propertiesOf = (node: ts.Node | undefined): Assigned[] =>
  (node && ts.isObjectLiteralExpression(node) ? node.properties : []).flatMap((property) => {
    if (ts.isSpreadAssignment(property)) return [];
    const value = ts.isPropertyAssignment(property) ? property.initializer : property;
    return [{ name: nameText(property.name), node: property, value }];
  });

/** What a descriptor gives: its getter, or its value. */
function described({ name, node, value }: Assigned): Assigned[] {
  const given = propertiesOf(value).find((one) => one.name === 'get' || one.name === 'value');
  return given ? [{ name, node, value: given.name === 'get' ? given.node : given.value }] : [];
}

/** What one statement adds to the object that `isTarget` tells. */
function additions(statement: ts.Node, isTarget: (node: ts.Node) => boolean): Assigned[] {
  if (!ts.isExpressionStatement(statement)) return [];
  const { expression } = statement;
  if (ts.isCallExpression(expression)) {
    const [target, second, third] = expression.arguments;
    if (!target || !second || !isTarget(target)) return [];
    const callee = pathOf(expression.expression);
    if (callee === 'Object.defineProperties') return propertiesOf(second).flatMap(described);
    if (callee === 'Object.defineProperty')
      return third && ts.isStringLiteral(second)
        ? described({ name: second.text, node: statement, value: third })
        : [];
    return /(^|\.)(assign|extend)$/.test(callee)
      ? expression.arguments.slice(1).flatMap(propertiesOf)
      : [];
  }
  return chainOf(expression).flatMap(({ left, right }) => {
    if (isTarget(left)) return propertiesOf(lastValue(right));
    if (!ts.isAccessExpression(left) || !isTarget(left.expression)) return [];
    const key = ts.isPropertyAccessExpression(left) ? left.name : left.argumentExpression;
    const isPlain = ts.isPropertyAccessExpression(left) || ts.isStringLiteral(key);
    return [
      {
        name: isPlain ? nameText(key) : `[${key.getText()}]`,
        node: expression,
        value: lastValue(right),
      },
    ];
  });
}

/** Those of a block, and those under its `if` and `try`; but not those of functions within it. */
function statementsIn(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  node.forEachChild((child) => {
    if (!(ts.isStatement(child) || ts.isCatchClause(child)) || ts.isFunctionLike(child)) return;
    found.push(child);
    statementsIn(child, found);
  });
  return found;
}

const assignedToThis = (body: ts.Node): Assigned[] =>
  statementsIn(body).flatMap((one) =>
    additions(one, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword),
  );

const assignments = new WeakMap<ts.Node, Map<string, Assigned[]>>();

/** What a block's statements add to each prototype, also through a name such as `var proto = X.prototype`. */
function prototypesIn(block: ts.Node): Map<string, Assigned[]> {
  const known = assignments.get(block);
  if (known) return known;
  const found = new Map<string, Assigned[]>();
  assignments.set(block, found);
  const aliases = new Map<string, string>();
  const ownerOf = (node: ts.Node) =>
    /^(.+)\.prototype$/.exec(pathOf(node))?.[1] ?? aliases.get(pathOf(node));
  for (const statement of statementsIn(block)) {
    for (const { name, initializer } of ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : []) {
      const owner =
        initializer && ownerOf(isAssignment(initializer) ? initializer.left : initializer);
      if (!owner) continue;
      aliases.set(nameText(name), owner);
      found.set(owner, [...(found.get(owner) ?? []), ...propertiesOf(lastValue(initializer))]);
    }
    let owner: string | undefined;
    const added = additions(statement, (node) =>
      Boolean((owner = ownerOf(node) ?? owner) && ownerOf(node)),
    );
    if (owner && !found.get(owner)?.push(...added)) found.set(owner, added);
  }
  return found;
}

const saysClass = (comment?: DocComment) =>
  comment && tagText(comment, 'class', 'constructor') !== undefined;

export function oldClassOf(symbol: Symbol): OldClass | undefined {
  const [node] = declarationsOf(symbol);
  if (!node || !isInJavaScript(node)) return undefined;
  const given = ts.isVariableDeclaration(node) ? node.initializer : node;
  const construct = given && lastValue(given);
  if (!construct || !(ts.isFunctionDeclaration(construct) || ts.isFunctionExpression(construct)))
    return undefined;
  const block = ts.findAncestor(node, (n) => ts.isBlock(n) || ts.isSourceFile(n)) as ts.Block;
  const chain = ts.findAncestor(construct, (n) => !isAssignment(n.parent));
  const names = [
    nameText(nameNodeOf(node)),
    ...chainOf(chain ?? construct).map(({ left }) => pathOf(left)),
  ];
  const inherited = [...new Set(names)].flatMap((name) => prototypesIn(block).get(name) ?? []);
  const own = construct.body ? assignedToThis(construct.body) : [];
  const isClass =
    inherited.length > 0 ||
    saysClass(commentOf(node)) ||
    (own.length > 0 && /^\p{Lu}/u.test(names[0] ?? ''));
  if (!isClass) return undefined;
  const members = new Map<string, Assigned>();
  // A member may be assigned twice, and its comment may stand on either.
  for (const member of [...own, ...inherited]) {
    const first = members.get(member.name);
    if (!first || (!commentOf(first.node) && commentOf(member.node)))
      members.set(member.name, member);
  }
  const isMeant = ({ name, node }: Assigned) => {
    const comment = commentOf(node);
    return name !== 'constructor' && (comment ? !isHidden(comment) : !isBrand(name, node));
  };
  return { construct, members: [...members.values()].filter(isMeant) };
}

export function valueOfAssigned({ node, value }: Assigned, walk: Walk): Value {
  const { types } = walk;
  const stated = ts.isBinaryExpression(node) ? node.type : undefined;
  if (stated) return valueOfType(types.type(stated), walk);
  const getter = ts.isPropertyAssignment(value) ? value.initializer : value;
  const isGetter =
    ts.isAccessorDeclaration(value) || (value !== node && ts.isObjectLiteralElement(value));
  if (ts.isSignatureDeclaration(getter)) {
    if (!isGetter) return valueOfCalls([getter], walk);
    const { result } = types.call(getter);
    return valueOfType(result.kind === 'any' ? undefined : result, walk);
  }
  const type = walk.checker.getBaseTypeOfLiteralType(walk.checker.getTypeAtLocation(value));
  return valueOfType(types.inferred(types.resolved().type(type), value), walk);
}
