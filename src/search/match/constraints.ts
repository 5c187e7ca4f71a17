import { impliedClasses, normalClass, type TypeClasses } from '../../signature/type-classes.ts';
import { ANY, type ClassConstraint, HOLE, isVariable, type Term } from '../../signature/term.ts';
import type { Bindings } from './bindings.ts';
import type { Candidate } from './candidate.ts';
import { COST } from './costs.ts';
import type { Knowledge } from './knowledge.ts';

type Verdict = 'holds' | 'assumed' | 'fails';

function judge(className: string, type: Term, table: TypeClasses, knowledge: Knowledge): Verdict {
  if (isVariable(type) || type.head === ANY || type.head === HOLE) return 'holds';
  // Of a class such as Ramda's `Idx` no instances are known, so none can be ruled out.
  if (!table.isClass(className)) return 'holds';
  const classes = knowledge.classesOf(type, table);
  if (!classes) return 'assumed';
  return classes.has(normalClass(className)) ? 'holds' : 'fails';
}

/**
 * What both sides' constraints add to a finished unification; Infinity if a type lacks a class.
 * Constraints that had to be assumed are added to `assumed`.
 */
export function constraintCost(
  stated: readonly ClassConstraint[],
  candidate: Candidate,
  bindings: Bindings,
  knowledge: Knowledge,
  assumed: ClassConstraint[],
): number {
  for (const constraints of [candidate.constraints, candidate.instanceParams, stated]) {
    const table =
      constraints === candidate.constraints ? knowledge.classes : knowledge.passedClasses;
    for (const { className, subject } of constraints) {
      const type = bindings.resolve(subject);
      const verdict = judge(className, type, table, knowledge);
      if (verdict === 'fails') return Infinity;
      if (verdict === 'assumed') assumed.push({ className, subject: type });
    }
  }
  let cost = 0;
  for (const { className, subject } of stated) {
    const { head } = bindings.resolve(subject);
    const given = impliedClasses(className);
    const uses = (needed: ClassConstraint) =>
      given.includes(normalClass(needed.className)) &&
      bindings.resolve(needed.subject).head === head;
    if (!candidate.constraints.some(uses) && !candidate.instanceParams.some(uses)) {
      cost += COST.unusedConstraint;
    }
  }
  return cost;
}
