// Calls a library's functions with the reader's values. This runs only where it can be stopped.

import { type Case, readCases, type Value, ValueError } from '../../search/query/values.ts';
import { equal } from '../run/equal.ts';
import { type Bundle, Scope } from '../run/scope.ts';
import { ITEMS_PER_LOAD, renewAllowance } from '../sandbox/allowance.ts';
import { answers } from './answers.ts';
import { bracketings } from './attempts.ts';
import { type Call, Caller, NotAFunction } from './caller.ts';
import { type Candidate, candidatesFor } from './candidates.ts';
import type { CallStyle } from './catalogue.ts';
import { COST } from './costs.ts';
import type { Job, Progress } from './messages.ts';
import { ABSENT, variantsOf } from './variants.ts';

/** A function that picks at random is unlikely to be right this many times. */
const REPEATS = 8;
/** Progress is reported this often, so that only a single slow call looks like a hang. */
const PULSE_MS = 50;

type Verdict = 'right' | 'wrong' | 'misbracketed';

class Trial {
  private readonly caller: Caller;
  private readonly cases: Case[];
  private readonly pulse: () => void;

  constructor(caller: Caller, cases: Case[], pulse: () => void) {
    this.caller = caller;
    this.cases = cases;
    this.pulse = pulse;
  }

  /** The calls of a function that give the wanted results, the likeliest first. */
  *successes(candidate: Candidate, style: CallStyle): Generator<Call> {
    const { entry, attempts, isForEach, sequels } = candidate;
    const [first] = this.cases;
    for (const attempt of attempts) {
      for (const brackets of bracketings(attempt.shape, attempt.slots.length, entry, style)) {
        const call = { entry, attempt, brackets, isForEach };
        if (sequels) {
          if (!this.isWorthCarryingOn(call)) continue;
          const calls = (sequels.get(attempt) ?? []).map((sequel) => ({ ...call, sequel }));
          for (const whole of calls) if (this.alwaysHolds(whole)) yield whole;
          break;
        }
        const verdict = first && this.judge(call, first.args, first.result);
        if (verdict === 'right' && this.alwaysHolds(call) && !this.isIdle(call)) yield call;
        // Overloads may be bracketed differently; a function that has none is bracketed one way.
        if (verdict === 'right' || (verdict === 'wrong' && style !== 'declared')) break;
      }
    }
  }

  /** The share of changes to the values that leave the result as it is, and whether one is ignored. */
  probe(call: Call): { unmoved: number; ignores: boolean } {
    const holdsWith = (position: number, change: (value: Value) => Value[]) =>
      this.cases.flatMap(({ args, result }) =>
        change(args[position] ?? ABSENT).map(
          (variant) => this.judge(call, args.with(position, variant), result) === 'right',
        ),
      );
    const outcomes = (this.cases[0]?.args ?? []).map((_, i) => holdsWith(i, variantsOf));
    const otherwise = (value: Value) =>
      value.kind === 'primitive' && value.value === undefined ? [] : [ABSENT];
    const all = outcomes.flat();
    return {
      unmoved: all.filter(Boolean).length / Math.max(1, all.length),
      ignores: outcomes.some(
        (held, i) => held.every(Boolean) && holdsWith(i, otherwise).every(Boolean),
      ),
    };
  }

  /** A first call must give something, and not what it was given. */
  private isWorthCarryingOn(call: Call): boolean {
    const args = this.cases[0]?.args ?? [];
    this.pulse();
    renewAllowance();
    try {
      const result = this.caller.call(call, args);
      if (result instanceof Promise) result.catch(() => {});
      const isIt = (value: Value) => answers(result, this.caller.make(value));
      return result !== undefined && typeof result !== 'function' && !args.some(isIt);
    } catch {
      return false;
    }
  }

  /** `call(x => x.length, [1])` is right only because its callback is. */
  private isIdle({ attempt: { slots } }: Call): boolean {
    const [first] = this.cases;
    const made = (position = -1) => first?.args[position] && this.caller.make(first.args[position]);
    const [plain, ...others] = slots.filter(({ isPlain }) => isPlain);
    if (!first || !plain || others.length > 0) return false;
    return slots.some((slot) => {
      const callback = slot.brackets ? undefined : this.caller.argument(slot, first.args);
      if (typeof callback !== 'function' || callback.length !== 1) return false;
      const result = (callback as (value: unknown) => unknown)(made(plain.uses));
      return equal(result, this.caller.make(first.result));
    });
  }

  private alwaysHolds(call: Call): boolean {
    return Array.from({ length: REPEATS }).every(() =>
      this.cases.every(({ args, result }) => this.judge(call, args, result) === 'right'),
    );
  }

  private judge(call: Call, args: Value[], wanted: Value): Verdict {
    this.pulse();
    renewAllowance();
    try {
      const result = this.caller.call(call, args);
      if (result instanceof Promise) result.catch(() => {});
      if (typeof result === 'function') return 'misbracketed';
      return answers(result, this.caller.make(wanted)) ? 'right' : 'wrong';
    } catch (error) {
      return error instanceof NotAFunction ? 'misbracketed' : 'wrong';
    }
  }
}

function reasonsFor(call: Call, ignores: boolean, caller: Caller): string[] {
  const {
    attempt: { slots, cost },
    isForEach,
    sequel,
  } = call;
  const added = slots
    .filter(({ uses }) => uses === undefined)
    .map((slot) => caller.slotCode(slot, slot.entry?.name));
  return [
    'gives the result',
    ...(added.length > 0 ? [`with ${added.join(' and ')}`] : []),
    ...(isForEach ? ['called on each item'] : []),
    ...(sequel ? [`followed by ${sequel.entry.name}`] : []),
    ...(cost >= COST.accident ? ['though not made for these types'] : []),
    ...(ignores ? ['but ignores one of the values'] : []),
  ];
}

async function callAll(
  job: Job,
  loadBundle: () => Promise<Bundle>,
  report: (progress: Progress) => void,
) {
  const { query, catalogue, skip } = job;
  const cases = readCases(query);
  if (cases instanceof ValueError) return;
  const plan = candidatesFor(cases, catalogue);
  const { constructors } = plan;
  let { isAnswered = false } = job;
  function* remaining(): Generator<Candidate> {
    yield* plan.candidates.slice(skip);
    if (isAnswered) return;
    report({ kind: 'loading', done });
    yield* plan.further().slice(Math.max(0, skip - plan.candidates.length));
  }
  if (plan.candidates.length <= skip && (isAnswered || plan.further().length === 0)) return;
  const caller = new Caller(new Scope(await loadBundle()), catalogue.style, constructors);
  for (const { entry } of constructors.values()) await caller.load(entry);

  let [done, lastPulse] = [skip, 0];
  const trial = new Trial(caller, cases, () => {
    if (Date.now() - lastPulse < PULSE_MS) return;
    lastPulse = Date.now();
    report({ kind: 'calling', done });
  });
  for (const candidate of remaining()) {
    const { entry, attempts, handicap, sequels = [] } = candidate;
    report({ kind: 'loading', done });
    renewAllowance(ITEMS_PER_LOAD);
    const instances = attempts.flatMap(({ slots }) => slots.flatMap((slot) => slot.entry ?? []));
    const later = [...sequels].flatMap(([, helpers]) => helpers.map((helper) => helper.entry));
    for (const needed of new Set([entry, ...instances, ...later])) await caller.load(needed);
    lastPulse = 0;
    let least = Infinity;
    for (const call of trial.successes(candidate, catalogue.style)) {
      const found = (cost: number, ignores: boolean) => {
        const written = caller.write(call, cases[0]?.args ?? []);
        const { signature } = call.attempt.shape;
        const position = catalogue.entries.indexOf(entry);
        report({
          kind: 'found',
          hit: {
            ...written,
            entry: position,
            signature,
            cost,
            why: reasonsFor(call, ignores, caller),
          },
        });
      };
      const cost = handicap + call.attempt.cost;
      // Said at once, in case one of the changed values makes it hang.
      if (least === Infinity) found(cost + COST.insensitive, false);
      const { unmoved, ignores } = trial.probe(call);
      const total = cost + unmoved * COST.insensitive + (ignores ? COST.ignored : 0);
      if (total < least) found(total, ignores);
      least = Math.min(least, total);
      if (!ignores) break;
    }
    isAnswered ||= least < COST.second;
    done++;
  }
}

export async function runTrials(
  job: Job,
  loadBundle: () => Promise<Bundle>,
  report: (progress: Progress) => void,
): Promise<void> {
  try {
    renewAllowance(ITEMS_PER_LOAD);
    await callAll(job, loadBundle, report);
    report({ kind: 'finished' });
  } catch (error) {
    report({ kind: 'failed', reason: String(error) });
  }
}
