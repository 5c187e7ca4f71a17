// Reads `[1, 2], 'a' => Just (3)` as trees. Nothing here, or after it, evaluates the text.

import { CONSTANT } from './values-or-type.ts';

export type Primitive = string | number | bigint | boolean | null | undefined;

type Shape =
  | { kind: 'primitive'; value: Primitive }
  | { kind: 'regexp'; source: string; flags: string }
  | { kind: 'array'; items: Value[]; typed?: string }
  | { kind: 'object'; keys: string[]; items: Value[] }
  | { kind: 'new'; name: (typeof BUILT_IN)[number]; items: Value[] }
  /** By one of the library's constructors. `Pair (1) (2)` has the calls 1, 1; `Nothing` none. */
  | { kind: 'constructed'; name: string; calls: number[]; items: Value[]; isNew?: boolean };

/** `text` is as the reader wrote it. */
export type Value = Shape & { text: string };

export interface Case {
  args: Value[];
  result: Value;
}

export class ValueError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

const BUILT_IN = ['Date', 'Map', 'Set', 'Error'] as const;
const TYPED_ARRAY = /^(Uint|Int|Float)\d+(Clamped)?Array$/;
const MAX_ARGUMENTS = 5;
const MAX_DEPTH = 32;

const WORDS = new Map<string, Primitive>(
  Object.entries({ true: true, false: false, null: null, undefined, NaN }),
);
const ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', 0: '\0' }),
);

const ARROW = /[-=]>|[→⇒]/y;
const NAME = /[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*/uy;
const CLASS = new RegExp(`(?!Function\\b)${NAME.source}`, 'uy');
const NUMBER = /-?(?:Infinity|\d+n|0[xob][\da-f]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
const STRING = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|(?!\$\{)[^`\\])*`/y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*/y;

export const partsOf = (value: Value): Value[] => ('items' in value ? value.items : []);

/** The value and all that it holds. */
export const valuesIn = (value: Value): Value[] => [value, ...partsOf(value).flatMap(valuesIn)];

const unquoted = (literal: string) =>
  literal
    .slice(1, -1)
    .replace(
      /\\(u\{(?:10|0?[\da-f])?[\da-f]{1,4}\}|u[\da-f]{4}|x[\da-f]{2}|.)/gi,
      (_, code: string) =>
        code.length > 1
          ? String.fromCodePoint(parseInt(code.replace(/[ux{}]/gi, ''), 16))
          : (ESCAPES.get(code) ?? code),
    );

function numberOf(literal: string): number | bigint {
  if (literal.endsWith('n')) return BigInt(literal.slice(0, -1));
  const size = Number(literal.replace(/^-|_/g, ''));
  return literal.startsWith('-') ? -size : size;
}

class Reader {
  private readonly text: string;
  private at = 0;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
  }

  cases(): Case[] {
    const cases: Case[] = [];
    do {
      const args = this.take('(') ? this.list(')', () => this.value()) : [this.value()];
      while (this.take(',')) args.push(this.value());
      const count = cases[0]?.args.length ?? args.length;
      if (args.length > MAX_ARGUMENTS) this.fail(`at most ${MAX_ARGUMENTS} values`);
      if (args.length !== count) this.fail('as many values as the first example has');
      if (!this.match(ARROW)) this.fail('“,” or “=>”');
      cases.push({ args, result: this.value() });
    } while (this.take(';') && !this.atEnd());
    if (!this.atEnd()) this.fail('“;” or the end');
    return cases;
  }

  private value(): Value {
    if (++this.depth > MAX_DEPTH) this.fail('a value that is nested less deeply');
    const start = this.at;
    const shape = this.shape();
    this.depth--;
    return { ...shape, text: this.text.slice(start, this.at).trim() };
  }

  private shape(): Shape {
    if (this.take('[')) return { kind: 'array', items: this.list(']', () => this.value()) };
    if (this.take('{')) {
      const keys: string[] = [];
      const items = this.list('}', () => {
        keys.push(this.key(keys));
        return this.value();
      });
      return { kind: 'object', keys, items };
    }
    const string = this.match(STRING);
    if (string) return { kind: 'primitive', value: unquoted(string) };
    const number = this.match(NUMBER);
    if (number) return { kind: 'primitive', value: numberOf(number.replace(/N$/, 'n')) };
    const regexp = this.match(REGEXP);
    if (regexp) return this.regexp(regexp);
    const name = this.match(NAME) ?? this.fail('a value');
    if (WORDS.has(name)) return { kind: 'primitive', value: WORDS.get(name) };
    return name === 'new' ? this.instance() : this.constructed(name);
  }

  private regexp(literal: string): Shape {
    const end = literal.lastIndexOf('/');
    try {
      const { source, flags } = new RegExp(literal.slice(1, end), literal.slice(end + 1));
      return { kind: 'regexp', source, flags };
    } catch {
      this.at -= literal.length;
      return this.fail('a valid regular expression');
    }
  }

  /** Any other name than JavaScript's few is looked for in the library, and nowhere else. */
  private instance(): Shape {
    const name = this.match(CLASS) ?? this.fail(`${BUILT_IN.join(', ')} or a class of the library`);
    if (!this.take('(')) this.fail('“(”');
    const items = this.list(')', () => this.value());
    const builtIn = BUILT_IN.find((known) => known === name);
    if (builtIn) return { kind: 'new', name: builtIn, items };
    const [first] = items;
    if (TYPED_ARRAY.test(name) && first?.kind === 'array') return { ...first, typed: name };
    return { kind: 'constructed', name, calls: [items.length], items, isNew: true };
  }

  private constructed(name: string): Shape {
    const calls: Value[][] = [];
    while (this.take('(')) calls.push(this.list(')', () => this.value()));
    // `Just 1`, as Haskell has it.
    if (calls.length === 0 && CONSTANT.exec(name)?.[0] !== name) calls.push([this.value()]);
    return { kind: 'constructed', name, calls: calls.map((c) => c.length), items: calls.flat() };
  }

  private key(taken: string[]): string {
    const string = this.match(STRING);
    const key = string ? unquoted(string) : this.match(/[\p{L}\p{N}_$]+/uy);
    if (key === undefined || !this.take(':')) this.fail('a key and “:”');
    if (taken.includes(key)) this.fail('each key once');
    return key;
  }

  private list<Item>(closing: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closing)) {
      items.push(item());
      if (this.take(closing)) break;
      if (!this.take(',')) this.fail(`“,” or “${closing}”`);
    }
    return items;
  }

  private atEnd(): boolean {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    return this.at === this.text.length;
  }

  private take(token: string): boolean {
    const isNext = !this.atEnd() && this.text.startsWith(token, this.at);
    if (isNext) this.at += token.length;
    return isNext;
  }

  private match(pattern: RegExp): string | undefined {
    if (this.atEnd()) return undefined;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private fail(expected: string): never {
    throw new ValueError(`expected ${expected}`, this.at);
  }
}

/** The examples of a query, which all have the same number of arguments. */
export function readCases(text: string): Case[] | ValueError {
  try {
    return new Reader(text).cases();
  } catch (error) {
    if (error instanceof ValueError) return error;
    throw error;
  }
}
