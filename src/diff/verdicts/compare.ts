// What became of an entry that both versions have. It is generalised if every use of the old type
// is a use of the new, and narrowed if the reverse holds; so swapping the versions mirrors it.

import type { Entry } from '../../library/model.ts';
import { isReordered } from './calls.ts';
import type { Change } from '../change.ts';
import { hasModifier, isComparedWhole } from '../entry-facts.ts';
import { Account } from '../explain/account.ts';
import type { Givers } from './givers.ts';
import { shadowing } from './overloads.ts';
import { allOf, type Outcome, type Relations } from './relation.ts';
import type { Release } from '../release.ts';
import { rightsOf } from './standing.ts';
import { isSame } from '../types/fits.ts';
import { applied, type Definition, joined, named, substitute } from '../types/type.ts';
import { type Type, use, type Variable } from '../types/type.ts';
import { both, type Pair, type Side } from '../version.ts';

export type Verdict = Pick<
  Change,
  'change' | 'breaking' | 'unproven' | 'before' | 'after' | 'marks' | 'parts' | 'explanation'
>;

export interface Comparison {
  releases: Pair<Release>;
  relations: Relations;
  givers: () => Givers;
}

/** Both bodies in the same variables. One that only one side has takes its default. */
function bodiesOf([older, newer]: Pair<Definition>): { bodies: Pair<Type>; shared: Type[] } {
  const own = older.variables.slice(0, newer.variables.length);
  const variables = own.map(({ name }): Variable => ({ name }));
  const shared = variables.map(use);
  const renaming = new Map(own.map((variable, i) => [variable, shared[i] ?? use(variable)]));
  for (const [i, variable] of variables.entries()) {
    const bound = own[i]?.bound;
    variable.bound = bound && substitute(bound, renaming);
  }
  return { bodies: [applied(older, shared), applied(newer, shared)], shared };
}

class EntryComparison {
  private readonly outcomes: Outcome[] = [];
  private isReordered = false;
  private readonly entries: Pair<Entry>;
  private readonly context: Comparison;
  private readonly account: Account;

  constructor(entries: Pair<Entry>, context: Comparison) {
    this.entries = entries;
    this.context = context;
    this.account = new Account(entries, context.releases, context.relations.rules);
  }

  verdict(): Verdict | undefined {
    const isWhole = isComparedWhole(this.entries);
    const meanings = this.each((entry, release) => release.placedMeaningOf(entry, isWhole));
    const [older, newer] = meanings;
    if (older.type && newer.type) this.types([older.type, newer.type]);
    if (older.value && newer.value) this.values([older.value, newer.value]);
    for (const right of rightsOf(this.entries, this.context.releases)) {
      this.find([right.has[1], right.has[0]], right.sentence, right.texts);
      if (right.modifier) this.account.mark(right.modifier);
    }
    const isTyped = both(meanings, (meaning) => Object.keys(meaning).length > 0);
    if (isTyped[0] !== isTyped[1])
      this.find([true, true], `Its type is ${isTyped[1] ? 'now' : 'no longer'} documented.`);
    if (this.outcomes.length === 0) return undefined;

    const [keepsOld, allowedNew] = [0, 1].map((i) =>
      allOf(this.outcomes.map((outcome) => () => outcome[i])),
    );
    const change = !keepsOld === !allowedNew ? 'changed' : keepsOld ? 'generalised' : 'narrowed';
    return {
      change: this.isReordered ? 'reordered' : change,
      breaking: keepsOld === false,
      unproven: keepsOld === undefined,
      ...this.account.told(),
    };
  }

  private each<Result>(get: (entry: Entry, release: Release, side: Side) => Result): Pair<Result> {
    return both(this.entries, (entry, side) => get(entry, this.context.releases[side], side));
  }

  private find(outcome: Outcome, sentence: string, texts?: Pair<string>): void {
    this.outcomes.push(outcome);
    this.account.note(sentence, texts);
  }

  private types(heads: Pair<Definition>): void {
    const { relations, givers } = this.context;
    const [{ variables: from }, { variables: to }] = heads;
    const { bodies, shared } = bodiesOf(heads);
    const takes: Outcome = [
      relations.takesArguments(from, to, shared),
      relations.takesArguments(to, from, shared),
    ];
    if (!takes.every(Boolean)) {
      this.outcomes.push(takes);
      this.account.ofVariables([from, to]);
    }
    this.overloads(bodies);
    if (isSame(...bodies, relations.rules)) return;
    // Members may have moved to or from a base, so now they must be counted in.
    const isWhole = isComparedWhole(this.entries);
    const wholes = bodiesOf(
      this.each((entry, release, side) =>
        isWhole ? heads[side] : (release.beyondOwnMembers(entry) ?? heads[side]),
      ),
    ).bodies;
    const outcome = relations.between(wholes, () =>
      this.each((entry, release) => givers().ofType(entry, release)).flat(),
    );
    if (!outcome) return;
    this.outcomes.push(outcome);
    this.account.ofTypes(bodies, 'type');
  }

  private values(definitions: Pair<Definition>): void {
    const { relations } = this.context;
    const { rules } = relations;
    const { bodies, shared } = bodiesOf(definitions);
    const givers = () =>
      this.each((entry, release) => this.context.givers().ofValue(entry, release)).flat();
    const optional = this.each((entry) => hasModifier(entry, 'optional'));
    const seen = both(bodies, (body, side) =>
      optional[side] ? joined('union', [body, named('undefined')]) : body,
    );
    if (optional[0] !== optional[1]) {
      this.account.mark('optional');
      const isFreer = (now: boolean) => givers().every((giver) => now === (giver === 'user'));
      this.find(
        [isFreer(optional[1]), isFreer(optional[0])],
        `It is now ${optional[1] ? 'optional' : 'required'}.`,
      );
    }
    this.isReordered = isReordered(...bodies, rules);
    const outcome: Outcome | undefined = this.isReordered
      ? [false, false]
      : relations.between(seen, givers);
    if (outcome) {
      this.outcomes.push(outcome);
      this.account.ofTypes(bodies, this.isReordered ? 'reordered' : 'value');
    }
    if (!rules.isTypeScript || this.isReordered) return;
    this.overloads(bodies);
    const setters = this.each((entry, release) => release.setterOf(entry));
    const taken = both(setters, (setter, side) =>
      setter ? applied(setter, shared) : bodies[side],
    );
    if (outcome?.[0] === false && outcome[1] === false) return;
    if (outcome ?? setters.some(Boolean)) this.assignments(taken, setters.some(Boolean));
  }

  private overloads([older, newer]: Pair<Type>): void {
    const { rules } = this.context.relations;
    const [now, before] = [shadowing(older, newer, rules), shadowing(newer, older, rules)];
    if (now === undefined && before === undefined) return;
    this.find(
      [now === undefined, before === undefined],
      now === undefined
        ? 'Some calls now reach a more exact overload.'
        : `Overload ${now + 1} now takes calls that a later one took, and gives another result.`,
    );
  }

  /** What could be assigned to a property must still be. */
  private assignments(taken: Pair<Type>, hasSetter: boolean): void {
    const { relations } = this.context;
    const isWritable = (entry: Entry) =>
      entry.kind === 'property' && !hasModifier(entry, 'readonly');
    if (!this.entries.every(isWritable) || isSame(...taken, relations.rules, 'user')) return;
    const keeps = (was: Type, is: Type) => relations.keepsOptions(was, is);
    const outcome: Outcome = [keeps(...taken), keeps(taken[1], taken[0])];
    if (outcome.every(Boolean)) return;
    const isNews = outcome[0] === false && this.outcomes.every(([keepsOld]) => keepsOld !== false);
    this.outcomes.push(outcome);
    if (isNews) this.account.note('Less can be assigned to it.');
    if (hasSetter) this.account.ofSetters(taken);
  }
}

export const compareEntries = (entries: Pair<Entry>, context: Comparison): Verdict | undefined =>
  new EntryComparison(entries, context).verdict();
