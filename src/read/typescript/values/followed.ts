// The function behind a name that only leads to it: through an alias, a wrapper or `Object.assign`.

import * as ts from 'typescript/ast';
import type { Symbol } from 'typescript/sync';
import { isPlatformFile } from '../../compiler/compiler.ts';
import { declarationsOf, nameNodeOf, nameText } from '../../compiler/symbols.ts';
import { pastAliases } from '../names/module-exports.ts';
import { identifiersOf } from '../types/names.ts';
import type { Walk } from '../walk.ts';
import { bare } from './literals.ts';

const MAX_STEPS = 8;
const GIVES_BACK = /^Object\.(assign|freeze|seal|defineProperty|defineProperties)$/;
/** What these give does what they were given. */
const WRAPS =
  /memo|forward|observer|curr(y|ied)|debounce|throttle|^once$|wrap|promisify|cache|^with\p{Lu}|^(define|create)Component$/iu;
/** What these give may have the type of what they were given, but does something else. */
const CHANGES = /^(not|negate|complement|flip|invert|reverse|compose|pipe|flow|partial)/i;

const lastName = (node: ts.Node) => identifiersOf(node).at(-1)?.text ?? '';

function declared(symbol: Symbol | undefined, steps: number, walk: Walk): ts.Node[] {
  const target = symbol && pastAliases(symbol, walk.checker);
  if (!target || isPlatformFile(target.declarations[0]?.path ?? '')) return [];
  const nodes = declarationsOf(target).filter((node) => !ts.isParameterDeclaration(node));
  return [...nodes, ...behind(nodes[0], walk, steps + 1)];
}

/** The call's result takes what the function that it is given takes. */
function takesTheSame(call: ts.Node, given: ts.Node, { checker, types }: Walk): boolean {
  const [outer, inner] = [call, given].map((node) => types.typeAt(node).getCallSignatures()[0]);
  if (!outer || !inner) return false;
  const [ours, theirs] = [outer.getParameters(), inner.getParameters()];
  if (outer.hasRestParameter && ours.length === 1) return true;
  const isAlike = (one: Symbol, i: number) =>
    checker.getTypeOfSymbol(one) === checker.getTypeOfSymbol(theirs[i] as Symbol);
  return ours.length === theirs.length && ours.every(isAlike);
}

function wrappedBy(call: ts.CallExpression, name: string, steps: number, walk: Walk): ts.Node[] {
  const { expression: callee, arguments: given } = call;
  if (GIVES_BACK.test(callee.getText())) return given[0] ? from(given[0], name, steps, walk) : [];
  if (ts.isPropertyAccessExpression(callee) && callee.name.text === 'bind')
    return given.length <= 1 ? from(callee.expression, name, steps, walk) : [];
  // `connect(…)(View)`
  const wrapper = lastName(ts.isCallExpression(callee) ? callee.expression : callee);
  if (CHANGES.test(wrapper)) return [];
  for (const argument of given) {
    const chain = from(argument, name, steps + 1, walk);
    if (!chain.some((node) => ts.isFunctionLike(node) || ts.isClassLikeDeclaration(node))) continue;
    const inner = lastName(argument);
    const isNamesake =
      inner !== '' && name !== '' && inner.toLowerCase().includes(name.toLowerCase());
    // A function that is public itself has been made into something else.
    const symbol = inner && walk.checker.getSymbolAtLocation(argument);
    const isPublicToo = symbol && walk.references.exportedName(pastAliases(symbol, walk.checker));
    const isWrapped =
      WRAPS.test(wrapper) || (!isPublicToo && (isNamesake || takesTheSame(call, argument, walk)));
    return isWrapped ? chain : [];
  }
  return [];
}

/** `node` is an expression, or the type that declarations have in its place. */
function from(given: ts.Node, name: string, steps: number, walk: Walk): ts.Node[] {
  const node = bare(given);
  if (steps > MAX_STEPS) return [];
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return [node];
  if (ts.isCallExpression(node)) return wrappedBy(node, name, steps, walk);
  const isWrapperType = ts.isTypeReferenceNode(node) && WRAPS.test(lastName(node.typeName));
  const [part] = ts.isIntersectionTypeNode(node)
    ? node.types
    : (isWrapperType && node.typeArguments) || [];
  if (part) return from(part, name, steps + 1, walk);
  const last = identifiersOf(ts.isTypeQueryNode(node) ? node.exprName : node).at(-1);
  return last ? declared(walk.checker.getSymbolAtLocation(last), steps, walk) : [];
}

/** The declarations that a declaration's value leads through, the nearest first. */
export function behind(node: ts.Node | undefined, walk: Walk, steps = 0): ts.Node[] {
  if (!node || ts.isFunctionLike(node) || steps > MAX_STEPS) return [];
  if (ts.isShorthandPropertyAssignment(node))
    return declared(walk.checker.getShorthandAssignmentValueSymbol(node), steps, walk);
  if (ts.isBindingElement(node)) {
    const key = nameText(node.propertyName ?? node.name);
    const members = walk.types.typeAt(node.parent).getProperties();
    return declared(
      members.find(({ name }) => name === key),
      steps,
      walk,
    );
  }
  const assignment = ts.isAccessExpression(node) ? node.parent : node;
  const { initializer, type } = node as { initializer?: ts.Node; type?: ts.Node };
  const value = ts.isBinaryExpression(assignment)
    ? assignment.right
    : ts.isExportAssignment(node)
      ? node.expression
      : (initializer ?? type);
  return value ? from(value, nameText(nameNodeOf(node)), steps, walk) : [];
}

/** The function that a declaration is or leads to, with its overloads. */
export function functionsBehind(node: ts.Node | undefined, walk: Walk): ts.SignatureDeclaration[] {
  return (node ? [node, ...behind(node, walk)] : []).filter(ts.isSignatureDeclaration);
}
