// The matcher's working form, which projection.ts makes of the model's tree. Unlike search's, it
// keeps currying, literals, optional parameters and bounds.

import type { Span } from '../../library/type.ts';

/** Variables are told apart by identity, so that renaming one changes nothing. */
export interface Variable {
  name: string;
  bound?: Type;
  fallback?: Type;
  classes?: string[];
  isConst?: boolean;
  span?: Span;
}

/** A parameter, a property or an item of a tuple. The type of a `rest` is that of them all. */
export interface Slot {
  name: string;
  type: Type;
  optional?: boolean;
  rest?: boolean;
  readonly?: boolean;
  isMethod?: boolean;
  /** What may be assigned to it, where that is held to. */
  taken?: Type;
  span?: Span;
}

export interface Definition {
  variables: Variable[];
  body: Type;
  /** Of an interface or a class. */
  isInterface?: boolean;
}

export type Type = { span?: Span } & (
  | {
      /** A literal too, and an operator that is not evaluated, such as `keyof`. */
      kind: 'name';
      name: string;
      args: Type[];
      /** For a declared type: how it is written, where `name` is which one it is. */
      label?: string;
      /** Where the compiler finds one that is not the package's. */
      origin?: 'platform' | { file: string; name: string };
      /** What it stands for, in its own version of the library. */
      define?: () => Definition | undefined;
      version?: object;
      /** The same in the other version, for an export that both have. */
      twin?: { define: () => Definition | undefined; version: object };
      /** It is known to hold its arguments, rather than take them. */
      isCovariant?: boolean;
    }
  | { kind: 'variable'; variable: Variable; args: Type[] }
  | { kind: 'union'; args: Type[] }
  | { kind: 'intersection'; args: Type[] }
  | { kind: 'object'; slots: Slot[] }
  | { kind: 'tuple'; slots: Slot[] }
  | { kind: 'function'; slots: Slot[]; result: Type; receiver?: Type }
  | { kind: 'generic'; variables: Variable[]; body: Type }
);

export type TypeOf<Kind extends Type['kind']> = Extract<Type, { kind: Kind }>;

export const named = (name: string, ...args: Type[]): TypeOf<'name'> => ({
  kind: 'name',
  name,
  args,
});

export const use = (variable: Variable): Type => ({ kind: 'variable', variable, args: [] });

export const ANY = named('any');
export const UNKNOWN = named('unknown');

export const isNamed = (type: Type, ...names: string[]): boolean =>
  type.kind === 'name' && names.includes(type.name);

export const partsOf = (type: Type, kind: 'union' | 'intersection'): Type[] =>
  type.kind === kind ? type.args.flatMap((arg) => partsOf(arg, kind)) : [type];

export const joined = (kind: 'union' | 'intersection', args: Type[]): Type =>
  args.length === 1 && args[0] ? args[0] : { kind, args };

export const withVariables = (variables: Variable[], body: Type): Type =>
  variables.length > 0 ? { kind: 'generic', variables, body, span: body.span } : body;

/** The same, with each type that is directly within it changed. Bounds stay as they are. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  if (type.kind === 'generic') return { ...type, body: change(type.body) };
  if ('args' in type) return { ...type, args: type.args.map(change) };
  const slots = type.slots.map((slot) => ({
    ...slot,
    type: change(slot.type),
    taken: slot.taken && change(slot.taken),
  }));
  if (type.kind !== 'function') return { ...type, slots };
  const receiver = type.receiver && change(type.receiver);
  return { ...type, slots, result: change(type.result), receiver };
}

/** Every node, parents first, with the bounds and defaults of the variables that it declares. */
export function nodesOf(type: Type): Type[] {
  const nodes: Type[] = [];
  const visit = (node?: Type): void => {
    if (!node) return;
    nodes.push(node);
    if ('args' in node) node.args.forEach(visit);
    else if ('slots' in node) for (const slot of node.slots) visit(slot.type);
    else [...node.variables.flatMap((v) => [v.bound, v.fallback]), node.body].forEach(visit);
    if (node.kind === 'function') [node.receiver, node.result].forEach(visit);
  };
  visit(type);
  return nodes;
}

/** Whatever is generic within gets variables of its own, so the result shares none with `type`. */
export function substitute(type: Type, values: ReadonlyMap<Variable, Type>): Type {
  const inner = (part: Type) => substitute(part, values);
  switch (type.kind) {
    case 'variable': {
      const value = values.get(type.variable) ?? use(type.variable);
      const applied = 'args' in value && { args: [...value.args, ...type.args.map(inner)] };
      return { ...value, ...applied, span: type.span };
    }
    case 'generic': {
      const all = new Map(values);
      const variables = type.variables.map((old) => {
        const copy = { ...old };
        all.set(old, use(copy));
        return copy;
      });
      for (const copy of variables) {
        copy.bound &&= substitute(copy.bound, all);
        copy.fallback &&= substitute(copy.fallback, all);
      }
      return { ...type, variables, body: substitute(type.body, all) };
    }
    default:
      return mapParts(type, inner);
  }
}

/** Each variable with its argument, or else its default. */
export function argumentsFor(variables: Variable[], args: Type[]): Map<Variable, Type> {
  const values = new Map<Variable, Type>();
  for (const [i, variable] of variables.entries())
    values.set(variable, args[i] ?? substitute(variable.fallback ?? ANY, values));
  return values;
}

export const applied = ({ variables, body }: Definition, args: Type[]): Type =>
  variables.length > 0 ? substitute(body, argumentsFor(variables, args)) : body;

const keys = new WeakMap<Type, string>();

/** Equal for types that differ only in the names of their own variables and parameters. */
export function keyOf(type: Type, numbers?: Map<Variable, string>): string {
  if (numbers || ('args' in type && type.args.length === 0)) return keyWithin(type, numbers);
  let key = keys.get(type);
  if (key === undefined) keys.set(type, (key = keyWithin(type)));
  return key;
}

function keyWithin(type: Type, numbers?: Map<Variable, string>): string {
  const inner = (part?: Type) => (part ? keyWithin(part, numbers) : '');
  const slot = ({ type, optional, rest, readonly, taken }: Slot) =>
    (readonly ? '=' : inner(taken)) + (rest ? '...' : optional ? '?' : '') + inner(type);
  switch (type.kind) {
    case 'name':
      return `${type.name}<${type.args.map(inner).join()}>`;
    case 'variable':
      return `${numbers?.get(type.variable) ?? type.variable.name}<${type.args.map(inner).join()}>`;
    case 'object':
      return `{${type.slots
        .map((s) => `${s.name}:${slot(s)}`)
        .sort()
        .join()}}`;
    case 'tuple':
      return `[${type.slots.map(slot).join()}]`;
    case 'function':
      return `(${inner(type.receiver)};${type.slots.map(slot).join()})${inner(type.result)}`;
    case 'generic': {
      const within = new Map(numbers);
      for (const variable of type.variables) within.set(variable, `#${within.size}`);
      const bounds = type.variables.map(({ bound = UNKNOWN, fallback, classes = [], isConst }) =>
        [
          keyOf(bound, within),
          fallback && keyOf(fallback, within),
          isConst,
          ...classes.toSorted(),
        ].join(' '),
      );
      return `<${bounds.join()}>${keyOf(type.body, within)}`;
    }
    default:
      return `${type.kind}(${type.args.map(inner).sort().join()})`;
  }
}
