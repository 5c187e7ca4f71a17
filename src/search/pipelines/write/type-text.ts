// Exact types as text: for readers, and for TypeScript.

import { capitalised } from '../../../library/names.ts';
import { asTypeScript } from '../../../signature/as-typescript.ts';
import { denormalize } from '../../../signature/denormalize.ts';
import { printType } from '../../../signature/print.ts';
import { named, type Type } from '../../../library/type.ts';
import { rewrite } from '../../../library/type-walk.ts';
import { curry, isRecord, type Term, term, TUPLE, UNION } from '../../../signature/term.ts';
import type { Reference } from '../catalog/catalog-data.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { inputsOf, isFunction, NEVER, outputOf } from '../catalog/exact-types.ts';

const KEYWORD = /^(String|Number|Boolean|BigInt|Symbol|Undefined|Null|Never)$/;
const GLOBAL = /^((Readonly)?(Array|Set|Map)|Iterable|Promise(Like)?|Date|RegExp|Error)$/;

/** In the notation of the library's signatures, and in TypeScript if it is written in that. */
export function stepTypes(
  type: Term,
  variables: string[],
  { style }: Catalog,
): { type: string; typeScript?: string } {
  function plain(t: Term): Term {
    const args = t.args.map(plain);
    if (isFunction(t))
      return curry(args.length > 1 ? args.slice(0, -1) : [term('Undefined')], plain(outputOf(t)));
    return term(t.head, args);
  }
  function spelt(t: Type): Type {
    const [value] = t.kind === 'named' && t.name === 'StrMap' && !style.namesStrMap ? t.args : [];
    if (!value) return t;
    const key = named('String');
    return style.isTypeScript ? named('Record', key, value) : { kind: 'dictionary', key, value };
  }
  const tree = (nameOf: (name: string) => string) =>
    rewrite(
      denormalize(plain(type), (variable) => nameOf(variables[variable] ?? '_')),
      spelt,
    );
  return {
    type: printType(tree((name) => name.toLowerCase())),
    ...(style.isTypeScript && { typeScript: asTypeScript(tree(String)) }),
  };
}

/** Writes the annotations of one function, and gathers its type parameters. */
export class Annotations {
  private readonly parameters = new Map<Term['head'], string>();
  private readonly variables: string[];
  private readonly types: Catalog['types'];
  private readonly use: (reference: Reference) => string;

  constructor(variables: string[], { types }: Catalog, use: (reference: Reference) => string) {
    this.variables = variables;
    this.types = types;
    this.use = use;
  }

  /** `<A, B>`, for all that has been written. */
  get generics(): string {
    return this.parameters.size > 0 ? `<${[...this.parameters.values()].sort().join(', ')}>` : '';
  }

  readonly write = (type: Term): string => {
    const { head, args } = type;
    if (isFunction(type)) {
      const params = inputsOf(type).map((t, i) => `${'abcdefgh'[i] ?? `a${i}`}: ${this.write(t)}`);
      return `(${params.join(', ')}) => ${this.write(outputOf(type))}`;
    }
    if (head === UNION) return args.map(this.enclosed).join(' | ');
    if (head === 'Array') return `${args.map(this.enclosed).join('')}[]`;
    if (typeof head === 'number') return this.parameter(head, this.variables[head] ?? '');
    const written = args.map(this.write);
    if (head === TUPLE) return `[${written.join(', ')}]`;
    if (head === 'StrMap') return `Record<string, ${written.join('')}>`;
    if (isRecord(type)) {
      const names = head.slice(1, -1).split(' ');
      const key = (name: string) => (/^[\w$]+$/.test(name) ? name : JSON.stringify(name));
      return `{ ${names.map((name, i) => `${key(name)}: ${written[i] ?? NEVER.head}`).join('; ')} }`;
    }
    if (KEYWORD.test(head)) return head.toLowerCase();
    // A library's `Array.ReadonlyArray` is a helper, but its own `Set` is not JavaScript's.
    const declared = this.types.get(head);
    const own = GLOBAL.test(head) && declared?.access !== head ? undefined : declared;
    // One of the reader's own types, such as `User`, could be any.
    if (!own && !GLOBAL.test(head) && args.length === 0) return this.parameter(head, head);
    const name = own ? this.use(own) : head;
    return args.length > 0 ? `${name}<${written.join(', ')}>` : name;
  };

  private readonly enclosed = (type: Term): string =>
    isFunction(type) || type.head === UNION ? `(${this.write(type)})` : this.write(type);

  private parameter(head: Term['head'], wanted: string): string {
    let name = this.parameters.get(head);
    if (name !== undefined) return name;
    name = capitalised(wanted.replace(/[^\w$]/g, '') || 't');
    const isTaken = (text: string) =>
      [...this.parameters.values()].includes(text) ||
      this.types.get(text)?.access === text ||
      GLOBAL.test(text);
    while (isTaken(name)) name += '_';
    this.parameters.set(head, name);
    return name;
  }
}
