// The short reading of a TypeScript type: `<A>(xs: A[]) => Option<A>` is `Array a -> Option a`.

import { nodesOf, rewrite } from '../../library/type-walk.ts';
import {
  asParameter,
  isKeyword,
  named,
  optionsOf,
  type Parameter,
  type Type,
  type TypeOf,
  type TypeParameter,
  variable,
} from '../../library/type.ts';
import { printType } from '../print.ts';
import { normalName } from '../spellings.ts';
import { givenArguments } from './arguments.ts';
import { branchesOf } from './branches.ts';
import { type Definition, type Open, type Placed, Scope } from './definitions.ts';
import { doubtOf } from './doubts.ts';
import { isCalled, tupleOf, typeName, unionOf } from './short-types.ts';
import {
  isComputation,
  primitiveName,
  takesConstructor,
  HIGHER_KINDED,
  TRANSPARENT,
  Unfolding,
} from './unfolding.ts';
import { VariableNames } from './variable-names.ts';

const UNKNOWN: Type = { kind: 'unknown' };
const MAX_DEPTH = 9;
const MAX_NODES = 300;
export const MAX_FIELDS = 3;
const MAX_SPELLED_OUT = 12;

/** Reads one signature; its variables' names last as long as it does. */
export class Reading {
  /** How many types were read as all that they might be. */
  widened = 0;
  /** The aliases of unions that it names. */
  readonly unions: Definition[] = [];
  private readonly unfolding: Unfolding;
  private readonly self?: Placed;
  private readonly names = new VariableNames();
  /** The variables that were read from `NonNullable<…>`. */
  private readonly madeNonNull = new Set<Type>();
  private readonly inBounds = new Set<TypeParameter>();
  private depth = 0;
  private nodes = 0;

  /** `self` is what `this` stands for. */
  constructor(unfolding: Unfolding, self?: Placed) {
    this.unfolding = unfolding;
    this.self = self;
  }

  readonly type = (given: Placed): Type => {
    if (this.depth >= MAX_DEPTH || ++this.nodes > MAX_NODES) return UNKNOWN;
    this.depth++;
    const placed = this.unfolding.settled(given);
    const read = this.anyType(placed);
    this.depth--;
    const doubt = doubtOf(placed, read, this.unfolding);
    const noted = doubt ? { ...read, doubt } : read;
    if (noted.kind === 'variable' && 'name' in placed.type && placed.type.name === 'NonNullable')
      this.madeNonNull.add(noted);
    return noted;
  };

  call({ type, scope: outer }: Placed<TypeOf<'function'>>): Type {
    const scope = outer.opening(type.typeParameters);
    const params = type.params.flatMap((param) => this.parameter(asParameter(param), scope));
    const taken = this.madeNonNull.size;
    const result = this.type({ type: type.result, scope });
    const given = [...this.madeNonNull].slice(taken);
    // `(a: A) => Option<NonNullable<A>>` is how TypeScript says that `a` may be null.
    const orNull = (t: Type): Type => {
      if (t.kind === 'function') return { ...t, result: orNull(t.result) };
      if (t.kind !== 'variable' || this.madeNonNull.has(t)) return t;
      const isMade = given.some((made) => 'name' in made && made.name === t.name);
      return isMade ? unionOf([t, named('Null')]) : t;
    };
    return { kind: 'function', params: params.map(orNull), result };
  }

  /** By what it is made of, though it has a name. */
  byStructure({ type, scope }: Placed): Type {
    const read = (part: Type) => this.type({ type: part, scope });
    switch (type.kind) {
      case 'union': {
        const options = type.options.map(read);
        const top = options.find(({ kind }) => kind === 'any');
        return top ?? unionOf(options);
      }
      case 'intersection': {
        const parts = type.parts.map((part) => this.unfolding.settled({ type: part, scope }));
        const isMain = ({ type }: Placed) =>
          /^(variable|named|list)$/.test(type.kind) ||
          isKeyword(type, 'this') ||
          primitiveName(type);
        const main = parts.find(isMain) ?? parts[0];
        return main ? this.type(main) : UNKNOWN;
      }
      case 'indexed': {
        const open = this.unfolding.openVariable(this.settled(type.object, scope));
        return open && primitiveName(type.index) === 'Number' ? this.open(open, true) : UNKNOWN;
      }
      case 'list':
        return named(type.readonly ? 'ReadonlyArray' : 'Array', read(type.element));
      case 'tuple':
        return tupleOf(type.items.map(asParameter), read);
      case 'record':
        return this.record(type, read);
      case 'mapped':
        return this.unfolding.takesAnyKey({ type, scope })
          ? named('Record', named('String'), read(type.value))
          : UNKNOWN;
      case 'named':
        return this.byName({ type, scope });
      default:
        return type.kind === 'function' || type.kind === 'typeof' ? named('Object') : UNKNOWN;
    }
  }

  private settled(type: Type, scope: Scope): Placed {
    return this.unfolding.settled({ type, scope });
  }

  private parameter({ type: written, optional, rest }: Parameter, scope: Scope): Type[] {
    const type: Type = written ? this.type({ type: written, scope }) : { kind: 'any' };
    if (rest) {
      if (type.kind === 'tuple') return type.items;
      const isArray = type.kind === 'named' && type.name.endsWith('Array');
      const element = (isArray && type.args[0]) || type;
      return isCalled(element, 'Never') ? [] : [{ kind: 'rest', element }];
    }
    if (!optional) return [type];
    const given = optionsOf(type).filter((option) => !isCalled(option, 'Undefined'));
    return [{ kind: 'optional', type: given.length > 0 ? unionOf(given) : type }];
  }

  private anyType(placed: Placed): Type {
    const { type } = placed;
    if (type.kind === 'any' || isKeyword(type, 'any', 'unknown')) return { kind: 'any' };
    if (isKeyword(type, 'this')) return this.self ? this.type(this.self) : UNKNOWN;
    if (type.kind === 'variable') {
      const open = this.unfolding.openVariable(placed);
      return open ? this.open(open) : variable(this.names.of(type.name, type.name));
    }
    const primitive = primitiveName(type);
    if (primitive) return named(primitive);
    const call = this.unfolding.plainCall(placed);
    if (call) return this.call(call);
    return type.kind === 'conditional' ? this.byBranches(placed) : this.byStructure(placed);
  }

  /** Whichever way a conditional type goes, it gives one of its branches. */
  private byBranches(placed: Placed): Type {
    const branches = branchesOf(placed, this.unfolding);
    if (!branches) return UNKNOWN;
    this.widened++;
    return unionOf(branches.map(this.type));
  }

  /** A bound is part of the type: `T extends unknown[]` is `Array t`. */
  private open({ parameter, scope }: Open, asElement = false): Type {
    const self = () => variable(this.names.of(parameter, parameter.name));
    if (!parameter.bound || takesConstructor(parameter) || this.inBounds.has(parameter))
      return self();
    this.inBounds.add(parameter);
    const read = this.byBound(this.settled(parameter.bound, scope), self, asElement);
    this.inBounds.delete(parameter);
    return read;
  }

  private byBound(bound: Placed, self: () => Type, asElement: boolean): Type {
    const collection = this.unfolding.collectionIn(bound);
    if (collection) {
      const read = this.type(collection.element);
      const element = read.kind === 'any' ? self() : read;
      return asElement ? element : named(collection.name, element);
    }
    if (asElement) return UNKNOWN;
    if (this.unfolding.plainCall(bound)) return named('Function');
    const primitives = this.unfolding.options(bound).map(({ type }) => primitiveName(type));
    if (primitives.every((name) => name && name !== 'Object'))
      return primitives.includes('String') ? named('String') : this.type(bound);
    const { kind } = bound.type;
    const read = kind === 'variable' || kind === 'named' ? this.type(bound) : UNKNOWN;
    return read.kind === 'variable' || (read.kind === 'named' && normalName(read.name) !== 'StrMap')
      ? read
      : self();
  }

  private byName(placed: Placed<TypeOf<'named'>>): Type {
    const { type, scope } = placed;
    const { unfolding } = this;
    const definition = unfolding.definitionOf(type);
    const name = definition?.declaredName ?? type.name.slice(type.name.lastIndexOf('.') + 1);
    const read = (part: Type) => this.type({ type: part, scope });
    const [first, ...others] = type.args;
    const head =
      first && HIGHER_KINDED.test(name) && unfolding.openVariable(this.settled(first, scope));
    if (head) {
      const count = definition?.form === 'object' ? Number(name.slice(3)) || 1 : Infinity;
      const args = others.slice(0, count).map(read);
      return variable(this.names.of(head.parameter, head.parameter.name), ...args);
    }
    if (first && TRANSPARENT.test(name)) return read(first);
    if (first && name === 'NonNullable')
      return unionOf(optionsOf(read(first)).filter((t) => !isCalled(t, 'Null', 'Undefined')));
    if (!definition) return named(typeName(name), ...type.args.map(read));

    const inner = unfolding.written(placed);
    const { kind } = inner.type;
    const isGeneric = definition.typeParameters.length > 0;
    if (
      (isComputation(inner.type) || kind === 'mapped') &&
      isGeneric &&
      normalName(name) !== 'StrMap'
    )
      return kind === 'conditional' ? this.byBranches(inner) : this.byStructure(inner);
    if (kind === 'union' && unfolding.options(inner).every(({ type }) => primitiveName(type)))
      return this.byStructure(inner);
    const isSpelledOut = definition.isPrivate && /^(union|list|tuple|named)$/.test(kind);
    const spelledOut = isSpelledOut && this.byStructure(inner);
    if (spelledOut && nodesOf(spelledOut).length <= MAX_SPELLED_OUT) return spelledOut;
    if (kind === 'union') this.unions.push(definition);
    const args = givenArguments(definition, placed, unfolding).map((arg, i) =>
      arg.type.kind === 'literal' && takesConstructor(definition.typeParameters[i])
        ? named(typeName(arg.type.text))
        : this.type(arg),
    );
    // A default that cannot be read is better left unsaid.
    while (args.length > type.args.length && args.at(-1)?.kind === 'unknown') args.pop();
    return named(typeName(definition.name), ...args);
  }

  private record({ fields }: TypeOf<'record'>, read: (type: Type) => Type): Type {
    const values = fields.find(({ key }) => isKeyword(key?.type, 'string'));
    if (values) return named('Record', named('String'), read(values.type));
    const properties = fields.filter(({ name, form }) => name && form !== 'set');
    const isSmall = properties.length > 0 && properties.length <= MAX_FIELDS;
    if (!isSmall || !properties.every(({ name }) => /^[a-z]\w*$/i.test(name)))
      return named('Object');
    return {
      kind: 'record',
      fields: properties.map(({ name, type, optional }) => ({
        name,
        type: optional ? orUndefined(read(type)) : read(type),
      })),
    };
  }
}

const NOTHING_DEFINED = new Unfolding({ definitionOf: () => undefined, evaluate: () => undefined });

/** With no name unfolded, and the type parameters as variables under their own names. */
export function readingAsWritten(type: Type, typeParameters: TypeParameter[]): Type {
  const unbounded = typeParameters.map(({ name }) => ({ name }));
  const reading = new Reading(NOTHING_DEFINED);
  const scope = Scope.EMPTY.opening(unbounded);
  const written = new Map(
    unbounded.map(({ name }) => [printType(reading.type({ type: variable(name), scope })), name]),
  );
  return rewrite(reading.type({ type, scope }), (node) =>
    node.kind === 'variable' ? { ...node, name: written.get(node.name) ?? `${node.name}'` } : node,
  );
}

export const orUndefined = (read: Type): Type =>
  read.kind === 'any' ? read : unionOf([read, named('Undefined')]);
