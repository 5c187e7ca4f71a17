// Reads transcribe's comments: `//# name :: type` opens an entry, and `//. ` lines are Markdown.

import type { Block } from '../../library/model.ts';
import { fromLines, type SourceLine } from '../../library/source-text.ts';
import { splitDeclaration } from '../../signature/declaration.ts';
import { OpenSignature, Outline, readDeclared } from './outline.ts';

export interface Prefixes {
  heading: string;
  prose: string;
}

export const DEFAULT_PREFIXES: Prefixes = { heading: '//#', prose: '//.' };

// Other tools use `//#` too.
const DIRECTIVE = /^\s*(source(Mapping)?URL\s*=|debugId\s*=|(end)?region(?!\s*::)(\s|$))/;

function after(prefix: string, line: string | undefined): SourceLine | null {
  const indent = line?.search(/\S/) ?? -1;
  if (indent < 0 || !line?.startsWith(prefix, indent)) return null;
  const start =
    indent + prefix.length + (/[ \t\u00a0]/.test(line.charAt(indent + prefix.length)) ? 1 : 0);
  return { text: line.slice(start), column: start + 1 };
}

function headingOn(line: string | undefined, prefixes: Prefixes): SourceLine | null {
  const heading = after(prefixes.heading, line);
  return heading && !DIRECTIVE.test(heading.text) ? heading : null;
}

export function hasTranscribeComments(text: string, prefixes: Prefixes): boolean {
  const declares = (line: string) => /::|∷/.test(headingOn(line, prefixes)?.text ?? '');
  return text.includes(prefixes.heading) && text.split('\n').some(declares);
}

export function readTranscribe(file: string, text: string, prefixes: Prefixes): Block[] {
  const outline = new Outline();
  const lines = text.split('\n');
  let prose: SourceLine[] = [];
  let proseStart = 0;
  const flush = () => {
    outline.markdown(fromLines(file, proseStart + 1, prose));
    prose = [];
  };

  for (let row = 0; row < lines.length; row++) {
    const heading = headingOn(lines[row], prefixes);
    if (!heading) {
      const line = after(prefixes.prose, lines[row]);
      if (prose.length === 0) proseStart = row;
      // Code between comments counts as blank lines, as it does for transcribe.
      if (line || prose.length > 0) prose.push(line ?? { text: '', column: 1 });
      continue;
    }
    const first = row;
    const written = new OpenSignature(heading);
    for (; ; row++) {
      const next = lines[row + 1];
      const marked = headingOn(next, prefixes);
      const more = marked ?? after(prefixes.prose, next) ?? after('//', next);
      const isIndented = marked && /^\s+\S/.test(marked.text) && !splitDeclaration(marked.text);
      if (!more || written.lines.length > 64 || !(isIndented || written.continuesWith(more.text)))
        break;
      written.add(more);
    }
    const source = fromLines(file, first + 1, written.lines);
    const declared = readDeclared(source);
    // Without a type, a single word is still a name; a row of `#` or a sentence is not.
    const name = declared?.name ?? /^\s*([\p{L}_$@]\S*)\s*$/u.exec(source.text)?.[1];
    if (!name) continue;
    flush();
    outline.entry(name, source, declared?.signature);
  }
  flush();
  return outline.blocks;
}
