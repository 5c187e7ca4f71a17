// `{@inheritDoc other}`, and members that say nothing because their base has said it.

import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import type { Comment } from '../../../library/comment.ts';
import { commentsOf, type Entry } from '../../../library/model.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { declarationsOf, firstDeclaration } from '../../compiler/symbols.ts';
import { containerOf } from '../entries/members.ts';
import type { Walk } from '../walk.ts';
import { commentOf, isPublic } from './comments.ts';

interface Draft {
  entry: Entry;
  symbol?: Symbol;
}

const INHERIT = /\{@inheritDoc(?:\s+([^}]*?))?\s*\}/i;

/** The members of the same name in what its owner extends or implements. */
function overridden(member: Symbol, walk: Walk): Symbol[] {
  const isMember = member.flags & SymbolFlags.ClassMember;
  const owner = isMember ? containerOf(firstDeclaration(member), walk) : member;
  const bases = declarationsOf(owner)
    .flatMap((node) =>
      ts.isClassLikeDeclaration(node) || ts.isInterfaceDeclaration(node)
        ? (node.heritageClauses ?? [])
        : [],
    )
    .flatMap(({ types }) => types.map((node) => walk.types.typeAt(node)));
  return bases.flatMap((base) => {
    const found = isMember
      ? base.getProperties().find(({ name }) => name === member.name)
      : base.getSymbol();
    return found ?? [];
  });
}

export function inheritComments(drafts: Draft[], walk: Walk): void {
  const byName = new Map<string, Draft>();
  const byEntry = new Map(drafts.map((draft) => [draft.entry, draft]));
  for (const draft of drafts) byName.set(draft.entry.name.replace('#', '.'), draft);
  const done = new Set<Entry>();

  function sourceOf({ entry, symbol }: Draft, wanted?: string): Comment | undefined {
    const name = wanted?.replace(/^.*!|\(\)$/g, '').replace('#', '.');
    const around = entry.name.replace('#', '.').split('.');
    // The nearest of that name: a sibling, then one of the module, then one of the package.
    const named = around.map((_, i) => byName.get([...around.slice(0, -i - 1), name].join('.')));
    const commentOn = (source?: Draft) => {
      if (source) inherit(source);
      return source?.entry;
    };
    const commentOnBase = (base: Symbol) => {
      const documented = walk.references.entryOf(base);
      if (documented) return commentOn(byEntry.get(documented));
      const foreign = declarationsOf(base).filter(isPublic).map(commentOf).find(Boolean);
      return foreign && documentation(foreign);
    };
    const bases = symbol && !name ? overridden(symbol, walk) : [];
    const sources = name ? named.map(commentOn) : bases.map(commentOnBase);
    return sources.find((source) => source !== entry && (source?.prose[0] ?? source?.returns));
  }

  function inherit(draft: Draft): void {
    const { entry } = draft;
    if (done.has(entry)) return;
    done.add(entry);
    for (const comment of commentsOf(entry)) {
      const asked = comment.prose.map(({ text }) => INHERIT.exec(text)).find(Boolean);
      const isSilent = comment === entry && entry.owner !== undefined && entry.prose.length === 0;
      if (!asked && !isSilent) continue;
      const source = sourceOf(draft, asked?.[1]);
      const rest = source || !asked?.[1] ? '' : `See {@link ${asked[1]}}.`;
      const own = comment.prose.map((prose) => ({
        ...prose,
        text: prose.text.replace(INHERIT, () => rest),
      }));
      comment.prose = [...(source?.prose ?? []), ...own.filter(({ text }) => text.trim())];
      if (!source) continue;
      comment.params ??= source.params;
      comment.typeParams ??= source.typeParams;
      comment.returns ??= source.returns;
      comment.throws ??= source.throws;
    }
  }
  drafts.forEach(inherit);
}
