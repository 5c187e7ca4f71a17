// The compiler's second opinion, on the parts of two types that the rules cannot see into. Questions
// are gathered while the rules run, and put together as one file.

import { isComputed } from '../types/opaque.ts';
import type { Giver } from '../types/shapes.ts';
import { keyOf, nodesOf, type Type, withVariables } from '../types/type.ts';
import { Declarations, type Printed } from './declarations.ts';
import { freeVariables, samplesFor } from './samples.ts';

/** Checks a file of TypeScript, and gives its errors. Nothing if it could not finish. */
export type Compile = (lines: string[]) => Complaint[] | undefined;

export interface Complaint {
  /** Counted from 0. */
  line: number;
  code: number;
  text: string;
}

/** Undefined where it is shown neither way. */
export type Truth = boolean | undefined;

/** For each file. */
const MAX_QUESTIONS = 300;
const MAX_CHARACTERS = 1_000_000;
const MAX_NODES = 2000;

const NOT_ASSIGNABLE = new Set([2322, 2375, 2559, 2560, 2719, 2739, 2740, 2741, 2820, 4104]);
/** After these a name means `any`, which fits everything. */
const UNRESOLVED = new Set([
  2304, 2305, 2306, 2307, 2312, 2314, 2315, 2456, 2459, 2460, 2503, 2552, 2614, 2694, 2707, 2709,
  2724, 2749,
]);
/** Two copies of another package differ in these, though no user has both. */
const NOMINAL = /\b(private|protected|unique symbol)\b|'#|'\[\w+\]' is missing/;

/** Assignability overlooks an option that is gone, and a property that is now readonly. */
const PRELUDE = [
  'type Keys<T> = T extends unknown ? keyof T : never;',
  'type Optional<T> = T extends object ? { [K in keyof T]-?: {} extends Pick<T, K> ? K : never }[keyof T] : never;',
  'type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;',
  'type Writable<T> = { [K in keyof T]-?: Same<Pick<T, K>, Readonly<Pick<T, K>>> extends true ? never : K }[keyof T];',
  'type Plain<T, Then> = [T] extends [readonly unknown[] | Function] ? never : [T] extends [object] ? Then : never;',
  'type user<A, B> = [Keys<B>] extends [never] ? never : Plain<A, Exclude<Optional<A>, Keys<B> | Extract<string, keyof A>>>;',
  'type library<A, B> = Plain<B, Exclude<Writable<B> & keyof A, Writable<A>>>;',
];

interface Question {
  given: Type;
  expected: Type;
  giver: Giver;
}

export class Opinions {
  /** How often a question has had to wait for the next file. */
  postponed = 0;
  private readonly compile?: Compile;
  private readonly declarations = new Declarations();
  private readonly answers = new Map<string, Truth>();
  private readonly waiting = new Map<string, Question>();

  constructor(compile?: Compile) {
    this.compile = compile;
  }

  on(given: Type, expected: Type, giver: Giver): Truth {
    if (!this.compile) return undefined;
    const slots = [given, expected].map((type) => ({ name: '', type }));
    const variables = freeVariables([given, expected]);
    const key = giver + keyOf(withVariables(variables, { kind: 'tuple', slots }));
    if (this.answers.has(key)) return this.answers.get(key);
    this.waiting.set(key, { given, expected, giver });
    this.postponed++;
    return undefined;
  }

  /** Puts the questions that wait. False if that brought nothing. */
  ask(): boolean {
    const lines = [...PRELUDE];
    const places = new Map<object, number>();
    const asked: [string, (faults: Map<number, Complaint[]>) => Truth][] = [];
    let size = 0;
    for (const [key, question] of [...this.waiting].slice(0, MAX_QUESTIONS)) {
      this.answers.set(key, undefined);
      const code = this.codeOf(question, asked.length);
      if (!code) continue;
      const mentioned = code.flatMap(({ mentions }) => [...mentions]);
      const needed = [...this.declarations.closureOf(mentioned)];
      const fresh = needed.filter((one) => !places.has(one));
      const texts = [...fresh.map((one) => one.code), ...code.map(({ text }) => text)];
      const length = texts.reduce((sum, text) => sum + text.length, 0);
      if (size + length > MAX_CHARACTERS) continue;
      size += length;
      for (const [i, one] of fresh.entries()) places.set(one, lines.length + i);
      const first = lines.length + fresh.length;
      lines.push(...texts);
      const isGuess = needed.some(({ isStandIn }) => isStandIn);
      asked.push([
        key,
        (faults) => {
          const at = (line?: number) => faults.get(line ?? -1) ?? [];
          const isUnresolved = [...needed.map((one) => places.get(one)), first]
            .flatMap(at)
            .some(({ code }) => UNRESOLVED.has(code));
          const [, always, ...samples] = code.map((_, i) => truthOf(at(first + i)));
          if (isUnresolved) return undefined;
          return samples.includes(false) ? (isGuess ? undefined : false) : always || undefined;
        },
      ]);
    }
    this.waiting.clear();
    const complaints = asked.length > 0 ? this.compile?.([...lines, 'export {};']) : undefined;
    if (!complaints) return false;
    const faults = new Map<number, Complaint[]>();
    for (const one of complaints) faults.set(one.line, [...(faults.get(one.line) ?? []), one]);
    for (const [key, judge] of asked) this.answers.set(key, judge(faults));
    return true;
  }

  /** A line that names the two types, one that asks for all arguments, and one for each sample. */
  private codeOf({ given, expected, giver }: Question, n: number): Printed[] | undefined {
    const types = [given, expected];
    if (types.flatMap(nodesOf).length > MAX_NODES) return undefined;
    const { declarations } = this;
    const variables = freeVariables(types);
    const hidesMembers = types.some((type) => isComputed(type) || type.kind === 'intersection');
    const check = (args: string[], isStrict: boolean) => {
      const list = args.length > 0 ? `<${args.join()}>` : '';
      const [a, b] = [`G${n}${list}`, `E${n}${list}`];
      const lost = isStrict ? `, lost: ${giver}<${a}, ${b}>` : '';
      return `(a: ${a}${lost}): void { const b: ${b} = a;${lost && ' const none: never = lost;'} }`;
    };
    return [
      declarations.print((printer) => {
        const head = printer.variables(variables, false);
        return `type G${n}${head} = ${printer.type(given)}; type E${n}${head} = ${printer.type(expected)};`;
      }),
      declarations.print((printer) => {
        const head = printer.variables(variables, false);
        const names = variables.map((variable) =>
          printer.type({ kind: 'variable', variable, args: [] }),
        );
        return `function q${n}${head}${check(names, false)}`;
      }),
      ...samplesFor(variables, types).map((sample, i) =>
        declarations.print(
          (printer) => `function q${n}_${i}${check(sample.map(printer.type), hidesMembers)}`,
        ),
      ),
    ];
  }
}

/** A line with any other error, such as a sample outside its bound, shows nothing. */
function truthOf(complaints: Complaint[]): Truth {
  if (complaints.length === 0) return true;
  const isNo = ({ code, text }: Complaint) => NOT_ASSIGNABLE.has(code) && !NOMINAL.test(text);
  return complaints.every(isNo) ? false : undefined;
}
