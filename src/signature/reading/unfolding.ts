// Questions about a type that need its aliases and variables looked through.

import { isKeyword, type Type, type TypeOf, type TypeParameter } from '../../library/type.ts';
import { type Definition, type Definitions, type Open, type Placed, Scope } from './definitions.ts';

const PRIMITIVES = new Map(
  Object.entries({
    string: 'String',
    number: 'Number',
    boolean: 'Boolean',
    bigint: 'BigInt',
    symbol: 'Symbol',
    'unique symbol': 'Symbol',
    void: 'Undefined',
    undefined: 'Undefined',
    null: 'Null',
    never: 'Never',
    object: 'Object',
  }),
);

/** Aliases that say nothing about shape: each reads as its first argument. */
export const TRANSPARENT =
  /^(Readonly|Mutable|Writable|Partial|Required|Awaited|NoInfer|Simplify|Prettify|Exclude|Extract)$/;

/** The usual encoding of a higher-kinded type: `Kind<F, A>` is `f a`. */
export const HIGHER_KINDED = /^(Kind|HKT)\d?$/;

/** Aliases may stand for one another in a ring. */
const MAX_STEPS = 24;

export const isStringMapping = (name: string): boolean =>
  /^(Uppercase|Lowercase|Capitalize|Uncapitalize)$/.test(name);

export function primitiveName(type: Type): string | undefined {
  switch (type.kind) {
    case 'keyword':
      return PRIMITIVES.get(type.name);
    case 'literal':
      if (/^[tf]/.test(type.text)) return 'Boolean';
      return /^['"`]/.test(type.text) ? 'String' : type.text.endsWith('n') ? 'BigInt' : 'Number';
    case 'predicate':
      return type.asserts ? 'Undefined' : 'Boolean';
    case 'template':
    case 'keyof':
      return 'String';
    default:
      return type.kind === 'named' && isStringMapping(type.name) ? 'String' : undefined;
  }
}

/** fp-ts passes a type constructor as a string, to a parameter that extends `URIS`. */
export const takesConstructor = (parameter?: TypeParameter): boolean =>
  parameter?.bound?.kind === 'named' && /^URIS\d?$/.test(parameter.bound.name);

export const isComputation = ({ kind }: Type): boolean =>
  kind === 'conditional' || kind === 'indexed' || kind === 'typeof';

/** `{ [K in keyof T]: T[K] } & {}` only makes editors show the properties. */
function flattened({ type, scope }: Placed): Placed | undefined {
  const [first, second, third] = type.kind === 'intersection' ? type.parts : [];
  const isBlank = second?.kind === 'record' && second.fields.length === 0;
  return first?.kind === 'mapped' && isBlank && !third ? { type: first, scope } : undefined;
}

export interface Collection {
  name: string;
  element: Placed;
}

export class Unfolding {
  private readonly definitions: Definitions;

  constructor(definitions: Definitions) {
    this.definitions = definitions;
  }

  definitionOf(type: Type): Definition | undefined {
    return type.kind === 'named' && type.target
      ? this.definitions.definitionOf(type.target)
      : undefined;
  }

  /** What a name stands for, one step in. */
  bodyOf({ type, scope }: Placed): Placed | undefined {
    const definition = this.definitionOf(type);
    if (!definition?.body || type.kind !== 'named') return undefined;
    return { type: definition.body, scope: Scope.applying(definition, type.args, scope) };
  }

  /** What it is under all its aliases, with nothing worked out. */
  written(placed: Placed): Placed {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const isAlias = this.definitionOf(placed.type)?.form === 'alias';
      const inner = isAlias ? this.bodyOf(placed) : (this.argumentOf(placed) ?? flattened(placed));
      if (!inner) break;
      placed = inner;
    }
    return placed;
  }

  /** Past arguments, aliases that only rename, and whatever the compiler can work out. */
  settled(placed: Placed): Placed {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const inner = this.argumentOf(placed) ?? this.renamed(placed) ?? this.evaluated(placed);
      if (!inner) break;
      placed = inner;
    }
    return placed;
  }

  /** What it is made of, whatever it is called. */
  structure(placed: Placed): Placed {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      placed = this.settled(placed);
      const inner = this.definitionOf(placed.type)?.form === 'alias' && this.bodyOf(placed);
      if (!inner) break;
      placed = inner;
    }
    return placed;
  }

  /** The members of a union, and of the unions among them, each with its name still on. */
  options(placed: Placed, depth = 0): Placed[] {
    const { type, scope } = this.structure(placed);
    if (type.kind !== 'union' || depth > 4) return [this.settled(placed)];
    return type.options.flatMap((option) => this.options({ type: option, scope }, depth + 1));
  }

  openVariable({ type, scope }: Placed): Open | undefined {
    const found = type.kind === 'variable' ? scope.lookUp(type.name) : undefined;
    return found && 'parameter' in found ? found : undefined;
  }

  /** For `readonly T[]`, `Iterable<T>` or a union with such a member: that member. */
  collectionIn(placed: Placed): Collection | undefined {
    for (const option of this.options(placed)) {
      const { type, scope } = this.structure(option);
      if (type.kind === 'list') return { name: 'Array', element: { type: type.element, scope } };
      const [, name] =
        (type.kind === 'named' && /^(?:Readonly)?(Array|Iterable)$/.exec(type.name)) || [];
      if (name && type.kind === 'named' && type.args[0])
        return { name, element: { type: type.args[0], scope } };
    }
    return undefined;
  }

  /** Whether any string is a key of it, as of `Record<string, A>`. */
  takesAnyKey(placed: Placed, depth = 0): boolean {
    const { type, scope } = this.structure(placed);
    const { parameter, scope: around } = this.openVariable({ type, scope }) ?? {};
    if (depth > 4) return false;
    if (parameter?.bound && around)
      return this.takesAnyKey({ type: parameter.bound, scope: around }, depth + 1);
    if (type.kind === 'record')
      return type.fields.some(({ key }) => isKeyword(key?.type, 'string'));
    if (type.kind !== 'mapped' || type.renamed) return false;
    if (type.keys.kind === 'keyof')
      return this.takesAnyKey({ type: type.keys.type, scope }, depth + 1);
    return this.options({ type: type.keys, scope }).some((key) => isKeyword(key.type, 'string'));
  }

  /** The first call of a type that is only a way to write a function, as `Predicate<A>` is. */
  plainCall(outer: Placed): Placed<TypeOf<'function'>> | undefined {
    let placed: Placed | undefined = this.settled(outer);
    const definition = this.definitionOf(placed.type);
    if (definition?.isData) return undefined;
    for (let steps = 0; placed && steps < MAX_STEPS; steps++) {
      const { type, scope }: Placed = placed;
      if (type.kind === 'function') return type.construct ? undefined : { type, scope };
      if (type.kind === 'record') {
        const call = type.fields.find(
          ({ form, type }) => form === 'call' && !('construct' in type),
        );
        const isPlain = !definition || type.fields.every(({ name }) => !name);
        return call?.type.kind === 'function' && isPlain ? { type: call.type, scope } : undefined;
      }
      const body = this.bodyOf(placed);
      placed = body && this.settled(body);
    }
    return undefined;
  }

  private argumentOf({ type, scope }: Placed): Placed | undefined {
    const found = type.kind === 'variable' ? scope.lookUp(type.name) : undefined;
    return found && 'type' in found ? found : undefined;
  }

  /** An alias of a primitive, of a variable or of another name makes no type of its own. */
  private renamed(placed: Placed): Placed | undefined {
    const { type, scope } = placed;
    const definition = this.definitionOf(type);
    if (type.kind !== 'named' || definition?.form !== 'alias' || !definition.body) return undefined;
    if (definition.declaredName === 'NoInfer' && type.args[0]) return { type: type.args[0], scope };
    const { body } = definition;
    const [wrapped] = body.kind === 'named' && TRANSPARENT.test(body.name) ? body.args : [];
    const isBare = wrapped
      ? /^(named|variable|list)$/.test(wrapped.kind)
      : body.kind === 'named' &&
        (HIGHER_KINDED.test(body.name) ||
          (!this.definitionOf(body)?.typeParameters.length && body.args.length === 0));
    const isOnlyName =
      body.kind === 'keyword'
        ? body.name !== 'intrinsic'
        : isBare || body.kind === 'variable' || primitiveName(body);
    return isOnlyName ? this.bodyOf(placed) : undefined;
  }

  private evaluated(placed: Placed): Placed | undefined {
    const inner = this.written(placed);
    const { type, scope } = inner;
    const over =
      type.kind === 'mapped' &&
      type.keys.kind === 'keyof' &&
      this.written({ type: type.keys.type, scope });
    // A type that is mapped over an array is an array.
    const isComputed = over ? /^(list|tuple)$/.test(over.type.kind) : isComputation(type);
    if (!isComputed) return undefined;
    const result = !this.waits(inner) && this.definitions.evaluate(placed.type);
    return result ? { type: result, scope: placed.scope } : this.lookedUp(inner);
  }

  /** Within an alias the compiler knows no arguments, but an element or a value is plain to see. */
  private lookedUp({ type, scope }: Placed): Placed | undefined {
    if (type.kind !== 'indexed') return undefined;
    const object = this.written({ type: type.object, scope });
    const { type: held } = object;
    if (held.kind === 'list' && isKeyword(type.index, 'number'))
      return { ...object, type: held.element };
    const isTable =
      held.kind === 'mapped' && held.keys.kind !== 'keyof' && this.takesAnyKey(object);
    return isTable ? { ...object, type: held.value } : undefined;
  }

  /** Most computed types plainly wait on a variable, and the compiler need not be asked. */
  private waits(placed: Placed, depth = 0): boolean {
    const { type, scope } = this.written(placed);
    const any = (...parts: Type[]) =>
      depth < 4 && parts.some((part) => this.waits({ type: part, scope }, depth + 1));
    if (type.kind === 'indexed') return any(type.object, type.index);
    if (type.kind === 'keyof') return any(type.type);
    if (type.kind !== 'conditional') return type.kind === 'variable';
    return type.tested.kind === 'tuple' ? any(...type.tested.items) : any(type.tested);
  }
}
