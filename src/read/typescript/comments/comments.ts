// Which comment belongs to which declaration.

import * as ts from 'typescript/ast';
import type { Symbol } from 'typescript/sync';
import type { Location } from '../../../library/source-text.ts';
import { documentedValue } from '../../comments/comment-tags.ts';
import {
  declarationsOf,
  hasModifier,
  isFromJsdoc,
  nameText,
  nameNodeOf,
} from '../../compiler/symbols.ts';
import {
  type DocComment,
  isHidden,
  parseDocComment,
  tagBodies,
  tagText,
} from '../../comments/doc-comment.ts';
import { overloadIn } from '../../comments/overload-tags.ts';

export function locationOf(node: ts.Node): Location {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(
    isFromJsdoc(node) ? node.pos : ts.skipTrivia(file.text, node.pos),
  );
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

/** What a declaration's comment is written before. */
function hostOf(node: ts.Node): ts.Node {
  if (ts.isVariableDeclaration(node)) {
    const isFirst =
      ts.isVariableDeclarationList(node.parent) && node.parent.declarations[0] === node;
    return isFirst ? node.parent.parent : node;
  }
  if (ts.isClassExpression(node) && ts.isVariableDeclaration(node.parent))
    return hostOf(node.parent);
  if (ts.isNamespaceExport(node)) return node.parent;
  if (
    ts.isExportSpecifier(node) &&
    ts.isNamedExports(node.parent) &&
    node.parent.elements.length === 1 &&
    rangesBefore(node).length === 0 &&
    !isSetApart(node.parent.parent)
  )
    return node.parent.parent;
  // `exports.size = …` and `this.size = …`
  let outer = node;
  while (ts.isExpression(outer) && ts.isBinaryExpression(outer.parent)) outer = outer.parent;
  return outer;
}

/** A blank line parts the file's first statement from the comment above it. */
function isSetApart(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile();
  return statement.pos === 0 && /\n\s*\n\s*$/.test(text.slice(0, ts.skipTrivia(text, 0)));
}

function rangesBefore(node: ts.Node): ts.CommentRange[] {
  const { text } = node.getSourceFile();
  if (!text.slice(node.pos, ts.skipTrivia(text, node.pos)).includes('/**')) return [];
  // The compiler gives a comment to the token before it on its line, as in `{ /** … */ a: 1 }`.
  const onItsLine = (
    node.pos > 0 ? (ts.getTrailingCommentRanges(text, node.pos) ?? []) : []
  ).filter(({ end }) => !/^[ \t]*\r?\n/.test(text.slice(end, end + 80)));
  return [...onItsLine, ...(ts.getLeadingCommentRanges(text, node.pos) ?? [])].filter(
    ({ pos, end }) => text.startsWith('/**', pos) && /[^\s*/]/.test(text.slice(pos, end)),
  );
}

const parsed = new WeakMap<ts.SourceFile, Map<number, DocComment>>();

export function parseRange(
  file: ts.SourceFile,
  { pos, end }: Pick<ts.CommentRange, 'pos' | 'end'>,
): DocComment {
  const inFile = parsed.get(file) ?? new Map<number, DocComment>();
  parsed.set(file, inFile);
  let comment = inFile.get(pos);
  if (!comment) {
    const { line, character } = file.getLineAndCharacterOfPosition(pos);
    const text = ' '.repeat(character) + file.text.slice(pos, end);
    inFile.set(pos, (comment = parseDocComment(text, file.fileName, line + 1)));
  }
  return comment;
}

const has = (comment: DocComment, ...tags: string[]) => tagText(comment, ...tags) !== undefined;

const describesCode = (comment: DocComment) => has(comment, 'param', 'returns', 'return');

const isAboutFile = (comment: DocComment) =>
  has(comment, 'packagedocumentation', 'file', 'fileoverview') ||
  (has(comment, 'module') && !describesCode(comment));

const LICENCE =
  /^[\s!]*(copyright\s+(\(c\)|©|\d)|©|\(c\) \d|licen[sc]ed (under|to)|SPDX-|(the )?MIT Licen[sc]e\b)/im;

function isLicence(comment: DocComment, isFirstInFile: boolean): boolean {
  if (describesCode(comment) || has(comment, 'example')) return false;
  const { text } = comment.description;
  const isTagged = has(comment, 'license', 'licence', 'copyright');
  return LICENCE.test(text) || (isTagged && (isFirstInFile || text.trim() === ''));
}

/** What a tag declares is described by that tag's text, and a type or an overload by the whole comment too. */
function commentOfTag(node: ts.Node): DocComment | undefined {
  const file = node.getSourceFile();
  const pos = file.text.lastIndexOf('/**', node.pos);
  const whole = parseRange(file, { pos, end: file.text.indexOf('*/', node.pos) + 2 });
  const name = nameText(nameNodeOf(node));
  const { line } = locationOf(node);
  const isProperty = ts.isPropertySignatureDeclaration(node);
  const [own] = tagBodies(whole, ...(isProperty ? ['property', 'prop'] : ['typedef']))
    .filter((body) => body.line >= line)
    .map((body) => ({ body, ...documentedValue(body, true) }))
    .filter((value) => value.name.split('.').at(-1) === name);
  const text = (text: string) => ({ ...(own?.body ?? whole.description), text });
  if (isProperty) {
    const given = own?.defaultValue && {
      name: 'default',
      written: '',
      body: text(own.defaultValue),
    };
    return own && { description: text(own.description), tags: given ? [given] : [] };
  }
  const isOverload = ts.isFunctionLike(node) && !ts.isFunctionTypeNode(node);
  if (!ts.isTypeAliasDeclaration(node) && !isOverload && !ts.isTypeAliasDeclaration(node.parent))
    return undefined;
  if (isOverload) return overloadIn(whole, line);
  if (!own?.description) return whole;
  const said = { name: 'description', written: '', body: text(own.description) };
  return { ...whole, tags: [said, ...whole.tags] };
}

const known = new WeakMap<ts.Node, DocComment | null>();

export function commentOf(node: ts.Node): DocComment | undefined {
  let comment = known.get(node);
  if (comment === undefined) known.set(node, (comment = findComment(node) ?? null));
  return comment ?? undefined;
}

function findComment(node: ts.Node): DocComment | undefined {
  if (ts.isSourceFile(node)) return moduleCommentOf(node);
  if (node.flags & ts.NodeFlags.JSDoc) return undefined;
  if (isFromJsdoc(node)) return commentOfTag(node);
  const file = node.getSourceFile();
  const host = hostOf(node);
  const ranges = rangesBefore(host);
  const range = ranges.at(-1);
  const comment = range && parseRange(file, range);
  if (!comment || has(comment, 'typedef', 'callback', 'import', 'overload')) return undefined;
  if (tagText(comment, 'event')?.match(/^\S*[#~]/) && !ts.isClassLikeDeclaration(node))
    return undefined;
  if (isLicence(comment, host.pos === 0 && ranges.length === 1)) return undefined;
  return isAboutFile(comment) && !ts.isModuleDeclaration(node) ? undefined : comment;
}

/** The comment at the top of a file, unless it belongs to the first declaration. */
function moduleCommentOf(file: ts.SourceFile): DocComment | undefined {
  const first = file.statements.find((statement) => !isFromJsdoc(statement));
  if (!first) return undefined;
  const comments = rangesBefore(first).map((range) => parseRange(file, range));
  const clause = ts.isExportDeclaration(first) ? first.exportClause : undefined;
  const only = clause && (ts.isNamedExports(clause) ? clause.elements.length === 1 : true);
  const isFree =
    ts.isImportDeclaration(first) ||
    (ts.isExportDeclaration(first) && (!only || isSetApart(first)));
  const free = (isFree ? comments : comments.slice(0, -1)).filter(
    (comment) => !isLicence(comment, true) && !has(comment, 'typedef', 'callback', 'import'),
  );
  return comments.find((c) => isAboutFile(c) && !LICENCE.test(c.description.text)) ?? free[0];
}

/** A comment stands before its member's bar, or after it; or at the end of the member's line. */
export function commentsOnOptions(union: ts.UnionTypeNode): (DocComment | undefined)[] {
  const file = union.getSourceFile();
  const comments: (DocComment | undefined)[] = [];
  if (union.flags & ts.NodeFlags.JSDoc) return comments;
  for (const [i, option] of union.types.entries()) {
    const start = union.types[i - 1]?.end ?? union.pos;
    const gap = file.text.slice(start, ts.skipTrivia(file.text, option.pos));
    for (const { 0: text, index } of gap.includes('/**') ? gap.matchAll(/\/\*\*[^]*?\*\//g) : []) {
      const endsLine = /^[ \t]*\r?\n/.test(gap.slice(index + text.length));
      const isTrailing = i > 0 && endsLine && !gap.slice(0, index).includes('\n');
      const comment = parseRange(file, { pos: start + index, end: start + index + text.length });
      if (!isHidden(comment)) comments[isTrailing ? i - 1 : i] = comment;
    }
  }
  return comments;
}

export const isCommented = (symbol: Symbol): boolean =>
  declarationsOf(symbol).some((node) => commentOf(node));

/** Not private, by its modifier, its name or its comment. */
export function isPublic(node: ts.Node): boolean {
  const { name } = node as { name?: ts.Node };
  if (name && ts.isPrivateIdentifier(name)) return false;
  if (hasModifier(node, ts.ModifierFlags.Private)) return false;
  const comment = commentOf(node);
  return !comment || !isHidden(comment);
}

/** Whether every declaration of it is hidden. One with none, such as a mapped property, is not. */
export function isSecret(symbol: Symbol): boolean {
  const nodes = declarationsOf(symbol);
  // A getter and its setter are one thing, and so are the assignments to one property.
  const isOneThing = nodes.every((node) => ts.isAccessorDeclaration(node) || ts.isExpression(node));
  return isOneThing ? !nodes.every(isPublic) : !nodes.some(isPublic);
}
