// Types as code needs them. Search's normal form forgets how a function is called, and which of
// `Array` and `ReadonlyArray` it takes; these trees keep both. A function's arguments are its
// parameters and then its result.

import { WIDER } from '../../../library/facts.ts';
import { encodeTerm } from '../../../signature/encode.ts';
import { isDataType, normalName, unqualified } from '../../../signature/spellings.ts';
import { typesOfVariables } from '../../../signature/normalize.ts';
import type { Type } from '../../../library/type.ts';
import {
  ANY,
  argOf,
  ARROW,
  isAbsence,
  isBareVariable,
  recordOf,
  type Term,
  term,
  TUPLE,
  UNION,
  UNKNOWN,
} from '../../../signature/term.ts';

/** Has no values, so it fits wherever a value is wanted: the error of `Right (1)`. */
export const NEVER = term('Never');
export const ABSENCES = [term('Null'), term('Undefined')];

export const isFunction = ({ head }: Term): boolean => head === ARROW;
export const isPrimitive = ({ head }: Term): boolean =>
  head === 'String' || head === 'Number' || head === 'Integer' || head === 'Boolean';

export const functionOf = (params: readonly Term[], result: Term): Term =>
  term(ARROW, [...params, result]);
export const inputsOf = (f: Term): readonly Term[] => f.args.slice(0, -1);
export const outputOf = (f: Term): Term => argOf(f, f.args.length - 1);

export const membersOf = (t: Term): readonly Term[] => (t.head === UNION ? t.args : [t]);
export const partsOf = (t: Term): Term[] => [t, ...t.args.flatMap(partsOf)];
export const variablesOf = (t: Term): Term[] => partsOf(t).filter(isBareVariable);

export const withoutReadonly = (name: string): string => name.replaceAll('Readonly', '');

/** One name for a type under all its spellings and refinements. */
export function familyOf({ head }: Term): string {
  const normal = normalName(String(head));
  return normal === 'NonEmptyArray' ? 'Array' : normal === 'Integer' ? 'Number' : normal;
}

export const renamed = ({ head, args }: Term, rename: (name: string) => string): Term =>
  term(
    typeof head === 'string' ? rename(head) : head,
    args.map((arg) => renamed(arg, rename)),
  );

export function unionOf(options: readonly Term[]): Term {
  const members = options.flatMap(membersOf).filter(({ head }) => head !== NEVER.head);
  const distinct = [...new Map(members.map((t) => [encodeTerm(t), t])).values()];
  distinct.sort((a, b) => Number(isAbsence(a)) - Number(isAbsence(b)));
  return distinct.length > 1 ? term(UNION, distinct) : (distinct[0] ?? NEVER);
}

/** `FiniteNumber` and the like are promises about a value, which a query cannot be asked to make. */
function coarsened(name: string): string {
  for (let next: string | undefined = name; next; next = WIDER[next]) {
    if (next === 'Integer' || next === 'Number') return next;
  }
  return name;
}

/** Reads the types of one signature, numbering its variables. */
export class ExactReader {
  readonly variables: string[] = [];
  private readonly typeOfVariable: ReturnType<typeof typesOfVariables>;

  constructor(whole: Type) {
    this.typeOfVariable = typesOfVariables(whole);
  }

  variable(name: string): number {
    if (!this.variables.includes(name)) this.variables.push(name);
    return this.variables.indexOf(name);
  }

  readonly read = (type: Type): Term => {
    switch (type.kind) {
      case 'variable': {
        const name = this.typeOfVariable(type.name);
        if (name) return this.named(name, type.args);
        return term(this.variable(type.name), type.args.map(this.read));
      }
      case 'named':
        return this.named(unqualified(type.name), type.args);
      case 'function':
        return functionOf(type.params.map(this.read), this.read(type.result));
      case 'list':
        return term('Array', [this.read(type.element)]);
      case 'dictionary':
        return term('StrMap', [this.read(type.value)]);
      case 'tuple':
        return type.items.length > 0 ? term(TUPLE, type.items.map(this.read)) : term('Undefined');
      case 'record':
        return recordOf(type.fields, this.read);
      case 'union':
        return unionOf(type.options.map(this.read));
      case 'optional':
        return this.read(type.type);
      case 'rest':
        return this.read(type.element);
      case 'any':
        return term(ANY);
      default:
        return term(UNKNOWN);
    }
  };

  private named(name: string, written: Type[]): Term {
    const args = written.map(this.read);
    const normal = normalName(name);
    const last = args.at(-1);
    if (normal === 'Any') return term(ANY);
    if (normal === 'StrMap') {
      const hasStringKeys = args.length === 1 || (args.length === 2 && args[0]?.head === 'String');
      return last && hasStringKeys ? term(normal, [last]) : term(UNKNOWN);
    }
    if (!last) return term(isDataType(name) ? name : coarsened(normal));
    if (name === 'Nullable') return unionOf([last, term('Null')]);
    if (name === 'NonEmpty') return last;
    return term(name, normal === 'Promise' ? [last] : args);
  }
}
