import type { EntryKind } from '../../library/model.ts';
import type { SourceText } from '../../library/source-text.ts';

/** The kind of an entry of which only its name and Hindley-Milner signatures are known. */
export function signedKind(name: string, signatures: SourceText[]): EntryKind {
  const isValue = signatures.length > 0 && !signatures.some(({ text }) => /->|→/.test(text));
  if (name.includes('#')) return isValue ? 'property' : 'method';
  return isValue ? 'constant' : 'function';
}
