// The query, in one library's own types: what the reader has, and what they want.

import { isDataType, normalName } from '../../../signature/spellings.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import type { Type } from '../../../library/type.ts';
import {
  ANY,
  type ClassConstraint,
  isRecord,
  mentions,
  type Term,
  term,
  UNKNOWN,
} from '../../../signature/term.ts';
import type { TypeQuery } from '../../query/type-query.ts';
import { withAliases, withStarsJoined } from '../catalog/draft.ts';
import { type Catalog, inOwnNames, padded } from '../catalog/catalog.ts';
import {
  ExactReader,
  functionOf,
  inputsOf,
  isFunction,
  outputOf,
  unionOf,
} from '../catalog/exact-types.ts';
import { LIMIT } from './costs.ts';

export interface Task {
  arguments: Term[];
  /** What the query calls each, if anything. */
  labels: string[];
  /** How many of them each pair of brackets takes. */
  groups: number[];
  goal: Term;
  constraints: ClassConstraint[];
  variables: string[];
  isReadonly: boolean;
  /** The library has a type for what may be missing. */
  hasMaybe: boolean;
}

/** One of the reader's arguments, as it is or adapted to a parameter. */
export interface Form {
  kind: 'argument';
  argument: number;
  type: Term;
  adapter?: 'curried' | 'uncurried' | 'constant' | 'integer';
}

/** Whether code for this library could have a value of the type. */
function isWithinReach(t: Term, catalog: Catalog): boolean {
  const { head, args } = t;
  if (!args.every((arg) => isWithinReach(arg, catalog))) return false;
  if (typeof head === 'number') return args.length === 0 || !catalog.style.isTypeScript;
  if (args.length === 0) return !isDataType(head);
  if (catalog.arities.has(head) || isRecord(t) || !/^\p{L}/u.test(head)) return true;
  const isBuiltIn = /^(Array|StrMap|Promise|Set|Map|Iterable)$/.test(head);
  return isBuiltIn || (!catalog.style.isTypeScript && catalog.knowledge.classesOf(t) !== undefined);
}

/** The span of a lone parameter takes in its brackets, and so its label. */
function labelAt(text: string, start: number): string {
  const before = /([\w$]+)\?? ?: ?$/.exec(text.slice(0, start));
  return (before ?? /^\(([\w$]+)\?? ?:/.exec(text.slice(start)))?.[1] ?? '';
}

/** None if the query is no function, has gaps, or speaks of types that the library has not. */
export function taskOf({ signature, text }: TypeQuery, catalog: Catalog): Task | null {
  const { constraints, type: expanded } = withAliases(signature, (name) =>
    catalog.knowledge.aliases.get(name),
  );
  const type = withStarsJoined(expanded);
  const written: Type[] = type.kind === 'method' ? [type.receiver] : [];
  const groups = written.map(() => 1);
  let result = type.kind === 'method' ? type.result : type;
  for (; result.kind === 'function'; result = result.result) {
    written.push(...result.params);
    groups.push(result.params.length);
  }
  const reader = new ExactReader(type);
  const read = (part: Type) => {
    const t = inOwnNames(reader.read(part), catalog.arities);
    return catalog.style.isTypeScript ? padded(t, catalog.arities) : t;
  };
  const given = written.map(read);
  let goal = read(result);
  // Where there is no Maybe, a result that may be missing is `undefined`.
  const isMaybe = (head: Term['head']) => normalName(String(head)) === 'Maybe';
  const hasMaybe = [...catalog.arities.keys()].some(isMaybe);
  if (!hasMaybe && isMaybe(goal.head) && !given.some((t) => mentions(t, goal.head))) {
    goal = unionOf([...goal.args, term('Undefined')]);
  }
  const isExact = (t: Term) =>
    !mentions(t, ANY) && !mentions(t, UNKNOWN) && isWithinReach(t, catalog);
  if (given.length === 0 || given.length > LIMIT.arguments) return null;
  if (![...given, goal].every(isExact) || written.some(({ kind }) => kind === 'rest')) return null;
  return {
    arguments: given,
    labels: written.map(({ span }) => labelAt(text, span?.start ?? 0)),
    groups,
    goal,
    constraints: constraints.flatMap(({ className, args }) =>
      args.slice(-1).map((subject) => ({ className, subject: reader.read(subject) })),
    ),
    variables: reader.variables,
    hasMaybe,
    isReadonly: nodesOf(type).some((t) => t.kind === 'named' && t.name.includes('Readonly')),
  };
}

export function formsOf(type: Term, argument: number): Form[] {
  const forms: Form[] = [{ kind: 'argument', argument, type }];
  const add = (adapter: Form['adapter'], t: Term) =>
    forms.push({ kind: 'argument', argument, type: t, adapter });
  if (type.head === 'Number') add('integer', term('Integer'));
  if (!isFunction(type)) {
    add('constant', functionOf([], type));
    return forms;
  }
  const [inputs, output] = [inputsOf(type), outputOf(type)];
  if (inputs.length === 2) {
    add('curried', functionOf(inputs.slice(0, 1), functionOf(inputs.slice(1), output)));
  } else if (inputs.length === 1 && isFunction(output) && inputsOf(output).length === 1) {
    add('uncurried', functionOf([...inputs, ...inputsOf(output)], outputOf(output)));
  }
  return forms;
}
