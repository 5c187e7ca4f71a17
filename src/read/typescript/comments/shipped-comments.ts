// Declarations lose a comment that stood on an implementation. The sources that ship have it still.

import { dirname, join, resolve } from 'node:path';
import * as ts from 'typescript/ast';
import { groupedBy } from '../../../library/grouped.ts';
import { categoryOf, documentation } from '../../comments/comment-tags.ts';
import { type DocComment, isHidden } from '../../comments/doc-comment.ts';
import { declarationsOf, nameText } from '../../compiler/symbols.ts';
import { isFile } from '../../disk/disk.ts';
import { pathWithin } from '../../disk/folders.ts';
import { admitLinked } from '../../disk/publishable.ts';
import { NotTextError, readText } from '../../disk/text-file.ts';
import type { PackageApi } from '../../find/package-api.ts';
import type { Draft } from '../entries/site.ts';
import { commentOf } from './comments.ts';

const DECLARATIONS = /\.d\.([cm]?)ts$/;
const COMMENTED =
  /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*(?:(?:export|default|declare|abstract|async|function|class|interface|type|enum|const|let|var|public|protected|static|readonly|override|get|set)[\s*]+)*([\w$]+)/g;

const lettersOf = (text: string) => text.replace(/[\s*]+/g, '');

/** By the declarations' map; else where `dist/types/a.d.ts` has its `src/a.ts`; else its script. */
function sourceOf(file: string, root: string): string | undefined {
  const isAdmitted = (path: string) => isFile(path) && admitLinked(root, path);
  const map = isAdmitted(`${file}.map`) ? readText(`${file}.map`) : '';
  const [, mapped] = /"sources"\s*:\s*\[\s*"([^"]+)"\s*\]/.exec(map) ?? [];
  const steps = (pathWithin(root, file) ?? '').replace(DECLARATIONS, '').split('/');
  const stems = [1, 2].map((n) => steps.slice(n).join('/')).filter(Boolean);
  return [
    ...(mapped ? [resolve(dirname(file), mapped)] : []),
    ...stems.flatMap((stem) =>
      ['ts', 'tsx', 'js'].map((end) => join(root, 'src', `${stem}.${end}`)),
    ),
    file.replace(DECLARATIONS, '.$1js'),
  ].find(isAdmitted);
}

/** Declarations call a default export that has no name `_default`. */
function nameOf(node: ts.Node): string {
  const { name } = node as { name?: ts.Node };
  const isDefault =
    ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isExportAssignment(node);
  return name ? nameText(name) : isDefault ? '_default' : '';
}

/** `Pool.busy`: the names around a declaration, and its own. */
function pathOf(node: ts.Node): string {
  const names: string[] = [];
  for (let outer = node; !ts.isSourceFile(outer); outer = outer.parent) {
    if (nameOf(outer)) names.unshift(nameOf(outer));
    if (ts.isClassElement(outer) && ts.getCombinedModifierFlags(outer) & ts.ModifierFlags.Static)
      names.unshift('static');
  }
  return names.join('.');
}

/** The comment of each declaration; of several, that on the implementation, which is last. */
function commentsIn(node: ts.Node, found = new Map<string, DocComment>()): Map<string, DocComment> {
  node.forEachChild((child) => {
    const comment = nameOf(child) ? commentOf(child) : undefined;
    if (comment && (ts.isFunctionLike(child) || !found.has(pathOf(child))))
      found.set(pathOf(child), comment);
    if (!ts.isFunctionLike(child) && !ts.isExpression(child)) commentsIn(child, found);
  });
  return found;
}

/** Parsing is dear, so it waits until the text shows that a comment on one of the names was lost. */
function lostFrom(declared: ts.SourceFile, names: Set<string>, { root, compiler }: PackageApi) {
  const file = sourceOf(declared.fileName, root);
  const text = file ? readText(file) : '';
  let kept: string | undefined;
  const isLost = ([whole = '', comment = '', name = '']: string[]) =>
    (names.has(name) || (names.has('_default') && /\*\/\s*export default/.test(whole))) &&
    !comment.includes('@internal') &&
    !(kept ??= lettersOf(declared.text)).includes(lettersOf(comment));
  return file && [...text.matchAll(COMMENTED)].some(isLost)
    ? commentsIn(compiler.parse(file, text))
    : undefined;
}

export function addShippedComments(drafts: Draft[], api: PackageApi): void {
  const silent = drafts.flatMap(({ entry, symbol }) => {
    const isSilent = entry.prose.length === 0 && !entry.params && !entry.returns;
    const [node] = isSilent ? declarationsOf(symbol) : [];
    return node && DECLARATIONS.test(entry.location.file) ? [{ entry, node }] : [];
  });
  for (const [file, all] of groupedBy(silent, ({ node }) => node.getSourceFile())) {
    try {
      const names = new Set(all.map(({ node }) => nameOf(node)));
      const comments = lostFrom(file, names, api);
      for (const { entry, node } of comments ? all : []) {
        const comment = comments?.get(pathOf(node));
        const isKept = entry.declarations?.some((one) => one.comment?.prose[0]);
        if (!comment || isHidden(comment) || isKept) continue;
        const { deprecated = entry.deprecated, ...said } = documentation(comment);
        Object.assign(entry, said, deprecated !== undefined && { deprecated });
        if (!entry.owner) entry.category ??= categoryOf(comment);
      }
    } catch (error) {
      if (!(error instanceof NotTextError)) throw error;
    }
  }
}
