// One tree for every type, whether it was written in TypeScript, JSDoc or Hindley-Milner's notation.
// It is plain data, and forgets nothing that a caller depends on. Each consumer drops what it does
// not need. `parseSignature` gives users this tree, so what is here stays as it is.

import type { Comment } from './comment.ts';

/** Offsets into the text that was parsed; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** The declaration that a name means. */
export interface Target {
  /** An entry's name. With `from`, the name that the other package declares it by. */
  name: string;
  /** Set when another package declares it: `typescript`, for the language and the browser. */
  from?: { packageName: string; file: string };
}

export interface TypeParameter {
  name: string;
  bound?: Type;
  fallback?: Type;
  isConst?: boolean;
  span?: Span;
}

/** A parameter, or an item of a tuple that has a label or a mark. */
export interface Parameter {
  kind: 'parameter';
  /** A pattern is named `{ a, b }`. Empty where there is no name. */
  name: string;
  /** None in untyped JavaScript. That of a `rest` is the type of them all: `A[]`. */
  type?: Type;
  optional?: boolean;
  rest?: boolean;
  /** Code. */
  defaultValue?: string;
  /** The fields that the function takes out of it, each with the code of its default. */
  bindings?: { name: string; defaultValue?: string }[];
  span?: Span;
}

export interface Field {
  /** Without quotation marks; `[Symbol.iterator]` if it is computed; empty for a signature. */
  name: string;
  /** A function, for a method and for a call or construct signature. */
  type: Type;
  /** None for a property. An accessor's type is that of its value. */
  form?: 'method' | 'get' | 'set' | 'call' | 'index';
  /** The `key: string` of an index signature. */
  key?: Parameter;
  optional?: boolean;
  readonly?: boolean;
  comment?: Comment;
  span?: Span;
}

/** What both notations can write. */
type Common =
  | { kind: 'variable'; name: string; args: Type[] } // f a, T
  | { kind: 'named'; name: string; args: Type[]; target?: Target } // Maybe a, Map<K, V>
  | {
      kind: 'function'; // a -> b, (a, b) -> c, <T>(x: T) => T
      /** In TypeScript each is a `Parameter`, and `this` is not among them. */
      params: Type[];
      result: Type;
      typeParameters?: TypeParameter[];
      thisType?: Type;
      construct?: 'new' | 'abstract new';
    }
  | { kind: 'list'; element: Type; readonly?: boolean } // [a], A[]
  | { kind: 'tuple'; items: Type[]; readonly?: boolean } // (a, b), [A, B]
  | {
      kind: 'record'; // { name :: String }, { name: string }
      fields: Field[];
      /** Its fields are not here, but are entries of their own. It is written `{ … }`. */
      listed?: boolean;
    }
  | { kind: 'union'; options: Type[] } // a | b
  | { kind: 'literal'; text: string } // 'GET', 0, and TypeScript's true and 1n
  | { kind: 'ellipsis' } // the dots in (a, b, ..., n); the rest of a type that was cut short
  | { kind: 'any' }; // *; a type that JavaScript does not state

type OnlyHindleyMilner =
  | { kind: 'method'; receiver: Type; result: Type } // T ~> a
  | { kind: 'dictionary'; key: Type | null; value: Type } // {k: v}, {a}
  | { kind: 'rest'; element: Type } // a...
  | { kind: 'optional'; type: Type } // a?
  | { kind: 'hole' } // _
  | { kind: 'unknown' }; // ?, a TypeScript type with no reading

export type OnlyTypeScript =
  | { kind: 'keyword'; name: string } // string, any, null, this, unique symbol
  | Parameter
  | { kind: 'intersection'; parts: Type[] } // A & B
  | { kind: 'keyof'; type: Type }
  | { kind: 'typeof'; name: string; args: Type[]; target?: Target }
  | { kind: 'indexed'; object: Type; index: Type } // T[K]
  | { kind: 'conditional'; tested: Type; pattern: Type; then: Type; otherwise: Type }
  | { kind: 'infer'; name: string; bound?: Type }
  | {
      kind: 'mapped'; // { readonly [K in Keys as Renamed]?: Value }
      name: string;
      keys: Type;
      renamed?: Type;
      value: Type;
      readonly?: '+' | '-';
      optional?: '+' | '-';
    }
  | { kind: 'template'; texts: string[]; parts: Type[] } // `a${B}c` has one more text than parts
  | { kind: 'predicate'; subject: string; type?: Type; asserts?: boolean }; // x is T

export type Type = (Common | OnlyHindleyMilner | OnlyTypeScript) & {
  /** Only on what was parsed from Hindley-Milner's notation, and from `withSpans`. */
  span?: Span;
  /**
   * Only in a short reading, where it is not the type itself: `'asc' | 'desc'` reads as `String`,
   * which is wider. That helps a search, but code that relied on it would not compile.
   */
  doubt?: 'wider' | 'different';
  /** Only on a member of a union. */
  comment?: Comment;
};

export type TypeOf<Kind extends Type['kind']> = Extract<Type, { kind: Kind }>;

export interface Constraint {
  className: string;
  args: Type[];
  span?: Span;
}

export interface Signature {
  constraints: Constraint[];
  type: Type;
}

/** `Lens s a = Functor f => (a -> f a) -> s -> f s` */
export interface Alias extends Signature {
  name: string;
  params: string[];
}

export const named = (name: string, ...args: Type[]): Type => ({ kind: 'named', name, args });

export const variable = (name: string, ...args: Type[]): Type => ({ kind: 'variable', name, args });

export const keyword = (name: string): Type => ({ kind: 'keyword', name });

export const isKeyword = (type: Type | undefined, ...names: string[]): boolean =>
  type?.kind === 'keyword' && names.includes(type.name);

/** The members of a union, or else the type alone. */
export const optionsOf = (type: Type): Type[] =>
  type.kind === 'union' ? type.options.flatMap(optionsOf) : [type];

export const partsOf = (type: Type): Type[] =>
  type.kind === 'intersection' ? type.parts.flatMap(partsOf) : [type];

/** A function's parameter or a tuple's item, in whichever notation it was written. */
export function asParameter(item: Type): Parameter {
  if (item.kind === 'parameter') return item;
  const base = { kind: 'parameter', name: '', span: item.span } as const;
  if (item.kind === 'optional') return { ...base, type: item.type, optional: true };
  if (item.kind !== 'rest') return { ...base, type: item };
  return { ...base, type: { kind: 'list', element: item.element }, rest: true };
}

/** As they are written, with `this` first if it has a type. */
export function parametersOf(call: TypeOf<'function'> | undefined): Parameter[] {
  const own = call?.params.map(asParameter) ?? [];
  return call?.thisType ? [{ kind: 'parameter', name: 'this', type: call.thisType }, ...own] : own;
}

/** An object type with a comment on one of its fields. */
export const isDescribed = (type: Type | undefined): boolean =>
  type?.kind === 'record' && type.fields.some(({ name, comment }) => name && comment);

/** Undefined for a type that JavaScript does not state. */
export const stated = (type: Type | undefined): Type | undefined =>
  type?.kind === 'any' ? undefined : type;
