// How a library's code is written, from what it exports and from the code in its docs.

import { entriesOf, type Entry, type Library, proseOf } from '../../../library/model.ts';
import type { Type } from '../../../library/type.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import { callTypesOf } from './call-types.ts';
import type { Pipe, Reference, Style } from './catalog-data.ts';

const PATH = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;
const CODE_BLOCK = /^ *(`{3,}|~{3,}).*\n([^]*?)^ *\1/gm;
const MENTION = /(?:([A-Za-z_$][\w$]*)\.)?([A-Za-z_$][\w$]*)( ?\()?/g;

function commonest<Item>(items: Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Whether the brackets that open at `start` hold a comma of their own. */
function hasSeveralArguments(code: string, start: number): boolean {
  let depth = 0;
  for (const [mark] of code.slice(start, start + 400).matchAll(/'.*?'|".*?"|[()[\]{},]/g)) {
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark) && --depth === 0) break;
    else if (mark === ',' && depth === 1) return true;
  }
  return false;
}

const typesOf = (entry: Entry): Type[] => callTypesOf(entry).map(({ type }) => type);

const isDictionary = (type: Type) =>
  type.kind === 'named' ? type.name === 'StrMap' : type.kind === 'dictionary' && type.key !== null;

const isCurried = ([type]: Type[]) =>
  type?.kind === 'function' && type.params.length === 1 && type.result.kind === 'function';

/** A library may keep a few curried functions, and a `pipe` for them, beside many that are not. */
function isMostlyDataLast(entries: Entry[]): boolean {
  const shapes = entries.flatMap((entry) => {
    const types = entry.name.includes('#') ? [] : typesOf(entry);
    if (types.some((t) => t.kind === 'function' && t.result.kind === 'function')) return [true];
    return types.some((t) => t.kind === 'function' && t.params.length > 1) ? [false] : [];
  });
  return commonest(shapes) ?? false;
}

/** Each place where an entry's own examples call it. */
function ownCalls(entries: Entry[]) {
  return entries.flatMap((entry) =>
    proseOf(entry)
      .flatMap(({ text }) => [...text.matchAll(CODE_BLOCK)])
      .flatMap(([, , code = '']) =>
        [...code.matchAll(MENTION)]
          .filter(([, , name, bracket]) => bracket && name === entry.name)
          .map(({ 0: whole, 1: prefix = '', 3: bracket, index }) => ({
            entry,
            prefix,
            spaced: bracket === ' (',
            several: hasSeveralArguments(code, index + whole.length - 1),
          })),
      ),
  );
}

/** What a function called `pipe` takes first says how to call it. */
function pipeTakes(entry: Entry): Pipe['takes'] | undefined {
  const type = typesOf(entry).at(-1);
  const [first, second] = type?.kind === 'function' ? type.params : [];
  if (first?.kind === 'function' || first?.kind === 'rest') return 'functions';
  if (second) return second.kind === 'function' ? 'value' : undefined;
  const element =
    first?.kind === 'list' ? first.element : first && 'args' in first && first.args[0];
  return element && element.kind === 'function' ? 'list' : undefined;
}

/** `pipe(…)` reads better than `fn.pipe(…)`. */
function byOwnName({ access, imported }: Reference): Reference {
  if (imported?.style !== 'namespace' || access !== `${imported.binding}.pipe`) {
    return { access, imported };
  }
  return {
    access: 'pipe',
    imported: { ...imported, style: 'named', binding: 'pipe', access: 'pipe' },
  };
}

export interface Custom {
  style: Style;
  /** None for an entry that code cannot name. */
  referenceTo: (entry: Entry) => Reference | undefined;
}

export function customOf(library: Library): Custom {
  const entries = entriesOf(library);
  const isTypeScript = library.format === 'typescript';
  const seen = isTypeScript ? [] : ownCalls(entries);
  const prefix = commonest(seen.map((call) => call.prefix));

  function referenceTo({ name, imported }: Entry): Reference | undefined {
    const method = name.split('#')[1];
    const reference =
      method !== undefined
        ? { access: method }
        : isTypeScript
          ? imported && { access: imported.access, imported }
          : { access: prefix && !name.includes('.') ? `${prefix}.${name}` : name };
    return reference && PATH.test(reference.access) ? reference : undefined;
  }

  const pipes = entries
    .filter(({ name, deprecated }) => /^(.*\.)?pipe$/.test(name) && deprecated === undefined)
    .sort((a, b) => a.name.length - b.name.length)
    .flatMap((entry) => {
      const [reference, takes] = [referenceTo(entry), pipeTakes(entry)];
      // TypeScript cannot infer the types of functions that it meets before their data.
      const isUsable = reference && takes && (takes === 'value' || !isTypeScript);
      return isUsable ? [{ ...byOwnName(reference), takes }] : [];
    });
  const owners = entries.flatMap(({ name }) => /([^.]+)#pipe$/.exec(name)?.[1] ?? []);
  const asMethod: Pipe | undefined =
    isTypeScript && owners.length > 0 ? { access: 'pipe', takes: 'method', owners } : undefined;
  const pipe = pipes[0] ?? asMethod;
  const curried = seen.filter(({ entry }) => isCurried(typesOf(entry)));
  const dictionaries = (isTypeScript ? [] : entries)
    .flatMap(typesOf)
    .flatMap((type) => nodesOf(type).find(isDictionary)?.kind ?? []);
  const style = {
    isTypeScript,
    spaced: commonest(seen.map((call) => call.spaced)) ?? false,
    uncurries: commonest(curried.map((call) => call.several)) ?? false,
    namesStrMap: commonest(dictionaries) === 'named',
    isDataLast: (!isTypeScript || pipe !== undefined) && isMostlyDataLast(entries),
    pipe,
  };
  return { style, referenceTo };
}
