// `{@include ./notes.md}` and `{@includeCode ./demo.ts#region}`, as TypeDoc has them.

import { dirname, extname, resolve } from 'node:path';
import type { Problem } from '../../library/model.ts';
import {
  dedent,
  type Location,
  locationAt,
  sliceText,
  type SourceText,
} from '../../library/source-text.ts';
import { isFile } from '../disk/disk.ts';
import { admitLinked } from '../disk/publishable.ts';
import { NotTextError, readText } from '../disk/text-file.ts';

/** Code is matched too, to be passed over. */
const INCLUDE = /(`+)[^]*?\1|\{@include(Code)?\s+([^}\n]+?)\s*\}/g;
const MARK = /#(end)?region\b[ \t]*([^\s>*]*)/;
/** Files that include each other twice over would grow without end. */
const MAX_INCLUDED = 200;

interface Line {
  text: string;
  column: number;
  line: number;
}

function region(lines: Line[], name: string): Line[] | undefined {
  const start = lines.findIndex(({ text }) => MARK.exec(text)?.slice(1).join() === `,${name}`);
  if (start < 0) return undefined;
  let depth = 0;
  const length = lines.slice(start).findIndex(({ text }) => {
    const mark = MARK.exec(text);
    if (mark) depth += mark[1] ? -1 : 1;
    return depth === 0;
  });
  const within = lines.slice(start, length < 0 ? undefined : start + length);
  return within.filter(({ text }) => !MARK.test(text));
}

function range(lines: Line[], written: string): Line[] | undefined {
  const [from = 0, to = from] = written.split('-').map(Number);
  return from >= 1 && to >= from && to <= lines.length ? lines.slice(from - 1, to) : undefined;
}

/** The text that a tag asks for, or what is wrong and how to mend it. */
function included(target: string, from: string, root: string): SourceText | string {
  const [, path = '', regions, ranges] = /^(.*?)(?:#(.+)|:([\d,\s-]+))?$/.exec(target) ?? [];
  const file = resolve(dirname(from), path);
  const admitted = admitLinked(root, file);
  if (admitted === false)
    return `“${path}” is hidden or outside the package, so it is not included. Move it into the package.`;
  if (!admitted || !isFile(file)) return `There is no file “${path}” to include. Correct its path.`;
  const all = readText(file).trimEnd().split('\n');
  const lines = all.map((text, i) => ({ text, column: 1, line: i + 1 }));
  const wanted = (regions ?? ranges)?.split(',').map((part) => part.trim());
  const parts = wanted?.map((part) => (regions ? region : range)(lines, part)) ?? [lines];
  if (parts.includes(undefined))
    return `“${path}” has no ${regions ? `region “${regions}”` : `lines ${ranges}`}. Correct the tag.`;
  const text = parts.flatMap((part = []) => dedent(part).map((line) => line.text)).join('\n');
  return { text, file, line: parts[0]?.[0]?.line ?? 1, columns: [] };
}

function fenced({ text, file, line }: SourceText): SourceText {
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = '`'.repeat(longest + 1);
  const language = extname(file).slice(1).replace(/\W/g, '');
  return { text: `${fence}${language}\n${text}\n${fence}`, file, line: line - 1, columns: [] };
}

/** Each included file is a piece of its own, so that its links start from where it lies. */
export function withIncludes(prose: SourceText[], root: string, problems: Problem[]): SourceText[] {
  let count = 0;
  // A comment may stand under several heirs.
  function warn(at: Location, message: string): void {
    const isSame = (one: Problem) =>
      one.file === at.file && one.line === at.line && one.column === at.column;
    if (!problems.some(isSame)) problems.push({ ...at, severity: 'warning', message });
  }
  function read(target: string, from: string): SourceText | string {
    if (++count > MAX_INCLUDED) return 'Too many files are included here. Include fewer.';
    try {
      return included(target, from, root);
    } catch (error) {
      if (error instanceof NotTextError) return `“${target}” is not text. Include another file.`;
      throw error;
    }
  }
  function expanded(source: SourceText, above: string[]): SourceText[] {
    if (!source.text.includes('{@include')) return [source];
    const pieces: SourceText[] = [];
    let end = 0;
    for (const { 0: tag, 2: isCode, 3: target, index } of source.text.matchAll(INCLUDE)) {
      if (!target) continue;
      pieces.push(sliceText(source, end, index));
      end = index + tag.length;
      let found = read(target, source.file);
      if (typeof found !== 'string' && !isCode && above.includes(found.file))
        found = `“${target}” includes itself. Remove this tag.`;
      if (typeof found === 'string') warn(locationAt(source, index), found);
      else pieces.push(...(isCode ? [fenced(found)] : expanded(found, [...above, found.file])));
    }
    return [...pieces, sliceText(source, end)].filter(({ text }) => text.trim());
  }
  return prose.flatMap((source) => expanded(source, []));
}
