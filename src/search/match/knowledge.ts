import { WIDER } from '../../library/facts.ts';
import type { Instance, TypeFacts } from '../../library/model.ts';
import { TypeClasses } from '../../signature/type-classes.ts';
import { SchemeDecoder } from '../../signature/encode.ts';
import { ARITY, normalName, WELL_KNOWN_NAMES } from '../../signature/spellings.ts';
import type { Alias } from '../../library/type.ts';
import { ARROW, isRecord, type Term } from '../../signature/term.ts';
import { sharedAliases } from './forms.ts';
import {
  allSupertypes,
  declaredAs,
  type Supertype,
  type Supertypes,
  withSameParameters,
} from './supertypes.ts';

/** What TypeScript's declarations show. */
export interface DeclaredFacts {
  /** A type; an encoded one that it extends, or is (1); see `declaredAs`. */
  supertypes: [name: string, template: string, same: 0 | 1][];
  /** The instances that a library has as values, to be passed as arguments. */
  instanceValues: Instance[];
}

/** fp-ts numbers a class by its instances' parameters: `Applicative2C` is `Applicative`. */
export const classNamed = (typeName: string): string => typeName.replace(/\dC?$/, '');

/** What an index knows about types, beyond the signatures themselves. */
export class Knowledge {
  readonly classes: TypeClasses;
  /** For arguments. That fp-ts has a `Monoid Number` to pass does not make Number a Monoid. */
  readonly passedClasses: TypeClasses;
  readonly aliases: Map<string, Alias>;
  /** Every type name in use, with the most parameters it was seen to take. */
  readonly arities = new Map<string, number>();
  readonly supertypes: ReadonlyMap<Term['head'], Supertypes>;
  readonly #relatives = new Map<Term['head'], Set<Term['head']>>();

  constructor(facts: TypeFacts & Partial<DeclaredFacts>) {
    const { supertypes = [], instanceValues = [] } = facts;
    this.classes = new TypeClasses(facts.instances);
    this.passedClasses = new TypeClasses([...facts.instances, ...instanceValues]);
    this.aliases = sharedAliases(facts.aliases);
    const decoder = new SchemeDecoder();
    this.supertypes = allSupertypes([
      ...[...Object.entries(WIDER), ...facts.wider].map(([narrow, wide]): [string, Supertype] => [
        normalName(narrow),
        withSameParameters(normalName(wide)),
      ]),
      ...supertypes.map(([name, template, same]): [string, Supertype] => [
        name,
        declaredAs(decoder.part(template), same === 1),
      ]),
    ]);
    const relate = (a: Term['head'], b: Term['head']) =>
      this.#relatives.set(a, (this.#relatives.get(a) ?? new Set()).add(b));
    for (const [narrow, wider] of this.supertypes) {
      for (const wide of wider.keys()) {
        relate(narrow, wide);
        relate(wide, narrow);
      }
    }
    for (const name of [...WELL_KNOWN_NAMES, ...this.aliases.keys(), ...this.supertypes.keys()]) {
      this.arities.set(String(name), ARITY.get(String(name)) ?? 0);
    }
  }

  /** Notes the type names that a signature uses. */
  learn({ head, args }: Term): void {
    if (typeof head === 'string' && !ARITY.has(head)) {
      if ((this.arities.get(head) ?? -1) < args.length) this.arities.set(head, args.length);
    }
    for (const arg of args) this.learn(arg);
  }

  isType(name: string): boolean {
    return this.arities.has(name);
  }

  supertype(narrow: Term['head'], wide: Term['head']): Supertype | undefined {
    return this.supertypes.get(narrow)?.get(wide);
  }

  /** Whether one is a supertype of the other. */
  areRelated(a: Term['head'], b: Term['head']): boolean {
    return this.#relatives.get(a)?.has(b) ?? false;
  }

  /** Undefined when nothing is known of the type. */
  classesOf(type: Term, table = this.classes): ReadonlySet<string> | undefined {
    const name = type.head === ARROW ? 'Function' : isRecord(type) ? 'StrMap' : String(type.head);
    let classes = table.classesOf(name);
    for (const { head, kind } of this.supertypes.get(name)?.values() ?? []) {
      if (kind === 'wider') classes ??= table.classesOf(String(head));
    }
    return classes;
  }

  /** The class of an argument such as `Ord a` or fp-ts's `Applicative2 f`, which is an instance. */
  classOfInstance({ head, args }: Term): string | null {
    if (typeof head !== 'string' || args.length === 0) return null;
    const name = classNamed(head);
    return this.passedClasses.isClass(name) || name === 'Show' ? name : null;
  }
}
