// The package's main export. It runs in a browser as well as in Node.

export { parseSignature } from '../signature/parse.ts';
export { printSignature } from '../signature/print.ts';
export type { Constraint, Signature, Span, Type } from '../library/type.ts';
export { SignatureError } from '../signature/token-stream.ts';
export { buildIndex, type IndexEntry, type IndexOptions } from './index/build-index.ts';
export type { Mark } from './explain/explain.ts';
export type { IndexData } from './index/index-data.ts';
export { type Index, loadIndex } from './index/load-index.ts';
export type { MatchKind } from './match/rules.ts';
export type { Answer, Reading, Result } from './answer.ts';
export { search, type SearchOptions } from './search.ts';
