// Recursive descent over Hindley-Milner notation as libraries write it, and TypeScript's arrows.
//
//   signature   = { context "=>" } type
//   type        = union [ ("->" | "=>" | "~>") type ]
//   union       = application { ("|" | "&") application }
//   application = suffixed { suffixed }
//   suffixed    = atom { "[]" | "[" type "]" | "..." | "?" }
//
// TypeScript's operators become the nearest simple type, as they do in a declaration's reading:
// `A & B` is `A`, `keyof T` is a String, and `T[K]` is a hole.

import { isDataType } from './spellings.ts';
import type { Constraint, Field, Signature, Type } from '../library/type.ts';
import { SignatureError, TokenStream } from './token-stream.ts';
import { CLOSING_BRACKET, isVariableName } from './tokens.ts';

export const MAX_SIGNATURE_LENGTH = 10_000;
export const MAX_DEPTH = 64;
// Arrows and suffixes deepen the tree without brackets; this keeps every walk off the stack limit.
const MAX_CHAIN = 512;

const ATOM_OPENERS = new Set(['(', '[', '{', '*', '?']);

class Parser extends TokenStream {
  #depth = 0;
  #arrows = 0;
  /** Names that `<Acc>(…) => …` declared as variables. */
  readonly #generics = new Set<string>();
  /** The latest `(a, b)`, which is a parameter list if an arrow follows it. */
  #parameterList: Type | null = null;

  signature(): Signature {
    if (this.at('forall') || this.at('∀')) this.#skipQuantifier();
    const constraints: Constraint[] = [];
    for (let more = this.#context(); more; more = this.#context()) constraints.push(...more);
    const type = this.#type();
    if (this.peek().kind !== 'end') this.fail('“->” or the end');
    return { constraints, type };
  }

  #skipQuantifier(): void {
    const dot = this.tokens.findIndex((token) => token.text === '.');
    if (dot > 0) this.position = dot + 1;
  }

  /** `Ord a =>` is a context, but `Maybe a => a` and `(s: string) => …` are functions. */
  #context(): Constraint[] | null {
    const from = this.position;
    const arrow = this.tokens.findIndex((token, i) => i > from && token.text === '=>');
    if (arrow < 0 || this.tokens.slice(from, arrow).some(({ text }) => /^(<|:|.>)$/.test(text))) {
      return null;
    }
    const written = [this.#union()];
    while (this.accept(',')) written.push(this.#union());
    const items = written.flatMap((item) => (item.kind === 'tuple' ? item.items : [item]));
    const thinArrowFollows = this.tokens.slice(arrow).some(({ text }) => /^[-~]>$/.test(text));
    const constraints = items.flatMap((item) =>
      item.kind === 'named' && item.args.length > 0 && (thinArrowFollows || !isDataType(item.name))
        ? [{ className: item.name, args: item.args, span: item.span }]
        : [],
    );
    if (items.length > 0 && constraints.length === items.length && this.accept('=>')) {
      return constraints;
    }
    this.position = from;
    return null;
  }

  #type(): Type {
    const { start } = this.peek();
    if (this.at('<')) this.#bracketed(() => this.#generic());
    const left = this.#union();
    const arrow = this.peek().text;
    if (arrow !== '->' && arrow !== '=>' && arrow !== '~>') return left;
    const params = left === this.#parameterList && left.kind === 'tuple' ? left.items : [left];
    this.next();
    if (++this.#arrows > MAX_CHAIN) this.#overLimit(`has more than ${MAX_CHAIN} arrows`);
    const result = arrow === '=>' && this.at('is', 1) ? this.#typeGuard() : this.#type();
    const span = this.spanFrom(start);
    return arrow === '~>'
      ? { kind: 'method', receiver: left, result, span }
      : { kind: 'function', params, result, span };
  }

  #generic(): void {
    if (this.peek().kind !== 'name') this.fail('a type parameter');
    this.#generics.add(this.next().text);
    if (this.accept('extends')) this.#type();
    if (this.accept('=')) this.#type();
  }

  #typeGuard(): Type {
    const { start } = this.next();
    this.next();
    this.#union();
    return { kind: 'named', name: 'Boolean', args: [], span: this.spanFrom(start) };
  }

  #union(): Type {
    const { start } = this.peek();
    const first = this.#intersection();
    if (!this.at('|')) return first;
    const options = [first];
    while (this.accept('|')) options.push(this.#intersection());
    return { kind: 'union', options, span: this.spanFrom(start) };
  }

  #intersection(): Type {
    const { start } = this.peek();
    let type = this.#application();
    while (this.accept('&')) {
      const other = this.#application();
      const saysMore = (type.kind === 'record' || type.kind === 'dictionary') && 'name' in other;
      type = { ...(saysMore ? other : type), span: this.spanFrom(start) };
    }
    return type;
  }

  #application(): Type {
    if (this.at('readonly') && this.#startsAtom(1)) this.next();
    const { start } = this.peek();
    if (this.at('keyof') && this.#startsAtom(1)) {
      this.next();
      this.accept('typeof');
      this.#suffixed();
      return { kind: 'named', name: 'String', args: [], span: this.spanFrom(start) };
    }
    const head = this.#suffixed();
    if ((head.kind !== 'named' && head.kind !== 'variable') || !this.#startsAtom()) return head;
    const args = [...head.args];
    while (this.#startsAtom()) args.push(this.#suffixed());
    return { kind: head.kind, name: head.name, args, span: this.spanFrom(start) };
  }

  #startsAtom(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'name' || kind === 'literal' || ATOM_OPENERS.has(text);
  }

  #suffixed(): Type {
    const { start } = this.peek();
    let type = this.#atom();
    for (let depth = this.#depth; ; depth++) {
      if (depth > MAX_DEPTH) this.#tooDeep();
      if (this.accept('...')) {
        type = { kind: 'rest', element: type, span: this.spanFrom(start) };
      } else if (this.touching() && this.accept('?')) {
        type = { kind: 'optional', type, span: this.spanFrom(start) };
      } else if (this.touching() && this.at('[') && this.at(']', 1)) {
        this.position += 2;
        type = { kind: 'list', element: type, span: this.spanFrom(start) };
      } else if (this.touching() && this.at('[') && this.#isIndex(type)) {
        this.#bracketed(() => this.#type());
        type = { kind: 'hole', span: this.spanFrom(start) };
      } else {
        return type;
      }
    }
  }

  /** `T[K]` and `Props['id']` are indexed types, but in `f[a]` a space was left out. */
  #isIndex(type: Type): boolean {
    return this.#isKey(1) || (type.kind === 'variable' && /^[A-Z]/.test(type.name));
  }

  #isKey(ahead: number): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'literal' || text === 'keyof' || text === 'number';
  }

  #atom(): Type {
    const { kind, text, start } = this.peek();
    if (text === '(') return this.#parenthesised();
    if (text === '[') return this.#squareBracketed();
    if (text === '{') return this.#braced();
    if (!this.#startsAtom() && text !== '...') this.fail('a type');
    this.next();
    const span = this.spanFrom(start);
    if (kind === 'literal') return { kind: 'literal', text, span };
    if (text === '*') return { kind: 'any', span };
    if (text === '?') return { kind: 'unknown', span };
    if (text === '_') return { kind: 'hole', span };
    if (text === '...') {
      if (!this.#startsAtom()) return { kind: 'ellipsis', span };
      return { kind: 'rest', element: this.#atom(), span: this.spanFrom(start) };
    }
    const isVariable = isVariableName(text) || this.#generics.has(text);
    // Scala and Python write `Option[A]`.
    const isSquare = !isVariable && this.at('[') && this.touching() && !this.at(']', 1);
    const hasArgs = this.at('<') || (isSquare && !this.#isKey(1));
    const args = hasArgs ? this.#bracketed(() => this.#type()) : [];
    return {
      kind: isVariable ? 'variable' : 'named',
      name: text,
      args,
      span: this.spanFrom(start),
    };
  }

  #parenthesised(): Type {
    const { start } = this.peek();
    const items = this.#bracketed(() => this.#parameter());
    const span = this.spanFrom(start);
    if (items.length === 1 && items[0]) return { ...items[0], span };
    this.#parameterList = { kind: 'tuple', items, span };
    return this.#parameterList;
  }

  /** A type, perhaps behind a TypeScript label: `s: string`, `n?: number`, `...xs: A[]`. */
  #parameter(): Type {
    const { start } = this.peek();
    const dots = this.at('...') ? 1 : 0;
    const mark = this.at('?', dots + 1) ? 1 : 0;
    if (this.peek(dots).kind !== 'name' || !this.at(':', dots + mark + 1)) return this.#type();
    this.position += dots + mark + 2;
    const type = this.#type();
    const span = this.spanFrom(start);
    if (dots) return { kind: 'rest', element: elementOf(type), span };
    return mark ? { kind: 'optional', type, span } : type;
  }

  #squareBracketed(): Type {
    const { start } = this.peek();
    const items = this.#bracketed(() => this.#parameter());
    const span = this.spanFrom(start);
    if (items.length > 1) return { kind: 'tuple', items, span };
    return { kind: 'list', element: items[0] ?? { kind: 'any' }, span };
  }

  #braced(): Type {
    const { start } = this.peek();
    const members = this.#bracketed(() => this.#member());
    const span = this.spanFrom(start);
    const [only] = members;
    if (members.length === 1 && only && only.separator !== '::') {
      return { kind: 'dictionary', key: only.key, value: only.type, span };
    }
    const fields = members.flatMap(({ name, type }): Field[] => (name ? [{ name, type }] : []));
    return fields.length > 0
      ? { kind: 'record', fields, span }
      : { kind: 'dictionary', key: null, value: { kind: 'any' }, span };
  }

  /** `name :: T`, `k: v`, `[key: string]: V`, or a bare type as in `{a}`. */
  #member(): { name: string; key: Type | null; separator: string; type: Type } {
    if (this.at('readonly') && this.#startsAtom(1)) this.next();
    const { kind, text } = this.peek();
    const key = this.#type();
    const separator = this.peek().text;
    if (!this.accept('::') && !this.accept(':')) {
      return { name: '', key: null, separator: '', type: key };
    }
    const name = kind === 'name' ? text : '';
    return { name, key: key.kind === 'list' ? key.element : key, separator, type: this.#type() };
  }

  #bracketed<Item>(item: () => Item): Item[] {
    if (++this.#depth > MAX_DEPTH) this.#tooDeep();
    const close = CLOSING_BRACKET.get(this.next().text) ?? '';
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(item());
      const separated = this.accept(',') || (close === '}' && this.accept(';'));
      if (!separated && !this.at(close)) this.fail(`“${close}”`);
    }
    this.#depth--;
    return items;
  }

  #tooDeep(): never {
    this.#overLimit(`is nested deeper than the limit of ${MAX_DEPTH}`);
  }

  #overLimit(message: string): never {
    throw new SignatureError(`it ${message}`, this.peek().start, true);
  }
}

function elementOf(type: Type): Type {
  if (type.kind === 'list') return type.element;
  return (type.kind === 'named' && /Array$/.test(type.name) ? type.args[0] : undefined) ?? type;
}

/** Parses the part after `name ::`. Throws a `SignatureError` that says where and why. */
export function parseSignature(text: string): Signature {
  if (text.length > MAX_SIGNATURE_LENGTH) {
    throw new SignatureError('it is longer than the limit of 10,000 characters', 0, true);
  }
  return new Parser(text).signature();
}

export function tryParseSignature(text: string): Signature | SignatureError {
  try {
    return parseSignature(text);
  } catch (error) {
    if (error instanceof SignatureError) return error;
    throw error;
  }
}
