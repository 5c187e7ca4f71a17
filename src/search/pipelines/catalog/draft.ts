// From one overload to its exact types and the shape of its call.

import { expandAliases } from '../../../signature/aliases.ts';
import {
  type Alias,
  optionsOf,
  type Signature,
  type Type,
  variable,
} from '../../../library/type.ts';
import { nodesOf, rewrite } from '../../../library/type-walk.ts';
import {
  ANY,
  isAbsence,
  isBareVariable,
  mentions,
  type Scheme,
  type Term,
  term,
  UNION,
  UNKNOWN,
} from '../../../signature/term.ts';
import type { StoredCall } from './catalog-data.ts';
import {
  ABSENCES,
  ExactReader,
  functionOf,
  inputsOf,
  isFunction,
  outputOf,
  unionOf,
} from './exact-types.ts';

export interface Setting {
  isTypeScript: boolean;
  aliasNamed: (name: string) => Alias | undefined;
  isInstance: (param: Term) => boolean;
  /** The name is of another type here than elsewhere in the library. */
  isAmbiguous: (name: string) => boolean;
}

/** One overload, before it is judged fit to be a step. */
export interface Draft extends Scheme, Omit<StoredCall, 'scheme'> {}

/** `Lens s a` stands for a function too general to be worth looking into. */
export function withAliases(signature: Signature, aliasNamed: Setting['aliasNamed']): Signature {
  const plain = (name: string) =>
    aliasNamed(name)?.constraints.length ? undefined : aliasNamed(name);
  return expandAliases(signature, plain) ?? signature;
}

/** In `{String: *} -> [[String, *]]` and `Object -> Object`, the unsaid contents are the same. */
export function withStarsJoined(type: Type): Type {
  const contents = variable('*');
  const joined = (t: Type) => (t.kind === 'any' ? contents : t);
  return rewrite(type, (t) => {
    if (t.kind === 'list') return { ...t, element: joined(t.element) };
    if (t.kind === 'dictionary') return { ...t, value: joined(t.value) };
    if (t.kind === 'tuple') return { ...t, items: t.items.map(joined) };
    const isObject = t.kind === 'named' && t.name === 'Object' && t.args.length === 0;
    return isObject ? { ...t, args: [contents] } : t;
  });
}

/** The reading of `...args: A` does not say how a tuple is spread. That of `...rules` is sound. */
function spreads(param: Type): boolean {
  if (param.kind === 'function') return param.params.some(({ kind }) => kind === 'rest');
  if (param.kind !== 'rest') return false;
  const hasNode = (type: Type, ...kinds: Type['kind'][]) =>
    nodesOf(type).some(({ kind }) => kinds.includes(kind));
  return optionsOf(param.element).some(
    (t) => hasNode(t, 'variable', 'any') && !hasNode(t, 'function'),
  );
}

const worksOnValues = (type: Type) =>
  type.kind !== 'record' &&
  type.kind !== 'variable' &&
  nodesOf(type).some(({ kind }) => kind === 'variable');

/** The `String` among a union's members may be the reading of a few literals. */
function withoutStrings(alias: Alias | undefined): Alias | undefined {
  if (alias?.type.kind !== 'union') return alias;
  const doubted = (t: Type): Type =>
    t.kind === 'named' && t.name === 'String' ? { kind: 'unknown' } : t;
  return { ...alias, type: { ...alias.type, options: alias.type.options.map(doubted) } };
}

export function draftOf(
  overload: Signature,
  { isTypeScript, aliasNamed, isAmbiguous }: Setting,
): Draft | null {
  const signature = withAliases(overload, (name) =>
    isTypeScript ? withoutStrings(aliasNamed(name)) : aliasNamed(name),
  );
  const unambiguous = (t: Type): Type =>
    t.kind === 'named' && isAmbiguous(t.name) ? { kind: 'unknown' } : t;
  let type = isTypeScript ? rewrite(signature.type, unambiguous) : withStarsJoined(signature.type);
  if (nodesOf(type).some(({ kind }) => kind === 'ellipsis')) return null;
  const reader = new ExactReader(type);

  /** What a parameter may be given. Any value at all is a variable that stands nowhere else. */
  function accepted(t: Term): Term {
    if (t.head === ANY) return term(reader.variable(`*${reader.variables.length}`));
    if (isFunction(t)) return functionOf(inputsOf(t), accepted(outputOf(t)));
    if (t.head !== UNION) return term(t.head, t.args.map(accepted));
    const known = t.args.filter((option) => !mentions(option, UNKNOWN)).map(accepted);
    if (known.every(isAbsence)) return term(UNKNOWN);
    // `a | Null` is also the reading of a value that is made `NonNullable`.
    const isNullable = known.some(({ head }) => head === 'Null') && known.some(isBareVariable);
    return unionOf(isNullable ? [...known, ...ABSENCES] : known);
  }

  const isMethod = type.kind === 'method';
  // `Functor f => f a ~> …` is still a method of one type only.
  if (type.kind === 'method' && type.receiver.kind === 'variable') return null;
  const written = type.kind === 'method' ? [type.receiver] : [];
  const groups: number[] = [];
  let needsLambda = false;
  for (type = type.kind === 'method' ? type.result : type; type.kind === 'function';) {
    if (type.params.some(spreads)) return null;
    // A setting may be left out, but not what works on the values: `filter(xs)`.
    const required = type.params.filter((t) => t.kind !== 'optional' || worksOnValues(t.type));
    needsLambda = type.params.some(({ kind }) => kind === 'optional' || kind === 'rest');
    written.push(...required);
    groups.push(required.length);
    type = type.result;
  }
  return {
    params: written.map((param) => accepted(reader.read(param))),
    result: reader.read(type),
    constraints: signature.constraints.flatMap(({ className, args }) =>
      args.slice(-1).map((subject) => ({ className, subject: reader.read(subject) })),
    ),
    groups,
    ...(isMethod && { isMethod }),
    ...(needsLambda && { needsLambda }),
  };
}

/** The type of an entry that is not called. */
export function valueTypeOf(signature: Signature, setting: Setting): Scheme | null {
  const draft = draftOf(signature, setting);
  return draft?.params.length === 0 && draft.groups.length === 0 ? draft : null;
}
