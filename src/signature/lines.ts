// Where an author's text in Hindley-Milner's notation becomes a tree.

import type { Line } from '../library/model.ts';
import type { SourceText } from '../library/source-text.ts';
import type { Alias, Signature } from '../library/type.ts';
import { parseAlias } from './aliases.ts';
import { tryParseSignature } from './parse.ts';
import { SignatureError } from './token-stream.ts';
import { plainText } from './tokens.ts';

const lineOf = <Tree>(source: SourceText, tree: Tree | SignatureError): Line<Tree> =>
  tree instanceof SignatureError ? source : { ...source, tree };

/** The trees of those lines that can be read. */
export const treesOf = <Tree>(lines: Pick<Line<Tree>, 'tree'>[] = []): Tree[] =>
  lines.flatMap(({ tree }) => tree ?? []);

export const signatureLine = (source: SourceText): Line<Signature> =>
  lineOf(source, tryParseSignature(plainText(source.text)));

export const aliasLine = (source: SourceText): Line<Alias> =>
  lineOf(source, parseAlias(plainText(source.text)));
