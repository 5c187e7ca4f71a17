// From a type that the compiler worked out to its tree. Each step is a question to another process,
// so this is only for what is not written.

import * as ts from 'typescript/ast';
import { ElementFlags, ObjectFlags, SymbolFlags, TypeFlags } from 'typescript/sync';
import type * as checked from 'typescript/sync';
import { type Field, keyword, type Parameter } from '../../../library/type.ts';
import { type Type, type TypeOf, type TypeParameter, variable } from '../../../library/type.ts';
import {
  firstDeclaration,
  hasModifier,
  memberName,
  nameText,
  shortValue,
} from '../../compiler/symbols.ts';
import { MAX_FIELDS } from '../../../signature/reading/reading.ts';
import { isSecret } from '../comments/comments.ts';
import { isOpen, isReadonly, withoutUndefined } from './checked-types.ts';
import type { Names } from './names.ts';
import { joined, marksOf } from './written.ts';

const MAX_DEPTH = 12;
const MAX_NODES = 600;
const MAX_ITEMS = 40;
const CUT: Type = { kind: 'ellipsis' };

/** Stands for a type parameter in an instantiation; see instantiate.ts. */
export const STAND_IN = 'Variable$';

export interface Surroundings {
  checker: checked.Checker;
  names: Names;
  /** The types that are being read, the outermost first. One may be part of itself. */
  open: checked.Type[];
  /** A signature that is no instance of another, as its author wrote it. */
  writtenCall(node: ts.SignatureDeclaration): TypeOf<'function'>;
  written(node: ts.Node): Type;
  commentOn(member: checked.Symbol): Field['comment'];
  noteOrigin(type: Type, origin: checked.Type): void;
  noteCall(type: Type, node: ts.SignatureDeclaration): void;
}

const quoted = (text: string) =>
  `'${JSON.stringify(text).slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'")}'`;

/** Reads one type. Data may run to pages, and is cut short. */
export class Resolved {
  private readonly surroundings: Surroundings;
  private nodes = 0;

  private readonly isBrief: boolean;

  /** `isBrief` leaves out the types of a large object's members, of which no reading makes use. */
  constructor(surroundings: Surroundings, isBrief = false) {
    this.isBrief = isBrief;
    this.surroundings = surroundings;
  }

  readonly type = (type: checked.Type): Type => this.reading(type, () => this.named(type));

  /** What it is made of, though an alias names it. */
  structure(type: checked.Type): Type {
    return this.reading(type, () => undefined);
  }

  call(signature: checked.Signature): TypeOf<'function'> {
    const { checker } = this.surroundings;
    const declared = signature.declaration?.resolve();
    const node = declared && ts.isSignatureDeclaration(declared) ? declared : undefined;
    if (node && signature.target === undefined && !ts.isConstructorDeclaration(node))
      return this.surroundings.writtenCall(node);
    const symbols = signature.getParameters();
    const types = checker.getTypeOfSymbol(symbols);
    const self = signature.getThisParameter();
    const typeParameters = signature.getTypeParameters().map((one) => this.typeParameter(one));
    const params = symbols.map((symbol, i) => {
      const rest = signature.hasRestParameter && i === symbols.length - 1;
      return this.parameter(symbol, types[i], rest);
    });
    const call: Type = {
      kind: 'function',
      ...(typeParameters.length > 0 && { typeParameters }),
      ...(self && { thisType: this.type(checker.getTypeOfSymbol(self)) }),
      params,
      result: this.result(signature),
      ...(signature.isConstruct && { construct: signature.isAbstract ? 'abstract new' : 'new' }),
    };
    if (node) this.surroundings.noteCall(call, node);
    return call;
  }

  result(signature: checked.Signature): Type {
    const result = signature.getReturnType();
    const mayTest = result.flags & (TypeFlags.Boolean | TypeFlags.Void);
    const test = mayTest && this.surroundings.checker.getTypePredicateOfSignature(signature);
    if (!test) return this.type(result);
    return {
      kind: 'predicate',
      subject: test.parameterName ?? 'this',
      ...(test.type && { type: this.type(test.type) }),
      ...(result.flags & TypeFlags.Void && { asserts: true }),
    };
  }

  private reading(type: checked.Type, byName: () => Type | undefined): Type {
    const isLeaf = type.isIntrinsicType() || type.isLiteralType() || type.isTypeParameter();
    const isTooMuch = ++this.nodes > MAX_NODES || this.surroundings.open.length >= MAX_DEPTH;
    if (
      !isLeaf &&
      (isTooMuch ||
        (this.surroundings.open.includes(type) &&
          !type.getAliasSymbol() &&
          !type.isTypeReference()))
    )
      return CUT;
    this.surroundings.open.push(type);
    const tree = byName() ?? this.simple(type) ?? this.composite(type) ?? this.computed(type);
    this.surroundings.open.pop();
    this.surroundings.noteOrigin(tree, type);
    return tree;
  }

  private some(types: readonly checked.Type[]): Type[] {
    const shown = types.slice(0, MAX_ITEMS).map(this.type);
    return types.length > MAX_ITEMS ? [...shown, CUT] : shown;
  }

  private reference(symbol: checked.Symbol, args: readonly checked.Type[] = []): Type {
    if (symbol.name.startsWith(STAND_IN)) return variable(symbol.name.slice(STAND_IN.length));
    return { kind: 'named', ...this.surroundings.names.of(symbol), args: args.map(this.type) };
  }

  private named(type: checked.Type): Type | undefined {
    const alias = type.getAliasSymbol();
    return alias && this.reference(alias, type.getAliasTypeArguments());
  }

  private simple(type: checked.Type): Type | undefined {
    const { flags } = type;
    const symbol = flags & (TypeFlags.EnumLike | TypeFlags.TypeParameter) && type.getSymbol();
    if (type.isTypeParameter())
      return type.isThisType ? keyword('this') : variable(symbol ? symbol.name : 'T');
    if (symbol) return this.reference(symbol);
    if (type.isLiteralType()) {
      const { value } = type;
      const text =
        typeof value === 'string'
          ? quoted(value)
          : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
      return { kind: 'literal', text };
    }
    if (flags & TypeFlags.Boolean) return keyword('boolean');
    if (flags & TypeFlags.UniqueESSymbol) return keyword('unique symbol');
    if (type.isIntrinsicType()) return keyword(flags & TypeFlags.Any ? 'any' : type.intrinsicName);
    return type.isSubstitutionType() ? this.type(type.getBaseType()) : undefined;
  }

  private composite(type: checked.Type): Type | undefined {
    if (type.isUnionType()) return this.union(type);
    if (type.isIntersectionType()) return joined('intersection', this.some(type.getTypes()));
    if (!type.isObjectType() || type.objectFlags & ObjectFlags.Mapped) return undefined;
    if (type.isTupleType()) return this.tuple(type);
    const symbol = type.getSymbol();
    if (symbol && type.isTypeReference()) {
      const target = type.getTarget();
      const from = target.getOuterTypeParameters().length;
      const args = this.surroundings.checker
        .getTypeArguments(type)
        .slice(from, target.getTypeParameters().length);
      const isArray = /^(Readonly)?Array$/.test(symbol.name) && args[0];
      const parameters = target.getTypeParameters().slice(from);
      const given = args.findLastIndex((arg, i) => i === 0 || arg !== parameters[i]?.getDefault());
      if (!isArray) return this.reference(symbol, args.slice(0, given + 1));
      return {
        kind: 'list',
        element: this.type(isArray),
        ...(symbol.name !== 'Array' && { readonly: true }),
      };
    }
    if (symbol && type.objectFlags & ObjectFlags.ClassOrInterface) return this.reference(symbol);
    const isNamedValue =
      symbol &&
      (symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum) ||
        (symbol.flags & SymbolFlags.ValueModule && !(symbol.flags & SymbolFlags.Function)));
    return isNamedValue
      ? { kind: 'typeof', ...this.surroundings.names.of(symbol), args: [] }
      : this.object(type);
  }

  /** The compiler flattens `Option<A> | undefined`, but remembers how it was written. */
  private union(type: checked.UnionType): Type {
    const origin = type.getOrigin();
    if (origin && !origin.isUnionType()) return this.type(origin);
    const all = (origin ?? type).getTypes();
    const [first, second] = all.filter(({ flags }) => flags & TypeFlags.BooleanLiteral);
    const rank = ({ flags }: checked.Type) =>
      flags & TypeFlags.Undefined ? 2 : flags & TypeFlags.Null ? 1 : 0;
    const members = all.filter((one) => one !== second).sort((a, b) => rank(a) - rank(b));
    const options = this.some(members).map((option, i) =>
      second && members[i] === first ? keyword('boolean') : option,
    );
    return joined('union', options);
  }

  private tuple(type: checked.TupleTypeReference): Type {
    const { elementFlags, readonly, labeledElementDeclarations: labels } = type.getTarget();
    const types = this.surroundings.checker.getTypeArguments(type).slice(0, elementFlags.length);
    const items = this.some(types).map((item, i): Type => {
      const [flags = 0, name] = [elementFlags[i], nameText(labels?.[i]?.resolve()?.name)];
      if (flags & ElementFlags.Optional)
        return { kind: 'parameter', name, type: withoutUndefined(item), optional: true };
      if (!(flags & ElementFlags.Variable))
        return name ? { kind: 'parameter', name, type: item } : item;
      const all: Type = flags & ElementFlags.Rest ? { kind: 'list', element: item } : item;
      return { kind: 'parameter', name, type: all, rest: true };
    });
    return { kind: 'tuple', items, ...(readonly && { readonly }) };
  }

  private object(type: checked.Type): Type {
    const { checker } = this.surroundings;
    const calls = [...type.getCallSignatures(), ...type.getConstructSignatures()].map((one) =>
      this.call(one),
    );
    const members = type.getProperties().filter((member) => !isSecret(member));
    const shown = members.slice(0, MAX_ITEMS);
    const types =
      shown.length > 0 && !(this.isBrief && shown.length > MAX_FIELDS)
        ? checker.getTypeOfSymbol(shown)
        : [];
    const fields = [
      ...calls.map((call): Field => ({ name: '', form: 'call', type: call })),
      ...type.getIndexInfos().map(({ keyType, valueType, isReadonly }): Field => ({
        name: '',
        form: 'index',
        key: { kind: 'parameter', name: 'key', type: this.type(keyType) },
        type: this.type(valueType),
        ...(isReadonly && { readonly: true }),
      })),
      ...shown.map((member, i) => this.field(member, types[i])),
      ...(members.length > shown.length ? [{ name: '', type: CUT }] : []),
    ];
    return fields.length === 1 && calls[0] ? calls[0] : { kind: 'record', fields };
  }

  private field(member: checked.Symbol, declared: checked.Type | undefined): Field {
    const optional = Boolean(member.flags & SymbolFlags.Optional);
    const whole = declared ? this.type(declared) : CUT;
    const type = optional ? withoutUndefined(whole) : whole;
    const comment = declared && this.surroundings.commentOn(member);
    return {
      name: memberName(member),
      type,
      ...(member.flags & SymbolFlags.Method && type.kind === 'function' && { form: 'method' }),
      ...(optional && { optional }),
      ...(isReadonly(member) && { readonly: true }),
      ...(comment && { comment }),
    };
  }

  private parameter(
    symbol: checked.Symbol,
    declared: checked.Type | undefined,
    rest: boolean,
  ): Parameter {
    const node = firstDeclaration(symbol);
    const written = node && ts.isParameterDeclaration(node) ? node : undefined;
    const optional = Boolean(written?.questionToken ?? written?.initializer);
    const type = declared ? this.type(declared) : CUT;
    const defaultValue = shortValue(written?.initializer);
    return {
      kind: 'parameter',
      name: written ? nameText(written.name) : symbol.name,
      type: optional ? withoutUndefined(type) : type,
      ...(optional && { optional }),
      ...(rest && { rest }),
      ...(defaultValue && { defaultValue }),
    };
  }

  private typeParameter(type: checked.TypeParameter): TypeParameter {
    const symbol = type.getSymbol();
    const node = firstDeclaration(symbol) as ts.TypeParameterDeclaration | undefined;
    // The compiler forgets a name such as `URIS`, which stands for `keyof` something.
    const written = node?.constraint && this.surroundings.written(node.constraint);
    const isName = written?.kind === 'named' && written.args.length === 0;
    const inferred =
      written && !isName && this.surroundings.checker.getConstraintOfTypeParameter(type);
    const bound = inferred ? this.type(inferred) : written;
    const fallback = node?.defaultType && type.getDefault();
    return {
      name: symbol?.name ?? 'T',
      ...(bound && { bound }),
      ...(fallback && { fallback: this.type(fallback) }),
      ...(node && hasModifier(node, ts.ModifierFlags.Const) && { isConst: true }),
    };
  }

  private computed(type: checked.Type): Type {
    if (type.isIndexType()) return { kind: 'keyof', type: this.type(type.getTarget()) };
    if (type.isIndexedAccessType())
      return {
        kind: 'indexed',
        object: this.type(type.getObjectType()),
        index: this.type(type.getIndexType()),
      };
    if (type.isTemplateLiteralType())
      return { kind: 'template', texts: [...type.texts], parts: type.getTypes().map(this.type) };
    const symbol = type.getSymbol();
    if (type.isStringMappingType() && symbol) return this.reference(symbol, [type.getTarget()]);
    if (type.isConditionalType())
      return {
        kind: 'conditional',
        tested: this.type(type.getCheckType()),
        pattern: this.type(type.getExtendsType()),
        then: this.type(type.getTrueType()),
        otherwise: this.type(type.getFalseType()),
      };
    const node = firstDeclaration(symbol);
    if (!type.isMappedType() || !node || !ts.isMappedTypeNode(node)) return CUT;
    const keys = type.getConstraintType();
    if (!isOpen(keys)) return this.object(type);
    const renamed = type.getNameType();
    return {
      kind: 'mapped',
      name: node.typeParameter.name.text,
      keys: this.type(keys),
      ...(renamed && { renamed: this.type(renamed) }),
      value: this.type(type.getTemplateType()),
      ...marksOf(node),
    };
  }
}
