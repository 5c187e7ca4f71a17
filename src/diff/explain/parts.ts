// The parts in which two types differ, each with the path to it. A long declaration is shown by
// these, and so is one that changed within a type that the package does not export.

import type { Span } from '../../library/type.ts';
import { paired } from '../verdicts/calls.ts';
import type { Part } from '../change.ts';
import { UNMATCHED } from '../identity/alignment.ts';
import { meaningOf } from '../types/built-ins.ts';
import { isCall, Printer } from '../types/print.ts';
import { joined, keyOf, partsOf, type Slot, substitute, type Type, use } from '../types/type.ts';
import type { TypeOf, Variable } from '../types/type.ts';

const MAX_PARTS = 5;
const MAX_STEPS = 2000;
const MAX_LENGTH = 140;
const MAX_QUOTED = 60;
const MAX_PATH = 6;
const CONTEXT = 30;

const printer = new Printer();
const isUnmatched = (type: Type): type is TypeOf<'name'> =>
  type.kind === 'name' && type.name.startsWith(UNMATCHED);

/** Each from a little before the first character in which they differ. */
function clipped(texts: (string | null)[]): (string | null)[] {
  const [a, b] = texts;
  let same = 0;
  while (a && b && same < a.length && a[same] === b[same]) same++;
  const isLong = texts.some((text) => text && text.length > MAX_LENGTH);
  const start = isLong && same > 2 * CONTEXT ? same - CONTEXT : 0;
  return texts.map(
    (text) =>
      text &&
      (start > 0 ? '…' : '') +
        text.slice(start, start + MAX_LENGTH) +
        (text.length > start + MAX_LENGTH ? '…' : ''),
  );
}

/** What a part is, apart from what it holds. */
function headOf(type: Type): string {
  if (type.kind === 'generic') return headOf(type.body);
  if (type.kind === 'name') return type.label ?? type.name;
  return 'slots' in type ? type.kind + type.slots.map(({ name }) => name).join() : type.kind;
}

export class Parts {
  readonly found: Part[] = [];
  readonly marks = { before: [] as Span[], after: [] as Span[] };
  /** Some part lies within a type that the declaration only names. */
  isHidden = false;
  private readonly unfolded = new Set<string>();
  private steps = 0;

  between(a: Type, b: Type, path: string[] = []): void {
    if (this.found.length >= MAX_PARTS || ++this.steps > MAX_STEPS || keyOf(a) === keyOf(b)) return;
    const kinds = [a.kind, b.kind];
    if (a.kind === 'generic' && b.kind === 'generic') return this.generics(a, b, path);
    if (a.kind === 'function' && b.kind === 'function') {
      this.inOrder(a.slots, b.slots, path);
      if (
        keyOf(a.receiver ?? a.result) !== keyOf(b.receiver ?? b.result) &&
        (a.receiver ?? b.receiver)
      )
        this.types(a.receiver, b.receiver, [...path, 'this']);
      return this.between(a.result, b.result, [...path, 'result']);
    }
    if (a.kind === 'tuple' && b.kind === 'tuple') return this.inOrder(a.slots, b.slots, path);
    if (a.kind === 'object' && b.kind === 'object') {
      for (const name of new Set([...a.slots, ...b.slots].map((slot) => slot.name))) {
        const [x, y] = [a, b].map(({ slots }) => slots.find((slot) => slot.name === name));
        this.slots(x, y, path, name);
      }
      return;
    }
    if (
      a.kind === 'name' &&
      b.kind === 'name' &&
      a.name === b.name &&
      a.args.length === b.args.length
    )
      return a.args.forEach((arg, i) => this.between(arg, b.args[i] ?? arg, path));
    if (isUnmatched(a) && isUnmatched(b)) return this.within(a, b, path);
    if (kinds.includes('union')) return this.series(a, b, 'union', path);
    if (kinds.includes('intersection')) return this.series(a, b, 'intersection', path);
    if (isUnmatched(a) || isUnmatched(b)) return this.within(a, b, path);
    this.types(a, b, path);
  }

  add(path: string[], texts: (string | null)[], spans: (Span | undefined)[] = []): void {
    const [before = null, after = null] = clipped(texts);
    const isKnown = this.found.some((part) => part.before === before && part.after === after);
    if (before === after || isKnown || this.found.length >= MAX_PARTS) return;
    const steps = path.length > MAX_PATH ? [...path.slice(0, 2), '…', ...path.slice(-3)] : path;
    this.found.push({ path: steps.join(' › '), before, after });
    if (spans[0]) this.marks.before.push(spans[0]);
    if (spans[1]) this.marks.after.push(spans[1]);
  }

  private types(a: Type | undefined, b: Type | undefined, path: string[]): void {
    const texts = [a, b].map((type) => (type ? printer.type(type) : null));
    // One name may stand for another declaration, or for one of another release of a dependency.
    const told = [a, b].map((type, i) =>
      texts[0] === texts[1] && type?.kind === 'name' ? type.name : (texts[i] ?? null),
    );
    this.isHidden ||= texts[0] === texts[1];
    this.add(path, told, [a?.span, b?.span]);
  }

  private within(a: Type, b: Type, path: string[]): void {
    const [x = a, y = b] = [a, b].map((type) => (isUnmatched(type) && meaningOf(type)) || type);
    if (x === a && y === b) return this.types(a, b, path);
    const key = [a, b].map((type) => (isUnmatched(type) ? type.name : keyOf(type))).join();
    if (this.unfolded.has(key)) return;
    this.unfolded.add(key);
    this.isHidden = true;
    const count = this.found.length;
    this.between(x, y, [...path, headOf(isUnmatched(b) ? b : a)]);
    if (this.found.length === count) return;
    if (a.span) this.marks.before.push(a.span);
    if (b.span) this.marks.after.push(b.span);
  }

  private generics(a: TypeOf<'generic'>, b: TypeOf<'generic'>, path: string[]): void {
    const renaming = new Map<Variable, Type>();
    const isAlike = a.variables.every(
      (old, i) => old.isConst === b.variables[i]?.isConst && !old.bound === !b.variables[i]?.bound,
    );
    for (const [i, variable] of b.variables.entries()) {
      const twin =
        a.variables.find(({ name }) => name === variable.name) ??
        (a.variables.length === b.variables.length ? a.variables[i] : undefined);
      if (twin) renaming.set(variable, use(twin));
    }
    const count = this.found.length;
    for (const [variable, twin] of renaming)
      for (const part of ['bound', 'fallback'] as const) {
        const [x, y] = [twin.kind === 'variable' && twin.variable[part], variable[part]];
        if (x && y) this.between(x, substitute(y, renaming), [...path, variable.name]);
      }
    this.between(a.body, substitute(b.body, renaming), path);
    const isAllTold = isAlike && a.variables.length === b.variables.length;
    if (isAllTold && (this.found.length > count || this.isHidden)) return;
    const listed = ({ variables }: TypeOf<'generic'>) =>
      variables.map((one) => (one.isConst ? 'const ' : '') + printer.variables([one]).slice(1, -1));
    this.add(
      [...path, 'type parameters'],
      [a, b].map((type) => `<${listed(type).join(', ')}>`),
    );
  }

  private inOrder(a: Slot[], b: Slot[], path: string[]): void {
    for (let i = 0; i < Math.max(a.length, b.length); i++)
      this.slots(a[i], b[i], path, b[i]?.name || a[i]?.name || `[${i}]`);
  }

  private slots(a: Slot | undefined, b: Slot | undefined, path: string[], name: string): void {
    const marks = ({ optional, rest, readonly }: Slot) => [!optional, !rest, !readonly].join();
    if (a && b && marks(a) === marks(b)) {
      this.between(a.type, b.type, [...path, name]);
      return this.between(a.taken ?? a.type, b.taken ?? b.type, [...path, name, 'setter']);
    }
    const texts = [a, b].map((slot) =>
      slot ? (slot.rest ? '...' : '') + printer.property({ ...slot, name }) : null,
    );
    this.add(path, texts, [a?.span, b?.span]);
  }

  private series(a: Type, b: Type, kind: 'union' | 'intersection', path: string[]): void {
    const [from, to] = [partsOf(a, kind), partsOf(b, kind)];
    const { pairs, gone, fresh } = paired(
      from,
      to,
      (x, y) => keyOf(x) === keyOf(y),
      (x, y) => headOf(x) === headOf(y),
      (x, y) => x.kind === y.kind && (x.kind !== 'name' || (isUnmatched(x) && isUnmatched(y))),
    );
    if (pairs.length === 0)
      return isUnmatched(a) || isUnmatched(b) ? this.within(a, b, path) : this.types(a, b, path);
    const isShort = () => [a, b].every((type) => printer.type(type).length <= MAX_QUOTED);
    if (kind === 'union' && pairs.every(([x, y]) => keyOf(x) === keyOf(y)) && isShort())
      return this.types(a, b, path);
    const at = (part?: Type) =>
      part && isCall(part)
        ? [...path, `overload ${to.indexOf(part) + 1 || from.indexOf(part) + 1}`]
        : path;
    if (gone.length + fresh.length > 0) {
      const [x, y] = [gone, fresh].map((all) => (all.length > 0 ? joined(kind, all) : undefined));
      this.types(x, y, at(fresh[0] ?? gone[0]));
    }
    for (const [x, y] of pairs) this.between(x, y, at(y));
  }
}

/** In words, quoting only what is short. */
export function sentenceOf({ path, before, after }: Part): string {
  const quoted = (text: string | null) =>
    text && text.length <= MAX_QUOTED && !text.includes('`') ? `\`${text}\`` : undefined;
  const [was, is, place] = [
    quoted(before),
    quoted(after),
    path && `\`${path.replaceAll('`', '')}\``,
  ];
  const what =
    before === null
      ? is && `${is} was added`
      : after === null
        ? was && `${was} was removed`
        : was && is && `${was} became ${is}`;
  if (what) return place ? `In ${place}, ${what}.` : `${what}.`;
  const verb = before === null ? 'gains a part' : after === null ? 'loses a part' : 'differs';
  return `Its type ${verb}${place && ` at ${place}`}.`;
}
