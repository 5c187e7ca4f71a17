// Reads JSDoc comments whose types are in `@sig` tags, as Ramda writes them.

import { basename } from 'node:path';
import type { Entry } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import { fromLines, linesOf, type SourceText, trimText } from '../../library/source-text.ts';
import { isAliasDefinition } from '../../signature/aliases.ts';
import { aliasLine, signatureLine } from '../../signature/lines.ts';
import type { Categorised } from '../comments/categories.ts';
import { aliasesOf, categoryOf, documentation } from '../comments/comment-tags.ts';
import {
  type DocComment,
  isHidden,
  parseDocComment,
  tagBodies,
  tagText,
} from '../comments/doc-comment.ts';
import { OpenSignature, readDeclared } from './outline.ts';
import { signedKind } from './signed-kind.ts';

const MAX_INDENT = 200;
const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const DECLARES = new RegExp(
  String.raw`^\s*(?:export\s+)?(?:default\s+)?(?:(?:async|static)\s+)*` +
    String.raw`(?:(?:function\s*\*?|class|const|let|var)\s*(?<![\p{L}])(${NAME})|(?!function\b)((?:${NAME}\.)*${NAME})\s*[=:(])`,
  'u',
);

export const hasSigTags = (text: string): boolean => /^[^\S\n]*(\/\*)?\*.*@sig\s/m.test(text);

/** A tag's text ends with its line, unless the next line plainly carries it on. */
function firstStatement(body: SourceText): SourceText {
  const [first = { text: '', column: 1 }, ...later] = linesOf(body);
  const signature = new OpenSignature(first);
  for (const line of later) {
    if (signature.ending && !signature.continuesWith(line.text) && !/^\s+\S/.test(line.text)) break;
    signature.add(line);
  }
  return trimText(fromLines(body.file, body.line, signature.lines));
}

function nameOf(comment: DocComment, code: string, file: string): string | undefined {
  const tagged = tagBodies(comment, 'name', 'func', 'function', 'method')
    .map(({ text }) => /^\s*(\S+)\s*$/.exec(text)?.[1])
    .find(Boolean);
  const [, declared, assigned] = DECLARES.exec(code) ?? [];
  const path = assigned?.replace(/^(module\.)?exports\.?/, '').replace('.prototype.', '#');
  const isDefault = path === '' || /^\s*export\s+default/.test(code);
  const member = path?.includes('#') ? path : path && baseName(path);
  return tagged ?? declared ?? (isDefault ? basename(file).replace(/\..*/, '') : member);
}

function* commentsOf(file: string, text: string) {
  let line = 1;
  let counted = 0;
  for (let start = text.indexOf('/**'); start >= 0; start = text.indexOf('/**', start + 3)) {
    const near = Math.max(0, start - MAX_INDENT - 1);
    const lineStart = near + text.slice(near, start).lastIndexOf('\n') + 1;
    if (start - lineStart > MAX_INDENT || text.slice(lineStart, start).trim() !== '') continue;
    const end = text.indexOf('*/', start + 2) + 2;
    if (end < 2) return;
    line += text.slice(counted, lineStart).split('\n').length - 1;
    counted = lineStart;
    const written = text.slice(lineStart, end);
    const code = text.slice(end, end + 400).replace(/^(\s*\/\/.*\n)+/, '');
    yield {
      comment: parseDocComment(written, file, line),
      code,
      line: line + written.split('\n').length,
    };
    start = end - 3;
  }
}

export function readJsdoc(file: string, text: string): Categorised[] {
  const found: Categorised[] = [];
  // Compiled classes lose their method names, but `@sig map :: …` under a class still tells.
  let owner: Categorised | undefined;
  for (const { comment, code, line } of commentsOf(file, text)) {
    const sigs = tagBodies(comment, 'sig').map(firstStatement);
    const isPublic = tagText(comment, 'memberof', 'constant', 'func') !== undefined;
    if (isHidden(comment) || (sigs.length === 0 && !isPublic)) continue;

    const definitions = [...sigs, ...tagBodies(comment, 'typedefn', 'typedef').map(firstStatement)];
    const types = sigs.filter((sig) => !isAliasDefinition(sig.text));
    const signed = types.length === 1 && types[0] ? readDeclared(types[0])?.name : undefined;
    const joint = types.some((type) => type.text.includes('~>')) ? '#' : '.';
    const name = signed
      ? owner
        ? owner.entry.name + joint + signed
        : signed
      : nameOf(comment, code, file);
    if (!name) continue;

    const entry: Entry = {
      kind: 'function',
      name,
      location: { file, line, column: 1 },
      signatures: [],
      relatedSignatures: [],
      aliases: definitions
        .filter((definition) => isAliasDefinition(definition.text))
        .map(aliasLine),
      knownAs: aliasesOf(comment),
      ...documentation(comment),
    };
    for (const type of types) {
      const declared = readDeclared(type);
      const isOwn = !declared || declared.name === signed || declared.name === name;
      if (isOwn) entry.signatures.push(signatureLine(declared?.signature ?? type));
      else entry.relatedSignatures?.push(type);
    }
    entry.kind = signedKind(name, entry.signatures);
    const item = { entry, category: categoryOf(comment) ?? (signed && owner?.category) };
    if (sigs.length === 0 && /^\p{Lu}/u.test(name)) owner = item;
    found.push(item);
  }
  return found;
}
