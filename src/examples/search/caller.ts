// Makes the reader's values afresh, calls a function with them, and writes that call as code.

import { importLine } from '../../library/imports.ts';
import { baseName } from '../../library/names.ts';
import { partsOf, type Value, valuesIn } from '../../search/query/values.ts';
import { importedName } from '../code/imported-name.ts';
import type { Scope } from '../run/scope.ts';
import type { Attempt } from './attempts.ts';
import type { CallStyle, Listed } from './catalogue.ts';
import type { Constructor } from './constructors.ts';
import type { Helper } from './own-functions.ts';
import type { Slot } from './slots.ts';

export interface Call {
  entry: Listed;
  attempt: Attempt;
  brackets: number[];
  /** It is called on each item of the first value. */
  isForEach?: boolean;
  /** What is then called on its result. */
  sequel?: Helper;
}

/** An export, with what it is a property of. */
interface Reached {
  owner: unknown;
  value: unknown;
}

/** The brackets went on after the function had given its result. */
export class NotAFunction extends Error {}

const property = (owner: unknown, key: string): Reached => ({
  owner,
  value: (Object(owner) as Record<string, unknown>)[key],
});

function grouped<Item>(items: Item[], sizes: number[]): Item[][] {
  const rest = [...items];
  return sizes.map((size) => rest.splice(0, size));
}

function applied(
  { owner, value }: Reached,
  args: unknown[],
  brackets: number[],
  isNew = false,
): unknown {
  return grouped(args, brackets).reduce((callee: unknown, group, i) => {
    if (typeof callee !== 'function') throw new NotAFunction();
    if (isNew && i === 0) return Reflect.construct(callee, group) as unknown;
    return Reflect.apply(callee, i === 0 ? owner : undefined, group) as unknown;
  }, value);
}

export class Caller {
  private readonly scope: Scope;
  private readonly style: CallStyle;
  private readonly constructors: Map<string, Constructor>;
  private readonly reached = new Map<Listed, Reached>();

  constructor(scope: Scope, style: CallStyle, constructors: Map<string, Constructor>) {
    this.scope = scope;
    this.style = style;
    this.constructors = constructors;
  }

  /** An entry must be loaded before it is used. One that cannot be is left undefined. */
  async load(entry: Listed): Promise<void> {
    const { imported } = entry;
    if (!imported || this.reached.has(entry)) return;
    const value = await this.scope.import(importedName(imported)).catch(() => undefined);
    const path = imported.access.split('.').slice(1);
    const reached = path.reduce<Reached>((at, key) => property(at.value, key), {
      owner: undefined,
      value,
    });
    // The docs of a package that is one function name that function.
    const isMain =
      reached.value === undefined && path.length === 1 && this.scope.isMain(entry.name);
    this.reached.set(entry, isMain ? { owner: undefined, value } : reached);
  }

  make(value: Value): unknown {
    if (value.kind === 'primitive') return value.value;
    if (value.kind === 'regexp') return new RegExp(value.source, value.flags);
    const items = value.items.map((item) => this.make(item));
    if (value.kind === 'array')
      return value.typed
        ? Reflect.construct(Reflect.get(globalThis, value.typed) as ArrayConstructor, [items])
        : items;
    // Unlike assignment, this makes `__proto__` an ordinary key.
    if (value.kind === 'object')
      return Object.fromEntries(value.keys.map((key, i) => [key, items[i]]));
    if (value.kind === 'new')
      return Reflect.construct({ Date, Map, Set, Error }[value.name], items) as unknown;
    const entry = this.constructors.get(value.name)?.entry;
    return applied(this.loaded(entry), items, value.calls, value.isNew ?? entry?.isClass);
  }

  argument(slot: Slot, values: Value[]): unknown {
    const { entry, brackets = [] } = slot;
    const value = values[slot.uses ?? -1];
    return slot.make(value ? this.make(value) : this.loaded(entry).value, (...args) =>
      applied(this.loaded(entry), args, brackets, entry?.isClass),
    );
  }

  call(call: Call, values: Value[]): unknown {
    const { entry, attempt, brackets, isForEach, sequel } = call;
    const [list, ...others] = values;
    if (isForEach && list)
      return partsOf(list).map((item) =>
        this.call({ entry, attempt, brackets }, [item, ...others]),
      );
    const args = attempt.slots.map((slot) => this.argument(slot, values));
    const result = this.invoke({ entry, shape: attempt.shape, brackets }, args);
    return sequel ? this.invoke(sequel, [result]) : result;
  }

  /** The call as code, and the lines that import what it names. */
  write(call: Call, values: Value[]): { call: string; imports: string[] } {
    const { entry, attempt, brackets, isForEach, sequel } = call;
    const given = values.map((value) => this.written(value));
    const args = attempt.slots.map((slot) =>
      this.slotCode(slot, isForEach && slot.uses === 0 ? 'item' : given[slot.uses ?? -1]),
    );
    const first = this.invocation({ entry, shape: attempt.shape, brackets }, args);
    const whole = sequel ? this.invocation(sequel, [first]) : first;
    const named = [
      entry,
      sequel?.entry,
      ...attempt.slots.map((slot) => slot.entry),
      ...values
        .flatMap(valuesIn)
        .map((value) => 'calls' in value && this.constructors.get(value.name)?.entry),
    ];
    const imports = named.flatMap((found) =>
      found && found.imported ? importLine(found.imported) : [],
    );
    return {
      call: isForEach ? `${given[0]}.map(item => ${whole})` : whole,
      imports: this.style === 'declared' ? [...new Set(imports)] : [],
    };
  }

  slotCode(slot: Slot, given?: string): string {
    const { entry, brackets = [] } = slot;
    const access = entry?.imported?.access ?? '';
    return slot.code(
      given ?? access,
      (...args) => (entry?.isClass ? 'new ' : '') + access + this.bracketed(args, brackets),
    );
  }

  private invoke({ entry, shape, brackets }: Helper, args: unknown[]): unknown {
    return shape.isMethod
      ? applied(property(args[0], baseName(entry.name)), args.slice(1), brackets)
      : applied(this.loaded(entry), args, brackets, entry.isClass);
  }

  private invocation({ entry, shape, brackets }: Helper, args: string[]): string {
    return shape.isMethod
      ? `${args[0]}.${baseName(entry.name)}${this.bracketed(args.slice(1), brackets)}`
      : (entry.isClass ? 'new ' : '') + entry.imported?.access + this.bracketed(args, brackets);
  }

  private loaded(entry: Listed | undefined): Reached {
    return (entry && this.reached.get(entry)) ?? { owner: undefined, value: undefined };
  }

  private bracketed(args: string[], brackets: number[]): string {
    const space = this.style === 'curried' ? ' ' : '';
    return grouped(args, brackets)
      .map((group) => `${space}(${group.join(', ')})`)
      .join('');
  }

  /** As the reader wrote it, but for constructors, which take the names that the library has. */
  private written(value: Value): string {
    if (!('items' in value) || !valuesIn(value).some((part) => 'calls' in part)) return value.text;
    const items = value.items.map((item) => this.written(item));
    if (value.kind === 'array') return `[${items.join(', ')}]`;
    if (value.kind === 'new') return `new ${value.name}(${items.join(', ')})`;
    if (value.kind === 'object')
      return `{${value.keys.map((key, i) => `${JSON.stringify(key)}: ${items[i]}`).join(', ')}}`;
    const entry = this.constructors.get(value.name)?.entry;
    const lead = (value.isNew ?? entry?.isClass) ? 'new ' : '';
    return lead + entry?.imported?.access + this.bracketed(items, value.calls);
  }
}
