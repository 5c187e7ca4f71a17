// Finds the Hindley-Milner comments of a package, each once however many builds it ships.

import { type Block, isEntry, type Library } from '../../library/model.ts';
import { byCategory, type Categorised } from '../comments/categories.ts';
import { hasSigTags, readJsdoc } from './jsdoc.ts';
import { hasTranscribeComments, type Prefixes, readTranscribe } from './transcribe.ts';

export interface Contents {
  format: Library['format'];
  blocks: Block[];
}

export interface SourceFile {
  file: string;
  text: string;
}

/** Null if the files have no such comments. `named` files count even with prose alone. */
export function readComments(
  files: SourceFile[],
  prefixes: Prefixes,
  named = false,
): Contents | null {
  const transcribed = files.filter(({ text }) => hasTranscribeComments(text, prefixes));
  const usesSig = files.some(({ text }) => text.includes('@sig') && hasSigTags(text));
  if (transcribed.length === 0 && !usesSig && !named) return null;

  const seen = new Set<string>();
  /** A file that only repeats earlier entries is a copy of another, such as index.cjs. */
  const isCopy = (blocks: Block[]) => {
    const keys = blocks
      .filter(isEntry)
      .map((e) => `${e.name} ${e.signatures[0]?.text} ${e.prose[0]?.text}`);
    const repeated = keys.length > 0 && keys.every((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return repeated;
  };

  const blocks = (named && !usesSig ? files : transcribed)
    .map(({ file, text }) => readTranscribe(file, text, prefixes))
    .filter((found) => !isCopy(found))
    .flat();
  const tagged: Categorised[] = (usesSig ? files : [])
    .map(({ file, text }) => readJsdoc(file, text))
    .filter((found) => !isCopy(found.map(({ entry }) => entry)))
    .flat();
  if (blocks.length + tagged.length === 0) return null;
  return {
    format: blocks.length > 0 ? 'transcribe' : 'jsdoc',
    blocks: [...blocks, ...byCategory(tagged)],
  };
}
