// The tree of any type: as it is written where it is, and else as the compiler infers it.

import * as ts from 'typescript/ast';
import { TypeFlags } from 'typescript/sync';
import type * as checked from 'typescript/sync';
import type { Problem } from '../../../library/model.ts';
import { type Field, isKeyword, keyword, type Parameter } from '../../../library/type.ts';
import type { Type, TypeOf, TypeParameter } from '../../../library/type.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { declarationsOf, hasModifier, isInJavaScript, nameText } from '../../compiler/symbols.ts';
import { commentOf, isPublic, locationOf } from '../comments/comments.ts';
import { originOf } from '../names/module-exports.ts';
import type { Names } from './names.ts';
import { Resolved } from './resolved.ts';
import { parameterOf, withoutMark } from './parameters.ts';
import { plainResult, usesArguments } from './untyped-functions.ts';
import { MAX_TYPE_DEPTH, typeParametersAt, Written } from './written.ts';

export type Call = TypeOf<'function'>;

const NOT_STATED: Type = { kind: 'any' };

/** The kinds of tree about which the compiler may be asked more. */
const ASKED_ABOUT = new Set(['named', 'typeof', 'indexed', 'conditional', 'record']);

export class TypeReader {
  readonly problems = new Map<string, Problem>();
  readonly names: Names;
  private readonly checker: checked.Checker;
  private readonly written = new Map<Type, ts.Node>();
  private readonly checked = new Map<Type, checked.Type>();
  private readonly evaluated = new Map<Type, Type | undefined>();
  private readonly callNodes = new Map<Type, ts.SignatureDeclaration>();
  private readonly calls = new Map<ts.Node, Call>();
  private readonly generics = new Map<ts.Node, TypeParameter[]>();
  private readonly open: checked.Type[] = [];
  private readonly declared = new Map<checked.Symbol, checked.Type>();
  private readonly typesAt = new Map<ts.Node, checked.Type>();

  constructor(checker: checked.Checker, names: Names) {
    this.checker = checker;
    this.names = names;
  }

  type(node: ts.Node): Type {
    return new Written(node.parent, this).type(node);
  }

  /** `checker` may be another program's. */
  resolved(checker = this.checker, isBrief = false): Resolved {
    return new Resolved(
      {
        checker,
        open: this.open,
        names: this.names,
        written: (node) => this.type(node),
        writtenCall: (node) => this.call(node),
        commentOn: (member) => {
          const comment = declarationsOf(originOf(member, checker)).map(commentOf).find(Boolean);
          return comment && documentation(comment);
        },
        noteOrigin: (type, origin) => ASKED_ABOUT.has(type.kind) && this.checked.set(type, origin),
        noteCall: (type, node) => this.callNodes.set(type, node),
      },
      isBrief,
    );
  }

  declaredType(symbol: checked.Symbol): checked.Type {
    const type = this.declared.get(symbol) ?? this.checker.getDeclaredTypeOfSymbol(symbol);
    this.declared.set(symbol, type);
    return type;
  }

  /** Asked together, these take a fraction of the time. */
  *prepare(symbol: checked.Symbol): checked.APIRequestGenerator<void> {
    const type = yield* this.checker.getDeclaredTypeOfSymbol.gen(symbol);
    this.declared.set(symbol, type);
    yield* type.getProperties.gen();
  }

  typeAt(node: ts.Node): checked.Type {
    const type = this.typesAt.get(node) ?? this.checker.getTypeAtLocation(node);
    this.typesAt.set(node, type);
    return type;
  }

  /** The compiler's own form of a name, a record or a computed type. */
  checkedTypeOf(type: Type): checked.Type | undefined {
    const node = this.written.get(type);
    if (node && !this.checked.has(type))
      this.checked.set(type, this.checker.getTypeFromTypeNode(node as ts.TypeNode));
    return this.checked.get(type);
  }

  /** What declares an object type that the compiler inferred. */
  knownSymbolOf(type: Type | undefined): checked.Symbol | undefined {
    return type?.kind === 'record' ? this.checked.get(type)?.getSymbol() : undefined;
  }

  /** What a computed type comes to; none if it waits on a variable. */
  evaluate(type: Type): Type | undefined {
    if (this.evaluated.has(type)) return this.evaluated.get(type);
    const result = this.checkedTypeOf(type);
    const brief = this.resolved(this.checker, true);
    const isWritten = this.written.has(type);
    const waits = !result || result.flags & (TypeFlags.Conditional | TypeFlags.IndexedAccess);
    // What the compiler gave is worked out already, but an array may have kept the name that made it.
    const isArray = result?.isTypeReference() && this.checker.isArrayLikeType(result);
    const tree = waits
      ? undefined
      : isWritten
        ? brief.type(result)
        : isArray
          ? brief.structure(result)
          : undefined;
    this.evaluated.set(type, tree);
    return tree;
  }

  nodeOfCall(call: Type): ts.SignatureDeclaration | undefined {
    return this.callNodes.get(call);
  }

  /** The same call, with some of its parts replaced. */
  variantOf(call: Call, changes: Partial<Call>): Call {
    const [variant, node] = [{ ...call, ...changes }, this.callNodes.get(call)];
    if (node) this.callNodes.set(variant, node);
    return variant;
  }

  typeParameters(node: ts.Node, within?: Written): TypeParameter[] {
    const nodes = typeParametersAt(node);
    if (nodes.length === 0) return [];
    let parameters = this.generics.get(node);
    if (parameters) return parameters;
    const { type } = within ?? new Written(node, this);
    parameters = nodes.map((one) => ({
      name: one.name.text,
      ...(one.constraint && { bound: type(one.constraint) }),
      ...(one.defaultType && { fallback: type(one.defaultType) }),
      ...(one.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ConstKeyword) && {
        isConst: true,
      }),
    }));
    this.generics.set(node, parameters);
    return parameters;
  }

  call(node: ts.SignatureDeclaration, outer?: Written): Call {
    const known = this.calls.get(node);
    if (known) return known;
    // A function may be part of its own inferred result.
    this.calls.set(node, {
      kind: 'function',
      params: [{ kind: 'ellipsis' }],
      result: { kind: 'ellipsis' },
    });
    const within = outer ?? new Written(node.parent, this);
    const names = typeParametersAt(node).map(({ name }) => name.text);
    const call = within.declaring(names, () => this.readCall(node, within));
    this.calls.set(node, call);
    this.callNodes.set(call, node);
    return call;
  }

  record(
    node: { members: readonly ts.Node[] } & ts.Node,
    within: Written = new Written(node, this),
  ): Type {
    const fields = node.members
      .filter(isPublic)
      .flatMap((member) => this.field(member, within) ?? []);
    return { kind: 'record', fields };
  }

  field(node: ts.Node, within: Written = new Written(node.parent, this)): Field | undefined {
    const shape = this.fieldShape(node, within);
    if (!shape) return undefined;
    const { name, postfixToken } = node as Partial<ts.PropertySignatureDeclaration>;
    const comment = commentOf(node);
    const optional = postfixToken?.kind === ts.SyntaxKind.QuestionToken;
    return {
      name: nameText(name),
      ...shape,
      ...(optional && { optional }),
      ...(hasModifier(node, ts.ModifierFlags.Readonly) && { readonly: true }),
      ...(comment && { comment: documentation(comment) }),
    };
  }

  noteOrigin(type: Type, node: ts.Node): void {
    if (ASKED_ABOUT.has(type.kind) && !this.written.has(type)) this.written.set(type, node);
  }

  tooDeep(node: ts.Node): void {
    const location = locationOf(node);
    this.problems.set(`${location.file} ${location.line}`, {
      ...location,
      severity: 'warning',
      message: `This type is nested more than ${MAX_TYPE_DEPTH} deep, and the rest of it is shown as “…”. Give its inner parts names.`,
    });
  }

  /** In JavaScript, `any` is what the compiler says of a type that nobody stated. */
  inferred(type: Type, node: ts.Node): Type | undefined {
    return isKeyword(type, 'any') && isInJavaScript(node) ? undefined : type;
  }

  private fieldShape(
    node: ts.Node,
    within: Written,
  ): Pick<Field, 'type' | 'form' | 'key'> | undefined {
    const written = (type?: ts.Node) => (type ? within.type(withoutMark(type)) : keyword('any'));
    if (ts.isPropertySignatureDeclaration(node)) return { type: written(node.type) };
    if (ts.isGetAccessorDeclaration(node)) return { form: 'get', type: written(node.type) };
    if (ts.isSetAccessorDeclaration(node))
      return { form: 'set', type: written(node.parameters[0]?.type) };
    if (ts.isIndexSignatureDeclaration(node)) {
      const [key] = node.parameters;
      return key && { form: 'index', key: this.parameter(key, within), type: written(node.type) };
    }
    if (!ts.isSignatureDeclaration(node)) return undefined;
    return {
      form: ts.isMethodSignatureDeclaration(node) ? 'method' : 'call',
      type: this.call(node, within),
    };
  }

  private readCall(node: ts.SignatureDeclaration, within: Written): Call {
    // JSDoc's `@type` on a function gives its whole signature.
    const whole = node.fullSignature && this.checker.getTypeFromTypeNode(node.fullSignature);
    const [signature] = whole?.getCallSignatures() ?? [];
    if (signature) return { ...this.resolved().call(signature) };
    const typeParameters = this.typeParameters(node, within);
    const params = node.parameters.map((parameter) => this.parameter(parameter, within));
    if (!params.at(-1)?.rest && usesArguments(node))
      params.push({
        kind: 'parameter',
        name: 'args',
        type: { kind: 'list', element: keyword('any') },
        rest: true,
      });
    const thisType = params[0]?.name === 'this' ? params.shift()?.type : undefined;
    const isNew = ts.isConstructorTypeNode(node) || ts.isConstructSignatureDeclaration(node);
    return {
      kind: 'function',
      ...(typeParameters.length > 0 && { typeParameters }),
      ...(thisType && { thisType }),
      params,
      result: node.type ? within.type(node.type) : this.resultOf(node),
      ...(isNew && {
        construct: hasModifier(node, ts.ModifierFlags.Abstract) ? 'abstract new' : 'new',
      }),
    };
  }

  private resultOf(node: ts.SignatureDeclaration): Type {
    if (ts.isConstructorDeclaration(node)) return NOT_STATED;
    const result = this.resolved().result(this.checker.getSignatureFromDeclaration(node));
    return this.inferred(result, node) ?? plainResult(node, this.checker, this.names) ?? NOT_STATED;
  }

  private parameter(node: ts.ParameterDeclaration, within: Written): Parameter {
    return parameterOf(node, within, () =>
      this.inferred(this.resolved().type(this.checker.getTypeAtLocation(node)), node),
    );
  }
}
