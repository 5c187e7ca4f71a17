// Whether a type satisfies a constraint such as `Functor f`.

import { impliedClasses, normalClass } from '../../../signature/type-classes.ts';
import { normalName } from '../../../signature/spellings.ts';
import { type ClassConstraint, isBareVariable, type Term, term } from '../../../signature/term.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { NEVER } from '../catalog/exact-types.ts';

const COMPARISON = /^(Setoid|Ord)$/;

/** The class that a type's parameters must belong to, for the type to belong to this one. */
function contentsNeed(className: string, head: string): string | undefined {
  if (COMPARISON.test(className)) return className;
  const concatenates =
    /^(Semigroup|Monoid)$/.test(className) && head !== 'Array' && head !== 'StrMap';
  const keepsFirst = head === 'Pair' && impliedClasses(className).includes('Apply');
  return concatenates || keepsFirst ? 'Semigroup' : undefined;
}

/**
 * How many of the query's variables must be taken to be comparable, beyond what it states, for the
 * constraint to hold. Infinity if it does not hold.
 */
export function assumptionsFor(
  constraint: ClassConstraint,
  stated: readonly ClassConstraint[],
  catalog: Catalog,
): number {
  const { knowledge, style } = catalog;
  const className = normalClass(constraint.className);
  const { head, args }: Term = constraint.subject;
  if (head === NEVER.head) return 0;
  if (typeof head === 'number') {
    const implies = (c: ClassConstraint) =>
      c.subject.head === head && impliedClasses(c.className).includes(className);
    if (stated.some(implies)) return 0;
    return isBareVariable(constraint.subject) && COMPARISON.test(className) ? 1 : Infinity;
  }
  // A class that has no known instances, such as that of keys, is taken to hold plain values.
  if (!knowledge.classes.isClass(className)) return args.length === 0 ? 0 : Infinity;
  if (!knowledge.classesOf(term(normalName(head)))?.has(className)) return Infinity;
  const isPlainObject = head === 'StrMap' && !style.namesStrMap;
  if (isPlainObject && !/^(Functor|Filterable|Setoid)$/.test(className)) return Infinity;
  const needed = contentsNeed(className, head);
  if (!needed) return 0;
  return args.reduce(
    (sum, subject) => sum + assumptionsFor({ className: needed, subject }, stated, catalog),
    0,
  );
}
