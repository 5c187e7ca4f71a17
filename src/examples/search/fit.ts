// How well a value suits a type. It is lenient, since the call is the real test: types only decide
// what is tried first, and which answers are accidents.

import { partsOf, type Value } from '../../search/query/values.ts';
import { isDataType, typeInLowerCase } from '../../signature/spellings.ts';
import type { Constraint, Type } from '../../library/type.ts';
import { COST } from './costs.ts';
import { nameOf } from './shapes.ts';

export interface TypeKnowledge {
  objectTypes: Set<string>;
  /** What each class or interface extends. */
  ancestors: Map<string, string[]>;
  /** The type that each of the query's constructors makes. */
  constructed: Map<string, string>;
}

/** The sorts of value that types of these names hold. */
const SORTS: [names: RegExp, sorts: string[]][] = [
  [/Number$|Integer$/, ['number']],
  [/^(String|Char)$/, ['string']],
  [/^Boolean$/, ['boolean']],
  [/^BigInt$/, ['bigint']],
  [/^(Null|Undefined|Nil)$/, ['nothing']],
  [/^(Valid)?Date$/, ['Date']],
  [/RegExp$/, ['regexp']],
  [/^Error$/, ['Error']],
  [/^Map$/, ['Map']],
  [/^Set$/, ['Set']],
  [/^StrMap$/, ['object']],
  [/^(Iterable|ArrayLike)$/, ['array', 'string', 'Set', 'Map']],
  [/^(NonEmpty\w*)?Array\d?$|^Pair$|^(Uint|Int|Float)\d+Array$/, ['array']],
  [/^(Function|Symbol|Never|TypeRep|Lens)$/, []],
];

/** The sorts that classes have instances for, where that is not nearly all. */
const INSTANCES = new Map([
  ['Ord', /number|string|boolean|bigint|Date|array|constructed/],
  ['Semigroup', /string|array|object|constructed/],
  ['Monoid', /string|array|object|constructed/],
]);

export function sortOf(value: Value): string {
  if (value.kind === 'new') return value.name;
  if (value.kind !== 'primitive') return value.kind;
  return value.value === null || value.value === undefined ? 'nothing' : typeof value.value;
}

/** Fits values to one signature, remembering what its variables stood for. */
export class Fitting {
  private readonly knowledge: TypeKnowledge;
  private readonly constraints: Constraint[];
  private readonly bound = new Map<string, string>();

  constructor(knowledge: TypeKnowledge, constraints: Constraint[]) {
    this.knowledge = knowledge;
    this.constraints = constraints;
  }

  cost(value: Value, type: Type): number {
    const sort = sortOf(value);
    const unless = (isRight: boolean, cost: () => number) => (isRight ? cost() : COST.accident);
    switch (type.kind) {
      case 'variable': {
        const meant = typeInLowerCase(type.name);
        return meant
          ? this.named(value, meant, type.args)
          : this.variable(value, type.name, type.args);
      }
      case 'named':
        return this.named(value, nameOf(type), type.args);
      case 'list':
        return unless(sort === 'array', () => this.inside(value, type.element));
      case 'dictionary':
        return unless(sort === 'object', () => this.inside(value, type.value));
      case 'tuple':
        return unless(sort === 'array' && partsOf(value).length === type.items.length, () =>
          this.worst(partsOf(value).map((item, i) => this.cost(item, type.items[i] ?? type))),
        );
      case 'record':
        return value.kind === 'constructed' ? COST.unknown : unless(sort === 'object', () => 0);
      case 'union':
        return COST.narrower + Math.min(...type.options.map((option) => this.cost(value, option)));
      case 'optional':
        return this.cost(value, type.type);
      case 'rest':
        return this.cost(value, type.element);
      case 'literal':
        return unless(value.kind === 'primitive', () => COST.narrower);
      case 'function':
      case 'method':
        return COST.accident;
      default:
        return COST.general;
    }
  }

  /** Being wrong inside is a lesser fault than being the wrong sort of thing. */
  private worst(costs: number[]): number {
    return Math.min(COST.wrongInside, Math.max(0, ...costs));
  }

  private inside(value: Value, type: Type | undefined): number {
    const costs = type ? partsOf(value).map((item) => this.cost(item, type)) : [];
    // Most functions of arrays take any array, and are no worse for it.
    return this.worst(costs.map((cost) => (cost <= COST.general ? cost / 4 : cost)));
  }

  private variable(value: Value, name: string, args: Type[]): number {
    const sort = sortOf(value);
    const isOfClass = this.constraints.every(
      ({ className, args: [subject] }) =>
        !(subject?.kind === 'variable' && subject.name === name) ||
        (INSTANCES.get(className)?.test(sort) ?? true),
    );
    if (!isOfClass || (args.length > 0 && !/array|object|constructed|string/.test(sort)))
      return COST.accident;
    const isMixed = (this.bound.get(name) ?? sort) !== sort;
    this.bound.set(name, this.bound.get(name) ?? sort);
    const own = isMixed ? COST.general + COST.mixed : COST.general;
    return args.length > 0 ? own - COST.narrower + this.inside(value, args.at(-1)) : own;
  }

  private named(value: Value, name: string, args: Type[]): number {
    const sort = sortOf(value);
    const [first] = args;
    if (name === 'Any') return COST.general;
    if (name === 'Nullable' && first)
      return COST.narrower + (sort === 'nothing' ? 0 : this.cost(value, first));
    const made = value.kind === 'constructed' && this.knowledge.constructed.get(value.name);
    if (made === name) return 0;
    const ancestors = made ? this.knowledge.ancestors.get(made) : undefined;
    if (ancestors?.includes(name)) return COST.narrower;
    if (ancestors && name === 'Iterable') return COST.unknown;
    const sorts = SORTS.find(([names]) => names.test(name))?.[1];
    if (sorts) {
      if (!sorts.includes(sort)) return COST.accident;
      const holdsItems = (sort === 'array' && name !== 'Pair') || sort === 'object';
      const own = sorts.length > 1 || name.startsWith('NonEmpty') ? COST.narrower : 0;
      return own + (holdsItems ? this.inside(value, args.at(-1)) : 0);
    }
    if (isDataType(name))
      return made === false || isDataType(made ?? '') ? COST.accident : COST.unknown;
    if (!this.knowledge.objectTypes.has(name)) return COST.unknown;
    return sort === 'object' || made !== false ? COST.unknown : COST.accident;
  }
}
