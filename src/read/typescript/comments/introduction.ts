// A module's own comment, which introduces its page.

import * as ts from 'typescript/ast';
import { type Checker, type Symbol, SymbolFlags } from 'typescript/sync';
import type { SourceText } from '../../../library/source-text.ts';
import { documentation } from '../../comments/comment-tags.ts';
import type { DocComment } from '../../comments/doc-comment.ts';
import { declarationsOf } from '../../compiler/symbols.ts';
import { originOf } from '../names/module-exports.ts';
import { commentOf } from './comments.ts';

/** In `export = depot`, a namespace is the module, and has no entry to hold its comment. */
function assignedComment(module: Symbol, checker: Checker): DocComment | undefined {
  const assigned = module.getExports().get(ts.escapeLeadingUnderscores('export='));
  const symbol = assigned && originOf(assigned, checker);
  if (!symbol || symbol.flags & ~SymbolFlags.Module & SymbolFlags.Value) return undefined;
  return declarationsOf(symbol).filter(ts.isModuleDeclaration).map(commentOf).find(Boolean);
}

export function introductionOf(module: Symbol | undefined, checker: Checker): SourceText[] {
  const comment =
    declarationsOf(module).map(commentOf).find(Boolean) ??
    (module && assignedComment(module, checker));
  if (!comment) return [];
  const { prose, deprecated, see = [] } = documentation(comment);
  const line = (text: string, at = comment.description) => ({ ...at, text });
  const references = see.map(({ text }) => text).join(', ');
  return [
    ...prose,
    ...(deprecated === undefined ? [] : [line(`**Deprecated.** ${deprecated}`)]),
    ...(references ? [line(`**See also** ${references}`, see[0])] : []),
  ];
}
