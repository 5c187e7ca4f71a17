// The package's main export. It runs in a browser as well as in Node.

import type * as Tree from '../library/type.ts';
import { parseSignature as parse } from '../signature/parse.ts';
import { printSignature as print } from '../signature/print.ts';

export type { Span } from '../library/type.ts';
export { SignatureError } from '../signature/token-stream.ts';
export { buildIndex, type IndexEntry, type IndexOptions } from './index/build-index.ts';
export type { Mark } from './explain/explain.ts';
export type { IndexData } from './index/index-data.ts';
export { type Index, loadIndex } from './index/load-index.ts';
export type { MatchKind } from './match/rules.ts';
export type { Answer, Declared, Reading, Result } from './answer.ts';
export { search, type SearchOptions } from './search.ts';

/** A tree without the kinds that no signature has, at any depth: users switch on `kind`. */
type Parsed<Part> = Part extends Tree.OnlyTypeScript
  ? never
  : Part extends (infer Item)[]
    ? Parsed<Item>[]
    : Part extends object
      ? { [Key in keyof Part]: Parsed<Part[Key]> }
      : Part;

export type Type = Parsed<Tree.Type>;
export type Constraint = Parsed<Tree.Constraint>;
export type Signature = Parsed<Tree.Signature>;

/** Reads what follows `name ::`, or throws a `SignatureError`. */
export const parseSignature = parse as (text: string) => Signature;
export const printSignature: (signature: Signature) => string = print;
