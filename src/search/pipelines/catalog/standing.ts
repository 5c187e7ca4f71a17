// Which of a library's functions to offer as steps, and how readily.

import type { Entry } from '../../../library/model.ts';
import { baseName, capitalised } from '../../../library/names.ts';
import { isVariable, term, TUPLE } from '../../../signature/term.ts';
import type { Usage } from '../../index/usage.ts';
import { classNamed } from '../../match/knowledge.ts';
import type { StoredFunction } from './catalog-data.ts';
import type { Draft } from './draft.ts';
import { familyOf, partsOf, withoutReadonly } from './exact-types.ts';

/** By custom, these names mark a function that throws where its type promises a value. */
const UNSAFE = /unsafe|orThrow|orDie|exn$/i;
/** JavaScript calls these by itself. */
const PROTOCOL = /#(toJSON|toString|valueOf|inspect)$/;
/** An entry is a degree less rare for each of these counts of mentions that it reaches. */
const MENTIONS = [1, 3, 10];
/** With so many modules named after types, the others are about something else. */
const MANY_MODULES = 4;

const moduleOf = (name: string) => /^[^.#]*(?=\.)/.exec(name)?.[0];

const subjectOf = (name: string) =>
  name === 'Iterable' ? 'Array' : familyOf(term(classNamed(capitalised(name))));

export type DraftedFunction = Omit<StoredFunction, 'calls'> & { calls: Draft[] };

const partsIn = ({ calls }: DraftedFunction) =>
  calls.flatMap(({ params, result }) => [...params, result]).flatMap(partsOf);

/** Whether the function's types have the one that its module is named after. */
function isAtHome(drafted: DraftedFunction): boolean {
  const module = moduleOf(drafted.name);
  if (module === undefined) return true;
  const names = new Set([
    ...partsIn(drafted).map(({ head }) => (head === TUPLE ? 'Pair' : String(head))),
    ...drafted.calls.flatMap(({ constraints }) => constraints.map((c) => c.className)),
  ]);
  return [...names].map(subjectOf).includes(subjectOf(module));
}

export function standingIn(entries: Entry[], usage: Usage) {
  const names = new Set(entries.map(({ name }) => name));
  // Twins count together, so that the query decides between them.
  const mentions = new Map<string, number>();
  for (const [name, count] of usage.mentions) {
    mentions.set(withoutReadonly(name), (mentions.get(withoutReadonly(name)) ?? 0) + count);
  }
  // `compat.sum`, where there is a `sum`.
  const isTwin = (name: string) => /^[a-z][^#]*\./.test(name) && names.has(baseName(name));
  return {
    isFitToOffer: ({ name, deprecated, modifiers }: Entry): boolean =>
      deprecated === undefined &&
      !modifiers?.includes('protected') &&
      !UNSAFE.test(baseName(name)) &&
      !PROTOCOL.test(name) &&
      !isTwin(name),
    rarityOf: ({ name }: Entry): number =>
      MENTIONS.filter((least) => (mentions.get(withoutReadonly(name)) ?? 0) < least).length,
  };
}

/**
 * Beside `Array`, `Option` and `String`, a module such as `Hex` is not about the reader's data,
 * though its `Number -> String` fits. Its generic functions are marked, and the others left out.
 */
export function withStraysMarked(functions: DraftedFunction[]): DraftedFunction[] {
  const atHome = new Set(functions.filter(isAtHome));
  const modules = new Set([...atHome].flatMap(({ name }) => moduleOf(name) ?? []));
  if (modules.size < MANY_MODULES) return functions;
  return functions.flatMap((f) =>
    atHome.has(f) ? [f] : partsIn(f).some(isVariable) ? [{ ...f, isStray: true }] : [],
  );
}
