// What became of an entry that both versions have. It is generalised if every use of the old type
// is a use of the new, and narrowed if the reverse holds; so swapping the versions mirrors it.

import { spanOfModifier } from '../library/code/text.ts';
import type { Entry, Modifier } from '../library/model.ts';
import type { Span } from '../library/type.ts';
import { isReordered, typeArgumentsOf } from './calls.ts';
import type { Change } from './change.ts';
import { Differences } from './differences.ts';
import type { Givers } from './givers.ts';
import { hasModifier, isComparedWhole } from './entry-facts.ts';
import type { Release } from './release.ts';
import { fits, isSame, type Rules } from './types/fits.ts';
import type { Giver } from './types/shapes.ts';
import {
  applied,
  argumentsFor,
  type Definition,
  joined,
  keyOf,
  named,
  partsOf,
  substitute,
  type Type,
  UNKNOWN,
  use,
  type Variable,
} from './types/type.ts';

export type Pair<Item> = [older: Item, newer: Item];

export type Verdict = Pick<Change, 'change' | 'breaking' | 'marks' | 'explanation'>;

export interface Comparison {
  releases: Pair<Release>;
  rules: Rules;
  givers: () => Givers;
}

/** Whether the old uses still work, and whether the new ones would have. */
type Finding = [keepsOld: boolean, allowedNew: boolean];

const MAX_SENTENCES = 4;
const COMPUTED = /\?:<|\bmapped /;
const UNDECIDED = 'Computed types are not worked out, so this may be harmless.';
/** Each takes something away from users. */
const RESTRICTIONS = ['protected', 'abstract', 'readonly'] as const;

/** Both bodies in the same variables. One that only one side has takes its default. */
function bodiesOf([older, newer]: Pair<Definition>): { bodies: Pair<Type>; shared: Type[] } {
  const count = Math.min(older.variables.length, newer.variables.length);
  const shared = Array.from({ length: count }, (_, i) => use({ name: `$${i}` }));
  return { bodies: [applied(older, shared), applied(newer, shared)], shared };
}

/** Whether every list of type arguments for `older` will do for `newer`, and mean the same. */
function takesArguments(
  older: Variable[],
  newer: Variable[],
  shared: Type[],
  rules: Rules,
): boolean {
  const [from, to] = [argumentsFor(older, shared), argumentsFor(newer, shared)];
  return (
    newer.length >= older.length &&
    newer.every(({ bound = UNKNOWN, fallback }, i) => {
      const old = older[i];
      if (!old) return fallback !== undefined;
      const keepsDefault =
        !old.fallback ||
        (fallback &&
          fits(substitute(fallback, to), substitute(old.fallback, from), 'library', rules));
      return (
        keepsDefault &&
        fits(substitute(old.bound ?? UNKNOWN, from), substitute(bound, to), 'user', rules)
      );
    })
  );
}

function merged(spans: Span[]): Span[] {
  const all: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = all.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else all.push({ start, end });
  }
  return all;
}

class EntryComparison {
  private readonly findings: Finding[] = [];
  private isReordered = false;
  private isUndecided = false;
  private readonly entries: Pair<Entry>;
  private readonly context: Comparison;
  private readonly differences: Differences;

  constructor(entries: Pair<Entry>, context: Comparison) {
    this.entries = entries;
    this.context = context;
    const [before, after] = this.each((entry, release) => release.linesOf(entry).join('\n'));
    this.differences = new Differences({ before, after }, context.rules);
  }

  verdict(): Verdict | undefined {
    const isWhole = isComparedWhole(this.entries);
    const [older, newer] = this.each((entry, release) => release.meaningOf(entry, isWhole));
    if (older.type && newer.type) this.types([older.type, newer.type]);
    if (older.value && newer.value) this.values([older.value, newer.value]);
    this.standing();
    const isTyped = this.each((_, __, i) => Object.keys(i ? newer : older).length > 0);
    if (isTyped[0] !== isTyped[1])
      this.find([true, true], `Its type is ${isTyped[1] ? 'now' : 'no longer'} documented.`);
    if (this.findings.length === 0) return undefined;

    const [keepsOld, allowedNew] = [0, 1].map((i) => this.findings.every((finding) => finding[i]));
    const change = keepsOld === allowedNew ? 'changed' : keepsOld ? 'generalised' : 'narrowed';
    const { sentences, marks } = this.differences;
    const words =
      sentences.length > MAX_SENTENCES
        ? [...sentences.slice(0, MAX_SENTENCES - 1), 'More is marked.']
        : sentences;
    return {
      change: this.isReordered ? 'reordered' : change,
      breaking: !keepsOld,
      marks: { before: merged(marks.before), after: merged(marks.after) },
      explanation: [
        words.join(' ') || 'Its declaration differs.',
        ...(this.isUndecided ? [UNDECIDED] : []),
      ].join(' '),
    };
  }

  private each<Result>(
    get: (entry: Entry, release: Release, side: number) => Result,
  ): Pair<Result> {
    const { entries, context } = this;
    return [get(entries[0], context.releases[0], 0), get(entries[1], context.releases[1], 1)];
  }

  private find(finding: Finding, sentence: string): void {
    this.findings.push(finding);
    this.differences.note(sentence);
  }

  /** On whichever side has it. */
  private mark(modifier: Modifier): void {
    const { before, after } = this.differences.marks;
    this.each(({ declarations: [first] = [] }, release, side) => {
      const span = first && release.notation === 'typescript' && spanOfModifier(first, modifier);
      if (span) (side ? after : before).push(span);
    });
  }

  /** Undefined for types that are the same. */
  private relation([older, newer]: Pair<Type>, giversOf: () => Giver[]): Finding | undefined {
    const { rules } = this.context;
    if (isSame(older, newer, rules)) return undefined;
    const givers = giversOf();
    if (givers.every((giver) => isSame(older, newer, rules, giver))) return undefined;
    const serves = (was: Type, is: Type) =>
      givers.every((giver) =>
        giver === 'user' ? fits(was, is, giver, rules) : fits(is, was, giver, rules),
      );
    const finding: Finding = [serves(older, newer), serves(newer, older)];
    this.isUndecided ||= !finding.includes(true) && COMPUTED.test(keyOf(older) + keyOf(newer));
    return finding;
  }

  private types(heads: Pair<Definition>): void {
    const { rules, givers } = this.context;
    const [{ variables: from }, { variables: to }] = heads;
    const { bodies, shared } = bodiesOf(heads);
    const takes: Finding = [
      takesArguments(from, to, shared, rules),
      takesArguments(to, from, shared, rules),
    ];
    // Nobody gives arguments to a type that has no public name.
    if (takes.includes(false) && this.context.releases[0].isExported(this.entries[0])) {
      this.findings.push(takes);
      const count = Math.max(from.length, to.length);
      this.differences.ofVariables(Array.from({ length: count }, (_, i) => [from[i], to[i]]));
    }
    if (isSame(...bodies, rules)) return;
    // Members may have moved to or from a base, so now they must be counted in.
    const wholes = this.each(
      (entry, release, i) => release.meaningOf(entry, true).type ?? heads[i === 0 ? 0 : 1],
    );
    const finding = this.relation(bodiesOf(wholes).bodies, () =>
      this.each((entry, release) => givers().ofType(entry, release)).flat(),
    );
    if (!finding) return;
    this.findings.push(finding);
    this.differences.ofTypes(...bodies, '');
  }

  private values(definitions: Pair<Definition>): void {
    const { rules } = this.context;
    const { bodies } = bodiesOf(definitions);
    const givers = () =>
      this.each((entry, release) => this.context.givers().ofValue(entry, release)).flat();
    const optional = this.each((entry) => hasModifier(entry, 'optional'));
    const seen = this.each((_, __, i) => {
      const body = bodies[i === 0 ? 0 : 1];
      return optional[i] ? joined('union', [body, named('undefined')]) : body;
    });
    if (optional[0] !== optional[1]) {
      this.mark('optional');
      const isFreer = (now: boolean) => givers().every((giver) => now === (giver === 'user'));
      this.find(
        [isFreer(optional[1]), isFreer(optional[0])],
        `It is now ${optional[1] ? 'optional' : 'required'}.`,
      );
    }
    this.isReordered = isReordered(...bodies, rules);
    const finding: Finding | undefined = this.isReordered
      ? [false, false]
      : (this.relation(seen, givers) ?? this.typeArguments(bodies));
    if (!finding) return;
    this.findings.push(finding);
    this.differences.ofValues(...bodies);
  }

  /** For types that are otherwise the same. Only TypeScript has a way to write them. */
  private typeArguments(bodies: Pair<Type>): Finding | undefined {
    const [older = [], newer = []] = bodies.map((body) =>
      [...new Set(partsOf(body, 'intersection').map(typeArgumentsOf))].sort(),
    );
    const isWritten = this.context.releases[0].notation === 'typescript';
    return isWritten && older.join(';') !== newer.join(';') ? [true, true] : undefined;
  }

  /** What users may do with the name, whatever its type. */
  private standing(): void {
    const compare = (has: Pair<boolean>, gained: string, lost: string) =>
      has[0] !== has[1] && this.find([has[1], has[0]], has[1] ? gained : lost);
    const isMethod = this.entries.some(({ kind }) => kind === 'method');
    for (const modifier of RESTRICTIONS) {
      const lacks = this.each((entry) => !hasModifier(entry, modifier));
      if (lacks[0] === lacks[1] || (modifier === 'readonly' && isMethod)) continue;
      compare(lacks, `It is no longer ${modifier}.`, `It is now ${modifier}.`);
      this.mark(modifier);
    }
    const [from, to] = this.entries.map(({ owner, imported }) =>
      owner === undefined ? imported : undefined,
    );
    // CommonJS's exports can be imported either way.
    if (from && to && from.style !== 'require' && to.style !== 'require') {
      const isDefault = this.each(
        ({ imported }) => imported?.style === 'default' || Boolean(imported?.isDefaultToo),
      );
      compare(isDefault, 'It is now the default export.', 'It is no longer the default export.');
      compare(
        [from.style !== 'default', to.style !== 'default'],
        'It is now exported by name.',
        'It is no longer exported by name.',
      );
    }
    const meanings = this.each((entry, release) => release.meaningOf(entry));
    if (meanings.some(({ type, value }) => !type && !value)) return;
    const isValue = this.each(
      ({ kind, imported }, _, i) =>
        !imported?.typeOnly && (kind === 'class' || kind === 'enum' || Boolean(meanings[i]?.value)),
    );
    compare(isValue, 'It is now a value too.', 'It is no longer a value.');
    compare(
      this.each((_, __, i) => Boolean(meanings[i]?.type)),
      'It is now a type too.',
      'It is no longer a type.',
    );
  }
}

export const compareEntries = (entries: Pair<Entry>, context: Comparison): Verdict | undefined =>
  new EntryComparison(entries, context).verdict();
