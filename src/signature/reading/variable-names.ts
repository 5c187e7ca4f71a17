import { typeInLowerCase } from '../spellings.ts';

// Words that the parser would not take for a variable.
const RESERVED = new Set(['is', 'forall', 'readonly']);

/** Lower-case names for one signature's type parameters, each distinct. */
export class VariableNames {
  private readonly names = new Map<unknown, string>();

  of(parameter: unknown, written: string): string {
    let name = this.names.get(parameter);
    if (name) return name;
    name = /[a-z][a-z\d]*/.exec(written.toLowerCase())?.[0] ?? 'x';
    const taken = [...this.names.values()];
    while (taken.includes(name) || typeInLowerCase(name) || RESERVED.has(name)) name += "'";
    this.names.set(parameter, name);
    return name;
  }
}
