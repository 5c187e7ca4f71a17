// From a signature as written to its normal tree: one name for each type, functions curried,
// a method's receiver last, and variables numbered in order of first use.

import { normalName, spellingBit, typeInLowerCase, unqualified } from './spellings.ts';
import { nodesOf } from '../library/type-walk.ts';
import type { Signature, Span, Type } from '../library/type.ts';
import {
  ANY,
  argOf,
  ARROW,
  curry,
  HOLE,
  isAbsence,
  isVariable,
  NULLABLE,
  OPTIONAL,
  recordOf,
  REST,
  type Scheme,
  type Term,
  term,
  TUPLE,
  UNION,
  UNKNOWN,
} from './term.ts';

export interface NormalForm extends Scheme {
  isMethod: boolean;
  /** The written name of each numbered variable. */
  variables: string[];
  /** Where each parameter, and last the result, stands in the text. */
  spans: (Span | undefined)[];
  /** Which spellings the text uses; see `spellingConflicts`. */
  spellings: number;
}

const UNIT: Type = { kind: 'tuple', items: [] };
const ANY_TYPE: Type = { kind: 'any' };

/** What the items of `a, b, ..., n` have in common. */
function repeatedItem(items: Type[]): Type {
  const given = items.filter((item) => item.kind !== 'ellipsis');
  if (given.length > 1 && given.every((item) => item.kind === 'function')) {
    return { kind: 'function', params: [ANY_TYPE], result: ANY_TYPE };
  }
  return given[0] ?? ANY_TYPE;
}

const hasEllipsis = (items: Type[]) => items.some((item) => item.kind === 'ellipsis');

function parametersOf(written: Type[]): Type[] {
  if (written.length === 0) return [UNIT];
  if (!hasEllipsis(written)) return written;
  const [first, last] = [written[0]?.span, written.at(-1)?.span];
  const span = first && last && { start: first.start, end: last.end };
  return [{ kind: 'rest', element: repeatedItem(written), span }];
}

function flatten(type: Type): { params: Type[]; result: Type } {
  if (type.kind === 'method') {
    const { params, result } = flatten(type.result);
    return { params: [...params.filter((param) => param !== UNIT), type.receiver], result };
  }
  const params: Type[] = [];
  let result: Type = type;
  for (; result.kind === 'function'; result = result.result) {
    const written = [...result.params];
    // `a -> b -> ... -> z` is `(a, b, ...) -> z`.
    if (written[0]?.kind === 'ellipsis') {
      const from = params.findLastIndex(({ kind }) => kind !== 'variable') + 1;
      written.unshift(...params.splice(from));
    }
    params.push(...parametersOf(written));
  }
  return { params, result };
}

function keyOf(type: Type): Type | null | undefined {
  if (type.kind === 'dictionary') return type.key;
  const keyed = type.kind === 'named' && type.args.length === 2;
  return keyed && normalName(unqualified(type.name)) === 'StrMap' ? type.args[0] : null;
}

/** The types that some of a signature's variables are: `string`, and the `k` of `{k: v}`. */
export function typesOfVariables(whole: Type): (name: string) => string | undefined {
  const keys = nodesOf(whole).map(keyOf);
  return (name) =>
    typeInLowerCase(name) ??
    (keys.some((key) => key?.kind === 'variable' && key.name === name) ? 'String' : undefined);
}

class Normalizer {
  readonly variables: string[] = [];
  spellings = 0;
  readonly #typeOfVariable: ReturnType<typeof typesOfVariables>;

  constructor(type: Type) {
    this.#typeOfVariable = typesOfVariables(type);
  }

  readonly convert = (type: Type): Term => {
    switch (type.kind) {
      case 'variable':
        return this.#variable(type.name, type.args);
      case 'named':
        return this.#named(unqualified(type.name), type.args);
      case 'function':
      case 'method': {
        const { params, result } = flatten(type);
        return curry(params.map(this.convert), this.convert(result));
      }
      case 'list':
        return this.#named('[]', [
          type.element.kind === 'rest' ? type.element.element : type.element,
        ]);
      case 'tuple':
        if (hasEllipsis(type.items)) return this.#named('[]', [repeatedItem(type.items)]);
        return type.items.length === 0 ? term('Undefined') : this.#named('(,)', type.items);
      case 'record':
        return recordOf(type.fields, this.convert);
      case 'dictionary':
        return this.#named('{:}', [type.value]);
      case 'union':
        return this.#union(type.options);
      case 'rest':
        return term(REST, [this.convert(type.element)]);
      case 'optional':
        return term(OPTIONAL, [this.convert(type.type)]);
      case 'literal':
        return term(/^['"]/.test(type.text) ? 'String' : 'Number');
      case 'ellipsis':
      case 'any':
        return term(ANY);
      case 'hole':
        return term(HOLE);
      default:
        return term(UNKNOWN);
    }
  };

  #variable(name: string, args: Type[]): Term {
    const typeName = this.#typeOfVariable(name);
    if (typeName) return this.#named(typeName, args);
    if (!this.variables.includes(name)) this.variables.push(name);
    return term(this.variables.indexOf(name), args.map(this.convert));
  }

  #named(spelling: string, written: Type[]): Term {
    this.spellings |= spellingBit(spelling);
    // An optic library's `Optional s a` is no Maybe.
    const name = spelling === 'Optional' && written.length > 1 ? spelling : normalName(spelling);
    const args = (name === 'StrMap' ? written.slice(-1) : written).map(this.convert);
    const [first] = args;
    if (name === 'Any') return term(ANY);
    if (name === 'Pair' && args.length > 2) return term(TUPLE, args);
    if (name === 'Promise' && first && args.length === 1) return term(name, [term(HOLE), first]);
    if (name === 'NonEmpty' && first) {
      if (first.head === 'Array') return term('NonEmptyArray', first.args);
      return isVariable(first) ? term('NonEmptyArray', args) : first;
    }
    if ((name === 'Function' || name === 'Fn') && args.length === 2) return term(ARROW, args);
    return term(name, args);
  }

  #union(written: Type[]): Term {
    const all = written
      .filter((option) => option.kind !== 'ellipsis')
      .map(this.convert)
      .flatMap((t) => (t.head === NULLABLE ? [argOf(t, 0), term('Null')] : [t]))
      .flatMap((t) => (t.head === UNION ? t.args : [t]));
    const present = all.filter(
      (t, i) =>
        !isAbsence(t) && (t.args.length > 0 || all.findIndex((u) => u.head === t.head) === i),
    );
    const [first] = present;
    if (!first) return term('Undefined');
    const value = present.length === 1 ? first : term(UNION, present);
    return all.some(isAbsence) ? term(NULLABLE, [value]) : value;
  }
}

export function normalize({ constraints, type }: Signature): NormalForm {
  const normalizer = new Normalizer(type);
  const written = flatten(type);
  const params = written.params.map(normalizer.convert);
  const result = normalizer.convert(written.result);
  const isMethod = type.kind === 'method';
  const spellings = normalizer.spellings | spellingBit(isMethod ? '(~>)' : '(->)');
  return {
    constraints: constraints
      .map(({ className, args }) => ({
        className,
        subject: normalizer.convert(args.at(-1) ?? ANY_TYPE),
      }))
      .filter(({ subject }) => isVariable(subject))
      .sort(
        (a, b) =>
          Number(a.subject.head) - Number(b.subject.head) || (a.className < b.className ? -1 : 1),
      ),
    params,
    result,
    isMethod,
    variables: normalizer.variables,
    spans: [...written.params, written.result].map((part) => part.span),
    spellings,
  };
}
