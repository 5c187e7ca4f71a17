// What a TypeScript library's declarations say about its types, for matching: which are others
// spelled out, which extend others, and which instances it has as values.

import {
  type Declaration,
  definesType,
  entriesOf,
  type Entry,
  type Library,
  membersByOwner,
} from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { Instance } from '../../library/model.ts';
import { TypeClasses } from '../../signature/type-classes.ts';
import { encodeTerm } from '../../signature/encode.ts';
import { normalize } from '../../signature/normalize.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { ARITY, normalName } from '../../signature/spellings.ts';
import { ARROW, curry, HOLE, type Term, term } from '../../signature/term.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { classNamed, type DeclaredFacts } from '../match/knowledge.ts';

/** A written type, with the entry's type parameters numbered in their order. */
function templateOf(text: string, entry: Entry): Term | undefined {
  const declared = entry.declarations?.find(({ typeParameters }) => typeParameters);
  const names = declared?.typeParameters?.map(({ name }) => name) ?? [];
  const parse = (type: string) => tryParseSignature(`<${names.join(', ')}> ${type}`);
  const whole = parse(text);
  // Of `Array<T extends U ? A : B>`, the `Array` is still worth knowing.
  const signature =
    whole instanceof SignatureError ? parse(/^\w+(?=<[^]*>$)/.exec(text)?.[0] ?? '') : whole;
  if (signature instanceof SignatureError) return undefined;
  const { params, result, variables } = normalize(signature);
  const renumber = ({ head, args }: Term): Term => {
    if (typeof head === 'string') return term(head, args.map(renumber));
    const position = names.indexOf(variables[head] ?? '');
    return term(position < 0 || args.length > 0 ? HOLE : position);
  };
  return renumber(curry(params, result));
}

const MAX_FIELDS = 3;

/** An interface's members as they are written, whether they are entries or only in its code. */
function bodyOf({ code }: Declaration, members: Entry[]): string[] {
  const inline = /\{\n([^]*)\}\s*$/.exec(code.text)?.[1]?.split(/;\s*$/m) ?? [];
  const own = members.flatMap(({ declarations = [] }) => declarations.map((d) => d.code.text));
  return [...inline, ...own].map((text) => text.trim().replace(/;$/, '')).filter(Boolean);
}

/** What an entry extends, or is another name for. */
function definitionsOf(entry: Entry, members: Entry[]): { types: string[]; same: boolean } {
  const parents = [...(entry.extends ?? []), ...(entry.implements ?? [])].map(({ text }) => text);
  const declaration = entry.declarations?.find(({ code }) => /^(type|interface) /.test(code.text));
  if (!declaration) return { types: parents, same: false };
  if (declaration.type) return { types: [declaration.type.text], same: true };
  const body = bodyOf(declaration, members);
  const call = body.find((member) => member.startsWith('('))?.replace(/\): (?![^]*\): )/, ') => ');
  const isOneThing = parents.length + body.length === 1;
  if (call && isOneThing) return { types: [call], same: true };
  if (call) return { types: [...parents, 'Function', '(...args: any[]) => _'], same: false };
  if (parents.length > 0) return { types: parents, same: isOneThing };
  const isRecord = body.every((member) => /^(readonly )?[a-z]\w*: [^(]*$/.test(member));
  const isSmall = body.length > 1 && body.length <= MAX_FIELDS;
  return { types: isRecord && isSmall ? [`{ ${body.join(', ')} }`] : [], same: true };
}

function supertypesOf(entries: Entry[], aliases: string[]): DeclaredFacts['supertypes'] {
  const members = membersByOwner(entries);
  const isAlias = new Set(aliases.map((alias) => alias.split(' ')[0]));
  const byName = new Map<string, DeclaredFacts['supertypes']>();
  for (const entry of entries.filter(definesType)) {
    const name = normalName(baseName(entry.name));
    const { types, same } = definitionsOf(entry, members.get(entry.name) ?? []);
    if (isAlias.has(name) || (same && ARITY.has(name))) continue;
    const found = types.flatMap((text): DeclaredFacts['supertypes'] => {
      const template = templateOf(text, entry);
      const head = String(template?.head);
      const isPlain = head === ARROW || /^(?!Kind|HKT|Nullable$)[\p{Lu}{]/u.test(head);
      return template && isPlain && head !== name
        ? [[name, encodeTerm(template), same ? 1 : 0]]
        : [];
    });
    // Signatures use bare names, so one that modules use differently is no one type spelled out.
    const known = byName.get(name) ?? found;
    const agree = String(known) === String(found);
    byName.set(name, agree ? found : [...known, ...found].filter(([, , isSame]) => !isSame));
  }

  // Only the types of signatures, and what they lead to, are worth their place in the index.
  const texts = entries.flatMap(({ signatures }) => signatures.map(({ text }) => text));
  const inUse = new Set(Array.from(new Set(texts.join(' ').match(/\b[A-Z]\w+/g)), normalName));
  for (const name of inUse)
    for (const [, template] of byName.get(name) ?? []) inUse.add(template.replace(/\(.*/, ''));
  return [...inUse].flatMap((name) => byName.get(name) ?? []);
}

/** `Monad1 Option`, as a constant or as what `getMonad` returns, shows that Option is a Monad. */
function instanceValuesOf(entries: Entry[]): Instance[] {
  const known = new TypeClasses([]);
  const found = new Map<string, Instance>();
  for (const { text } of entries.flatMap(({ signatures }) => signatures)) {
    const [, written, type] = /(?:^|-> )([A-Z]\w+) \(?([A-Z]\w+)[^>]*$/.exec(text) ?? [];
    const className = classNamed(written ?? '');
    const isNumbered = className !== written && /^[A-Z]\D+$/.test(className);
    if (type && (isNumbered || known.isClass(className)))
      found.set(`${type} ${className}`, [type, className]);
  }
  return [...found.values()];
}

export function declaredFacts(libraries: Library[]): DeclaredFacts {
  const typed = libraries.filter(({ format }) => format === 'typescript');
  return {
    supertypes: typed.flatMap((one) => supertypesOf(entriesOf(one), one.facts?.aliases ?? [])),
    instanceValues: typed.flatMap((one) => instanceValuesOf(entriesOf(one))),
  };
}
