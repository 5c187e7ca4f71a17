// A Hindley-Milner signature as a type to compare.

import { normalClass } from '../../signature/type-classes.ts';
import { expandAliases } from '../../signature/aliases.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { normalName, typeInLowerCase, unqualified } from '../../signature/spellings.ts';
import type { Alias, Span, Type as Written } from '../../library/type.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { tokenize } from '../../signature/tokens.ts';
import { named, type Slot, type Type, UNKNOWN, type Variable, withVariables } from './type.ts';

/** Those that the comparison knows, by their TypeScript names. */
const PRIMITIVES = new Map(
  Object.entries({ Any: 'unknown', Undefined: 'undefined', String: 'string', Number: 'number' }),
);

class Converter {
  readonly variables = new Map<string, Variable>();
  private readonly offset: number;

  constructor(offset: number) {
    this.offset = offset;
  }

  moved(span?: Span): Span | undefined {
    return span && { start: span.start + this.offset, end: span.end + this.offset };
  }

  readonly convert = (written: Written): Type => ({
    ...this.shape(written),
    span: this.moved(written.span),
  });

  private name(spelling: string, args: Type[]): Type {
    const name = normalName(unqualified(spelling));
    const [first = UNKNOWN, second] = args;
    if (name === 'Pair' && second)
      return { kind: 'tuple', slots: args.map((type) => ({ name: '', type })) };
    if (name === 'Nullable') return { kind: 'union', args: [first, named('Null')] };
    if ((name === 'Fn' || name === 'Function') && second)
      return { kind: 'function', slots: [{ name: '', type: first }], result: second };
    // A key is a string whatever it is called, and `Object` is `{k: *}`.
    const given = name === 'StrMap' || name === 'Array' ? [args.at(-1) ?? UNKNOWN] : args;
    return { ...named(PRIMITIVES.get(name) ?? name, ...given), isCovariant: true };
  }

  private slot(written: Written): Slot {
    const span = this.moved(written.span);
    if (written.kind === 'optional')
      return { name: '', type: this.convert(written.type), optional: true, span };
    if (written.kind !== 'rest') return { name: '', type: this.convert(written), span };
    return {
      name: '',
      type: this.name('Array', [this.convert(written.element)]),
      rest: true,
      span,
    };
  }

  private shape(written: Written): Type {
    switch (written.kind) {
      case 'variable': {
        const { name } = written;
        const args = written.args.map(this.convert);
        const typeName = typeInLowerCase(name);
        if (typeName) return this.name(typeName, args);
        const variable = this.variables.get(name) ?? { name };
        this.variables.set(name, variable);
        return { kind: 'variable', variable, args };
      }
      case 'named':
        return this.name(written.name, written.args.map(this.convert));
      case 'function':
        return {
          kind: 'function',
          slots: written.params.map((param) => this.slot(param)),
          result: this.convert(written.result),
        };
      case 'method': {
        const receiver = this.convert(written.receiver);
        const result = this.convert(written.result);
        return result.kind === 'function'
          ? { ...result, receiver }
          : named('property of', receiver, result);
      }
      case 'list':
        return this.name('Array', [this.convert(written.element)]);
      case 'tuple':
        if (written.items.length === 0) return named('undefined');
        return { kind: 'tuple', slots: written.items.map((item) => this.slot(item)) };
      case 'record':
        return {
          kind: 'object',
          slots: written.fields.map(({ name, type }) => ({ ...this.slot(type), name })),
        };
      case 'dictionary':
        return this.name('StrMap', [this.convert(written.value)]);
      case 'union':
        return { kind: 'union', args: written.options.map(this.convert) };
      case 'rest':
        return this.name('...', [this.convert(written.element)]);
      case 'optional':
        return { kind: 'union', args: [this.convert(written.type), named('undefined')] };
      case 'literal':
        return named(written.text.replace(/^"(.*)"$/, "'$1'"));
      case 'any':
        return UNKNOWN;
      default:
        return named(written.kind === 'ellipsis' ? '…' : '?');
    }
  }
}

/** `offset` is where the text stands among the entry's overloads. */
export function fromSignature(
  text: string,
  offset: number,
  aliasNamed: (name: string) => Alias | undefined,
): Type {
  const span = { start: offset, end: offset + text.length };
  const parsed = tryParseSignature(text);
  if (parsed instanceof SignatureError)
    return {
      ...named(
        tokenize(text)
          .map((token) => token.text)
          .join(' '),
      ),
      span,
    };
  const { constraints, type } = expandAliases(parsed, aliasNamed) ?? parsed;
  const converter = new Converter(offset);
  const body = converter.convert(type);
  for (const constraint of constraints) {
    const subject = constraint.args.at(-1);
    const variable = subject?.kind === 'variable' && converter.variables.get(subject.name);
    if (!variable) continue;
    (variable.classes ??= []).push(normalClass(unqualified(constraint.className)));
    variable.span ??= converter.moved(constraint.span);
  }
  return { ...withVariables([...converter.variables.values()], body), span };
}
