// The types that a TypeScript library declares. Readings know them by their bare names.

import { definesType, type Entry } from '../../../library/model.ts';
import { baseName } from '../../../library/names.ts';
import type { Signature } from '../../../library/type.ts';
import { printSignature } from '../../../signature/print.ts';
import { callTypesOf } from './call-types.ts';

const moduleOf = (name: string) => /^[^#]*(?=\.)/.exec(name)?.[0] ?? '';

/** The methods of one type, as those of another that has the same parameters. */
const moved = (calls: Signature[], from: string, name: string): Signature[] =>
  calls.flatMap(({ constraints, type }) =>
    type.kind === 'method' &&
    type.result.kind === 'function' &&
    type.receiver.kind === 'named' &&
    type.receiver.name === from
      ? [{ constraints, type: { ...type, receiver: { ...type.receiver, name } } }]
      : [],
  );

export class OwnTypes {
  /** Of several with one name, that at the root or in the module named after it; else the first. */
  readonly byName = new Map<string, Entry>();
  private readonly all: Set<string>;
  private readonly entries: Map<string, Entry>;

  constructor(entries: Entry[]) {
    const types = entries.filter(definesType);
    this.all = new Set(types.map(({ name }) => name));
    this.entries = new Map(entries.map((entry) => [entry.name, entry]));
    for (const entry of types) {
      const name = baseName(entry.name);
      const isAtHome = entry.name === name || entry.name === `${name}.${name}`;
      if (entry.imported && (isAtHome || !this.byName.has(name))) this.byName.set(name, entry);
    }
  }

  /** Whether the name, where this entry writes it, is of another type than `byName` has. */
  isOtherIn({ name, owner }: Entry, typeName: string): boolean {
    const local =
      owner && baseName(owner) === typeName ? owner : `${moduleOf(owner ?? name)}.${typeName}`;
    const meant = this.byName.get(typeName)?.name;
    return meant !== undefined && meant !== local && this.all.has(local);
  }

  /**
   * A method's calls on a union such as `Result = Ok | Err`: those that every member of it has. The
   * first member speaks for them all.
   */
  unionCalls(entry: Entry, wider: [string, string][]): Signature[] {
    const { name, owner } = entry;
    const union = owner && wider.find(([member]) => member === owner)?.[1];
    if (!union) return [];
    const [first, ...others] = wider.filter(([, wide]) => wide === union).map(([member]) => member);
    if (first !== owner || others.length === 0) return [];
    const theirs = others.map((other) => {
      const namesake = this.entries.get(other + name.slice(owner.length));
      return moved(namesake ? callTypesOf(namesake) : [], other, union).map(printSignature);
    });
    return moved(callTypesOf(entry), owner, union).filter((call) =>
      theirs.every((keys) => keys.includes(printSignature(call))),
    );
  }
}
