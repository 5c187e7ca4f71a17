// From a type as it is written to its tree. The compiler is asked only what names mean.

import * as ts from 'typescript/ast';
import { keyword, named, type Parameter, type Type, variable } from '../../../library/type.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { nameText } from '../../compiler/symbols.ts';
import { commentsOnOptions } from '../comments/comments.ts';
import { identifiersOf, moduleName, type Names, scopeOf } from './names.ts';

const { SyntaxKind } = ts;

/** No author nests a type so deeply, and every walk over a tree stays well within the stack. */
export const MAX_TYPE_DEPTH = 200;

/** The parts of reading a type that may need inference. */
export interface Surroundings {
  names: Names;
  call(node: ts.SignatureDeclaration, within: Written): Type;
  record(node: ts.TypeLiteralNode, within: Written): Type;
  noteOrigin(type: Type, node: ts.Node): void;
  tooDeep(node: ts.Node): void;
}

function inferredIn(pattern: ts.Node): string[] {
  const names: string[] = [];
  for (const queue = [pattern]; queue.length > 0;) {
    const node = queue.pop() as ts.Node;
    if (ts.isInferTypeNode(node)) names.push(node.typeParameter.name.text);
    node.forEachChild((child) => void queue.push(child));
  }
  return names;
}

export const typeParametersAt = (node: ts.Node): readonly ts.TypeParameterDeclaration[] =>
  (node as Partial<ts.SignatureDeclaration>).typeParameters ?? [];

function variablesAround(node: ts.Node | undefined): string[] {
  if (!node || ts.isSourceFile(node)) return [];
  const own = ts.isMappedTypeNode(node) ? [node.typeParameter] : typeParametersAt(node);
  const inferred = ts.isConditionalTypeNode(node) ? inferredIn(node.extendsType) : [];
  return [...variablesAround(node.parent), ...own.map(({ name }) => name.text), ...inferred];
}

const signOf = (token: ts.Node): '+' | '-' => (token.kind === SyntaxKind.MinusToken ? '-' : '+');

/** Reads the types within one declaration. */
export class Written {
  private readonly surroundings: Surroundings;
  private readonly scope: ts.Node;
  private readonly variables: string[];
  private depth = 0;

  constructor(at: ts.Node, surroundings: Surroundings) {
    this.surroundings = surroundings;
    this.scope = scopeOf(at);
    this.variables = variablesAround(at);
  }

  readonly type = (node: ts.Node): Type => {
    if (this.depth >= MAX_TYPE_DEPTH) {
      this.surroundings.tooDeep(node);
      return { kind: 'ellipsis' };
    }
    this.depth++;
    const type = this.shape(node);
    this.depth--;
    this.surroundings.noteOrigin(type, node);
    return type;
  };

  declaring<Read>(names: string[], read: () => Read): Read {
    this.variables.push(...names);
    const result = read();
    this.variables.length -= names.length;
    return result;
  }

  private all(nodes: readonly ts.Node[] | undefined): Type[] {
    return nodes ? Array.from(nodes, this.type) : [];
  }

  private options(node: ts.UnionTypeNode): Type[] {
    const comments = commentsOnOptions(node);
    return this.all(node.types).map((option, i) =>
      comments[i] ? Object.assign(option, { comment: documentation(comments[i]) }) : option,
    );
  }

  private reference(name: ts.Node, args: readonly ts.Node[] | undefined, isValue = false): Type {
    const parts = identifiersOf(name);
    const [only, other] = parts;
    if (only && !other && !isValue && this.variables.includes(only.text))
      return variable(only.text);
    const found = this.surroundings.names.written(parts, this.scope, isValue);
    return { kind: 'named', ...found, args: this.all(args) };
  }

  private shape(node: ts.Node): Type {
    const { type, surroundings } = this;
    if (ts.isTypeReferenceNode(node))
      return fromJsdoc(node, this.reference(node.typeName, node.typeArguments));
    if (ts.isKeywordTypeNode(node)) return keyword(ts.tokenToString(node.kind) ?? 'any');
    if (ts.isFunctionOrConstructorTypeNode(node)) return surroundings.call(node, this);
    if (ts.isUnionTypeNode(node)) return joined('union', this.options(node));
    if (ts.isIntersectionTypeNode(node)) return joined('intersection', this.all(node.types));
    if (ts.isArrayTypeNode(node)) return { kind: 'list', element: type(node.elementType) };
    if (ts.isTypeLiteralNode(node)) return surroundings.record(node, this);
    if (ts.isLiteralTypeNode(node)) {
      const text = node.literal.getText();
      return text === 'null' ? keyword(text) : { kind: 'literal', text };
    }
    if (ts.isTupleTypeNode(node))
      return { kind: 'tuple', items: node.elements.map((item) => this.item(item)) };
    if (ts.isThisTypeNode(node)) return keyword('this');
    if (ts.isTypeOperatorNode(node)) {
      if (node.operator === SyntaxKind.UniqueKeyword) return keyword('unique symbol');
      const inner = type(node.type);
      if (node.operator === SyntaxKind.KeyOfKeyword) return { kind: 'keyof', type: inner };
      return inner.kind === 'list' || inner.kind === 'tuple' ? { ...inner, readonly: true } : inner;
    }
    if (ts.isParenthesizedTypeNode(node) || ts.isJSDocNonNullableType(node)) return type(node.type);
    if (ts.isJSDocNullableType(node)) return joined('union', [type(node.type), keyword('null')]);
    if (ts.isJSDocOptionalType(node))
      return joined('union', [type(node.type), keyword('undefined')]);
    if (ts.isJSDocVariadicType(node)) return { kind: 'list', element: type(node.type) };
    return this.named(node) ?? this.computed(node) ?? keyword('any');
  }

  private named(node: ts.Node): Type | undefined {
    const { names } = this.surroundings;
    if (ts.isTypeQueryNode(node)) {
      const parts = identifiersOf(node.exprName);
      const isParameter = ts.findAncestor(
        node,
        (outer) =>
          ts.isSignatureDeclaration(outer) &&
          outer.parameters.some(({ name }) => nameText(name) === parts[0]?.text),
      );
      const found = names.written(parts, isParameter ? undefined : this.scope, true);
      return { kind: 'typeof', ...found, args: this.all(node.typeArguments) };
    }
    if (ts.isImportTypeNode(node)) {
      const found = node.qualifier
        ? names.written(identifiersOf(node.qualifier), undefined)
        : { name: moduleName(node.argument.getText().slice(1, -1)) };
      return {
        kind: node.isTypeOf ? 'typeof' : 'named',
        ...found,
        args: this.all(node.typeArguments),
      };
    }
    if (!ts.isExpressionWithTypeArguments(node)) return undefined;
    // What a class extends may be any expression, bodies and all.
    const { expression } = node;
    const callee = ts.isCallExpression(expression) ? expression.expression : undefined;
    if (identifiersOf(callee ?? expression).length === 0) return named('…');
    const base = this.reference(callee ?? expression, node.typeArguments, true);
    return callee && base.kind === 'named' ? { ...base, name: `${base.name}(…)` } : base;
  }

  private computed(node: ts.Node): Type | undefined {
    const { type } = this;
    if (ts.isIndexedAccessTypeNode(node))
      return { kind: 'indexed', object: type(node.objectType), index: type(node.indexType) };
    if (ts.isConditionalTypeNode(node)) {
      const tested = type(node.checkType);
      const [pattern, then] = this.declaring(
        inferredIn(node.extendsType),
        () => [type(node.extendsType), type(node.trueType)] as const,
      );
      return { kind: 'conditional', tested, pattern, then, otherwise: type(node.falseType) };
    }
    if (ts.isInferTypeNode(node)) {
      const { name, constraint } = node.typeParameter;
      return { kind: 'infer', name: name.text, ...(constraint && { bound: type(constraint) }) };
    }
    if (ts.isMappedTypeNode(node)) {
      const { name, constraint } = node.typeParameter;
      return this.declaring([name.text], () => ({
        kind: 'mapped',
        name: name.text,
        keys: constraint ? type(constraint) : keyword('any'),
        ...(node.nameType && { renamed: type(node.nameType) }),
        value: node.type ? type(node.type) : keyword('any'),
        ...marksOf(node),
      }));
    }
    if (ts.isTemplateLiteralTypeNode(node)) {
      const texts = [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)];
      return { kind: 'template', texts, parts: node.templateSpans.map((span) => type(span.type)) };
    }
    if (!ts.isTypePredicateNode(node)) return undefined;
    return {
      kind: 'predicate',
      subject: ts.isIdentifier(node.parameterName) ? node.parameterName.text : 'this',
      ...(node.type && { type: type(node.type) }),
      ...(node.assertsModifier && { asserts: true }),
    };
  }

  private item(node: ts.Node): Type {
    const labelled = ts.isNamedTupleMember(node) ? node : undefined;
    const marked = ts.isOptionalTypeNode(node) || ts.isRestTypeNode(node) ? node : labelled;
    if (!marked) return this.type(node);
    const item: Parameter = {
      kind: 'parameter',
      name: labelled?.name.text ?? '',
      type: this.type(marked.type),
    };
    if (labelled?.questionToken ?? ts.isOptionalTypeNode(node)) item.optional = true;
    if (labelled?.dotDotDotToken ?? ts.isRestTypeNode(node)) item.rest = true;
    return item;
  }
}

export const marksOf = ({ readonlyToken, questionToken }: ts.MappedTypeNode) => ({
  ...(readonlyToken && { readonly: signOf(readonlyToken) }),
  ...(questionToken && { optional: signOf(questionToken) }),
});

export function joined(kind: 'union' | 'intersection', all: Type[]): Type {
  if (all.length === 1 && all[0]) return all[0];
  return kind === 'union' ? { kind, options: all } : { kind, parts: all };
}

/** JSDoc's `String` is `string`, and its `Object<K, V>` is a `Record`. */
function fromJsdoc(node: ts.Node, type: Type): Type {
  if (!(node.flags & ts.NodeFlags.JSDoc) || type.kind !== 'named') return type;
  if (type.target && !type.target.from) return type;
  const { name, args } = type;
  const [first, second] = args;
  if (/^(String|Number|Boolean|BigInt|Void|Undefined|Null)$/.test(name))
    return keyword(name.toLowerCase());
  if (/^[Aa]rray$/.test(name)) return { kind: 'list', element: first ?? keyword('any') };
  if (/^[Pp]romise$/.test(name) && !first)
    return { ...type, name: 'Promise', args: [keyword('any')] };
  if (name === 'function') return named('Function');
  return name === 'Object' && first && second ? named('Record', first, second) : type;
}
