// Which of a library's functions to call, and in which order. Nothing is run to decide that.

import { type Case, valuesIn } from '../../search/query/values.ts';
import { type Attempt, attemptsOf, type Setting } from './attempts.ts';
import type { Catalogue, Listed } from './catalogue.ts';
import { type Constructor, findConstructor } from './constructors.ts';
import { COST } from './costs.ts';
import { type Helper, OwnFunctions } from './own-functions.ts';
import { Suggestions } from './slots.ts';

export interface Candidate {
  entry: Listed;
  attempts: Attempt[];
  /** What counts against the function, however it is called. */
  handicap: number;
  /** It is called on each item of the reader's array. */
  isForEach?: boolean;
  /** What may be called on the result of each attempt. */
  sequels?: Map<Attempt, Helper[]>;
}

export interface Candidates {
  constructors: Map<string, Constructor>;
  /** The calls of one function. */
  candidates: Candidate[];
  /** Those that need a second, which are tried only if no one function will do. */
  further(): Candidate[];
}

/** Of the ways to make a first call, so many are carried on. */
const MAX_FIRST_CALLS = 4;

const leastCost = ({ attempts, handicap }: Candidate) => handicap + (attempts[0]?.cost ?? 0);

const inOrder = (candidates: Candidate[]) =>
  candidates
    .filter(({ attempts }) => attempts.length > 0)
    .sort((a, b) => leastCost(a) - leastCost(b));

/** `[1, 2] => ['1', '2']` as `1 => '1'` and `2 => '2'`; none unless every example is so. */
function itemByItem(cases: Case[]): Case[] {
  const all = cases.map(({ args: [list, ...others], result }) =>
    list?.kind === 'array' && result.kind === 'array' && list.items.length === result.items.length
      ? result.items.map((item, i) => ({
          args: [...list.items.slice(i, i + 1), ...others],
          result: item,
        }))
      : undefined,
  );
  return all.every((some) => some !== undefined) ? all.flat() : [];
}

/** There are none if the query names a constructor that the library lacks. */
export function candidatesFor(cases: Case[], catalogue: Catalogue): Candidates {
  const { entries, style, packageName } = catalogue;
  const constructors = new Map<string, Constructor>();
  for (const value of cases.flatMap(({ args, result }) => [...args, result]).flatMap(valuesIn)) {
    if (value.kind !== 'constructed' || constructors.has(value.name)) continue;
    const found = findConstructor(value.name, value.calls.length > 0, catalogue);
    if (!found) return { constructors, candidates: [], further: () => [] };
    constructors.set(value.name, found);
  }

  const knowledge = {
    objectTypes: new Set(catalogue.objectTypes),
    ancestors: new Map(catalogue.ancestors),
    constructed: new Map([...constructors].map(([name, { type }]) => [name, type])),
  };
  const own = new OwnFunctions(catalogue, knowledge);
  function settingFor(some: Case[]): Setting {
    const args = some[0]?.args ?? [];
    return {
      cases: some,
      style,
      knowledge,
      suggestions: new Suggestions(args, entries),
      builders: own.builders(args),
    };
  }
  const tried = (setting: Setting, extra = 0): Candidate[] =>
    entries.map((entry) => ({
      entry,
      attempts: attemptsOf(entry.shapes, setting),
      handicap:
        extra +
        (entry.deprecated ? COST.deprecated : 0) +
        (entry.imported && entry.imported.from !== packageName ? COST.inModule : 0),
    }));
  const plain = settingFor(cases);

  function further(): Candidate[] {
    const args = cases[0]?.args ?? [];
    const items = itemByItem(cases);
    // A library's own `map` is how its users would write it.
    const hasMap = entries.some(({ name }) => name === 'map');
    const forEach =
      items.length > 0 ? tried(settingFor(items), COST.second + (hasMap ? COST.wrapped : 0)) : [];
    const withCallbacks = tried({
      ...plain,
      suggestions: new Suggestions(args, entries, own.callbacks(args)),
    });
    const sequelsOf = own.sequels(cases);
    const inTwoCalls = tried({ ...plain, isFirstOfTwo: true }, COST.second + COST.general).map(
      (candidate) => {
        const sound = candidate.attempts
          .filter(({ cost }) => cost < COST.accident)
          .slice(0, MAX_FIRST_CALLS);
        const sequels = new Map(sound.map((attempt) => [attempt, sequelsOf(attempt.shape)]));
        return {
          ...candidate,
          sequels,
          attempts: sound.filter((attempt) => sequels.get(attempt)?.length),
        };
      },
    );
    const callsBack = ({ slots }: Attempt) =>
      slots.some(({ brackets, uses }) => brackets && uses === undefined);
    return inOrder([
      ...withCallbacks.map((one) => ({ ...one, attempts: one.attempts.filter(callsBack) })),
      ...forEach.map((one) => ({ ...one, isForEach: true })),
      ...inTwoCalls,
    ]);
  }

  let known: Candidate[] | undefined;
  return { constructors, candidates: inOrder(tried(plain)), further: () => (known ??= further()) };
}
