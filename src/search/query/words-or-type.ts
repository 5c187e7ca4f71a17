// Whether a text with no brackets or arrows is a type, words, or perhaps either.

import { capitalised } from '../../library/names.ts';
import { normalName, typeInLowerCase, unqualified } from '../../signature/spellings.ts';
import { isVariableName } from '../../signature/tokens.ts';
import type { Knowledge } from '../match/knowledge.ts';

const WORD = /^[\p{L}\p{N}][\p{L}\p{N}'’./-]*[?,]?$/u;

/** As short as variables, but English. */
const SMALL_WORD = /^(an|at|by|if|in|is|it|of|on|or|to|up|all|and|for|key|not|the)$/;

/** One word finds names and types in any case, but `May` may be on its way to `Maybe`. */
const isWord = (word: string, knowledge: Knowledge) =>
  word.length > 2 && ![...knowledge.arities.keys()].some((type) => type.startsWith(word));

/** `first element` and `group by` are words, `maybe string` is a type, and `Array length` both. */
export function wordsOrType(text: string, knowledge: Knowledge): 'words' | 'type' | 'both' {
  const words = text.split(' ');
  const [first = '', ...rest] = words;
  if (/^["“][^"“”]+["”]$/.test(text)) return 'both';
  if (!words.every((word) => WORD.test(word))) return 'type';
  if (rest.length === 0) return !/[./]./.test(first) && isWord(first, knowledge) ? 'both' : 'type';

  const isType = (word: string) => !isVariableName(word) || typeInLowerCase(word) !== undefined;
  if (words.length === 3 && rest[0] === 'to' && isType(first) && isType(rest[1] ?? '')) {
    const isKnown = (word: string) => typeInLowerCase(word) ?? knowledge.isType(word);
    const known = [first, rest[1] ?? ''].filter(isKnown).length;
    return known > 0 ? 'both' : 'words';
  }
  if (rest.some((word) => SMALL_WORD.test(word))) return 'words';
  const isLong = (word: string) => word.length > 2 && !isType(word);
  const name = normalName(typeInLowerCase(first) ?? capitalised(unqualified(first)));
  if (!knowledge.isType(name))
    return words.some(isLong) ? 'words' : first.length > 2 ? 'both' : 'type';
  if (!rest.some(isLong)) {
    const takesThem = rest.length <= (knowledge.arities.get(name) ?? 0);
    return isVariableName(first) && rest.every(isType) ? (takesThem ? 'both' : 'words') : 'type';
  }
  if (isVariableName(first) || rest.length > (knowledge.arities.get(name) ?? 0)) return 'words';
  return rest.some((word) => isLong(word) && word.length > 3) ? 'both' : 'type';
}
