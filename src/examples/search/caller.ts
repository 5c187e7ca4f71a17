// Makes the reader's values afresh, calls a function with them, and writes that call as code.

import { importLine } from '../../library/imports.ts';
import { baseName } from '../../library/names.ts';
import { type Value, valuesIn } from '../../search/query/values.ts';
import { importedName } from '../code/imported-name.ts';
import type { Scope } from '../run/scope.ts';
import type { Attempt } from './attempts.ts';
import type { CallStyle, Listed } from './catalogue.ts';
import type { Constructor } from './constructors.ts';

export interface Call {
  entry: Listed;
  attempt: Attempt;
  brackets: number[];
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

function applied({ owner, value }: Reached, args: unknown[], brackets: number[]): unknown {
  return grouped(args, brackets).reduce((callee: unknown, group, i) => {
    if (typeof callee !== 'function') throw new NotAFunction();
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
    if (value.kind === 'array') return items;
    // Unlike assignment, this makes `__proto__` an ordinary key.
    if (value.kind === 'object')
      return Object.fromEntries(value.keys.map((key, i) => [key, items[i]]));
    if (value.kind === 'new')
      return Reflect.construct({ Date, Map, Set, Error }[value.name], items) as unknown;
    return applied(this.loaded(this.constructors.get(value.name)?.entry), items, value.calls);
  }

  call({ entry, attempt, brackets }: Call, values: Value[]): unknown {
    const args = attempt.slots.map((slot) => {
      const value = values[slot.uses ?? -1];
      return slot.make(value ? this.make(value) : this.loaded(slot.entry).value);
    });
    const callee = attempt.shape.isMethod
      ? property(args.shift(), baseName(entry.name))
      : this.loaded(entry);
    return applied(callee, args, brackets);
  }

  /** The call as code, and the lines that import what it names. */
  write({ entry, attempt, brackets }: Call, values: Value[]): { call: string; imports: string[] } {
    const args = attempt.slots.map((slot) => {
      const value = values[slot.uses ?? -1];
      return slot.code(value ? this.written(value) : (slot.entry?.imported?.access ?? ''));
    });
    const callee = attempt.shape.isMethod
      ? `${args.shift()}.${baseName(entry.name)}`
      : entry.imported?.access;
    const named = [
      entry,
      ...attempt.slots.map((slot) => slot.entry),
      ...values
        .flatMap(valuesIn)
        .map((value) => 'calls' in value && this.constructors.get(value.name)?.entry),
    ];
    const imports = named.flatMap((found) =>
      found && found.imported ? importLine(found.imported) : [],
    );
    return {
      call: callee + this.bracketed(args, brackets),
      imports: this.style === 'declared' ? [...new Set(imports)] : [],
    };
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
    return (
      this.constructors.get(value.name)?.entry.imported?.access + this.bracketed(items, value.calls)
    );
  }
}
