// Which documented types go into a declaration, and which come out.

import type { Code } from '../../library/code.ts';
import type { Target } from '../../library/type.ts';
import type { Declaration } from '../../library/model.ts';
import { isBracketed, isSpace, itemsOf, type Piece, piecesOf } from './code-tree.ts';

export interface Flow<Type> {
  takes: Type[];
  gives: Type[];
}

/** Whoever has one of these around a type has the type, or soon will. */
const WRAPPER = /^(Promise|PromiseLike|(Readonly)?Array|Readonly|Partial|(Async)?Iterable)$/;
/** These mention a type without standing for its values. */
const MENTION = /^(=>|is|asserts|keyof|typeof|extends)$/;

/** `A` and `B` of `A<C> | Promise<B[]>`. */
function outermost(written: Piece[]): Target[] {
  const pieces = written.filter((piece) => !isSpace(piece));
  if (pieces.some(({ text }) => MENTION.test(text))) return [];
  return pieces.flatMap((piece, i) => {
    if (isBracketed(piece)) {
      const isOpen = piece.text === '(' || WRAPPER.test(pieces[i - 1]?.text ?? '');
      return isOpen ? outermost(piece.inner) : [];
    }
    const index = pieces[pieces[i + 1]?.text === '<' ? i + 2 : i + 1];
    const isIndexed = isBracketed(index) && index.text === '[' && index.inner.length > 0;
    return piece.target && !isIndexed ? [piece.target] : [];
  });
}

const linkedPieces = (code?: Code) => (code?.links.length ? piecesOf(code) : []);

export function flowOf({ parameters = [], typeParameters = [], type }: Declaration): Flow<Target> {
  // `<T extends Shape>(shape: T)` takes a Shape.
  const bound = (code?: Code) => typeParameters.find(({ name }) => name === code?.text)?.type;
  const takes = parameters.flatMap(({ type }) => outermost(linkedPieces(bound(type) ?? type)));
  let result = linkedPieces(type).filter((piece) => !isSpace(piece));
  // A curried function takes what the function that it returns takes.
  for (let arrow; (arrow = result.findIndex(({ text }) => text === '=>')) > 0;) {
    const list = result[arrow - 1];
    if (isBracketed(list)) takes.push(...itemsOf(list).flatMap(outermost));
    result = result.slice(arrow + 1);
  }
  return { takes, gives: outermost(result) };
}
