// Decides what kind of question a text is.

import { splitDeclaration } from '../../signature/declaration.ts';
import { MAX_DEPTH } from '../../signature/parse.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { depthAfter, isVariableName, plainText, tokenize } from '../../signature/tokens.ts';
import type { Knowledge } from '../match/knowledge.ts';
import { MAX_QUERY_LENGTH, readArrowQuery } from './arrow-query.ts';
import { asBareType } from './pasted.ts';
import { type Query, readType } from './type-query.ts';
import { wordsOrType } from './words-or-type.ts';

const byName = (name: string): Query => ({ name, type: null, eitherWillDo: false, isWords: false });

/** `map()` and `R.map(f, xs)` are names as they stand in code. */
const CALL = /^([\w$.#]+(?=\(\))|[\w$]+\.[\w$.]*\b[a-z][\w$]*)\([^:>]*\);?$/;

/** Haskell's `>>=` and `<$>` are names too. */
const OPERATOR = /^(?!=>)[<>=*$|+]{2,3}$/;

const TOO_DEEP = `The query is nested deeper than the limit of ${MAX_DEPTH}. Simplify it.`;

function bracketDepth(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (const token of tokenize(text)) {
    depth = depthAfter(depth, token);
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

export function readQuery(input: string, knowledge: Knowledge): Query {
  const arrowQuery = readArrowQuery(input, knowledge);
  if (arrowQuery) return arrowQuery;
  if (input.length > MAX_QUERY_LENGTH) {
    const refusal = 'The query is longer than the limit of 1,000 characters. Shorten it.';
    return { ...byName(''), refusal };
  }
  if (bracketDepth(input) > MAX_DEPTH) return { ...byName(''), refusal: TOO_DEEP };
  const text = asBareType(plainText(input).replace(CALL, '$1'));
  // Elm and TypeScript write `name : type`.
  const declared = splitDeclaration(text.replace(/^([^\s:{(<[]+) ?:(?= |$)/, '$1 ::'));
  if (text === '' || declared?.type === '') return byName(declared?.name ?? '');

  const kind = wordsOrType(text, knowledge);
  const isWords = kind !== 'type';
  const isOneName = !declared && /^[^\s()[\]{}<>|*~→⇒]+$/.test(text) && !/[-=]$/.test(text);
  if (isOneName) {
    const isTypeName = /^\p{L}[\p{L}\p{N}_]*$/u.test(text) && !isVariableName(text);
    const type = isTypeName ? readType(text, knowledge) : undefined;
    return type && !(type instanceof SignatureError)
      ? { name: text, type, eitherWillDo: true, isWords }
      : { ...byName(text), isWords };
  }
  if (kind === 'words' || OPERATOR.test(text)) {
    return { ...byName(text), isWords };
  }

  // `string to number`
  const typed = declared?.type ?? (/[-=~]>|→/.test(text) ? text : text.replace(' to ', ' -> '));
  const type = readType(typed, knowledge);
  if (!(type instanceof SignatureError)) return { ...byName(declared?.name ?? ''), type, isWords };
  if (type.overLimit) return { ...byName(''), refusal: TOO_DEEP };
  const problem = {
    text: typed,
    offset: Math.min(type.offset, typed.length),
    message: type.message,
  };
  return { ...byName(declared?.name || text), problem };
}
