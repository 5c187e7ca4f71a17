// What the comparison knows of the language's own types.

import {
  applied,
  isNamed,
  joined,
  named,
  partsOf,
  type Slot,
  type Type,
  type TypeOf,
} from './type.ts';

/** Each type, with those that it can stand in for, given the same arguments. */
const WIDER: Record<string, string[]> = {
  Array: ['ReadonlyArray', 'Iterable', 'ArrayLike'],
  ReadonlyArray: ['Iterable', 'ArrayLike'],
  Set: ['ReadonlySet', 'Iterable'],
  ReadonlySet: ['Iterable'],
  Map: ['ReadonlyMap'],
  Promise: ['PromiseLike'],
  ...Object.fromEntries(
    ['Generator', 'ArrayIterator', 'MapIterator', 'SetIterator', 'StringIterator'].map((name) => [
      name,
      ['IterableIterator', 'Iterable', 'Iterator'],
    ]),
  ),
  IterableIterator: ['Iterable', 'Iterator'],
  AsyncGenerator: ['AsyncIterableIterator', 'AsyncIterable', 'AsyncIterator'],
  AsyncIterableIterator: ['AsyncIterable', 'AsyncIterator'],
  Buffer: ['Uint8Array'],
  NonEmptyArray: ['Array'],
};

const COVARIANT = new Set([
  ...Object.entries(WIDER).flat(2),
  ...['Partial', 'Required', 'Readonly', 'Awaited', 'NonNullable', 'new', 'is', 'asserts'],
]);

export const isCovariant = (type: TypeOf<'name'>): boolean =>
  type.isCovariant ?? COVARIANT.has(type.name);

export const standsInFor = (name: string, wider: string): boolean =>
  Object.hasOwn(WIDER, name) && (WIDER[name]?.includes(wider) ?? false);

/** The next wider type, whatever the arguments. */
export function widened({ name, args }: TypeOf<'name'>): Type | undefined {
  if (name === 'this') return args[0];
  if (name.startsWith("'") || name === 'template') return named('string');
  if (/^-?\d/.test(name)) return named(name.endsWith('n') ? 'bigint' : 'number');
  if (/Integer$|.Number$/.test(name)) return named(/.Integer$/.test(name) ? 'Integer' : 'number');
  if (name === 'is') return named('boolean');
  if (name === 'keyof') return named('PropertyKey');
  return name === 'undefined' || name === 'asserts' ? named('void') : undefined;
}

const UNIONS = new Map(
  Object.entries({
    boolean: ['true', 'false'],
    RequestInfo: ['string', 'Request'],
    PropertyKey: ['string', 'number', 'symbol'],
  }),
);

const OF_ERROR: Slot[] = [
  { name: 'name', type: named('string') },
  { name: 'message', type: named('string') },
  { name: 'stack', type: named('string'), optional: true },
];

const MAX_DEPTH = 12;

const properties = new WeakMap<Type, Slot[]>();

/** The properties of an object type, its bases' too. The first of a name hides the others. */
export function propertiesOf(type: Type, depth = 0): Slot[] | undefined {
  if (type.kind === 'object') return type.slots;
  const slots = properties.get(type) ?? gathered(type, depth);
  // Deeper down, some may have been cut off.
  if (slots && depth < 2) properties.set(type, slots);
  return slots;
}

function gathered(type: Type, depth: number): Slot[] | undefined {
  if (depth > MAX_DEPTH) return undefined;
  if (type.kind === 'name' && !type.define && /^(Type|Range|Syntax)?Error$/.test(type.name))
    return OF_ERROR;
  const meaning = type.kind === 'name' && meaningOf(type, depth + 1);
  if (meaning) return propertiesOf(meaning, depth + 1);
  if (type.kind !== 'intersection') return undefined;
  const all = type.args.flatMap((part) => propertiesOf(part, depth + 1) ?? []);
  return [...new Map(all.toReversed().map((slot) => [slot.name, slot])).values()];
}

/** The options of a name that stands for a union. */
export function optionsOf(type: Type): Type[] {
  const meaning = type.kind === 'name' ? meaningOf(type) : undefined;
  return meaning?.kind === 'union' ? partsOf(meaning, 'union') : [type];
}

/** What a class or interface extends, however far back. */
export function basesOf(type: Type, depth = 0): TypeOf<'name'>[] {
  const isHeir =
    type.kind === 'name' && depth < MAX_DEPTH && type.define?.()?.body.kind === 'intersection';
  const parts = isHeir ? partsOf(meaningOf(type) ?? type, 'intersection') : [];
  return parts.flatMap((part) => (part.kind === 'name' ? [part, ...basesOf(part, depth + 1)] : []));
}

/** Whether `propertiesOf` misses none, as it does those of another package's base. */
function isAllKnown(type: Type, depth: number): boolean {
  if (type.kind === 'object') return true;
  if (depth > MAX_DEPTH) return false;
  if (type.kind === 'intersection') return type.args.every((part) => isAllKnown(part, depth + 1));
  const meaning = type.kind === 'name' && meaningOf(type, depth + 1);
  return Boolean(meaning && isAllKnown(meaning, depth + 1));
}

function reshaped(name: string, [source, keys]: Type[], depth: number): Type | undefined {
  const slots = source && isAllKnown(source, depth) && propertiesOf(source, depth);
  if (!slots) return undefined;
  if (!keys)
    return {
      kind: 'object',
      slots: slots.map((slot) =>
        name === 'Readonly'
          ? { ...slot, readonly: true }
          : { ...slot, optional: name === 'Partial' },
      ),
    };
  const listed = partsOf(keys, 'union').map((key) => (key.kind === 'name' ? key.name : ''));
  if (!listed.every((key) => key.startsWith("'"))) return undefined;
  return {
    kind: 'object',
    slots: slots.filter((slot) => listed.includes(`'${slot.name}'`) === (name === 'Pick')),
  };
}

/** The string literals that a type comes to, if it is nothing else. */
function literalsOf(type: Type | undefined, depth: number): string[] | undefined {
  if (!type || depth > MAX_DEPTH) return undefined;
  if (type.kind === 'name')
    return type.name.startsWith("'") ? [type.name] : literalsOf(meaningOf(type, depth), depth + 1);
  const parts =
    type.kind === 'union' ? type.args.map((arg) => literalsOf(arg, depth)) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Operators are worked out where they only look a name up, as in `Kind<'Option', A>`. */
function lookedUp(
  operator: string,
  [first, second, then, otherwise]: Type[],
  depth: number,
): Type | undefined {
  if (!first || depth > MAX_DEPTH) return undefined;
  if (operator === 'keyof') {
    if (!isAllKnown(first, depth)) return undefined;
    const keys = propertiesOf(first, depth)?.map(({ name }) => named(`'${name}'`));
    return keys?.length ? joined('union', keys) : undefined;
  }
  const [key, ...others] = literalsOf(operator === '[]' ? second : first, depth) ?? [];
  if (!key || others.length > 0) return undefined;
  if (operator === '?:') {
    const options = literalsOf(second, depth);
    return options && (options.includes(key) ? then : otherwise);
  }
  const slot = propertiesOf(first, depth)?.find(({ name }) => `'${name}'` === key);
  return slot?.optional ? joined('union', [slot.type, named('undefined')]) : slot?.type;
}

const meanings = new WeakMap<Type, Type>();

/** What a name stands for, by the library's definition or the language's. */
export function meaningOf(type: TypeOf<'name'>, depth = 0): Type | undefined {
  const meaning = meanings.get(type) ?? workedOut(type, depth);
  if (meaning) meanings.set(type, meaning);
  return meaning;
}

function workedOut(type: TypeOf<'name'>, depth: number): Type | undefined {
  const { name, args } = type;
  const definition = type.define?.();
  if (definition) return applied(definition, args);
  const options = UNIONS.get(name);
  if (options)
    return joined(
      'union',
      options.map((option) => named(option)),
    );
  const [first] = args;
  if (name === 'keyof' && first && isNamed(first, 'any')) return named('PropertyKey');
  if (name === 'Readonly' && first?.kind === 'name' && first.name === 'Array')
    return named('ReadonlyArray', ...first.args);
  if (name === 'NonNullable' && first) {
    const meaning =
      first.kind === 'name' && depth < MAX_DEPTH ? meaningOf(first, depth + 1) : first;
    const present =
      meaning?.kind === 'union' &&
      partsOf(meaning, 'union').filter((part) => !isNamed(part, 'null', 'undefined'));
    return present && present.length > 0 && present.every(({ kind }) => kind !== 'variable')
      ? joined('union', present)
      : undefined;
  }
  if (name === 'NoInfer') return first;
  if (name === 'Record' && args[1]) {
    const type = args[1];
    const slots = literalsOf(first, depth + 1)?.map((key) => ({ name: key.slice(1, -1), type }));
    return slots && { kind: 'object', slots };
  }
  if (name === 'keyof' || name === '[]' || name === '?:') return lookedUp(name, args, depth + 1);
  return /^(Partial|Required|Readonly|Pick|Omit)$/.test(name)
    ? reshaped(name, args, depth)
    : undefined;
}
