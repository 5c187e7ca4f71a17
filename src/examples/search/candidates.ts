// Which of a library's functions to call, and in which order. Nothing is run to decide that.

import { type Case, valuesIn } from '../../search/query/values.ts';
import { type Attempt, attemptsOf } from './attempts.ts';
import type { Catalogue, Listed } from './catalogue.ts';
import { type Constructor, findConstructor } from './constructors.ts';
import { COST } from './costs.ts';
import { Suggestions } from './slots.ts';

export interface Candidate {
  entry: Listed;
  attempts: Attempt[];
  /** What counts against the function, however it is called. */
  handicap: number;
}

export interface Candidates {
  constructors: Map<string, Constructor>;
  candidates: Candidate[];
}

/** There are none if the query names a constructor that the library lacks. */
export function candidatesFor(cases: Case[], catalogue: Catalogue): Candidates {
  const { entries, style, packageName } = catalogue;
  const constructors = new Map<string, Constructor>();
  for (const value of cases.flatMap(({ args, result }) => [...args, result]).flatMap(valuesIn)) {
    if (value.kind !== 'constructed' || constructors.has(value.name)) continue;
    const found = findConstructor(value.name, value.calls.length > 0, entries);
    if (!found) return { constructors, candidates: [] };
    constructors.set(value.name, found);
  }

  const setting = {
    cases,
    style,
    knowledge: {
      objectTypes: new Set(catalogue.objectTypes),
      constructed: new Map([...constructors].map(([name, { type }]) => [name, type])),
    },
    suggestions: new Suggestions(cases[0]?.args ?? [], entries),
  };
  const candidates = entries
    .map((entry) => ({
      entry,
      attempts: attemptsOf(entry.shapes, setting),
      handicap:
        (entry.deprecated ? COST.deprecated : 0) +
        (entry.imported && entry.imported.from !== packageName ? COST.inModule : 0),
    }))
    .filter(({ attempts }) => attempts.length > 0);
  const leastCost = ({ attempts, handicap }: Candidate) => handicap + (attempts[0]?.cost ?? 0);
  return { constructors, candidates: candidates.sort((a, b) => leastCost(a) - leastCost(b)) };
}
