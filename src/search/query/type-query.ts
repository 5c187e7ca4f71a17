// Turns the text of a type into patterns: one as it is written, and one for each other thing that
// its writer may have meant.

import { capitalised } from '../../library/names.ts';
import { expandAliases } from '../../signature/aliases.ts';
import { complete } from '../../signature/complete.ts';
import { encodeScheme } from '../../signature/encode.ts';
import { type NormalForm, normalize } from '../../signature/normalize.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { rewrite } from '../../library/type-walk.ts';
import type { Signature, Type } from '../../library/type.ts';
import { spellingBit } from '../../signature/spellings.ts';
import { curry } from '../../signature/term.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { asQueryTerm } from '../match/bindings.ts';
import type { Knowledge } from '../match/knowledge.ts';
import type { Pattern } from '../match/matcher.ts';
import { asInJavaScript, withLooseCommas, withoutKind, withPairs } from './pasted.ts';

export interface TypeQuery {
  /** The type as it was read, completed if it was half typed. */
  text: string;
  signature: Signature;
  /** The words of its parameters' names and of its strings, in lower case. */
  hints: string[];
  /** As written first; then any others, such as with aliases expanded. */
  readings: { form: NormalForm; pattern: Pattern }[];
}

export interface Query {
  /** Empty for "any name". */
  name: string;
  type: TypeQuery | null;
  /** A single word finds names or types; `name :: type` needs both. */
  eitherWillDo: boolean;
  /** It reads as words, so prose may answer it too. */
  isWords: boolean;
  /** Where and why a text that looked like a type could not be read. */
  problem?: { text: string; offset: number; message: string };
  /** Why the query was not run at all. */
  refusal?: string;
}

/** Names that people give to anything. */
const ANY_NAME = /^(arr|array|list|items?|val|values?|data|input|obj|object|args?|self|this|func)$/;

function toPattern(form: NormalForm, mode: Pattern['mode']): Pattern {
  return {
    mode: mode === 'function' && form.params.length === 0 ? 'mention' : mode,
    isMethod: form.isMethod || mode === 'receiver',
    params: form.params.map(asQueryTerm),
    result: asQueryTerm(form.result),
    constraints: form.constraints.map((c) => ({ ...c, subject: asQueryTerm(c.subject) })),
  };
}

/** `a -> () -> Promise b` also asks for a result that is a thunk by another name: a `Task b`. */
function withLazyResult(form: NormalForm): NormalForm {
  const { params, result, spans } = form;
  if (params.length < 2 || params.at(-1)?.head !== 'Undefined') return form;
  const thunk = curry(params.slice(-1), result);
  return { ...form, params: params.slice(0, -1), result: thunk, spans: spans.toSpliced(-2, 1) };
}

/** `Task a => Option a` has the look of a constraint, but Task is no class. */
function parseArrows(text: string, knowledge: Knowledge): Signature | SignatureError {
  const parsed = tryParseSignature(text);
  if (parsed instanceof SignatureError || 'result' in parsed.type) return parsed;
  const isData = parsed.constraints.some(({ className }) => !knowledge.classes.isClass(className));
  return isData ? tryParseSignature(text.replaceAll('=>', '->')) : parsed;
}

/** `days` in `days: number`, and `desc` in `'desc'`. A name such as `date: Date` adds nothing. */
function hintsIn(text: string): string[] {
  const named = text.match(/\w+(?=\??:(?!:)|['"])/g) ?? [];
  const types = text.replace(/\w+\??:|'\w+'|"\w+"/g, '').toLowerCase();
  return named
    .flatMap((name) => name.split(/(?=[A-Z])|_/))
    .map((word) => word.toLowerCase())
    .filter((word) => word.length > 2 && !types.includes(word) && !ANY_NAME.test(word));
}

export function readType(typed: string, knowledge: Knowledge): TypeQuery | SignatureError {
  const receiver = /^(.*?) ?(?:~>?|⇝)$/.exec(typed)?.[1];
  const result = /^(?:[-=]>|→) ?(.*)$/.exec(typed)?.[1];
  // `a, b -> c` means `(a, b) -> c`.
  const bracketed = typed.replace(/^([^-=()<{~]+,[^-=()<{~]+?) ?(?=->)/, (list) =>
    /,(?![^[]*\])/.test(list) ? `(${list.trim()}) ` : list,
  );
  const text = complete((receiver ?? result ?? bracketed) || '_');
  const parsed = parseArrows(text, knowledge);
  if (parsed instanceof SignatureError) return parsed;
  // In `task a`, a variable is applied whose name is a documented type's.
  const recognise = (t: Type): Type =>
    t.kind === 'variable' &&
    t.args.length > 0 &&
    t.name.length > 2 &&
    knowledge.isType(capitalised(t.name))
      ? { ...t, kind: 'named', name: capitalised(t.name) }
      : withoutKind(t);
  const signature = { ...parsed, type: rewrite(parsed.type, recognise) };
  const changed = (change: (type: Type) => Type) =>
    normalize({ ...signature, type: rewrite(signature.type, change) });

  const written = normalize(signature);
  const expanded = normalize(
    expandAliases(signature, (name) => knowledge.aliases.get(name)) ?? signature,
  );
  const forms = [
    written,
    expanded,
    withLazyResult(expanded),
    changed(asInJavaScript),
    changed(withLooseCommas),
    text.includes('->') ? changed(withPairs) : written,
  ];
  // The tree has forgotten `readonly`, and TypeScript's `T[]` is its `Array<T>`.
  const array = /readonly /.test(text) ? 'ReadonlyArray' : /\S\[\]/.test(text) ? 'Array' : '';
  for (const form of forms) form.spellings |= spellingBit(array);
  const isOneType = written.params.length === 0;
  const mode =
    receiver !== undefined ? 'receiver' : result !== undefined && isOneType ? 'result' : 'function';
  const keys = forms.map(encodeScheme);
  const readings = forms
    .filter((_, i) => keys.indexOf(keys[i] ?? '') === i)
    // `Lens s a` alone asks who takes or returns a lens, even though it expands to a function.
    .filter((form) => !isOneType || form.params.length === 0)
    .map((form) => ({ form, pattern: toPattern(form, mode) }));
  return { text, signature, hints: hintsIn(text), readings };
}
