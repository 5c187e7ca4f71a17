// People paste a function's type as their own code has it. These bring it into the grammar.

import { depthAfter, plainText, tokenize } from '../../signature/tokens.ts';
import { normalName } from '../../signature/spellings.ts';
import { named, type Type } from '../../library/type.ts';

const COMMENT_MARK = /^(?:\/\/#?|\* @sig|@sig) /;
const KEYWORDS =
  /^(?:export )?(?:declare )?(?:function [\w$]* ?(?=[<(])|(?:const|let) [\w$]+ ?:(?!:) ?)/;

/** `function head<A>(xs: A[]): A;` as `<A>(xs: A[]) => A`. The name is the reader's, so it goes. */
export function asBareType(pasted: string): string {
  const text = pasted
    .replace(/^`(.+)`$/, '$1')
    .replace(COMMENT_MARK, '')
    .replace(KEYWORDS, '')
    .replace(/(?<=.) ?;$/, '');
  const tokens = tokenize(text);
  let depth = 0;
  const colons = tokens.filter((token, i) => {
    depth = depthAfter(depth, token);
    return depth === 0 && token.text === ':' && tokens[i - 1]?.text === ')';
  });
  if (colons.length === 0) return text;
  const withArrows = colons.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)} => ${rest.slice(end)}`,
    text,
  );
  return plainText(withArrows).replace(/^[\w$]+ ?(?=[<(])/, '');
}

/** `Kind<F, A>` is how TypeScript libraries write `f a`. */
export function withoutKind(type: Type): Type {
  if (type.kind !== 'named' || !/^(Kind|HKT)\d?$/.test(type.name)) return type;
  const [constructor, ...args] = type.args;
  return constructor?.kind === 'variable' ? { ...constructor, args, span: type.span } : type;
}

/** `(a, b -> c)` is a pair to Haskell, but is often meant as `(a, b) -> c`. */
export function withLooseCommas(type: Type): Type {
  const items = type.kind === 'tuple' ? type.items : type.kind === 'function' ? type.params : [];
  const last = items.at(-1);
  if (items.length < 2 || last?.kind !== 'function') return type;
  const params = [...items.slice(0, -1), ...last.params];
  if (params.some(({ kind }) => kind !== 'variable')) return type;
  const span = last.span && { start: items[0]?.span?.start ?? 0, end: last.span.end };
  const callback: Type = { ...last, params, span };
  return type.kind === 'function' ? { ...type, params: [callback] } : callback;
}

/** To Haskell, `(a, b) -> c` takes a pair. */
export function withPairs(type: Type): Type {
  if (type.kind !== 'function' || type.params.length !== 2) return type;
  const [start, end] = [type.params[0]?.span?.start ?? 0, type.params[1]?.span?.end ?? 0];
  return { ...type, params: [{ kind: 'tuple', items: type.params, span: { start, end } }] };
}

/** Haskell's `[Char]` asks about strings too, its `Vector` about arrays, its `Map` about objects. */
export function asInJavaScript(type: Type): Type {
  const { span } = type;
  const [first, second] = type.kind === 'list' ? [type.element] : 'args' in type ? type.args : [];
  const name = type.kind === 'named' ? normalName(type.name) : type.kind;
  if ((name === 'list' || name === 'Array') && first?.kind === 'named' && first.name === 'Char')
    return { ...named('String'), span };
  if (/^Vec(tor)?$/.test(name) && first) return { kind: 'list', element: first, span };
  if (!/^(Hash)?Map$/.test(name)) return type;
  return { kind: 'dictionary', key: first ?? null, value: second ?? { kind: 'hole' }, span };
}
