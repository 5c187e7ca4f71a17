// Tells values from types at a glance, so that the parser of values loads only when it is needed.

/** The names that stand for a value without being called. */
export const CONSTANT = /(?:[\w$]+\.)*(?:Nothing|nothing|None|none|Nil|nil)\b/;

const QUOTED = /(['"`])(?:\\.|(?!\1).)*\1?|(?<=^|[\s,[(])\/(?:\\.|\[[^\]]*\]|[^/\\[])+\/[a-z]*/g;
const KEYWORD = /\b(?:true|false|NaN|Infinity)\b/g;
/** A key, something called, or a word that is as often a type. */
const HARMLESS = /[\p{L}\w$.]+ ?(?::(?!:)|\(|(?<=[A-Z]\w+ )(?=-?\d))|\b(?:new|null|undefined)\b/gu;

/** `[1] -> 1` is an example. `[a] -> a`, `'a' -> String` and `[] -> []` are types. */
export function looksLikeExample(text: string): boolean {
  const plain = text.replace(QUOTED, '0').replace(KEYWORD, '0');
  const rest = plain.replace(HARMLESS, '').replace(new RegExp(CONSTANT, 'g'), '');
  const hasValue = /\d/.test(rest) || (CONSTANT.test(plain) && /=>|⇒/.test(rest));
  const hasName = /[\p{L}_*?|<~]/u.test(rest.replace(/\d[\w.]*/g, ''));
  return hasValue && !hasName && /^(?!\s*\(\))\s*\S.*([-=]>|[→⇒])/.test(plain);
}
