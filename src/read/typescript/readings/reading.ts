// The short reading of a TypeScript type: `<A>(xs: A[]) => Option<A>` is `Array a -> Option a`.
// It works on the checker's types, so aliases, defaults and inherited members are already resolved.

import ts from 'typescript';
import { printType } from '../../../signature/print.ts';
import { normalName } from '../../../signature/spellings.ts';
import { named, type Type, variable } from '../../../library/type.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import { isSecret } from '../comments.ts';
import { typeName, unionOf } from './short-types.ts';
import { noted } from './exactness.ts';
import {
  branchesOf,
  callsOf,
  collectionIn,
  constraintOf,
  isComputed,
  isOptional,
  isPlainFunction,
  isPrivateAlias,
  isReference,
  isSetting,
  nameSymbolOf,
  primitiveName,
  takesConstructor,
  unionMembers,
} from './type-kinds.ts';
import { VariableNames } from './variable-names.ts';

const UNKNOWN: Type = { kind: 'unknown' };
const MAX_DEPTH = 9;
const MAX_NODES = 300;
const MAX_FIELDS = 3;
const MAX_SPELLED_OUT = 12;

/** Aliases that say nothing about shape: each reads as its first argument. */
const TRANSPARENT =
  /^(Readonly|Mutable|Writable|Partial|Required|Awaited|NoInfer|Simplify|Prettify|Exclude|Extract)$/;
/** The usual encoding of a higher-kinded type: `Kind<F, A>` is `f a`. */
const HIGHER_KINDED = /^(Kind|HKT)\d?$/;

/** Stands for a type parameter in an instantiation; see instantiate.ts. */
export const STAND_IN = 'Variable$';

export interface PackageTypes {
  checker: ts.TypeChecker;
  /** Every export of the package, with its name in its module. */
  exported: ReadonlyMap<ts.Symbol, string>;
  /** Filled with the aliases of unions that readings name, whichever package has them. */
  unions: Set<ts.Symbol>;
}

/** Reads one signature; its variables' names last as long as it does. */
export class Reading {
  private readonly checker: ts.TypeChecker;
  private readonly exported: PackageTypes['exported'];
  private readonly unions: PackageTypes['unions'];
  private readonly names = new VariableNames();
  /** Parameters seen inside `NonNullable<…>`. */
  private readonly madeNonNull = new Set<string>();
  /** How many types were read as all that they might be. */
  widened = 0;
  private depth = 0;
  private nodes = 0;

  constructor({ checker, exported, unions }: PackageTypes) {
    this.unions = unions;
    this.checker = checker;
    this.exported = exported;
  }

  readonly type = (type: ts.Type): Type => {
    if (this.depth >= MAX_DEPTH || ++this.nodes > MAX_NODES) return UNKNOWN;
    this.depth++;
    const read = this.anyType(type);
    this.depth--;
    return noted(type, read, this.checker);
  };

  /** To the checker, a union with a name that it cannot resolve is `any`: then the text says more. */
  written(type: ts.Type, node: ts.TypeNode | undefined): Type {
    if (!node || !(type.flags & ts.TypeFlags.Any)) return this.type(type);
    const read = (inner: ts.TypeNode) =>
      this.written(this.checker.getTypeFromTypeNode(inner), inner);
    if (ts.isParenthesizedTypeNode(node)) return read(node.type);
    return ts.isUnionTypeNode(node)
      ? unionOf(node.types.map(read))
      : this.type(this.checker.getTypeFromTypeNode(node));
  }

  call(signature: ts.Signature): Type {
    const params = signature.parameters.flatMap((symbol) => this.parameter(symbol));
    const { declaration } = signature;
    const annotation =
      declaration && !ts.isJSDocSignature(declaration) ? declaration.type : undefined;
    const result = this.written(signature.getReturnType(), annotation);
    // `(a: A) => Option<NonNullable<A>>` is how TypeScript says that `a` may be null.
    const orNull = (t: Type): Type => {
      if (t.kind === 'function') return { ...t, result: orNull(t.result) };
      return t.kind === 'variable' && this.madeNonNull.has(t.name)
        ? unionOf([t, named('Null')])
        : t;
    };
    return { kind: 'function', params: params.map(orNull), result };
  }

  private parameter(symbol: ts.Symbol): Type[] {
    const declaration = symbol.declarations?.find(ts.isParameter);
    const annotation = declaration && (declaration.type ?? ts.getJSDocType(declaration));
    const type = this.written(this.checker.getTypeOfSymbol(symbol), annotation);
    if (declaration?.dotDotDotToken) {
      if (type.kind === 'tuple') return type.items;
      const isArray = type.kind === 'named' && type.name.endsWith('Array');
      const element = (isArray && type.args[0]) || type;
      return element.kind === 'named' && element.name === 'Never'
        ? []
        : [{ kind: 'rest', element }];
    }
    if (!declaration || !isOptional(declaration)) return [type];
    const given =
      type.kind === 'union' ? type.options.filter((o) => printType(o) !== 'Undefined') : [type];
    return [{ kind: 'optional', type: unionOf(given) }];
  }

  private anyType(type: ts.Type): Type {
    // A name that cannot be resolved is `any` with an alias.
    if (type.flags & ts.TypeFlags.Any && type.aliasSymbol)
      return named(typeName(type.aliasSymbol.name), ...this.typeArguments(type));
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return { kind: 'any' };
    if (type.flags & ts.TypeFlags.EnumLike) {
      const { symbol } = this.checker.getBaseTypeOfLiteralType(type);
      return named(typeName(this.exported.get(symbol) ?? symbol.name));
    }
    if (type.flags & ts.TypeFlags.Substitution)
      return this.type((type as ts.SubstitutionType).baseType);
    if (type.flags & ts.TypeFlags.TypeParameter) return this.typeParameter(type);
    const primitive = primitiveName(type);
    if (primitive) return named(primitive);
    const [call] = callsOf(type);
    if (call && isPlainFunction(type, this.checker)) return this.call(call);
    return this.byName(type) ?? this.byBound(type) ?? this.byStructure(type);
  }

  /** Whichever way a conditional type goes, it gives one of its branches. */
  private byBound(type: ts.Type): Type | null {
    const bound =
      type.flags & ts.TypeFlags.Conditional && branchesOf(type as ts.ConditionalType, this.checker);
    if (!bound) return null;
    this.widened++;
    return unionOf(bound.map(this.type));
  }

  /** A constraint is part of the type: `T extends unknown[]` is `Array t`. */
  private typeParameter(type: ts.Type, asElement = false): Type {
    const symbol = type.getSymbol();
    if (symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
      return this.type(this.checker.getDeclaredTypeOfSymbol(symbol)); // `this`
    }
    const self = () => variable(this.names.of(symbol ?? type, symbol?.name ?? 't'));
    const constraint = takesConstructor(type) ? undefined : constraintOf(type, this.checker);
    if (!constraint) return self();
    const collection = collectionIn(constraint);
    if (collection) {
      const [given] = this.checker.getTypeArguments(collection);
      const read = given && this.type(given);
      const element = !read || read.kind === 'any' ? self() : read;
      return asElement
        ? element
        : named(collection.symbol.name === 'Iterable' ? 'Iterable' : 'Array', element);
    }
    if (asElement) return UNKNOWN;
    if (isPlainFunction(constraint, this.checker)) return named('Function');
    const members = constraint.isUnion() ? constraint.types : [constraint];
    const primitives = members.map(primitiveName);
    if (primitives.every((name) => name && name !== 'Object')) {
      return primitives.includes('String') ? named('String') : this.type(constraint);
    }
    const isSpecific = constraint.flags & ts.TypeFlags.TypeParameter || nameSymbolOf(constraint);
    const read = isSpecific ? this.type(constraint) : UNKNOWN;
    return read.kind === 'variable' || (read.kind === 'named' && normalName(read.name) !== 'StrMap')
      ? read
      : self();
  }

  private typeArguments(type: ts.Type): Type[] {
    if (type.aliasSymbol) return type.aliasTypeArguments?.map(this.type) ?? [];
    if (!isReference(type)) return [];
    const params = type.target.typeParameters ?? [];

    const args = this.checker.getTypeArguments(type).slice(0, params.length);
    const isDefault = (arg: ts.Type, param?: ts.Type) =>
      arg === param?.getDefault() && arg.flags & (ts.TypeFlags.Never | ts.TypeFlags.Any);
    // `Effect<A, never, never>` is written, and searched for, as `Effect<A>`.
    const given = args.slice(
      0,
      args.findLastIndex(
        (arg, i) =>
          !isSetting(arg, params[i], this.checker) && (i === 0 || !isDefault(arg, params[i])),
      ) + 1,
    );
    return given.map((arg, i) =>
      arg.isStringLiteral() && takesConstructor(params[i] ?? arg)
        ? named(typeName(arg.value))
        : this.type(arg),
    );
  }

  private byName(type: ts.Type): Type | null {
    const symbol = nameSymbolOf(type);
    if (!symbol) return null;
    const { name } = symbol;
    if (name.startsWith(STAND_IN))
      return variable(this.names.of(name, name.slice(STAND_IN.length)));
    const [first, ...others] =
      type.aliasTypeArguments ?? (isReference(type) ? this.checker.getTypeArguments(type) : []);
    if (first && HIGHER_KINDED.test(name) && first.flags & ts.TypeFlags.TypeParameter) {
      const args = type.aliasSymbol ? others : others.slice(0, Number(name.slice(3)) || 1);
      return variable(this.names.of(first.symbol, first.symbol.name), ...args.map(this.type));
    }
    if (first && TRANSPARENT.test(name)) return this.type(first);
    if (name === 'NonNullable' || (type.isUnion() && type.types.every(primitiveName))) return null;
    if (isComputed(type) && first && normalName(name) !== 'StrMap') return null;
    const isSpelledOut =
      isPrivateAlias(symbol, this.exported) && (type.isUnion() || isReference(type));
    const spelledOut = isSpelledOut ? this.byStructure(type) : null;
    if (spelledOut && nodesOf(spelledOut).length <= MAX_SPELLED_OUT) return spelledOut;
    if (type.isUnion()) this.unions.add(symbol);
    return named(typeName(this.exported.get(symbol) ?? name), ...this.typeArguments(type));
  }

  byStructure(type: ts.Type): Type {
    if (type.isUnion()) return unionOf(unionMembers(type).map(this.type));
    if (type.isIntersection()) {
      const main = type.types.find(
        (t) => t.flags & ts.TypeFlags.TypeParameter || primitiveName(t) || nameSymbolOf(t),
      );
      const read = this.type(main ?? type.types[0] ?? type);
      if (read.kind === 'variable' && type.aliasSymbol?.name === 'NonNullable')
        this.madeNonNull.add(read.name);
      return read;
    }
    if (type.flags & ts.TypeFlags.IndexedAccess) {
      const { objectType, indexType } = type as ts.IndexedAccessType;
      const isElement = objectType.isTypeParameter() && primitiveName(indexType) === 'Number';
      return isElement ? this.typeParameter(objectType, true) : UNKNOWN;
    }
    if (isReference(type) && this.checker.isTupleType(type)) return this.tuple(type);
    if (isReference(type)) {
      const args = this.checker
        .getTypeArguments(type)
        .slice(0, type.target.typeParameters?.length ?? 0);
      return named(typeName(type.symbol.name), ...args.map(this.type));
    }
    if (!(type.flags & ts.TypeFlags.Object)) return UNKNOWN;
    const values = type.getStringIndexType();
    if (values) return named('Record', named('String'), this.type(values));
    if (isComputed(type)) return UNKNOWN;
    const properties = type.getProperties().filter((property) => !isSecret(property));
    const isSmall = properties.length > 0 && properties.length <= MAX_FIELDS;
    if (!isSmall || !properties.every(({ name }) => /^[a-z]\w*$/i.test(name)))
      return named('Object');
    const fields = properties.map((p) => ({
      name: p.name,
      type: this.type(this.checker.getTypeOfSymbol(p)),
    }));
    return { kind: 'record', fields };
  }

  private tuple(type: ts.TypeReference): Type {
    const { elementFlags, minLength } = type.target as ts.TupleType;
    const items = this.checker.getTypeArguments(type).slice(0, elementFlags.length).map(this.type);
    const isFixed = elementFlags.every((flags) => flags & ts.ElementFlags.Fixed);
    if (isFixed && items.length > 1) return { kind: 'tuple', items };
    const elements = items.map((item, i) =>
      (elementFlags[i] ?? 0) & ts.ElementFlags.Variadic && item.kind === 'named'
        ? (item.args[0] ?? item)
        : item,
    );
    // `[T, ...unknown[]]` is written for its first element.
    const known = elements.filter(({ kind }) => kind !== 'any');
    return named(
      isFixed || minLength === 0 ? 'Array' : 'NonEmptyArray',
      unionOf(known.length > 0 ? known : elements),
    );
  }
}
