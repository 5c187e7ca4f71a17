// Where two types part ways: the stretches to mark, and a sentence for each.

import type { Span } from '../../library/type.ts';
import {
  bodyOf,
  namesOf,
  newOrder,
  parametersOf,
  paired,
  spineOf,
  uncurried,
  variablesOf,
} from '../verdicts/calls.ts';
import { isSame, type Rules } from '../types/fits.ts';
import {
  keyOf,
  partsOf,
  type Slot,
  substitute,
  type Type,
  UNKNOWN,
  use,
  type Variable,
} from '../types/type.ts';

const MAX_QUOTED = 60;
const UNQUOTED = 'a type';
const ORDINALS = 'first second third fourth fifth sixth'.split(' ');

type Placed = { span?: Span } | undefined;

/** What makes the newer variables the older ones. */
const renamingOf = (pairs: [Variable?, Variable?][]) =>
  new Map(pairs.flatMap(([a, b]) => (a && b ? [[b, use(a)] as const] : [])));

/** Pairs by name, and then the others in order. */
function pairedByName<Item extends { name: string }>(older: Item[], newer: Item[]) {
  const rest = newer.filter(({ name }) => !older.some((other) => other.name === name));
  const pairs = older.map((old): [Item?, Item?] => [
    old,
    newer.find(({ name }) => name === old.name) ?? rest.shift(),
  ]);
  return [...pairs, ...rest.map((item): [Item?, Item?] => [undefined, item])];
}

export class Differences {
  readonly sentences: string[] = [];
  readonly marks = { before: [] as Span[], after: [] as Span[] };
  /** Some part was too long to quote. */
  isVague = false;
  private readonly texts: { before: string; after: string };
  private readonly rules: Rules;

  constructor(texts: { before: string; after: string }, rules: Rules) {
    this.texts = texts;
    this.rules = rules;
  }

  note(sentence: string, before?: Placed, after?: Placed): void {
    this.isVague ||= sentence
      .replace(/`[^`]*`/g, '')
      .toLowerCase()
      .includes(UNQUOTED);
    if (!this.sentences.includes(sentence)) this.sentences.push(sentence);
    if (before?.span) this.marks.before.push(before.span);
    if (after?.span) this.marks.after.push(after.span);
  }

  /** Two values, each perhaps a set of overloads. */
  ofValues(older: Type, newer: Type): void {
    const [from, to] = [partsOf(older, 'intersection'), partsOf(newer, 'intersection')];
    if (![...from, ...to].every((type) => bodyOf(type).kind === 'function'))
      return this.ofTypes(older, newer, '');
    const shape = (type: Type) =>
      spineOf(type)
        .calls.map((slots) => slots.length)
        .join();
    const kinds = (type: Type) =>
      parametersOf(type)
        .map((slot) => slot.type.kind)
        .join();
    const firstOf = (type: Type) => keyOf(spineOf(type).calls[0]?.[0]?.type ?? UNKNOWN);
    const { pairs, gone, fresh } = paired(
      from,
      to,
      (a, b) => this.isSame(a, b) && namesOf(a) === namesOf(b),
      this.isSame,
      (a, b) => namesOf(a) === namesOf(b) && shape(a) === shape(b) && firstOf(a) === firstOf(b),
      (a, b) => namesOf(a) === namesOf(b) && shape(a) === shape(b) && kinds(a) === kinds(b),
      (a, b) => namesOf(a) === namesOf(b) && shape(a) === shape(b),
      (a, b) => shape(a) === shape(b),
      () => true,
    );
    const count = (all: Type[]) =>
      all.length === 1 ? 'An overload was' : `${all.length} overloads were`;
    for (const overload of fresh) this.note(`${count(fresh)} added.`, undefined, overload);
    for (const overload of gone) this.note(`${count(gone)} removed.`, overload);
    for (const [a, b] of pairs) this.ofOverload(a, b);
  }

  ofVariables(pairs: [Variable?, Variable?][]): void {
    const renaming = renamingOf(pairs);
    for (const [a, b] of pairs) {
      const { name = '' } = b ?? a ?? {};
      const classes = [a, b].map((variable) => variable?.classes?.toSorted().join(' and ') ?? '');
      if (a && b && classes[0] !== classes[1]) {
        const was = classes[0] ? `, where it needed ${classes[0]}` : '';
        this.note(`\`${name}\` now needs ${classes[1] || 'no class'}${was}.`, a, b);
      }
      if (a && b && a.isConst !== b.isConst)
        this.note(`\`${name}\` is ${b.isConst ? 'now' : 'no longer'} \`const\`.`, a, b);
      // Only TypeScript's are written out.
      if (!a || !b) {
        if ((a ?? b)?.span && !(a ?? b)?.classes)
          this.note(`The type parameter \`${name}\` is ${a ? 'gone' : 'new'}.`, a, b);
        continue;
      }
      for (const [part, word] of [
        ['bound', 'bound'],
        ['fallback', 'default'],
      ] as const) {
        const [x, y] = [a[part], b[part] && substitute(b[part], renaming)];
        if (x && y) this.ofTypes(x, y, `the ${word} of \`${name}\``);
        else if (x ?? y)
          this.note(
            `\`${name}\` ${y ? `now has the ${word} ${this.quoted(y, 'after')}` : `no longer has a ${word}`}.`,
            x,
            y,
          );
      }
    }
  }

  /** `place` is what the two are within; empty for the whole. */
  ofTypes(a: Type, b: Type, place: string): void {
    if (this.isSame(a, b)) return;
    const before = this.marks.before.length + this.marks.after.length;
    const [from, to] = [this.quoted(a, 'before'), this.quoted(b, 'after')];
    const isAlias = from === to && from !== UNQUOTED && a.kind === 'name' && a.args.length === 0;
    if (!isAlias) this.within(a, b, place);
    if (this.marks.before.length + this.marks.after.length > before) return;
    const what = isAlias
      ? `${from} stands for another type`
      : `${from} became ${from === to ? 'another' : to}`;
    this.note(this.placed(place, what), a, b);
  }

  private readonly isSame = (a: Type, b: Type) => isSame(a, b, this.rules);

  private quoted(part: Placed, side: 'before' | 'after'): string {
    const text =
      part?.span && this.texts[side].slice(part.span.start, part.span.end).replace(/\s+/g, ' ');
    return text && text.length <= MAX_QUOTED && !text.includes('`') ? `\`${text}\`` : UNQUOTED;
  }

  private placed(place: string, what: string): string {
    return place ? `In ${place}, ${what}.` : `${what.replace(/^[a-z]/, (c) => c.toUpperCase())}.`;
  }

  private ofOverload(older: Type, newer: Type): void {
    const [from, to] = [spineOf(older).calls, spineOf(newer).calls];
    const order = newOrder(older, newer, this.rules);
    if (order) {
      const moved = [...order.entries()].filter(([i, position]) => i !== position);
      const [a, b] = moved.map(([i]) => ORDINALS[i]);
      const sentence =
        moved.length === 2 && a && b
          ? `The ${a} and ${b} parameters swapped places.`
          : `The parameters are now in the order ${order.map((i) => i + 1).join(', ')}.`;
      for (const [i, position] of moved) this.note(sentence, from.flat()[position], to.flat()[i]);
    } else if (this.isSame(older, newer)) {
      return;
    } else if (this.isSame(uncurried(older), uncurried(newer))) {
      const calls = ({ length }: Slot[][]) => (length === 1 ? 'one call' : `${length} calls`);
      const how =
        from.length === to.length
          ? 'are grouped otherwise'
          : `now come in ${calls(to)}, not ${calls(from)}`;
      this.note(`The arguments ${how}.`, older, newer);
    } else {
      this.ofTypes(older, newer, '');
    }
  }

  private within(a: Type, b: Type, place: string): void {
    const kinds = [a.kind, b.kind];
    if (kinds.includes('generic')) {
      const pairs = pairedByName(variablesOf(a), variablesOf(b));
      this.ofTypes(bodyOf(a), substitute(bodyOf(b), renamingOf(pairs)), place);
      this.ofVariables(pairs);
      const isMoved = ([x, y]: [Variable?, Variable?], i: number) =>
        x && y && variablesOf(b).indexOf(y) !== i;
      for (const [x, y] of this.rules.isTypeScript ? pairs.filter(isMoved) : [])
        this.note('Its type parameters are in another order.', x, y);
    } else if (a.kind === 'function' && b.kind === 'function') {
      this.ofCalls(a, b, place);
      if (a.receiver && b.receiver) this.ofTypes(a.receiver, b.receiver, place || 'the receiver');
    } else if (a.kind === 'object' && b.kind === 'object') {
      const names = new Set([...a.slots, ...b.slots].map(({ name }) => name));
      for (const name of names) {
        const [x, y] = [a, b].map(({ slots }) => slots.find((slot) => slot.name === name));
        this.ofSlots(x, y, `the property \`${name}\``, place);
      }
    } else if (kinds.includes('union') || kinds.includes('intersection')) {
      this.ofParts(a, b, kinds.includes('union') ? 'union' : 'intersection', place);
    } else if (
      a.kind === 'name' &&
      b.kind === 'name' &&
      a.name === b.name &&
      a.args.length === b.args.length
    ) {
      for (const [i, arg] of a.args.entries()) this.ofTypes(arg, b.args[i] ?? arg, place);
    }
  }

  private ofParts(a: Type, b: Type, kind: 'union' | 'intersection', place: string): void {
    const [from, to] = [partsOf(a, kind), partsOf(b, kind)];
    const headOf = (type: Type) => (type.kind === 'name' ? type.name : type.kind);
    const { pairs, gone, fresh } = paired(
      from,
      to,
      (x, y) => keyOf(x) === keyOf(y),
      this.isSame,
      (x, y) => headOf(x) === headOf(y),
    );
    if (pairs.length === 0) return;
    for (const [x, y] of pairs) this.ofTypes(x, y, place);
    if (gone.length === 1 && gone[0] && fresh.length === 1 && fresh[0])
      return this.ofTypes(gone[0], fresh[0], place);
    for (const part of fresh)
      this.note(this.placed(place, `${this.quoted(part, 'after')} was added`), undefined, part);
    for (const part of gone)
      this.note(this.placed(place, `${this.quoted(part, 'before')} was removed`), part);
  }

  /** Parameters that are alike at either end are paired, so that a new one shifts none. */
  private ofCalls(
    a: Type & { kind: 'function' },
    b: Type & { kind: 'function' },
    place: string,
  ): void {
    // A later call's own variables are paired only when it is reached.
    const stops = (type: Type): boolean =>
      type.kind === 'generic' || (type.kind === 'function' && stops(type.result));
    const [older, newer] = [a, b].map((type) =>
      stops(a) || stops(b) ? { calls: [type.slots], result: type.result } : spineOf(type),
    );
    if (!older || !newer) return;
    const [from, to] = [older.calls.flat(), newer.calls.flat()];
    const isAlike = (x?: Slot, y?: Slot) =>
      x && y && ((x.name !== '' && x.name === y.name) || this.isSame(x.type, y.type));
    const [shorter, longer] = from.length < to.length ? [from, to] : [to, from];
    let gap = shorter.length;
    const extra = longer.length - gap;
    while (
      gap > 0 &&
      !isAlike(shorter[gap - 1], longer[gap - 1]) &&
      isAlike(shorter[gap - 1], longer[gap - 1 + extra])
    )
      gap--;
    for (const [i, slot] of longer.entries()) {
      const twin = i < gap ? shorter[i] : i < gap + extra ? undefined : shorter[i - extra];
      const [x, y] = longer === to ? [twin, slot] : [slot, twin];
      const { name } = y ?? slot;
      const label = name
        ? `the parameter \`${name}\``
        : ORDINALS[i]
          ? `the ${ORDINALS[i]} parameter`
          : `parameter ${i + 1}`;
      this.ofSlots(x, y, label, place);
    }
    this.ofTypes(older.result, newer.result, place || 'the result');
  }

  private ofSlots(a: Slot | undefined, b: Slot | undefined, label: string, place: string): void {
    const need = (slot: Slot) => (slot.rest ? 'variadic' : slot.optional ? 'optional' : 'required');
    if (!b) return this.note(this.placed(place, `${label} is gone`), a);
    if (!a) return this.note(this.placed(place, `${label} is new, and ${need(b)}`), undefined, b);
    if (need(a) !== need(b)) this.note(this.placed(place, `${label} is now ${need(b)}`), a, b);
    this.ofTypes(a.type, b.type, place && place !== 'the result' ? place : label);
  }
}
