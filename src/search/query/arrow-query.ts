// The commonest query: a type with an arrow, and no name. A site answers it without loading what
// tells names, words and types apart.

import { SignatureError } from '../../signature/token-stream.ts';
import { plainText } from '../../signature/tokens.ts';
import type { Knowledge } from '../match/knowledge.ts';
import { asBareType } from './pasted.ts';
import { type Query, readType } from './type-query.ts';

export const MAX_QUERY_LENGTH = 1000;

const NAMED = /::|∷|^[^\s:{(<[]+ ?:|^["“]/;

/** Undefined for any other text, and for one that cannot be read. */
export function readArrowQuery(input: string, knowledge: Knowledge): Query | undefined {
  if (input.length > MAX_QUERY_LENGTH) return undefined;
  const text = asBareType(plainText(input));
  const type = /[-=]>|→/.test(text) && !NAMED.test(text) && readType(text, knowledge);
  if (!type || type instanceof SignatureError) return undefined;
  return { name: '', type, eitherWillDo: false, isWords: false };
}
