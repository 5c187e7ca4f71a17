// A browser lets a stopped worker run on for two seconds, which is long enough to use up the tab's
// memory, and no limit on a heap covers buffers. So the usual ways of making much from little are
// counted, and throw past an allowance. An item is an element, a character or a byte.

const ITEMS_PER_CALL = 2_000_000;
/** It has an end too, since what an `async` function puts off runs while the next one loads. */
export const ITEMS_PER_LOAD = 20_000_000;

let allowed = ITEMS_PER_LOAD;
let left = allowed;

export function renewAllowance(items = ITEMS_PER_CALL): void {
  left = allowed = items;
}

const amount = (items: unknown) => Math.max(0, Number(items)) || 0;

function spend(items: number): void {
  left -= items;
  if (left >= 0) return;
  // The search's own code must be able to go on.
  left = allowed;
  throw new RangeError('It needs too much memory');
}

const lengthOf = (value: unknown) => amount((value as { length?: unknown } | null)?.length);
const textLength = (value: unknown) => (typeof value === 'string' ? value.length : 0);

function total(values: ArrayLike<unknown>, size: (value: unknown) => number): number {
  let sum = 0;
  for (let i = 0; i < values.length && sum <= left; i++) sum += size(values[i]);
  return sum;
}

type Callable = (...args: unknown[]) => unknown;

function count(
  owner: object,
  names: PropertyKey[],
  items: (self: unknown, args: unknown[], original: Callable) => number,
): void {
  for (const name of names.filter((name) => name in owner)) {
    const original = Reflect.get(owner, name) as Callable;
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
      spend(items(this, args, original));
      return Reflect.apply(original, this, args);
    });
  }
}

function countConstructor(name: string, items: (args: unknown[]) => number): void {
  const original = Reflect.get(globalThis, name) as Callable;
  const counted: Callable = new Proxy(original, {
    construct(_, args: unknown[], subclass) {
      spend(items(args));
      return Reflect.construct(
        original,
        args,
        subclass === counted ? original : subclass,
      ) as object;
    },
    apply(_, self, args: unknown[]) {
      spend(items(args));
      return Reflect.apply(original, self, args);
    },
  });
  Reflect.set(globalThis, name, counted);
  Reflect.set(original.prototype as object, 'constructor', counted);
}

function countArrays(): void {
  count(Array.prototype, ['push'], (_, args) => args.length);
  count(Array.prototype, ['fill', 'unshift', 'toReversed', 'toSorted', 'with'], lengthOf);
  count(Array.prototype, ['concat'], (self, args) => lengthOf(self) + total(args, lengthOf));
  count(Array, ['from'], (_, [source]) => lengthOf(source));
  countConstructor('Array', ([size, ...others]) =>
    typeof size === 'number' && others.length === 0 ? amount(size) : 0,
  );
}

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;

function countBuffers(): void {
  for (const name of Object.getOwnPropertyNames(globalThis).filter((n) => TYPED_ARRAY.test(n))) {
    const width = (Reflect.get(globalThis, name) as Uint8ArrayConstructor).BYTES_PER_ELEMENT;
    // A view of a buffer costs nothing, and a buffer has no `length`.
    countConstructor(
      name,
      ([from]) => width * (typeof from === 'object' ? lengthOf(from) : amount(from)),
    );
  }
  countConstructor('ArrayBuffer', ([size]) => amount(size));
  count(ArrayBuffer.prototype, ['resize', 'transfer', 'transferToFixedLength'], (_, [size]) =>
    amount(size),
  );
}

/** `+` joins strings without copying them. The memory is taken when a method reads the result. */
const READERS =
  `at charAt charCodeAt codePointAt endsWith includes indexOf lastIndexOf localeCompare
  match matchAll search slice startsWith substr substring trim trimEnd trimStart`.split(/\s+/);
const COPIERS = `normalize split toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase
  toWellFormed`.split(/\s+/);

function replacedLength(self: unknown, [pattern, text]: unknown[], replace: Callable): number {
  const [length, each] = [textLength(self), textLength(text)];
  if (length > left || length * each <= ITEMS_PER_CALL / 100) return length;
  let matches = 0;
  replace.call(self, pattern, () => (matches++, ''));
  return length + matches * each;
}

function countStrings(): void {
  const strings = String.prototype;
  count(strings, ['repeat'], (self, [times]) => textLength(self) * amount(times));
  count(strings, ['padStart', 'padEnd'], (_, [size]) => amount(size));
  count(strings, ['concat'], (self, args) => textLength(self) + total(args, textLength));
  count(strings, ['replace', 'replaceAll'], replacedLength);
  count(strings, [...COPIERS, Symbol.iterator], textLength);
  count(strings, READERS, (self) => (textLength(self) > allowed ? Infinity : 0));
  count(Array.prototype, ['join'], (self, [separator = ',']) =>
    total(self as unknown[], (item) => textLength(item) + Math.max(1, textLength(separator))),
  );
  count(JSON, ['parse', 'stringify'], (_, [value]) => textLength(value));
  count(TextEncoder.prototype, ['encode'], (_, [text]) => textLength(text));
}

export function countAllocations(): void {
  countBuffers();
  countArrays();
  countStrings();
}
