// Collects a page's blocks as a reader comes upon headings, signatures and prose.

import { placedBlocks } from '../../library/prose/markdown-blocks.ts';
import { type Block, type Entry, isEntry } from '../../library/model.ts';
import {
  locationAt,
  sliceText,
  type SourceLine,
  type SourceText,
  trimText,
} from '../../library/source-text.ts';
import { splitDeclaration } from '../../signature/declaration.ts';
import { plainText } from '../../signature/tokens.ts';
import { signatureLine } from '../../signature/lines.ts';
import { signedKind } from './signed-kind.ts';

export interface Declared {
  name: string;
  signature: SourceText;
}

/** Reads `name :: type`, keeping the type's place in the file. */
export function readDeclared(source: SourceText): Declared | null {
  const found = splitDeclaration(source.text);
  const name = plainText(found?.name ?? '');
  return found && name ? { name, signature: trimText(sliceText(source, found.offset)) } : null;
}

/** The lines of a signature that may not have ended yet. */
export class OpenSignature {
  readonly lines: SourceLine[] = [];
  /** Its last line that is not blank. */
  ending = '';
  private openBraces = 0;

  constructor(first: SourceLine) {
    this.add(first);
  }

  add(line: SourceLine): void {
    this.lines.push(line);
    this.openBraces += line.text.split('{').length - line.text.split('}').length;
    this.ending = line.text.trim() || this.ending;
  }

  /** Whether a line carries it on, rather than starting something new. */
  continuesWith(line: string): boolean {
    if (/^\s*([-=~]>|[→⇒|]|::)/.test(line)) return true;
    if (line.trim() === '') return false;
    return (
      this.openBraces > 0 || (/([-=~]>|[→⇒|,(]|::)$/.test(this.ending) && !splitDeclaration(line))
    );
  }
}

export class Outline {
  readonly blocks: Block[] = [];

  section(title: string, level: number): void {
    this.blocks.push({ kind: 'section', title, level, prose: [] });
  }

  /** Signatures of one name, with nothing between them, are one entry's overloads. */
  entry(name: string, source: SourceText, signature?: SourceText): Entry {
    const last = this.blocks.at(-1);
    const isOverload = last && isEntry(last) && last.name === name && last.prose.length === 0;
    const entry: Entry = isOverload
      ? last
      : { kind: 'function', name, location: locationAt(source), signatures: [], prose: [] };
    if (!isOverload) this.blocks.push(entry);
    const isCalled = entry.signatures.length > 0 && ['function', 'method'].includes(entry.kind);
    if (signature) entry.signatures.push(signatureLine(signature));
    if (!isCalled) entry.kind = signedKind(name, entry.signatures.slice(-1));
    return entry;
  }

  /** Prose whose headings open sections. */
  markdown(source: SourceText): void {
    let from = 0;
    for (const { token, start, end } of placedBlocks(source)) {
      if (token.type !== 'heading') continue;
      this.prose(sliceText(source, from, start));
      this.section(token.text, token.depth);
      from = end;
    }
    this.prose(sliceText(source, from));
  }

  prose(source: SourceText): void {
    if (source.text.trim() === '') return;
    if (this.blocks.length === 0) this.section('', 1);
    this.blocks.at(-1)?.prose.push(source);
  }
}
