// What a TypeScript library's declarations say about its types, for matching: which are others
// spelled out, which extend others, and which instances it has as values.

import {
  type Declaration,
  definesType,
  entriesOf,
  type Entry,
  type Instance,
  type Library,
  membersByOwner,
} from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { Alias, Field, Type, TypeParameter } from '../../library/type.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { encodeTerm } from '../../signature/encode.ts';
import { treesOf } from '../../signature/lines.ts';
import { normalize } from '../../signature/normalize.ts';
import { readingAsWritten } from '../../signature/reading/reading.ts';
import { ARITY, normalName } from '../../signature/spellings.ts';
import { ARROW, curry, HOLE, REST, type Term, term, UNKNOWN, ANY } from '../../signature/term.ts';
import { TypeClasses } from '../../signature/type-classes.ts';
import { classNamed, type DeclaredFacts } from '../match/knowledge.ts';

interface Definition {
  template: Term;
  /** It is the type spelled out, rather than one that it extends. */
  same: boolean;
}

/** A declared type, with the type parameters numbered in their order. */
function templateOf(type: Type, parameters: TypeParameter[]): Term {
  const reading = readingAsWritten(type, parameters);
  const { params, result, variables } = normalize({ constraints: [], type: reading });
  const renumber = ({ head, args }: Term): Term => {
    if (typeof head === 'string') return term(head === UNKNOWN ? HOLE : head, args.map(renumber));
    const position = parameters.findIndex(({ name }) => name === variables[head]);
    return term(position < 0 || args.length > 0 ? HOLE : position);
  };
  return renumber(curry(params, result));
}

const MAX_FIELDS = 3;
const ANY_FUNCTION = [term('Function'), curry([term(REST, [term(ANY)])], term(HOLE))];

const asField = ({ form, name, type = { kind: 'any' }, modifiers }: Declaration): Field => ({
  name,
  type,
  form: form === 'signature' ? 'call' : undefined,
  optional: modifiers?.includes('optional'),
});

const isCall = ({ form, type }: Field) =>
  form === 'call' && type.kind === 'function' && !type.construct && !type.typeParameters?.length;

const isPlainData = ({ name, type, optional }: Field) =>
  /^[a-z]\w*$/.test(name) && !optional && nodesOf(type).every(({ kind }) => kind !== 'function');

/** What an entry extends, or is another name for. */
function definitionsOf({ declarations = [] }: Entry, members: Entry[]): Definition[] {
  const parameters = declarations.find((d) => d.typeParameters)?.typeParameters ?? [];
  const defined = (types: Type[], same: boolean) =>
    types.map((type) => ({ template: templateOf(type, parameters), same }));
  const parents = declarations.flatMap((d) => [...(d.extends ?? []), ...(d.implements ?? [])]);
  const { form, type } = declarations.find((d) => /^(type|interface)$/.test(d.form)) ?? {};
  if (!form) return defined(parents, false);
  if (type && type.kind !== 'record') return defined([type], true);
  const fields = [
    ...(type?.fields ?? []),
    ...members.flatMap((member) => member.declarations ?? []).map(asField),
  ];
  const call = fields.find(isCall);
  const isOneThing = parents.length + fields.length === 1;
  if (call && isOneThing) return defined([call.type], true);
  if (call)
    return [
      ...defined(parents, false),
      ...ANY_FUNCTION.map((template) => ({ template, same: false })),
    ];
  if (parents.length > 0) return defined(parents, isOneThing);
  const isSmall = fields.length > 1 && fields.length <= MAX_FIELDS;
  return isSmall && fields.every(isPlainData) ? defined([{ kind: 'record', fields }], true) : [];
}

const signatureTypes = (entries: Entry[]) =>
  entries.flatMap(({ signatures }) => treesOf(signatures)).map(({ type }) => type);

function supertypesIn(entries: Entry[], aliases: Alias[]): DeclaredFacts['supertypes'] {
  const members = membersByOwner(entries);
  const types = new Map<string, Entry[]>();
  for (const entry of entries.filter(definesType)) {
    const name = normalName(baseName(entry.name));
    if (!types.get(name)?.push(entry)) types.set(name, [entry]);
  }
  for (const { name } of aliases) types.delete(name);

  function supertypesOf(name: string): Definition[] {
    const [first = [], ...others] = (types.get(name) ?? []).map((entry) =>
      definitionsOf(entry, members.get(entry.name) ?? []).filter(({ template, same }) => {
        const head = String(template.head);
        const isPlain = head === ARROW || /^(?!Kind|HKT|Nullable$)[\p{Lu}{]/u.test(head);
        return isPlain && head !== name && !(same && ARITY.has(name));
      }),
    );
    // Signatures use bare names, so one that modules use differently is no one type spelled out.
    const agree = others.every((other) => JSON.stringify(other) === JSON.stringify(first));
    return agree ? first : [first, ...others].flat().filter(({ same }) => !same);
  }

  // Only the types of signatures, and what they lead to, are worth their place in the index.
  const inUse = new Set<string>();
  for (const type of signatureTypes(entries))
    for (const node of nodesOf(type)) if (node.kind === 'named') inUse.add(normalName(node.name));
  const supertypes = new Map<string, DeclaredFacts['supertypes'][number]>();
  for (const name of inUse) {
    for (const { template, same } of supertypesOf(name)) {
      const encoded = encodeTerm(template);
      inUse.add(String(template.head));
      supertypes.set(`${name} ${encoded}`, [name, encoded, same ? 1 : 0]);
    }
  }
  return [...supertypes.values()];
}

const resultOf = (type: Type): Type => ('result' in type ? resultOf(type.result) : type);

/** `Monad1 Option`, as a constant or as what `getMonad` returns, shows that Option is a Monad. */
function instanceValuesOf(entries: Entry[]): Instance[] {
  const known = new TypeClasses([]);
  const found = new Map<string, Instance>();
  for (const value of signatureTypes(entries).map(resultOf)) {
    if (value.kind !== 'named' || value.args[0]?.kind !== 'named') continue;
    const [type, className] = [value.args[0].name, classNamed(value.name)];
    const isNumbered = className !== value.name && /^[A-Z]\D+$/.test(className);
    if (isNumbered || known.isClass(className))
      found.set(`${type} ${className}`, [type, className]);
  }
  return [...found.values()];
}

export function declaredFacts(library: Library): DeclaredFacts {
  const entries = library.format === 'typescript' ? entriesOf(library) : [];
  return {
    supertypes: supertypesIn(entries, library.facts?.aliases ?? []),
    instanceValues: instanceValuesOf(entries),
  };
}
