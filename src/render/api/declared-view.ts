// An entry of a TypeScript library, with its members under it.

import { isUnexported } from '../../library/addresses/arrangement.ts';
import { typeText } from '../../library/code/text.ts';
import { importLine } from '../../library/imports.ts';
import type { Comment } from '../../library/comment.ts';
import { callOf, type Declaration, type Entry } from '../../library/model.ts';
import { nameWithin } from '../../library/names.ts';
import { mapChildren, nodesOf } from '../../library/type-walk.ts';
import type { Type } from '../../library/type.ts';
import { distinctReadings } from '../../signature/reading/overloads.ts';
import { plainText } from '../../signature/tokens.ts';
import { escapeHtml } from '../html.ts';
import type { PageContext } from '../page-context.ts';
import { signatureHtml } from '../signature-html.ts';
import { declarationLines, type HrefOf } from './code-html.ts';
import { commentView } from './comment-view.ts';
import { FieldTables } from './fields.ts';
import { inheritedBy } from './inherited.ts';
import { isRow, memberGroups, nameUnder } from './members.ts';
import { memberRows, stabilityOf, toolsFor } from './rows.ts';
import type { DeclaredView, MemberGroup, OverloadView, TableView } from './views.ts';

// `pipe` has twenty overloads, and a few readings give the idea.
const MAX_READINGS = 2;
const MAX_READING_LENGTH = 110;
const MAX_COMPONENT_TYPE = 160;
const MAX_OPEN_LINES = 16;
/** Folding fewer lines than this away saves nothing. */
const MIN_FOLDED_LINES = 6;

/** Many overloads fold between two of them; one long declaration folds where it must. */
function folded(declarations: string[][]): Pick<OverloadView, 'codeHtml' | 'more'> {
  const lines = declarations.flat();
  if (lines.length < MAX_OPEN_LINES + MIN_FOLDED_LINES) return { codeHtml: lines.join('\n') };
  let open = 0;
  const shown = declarations.findIndex(({ length }) => (open += length) > MAX_OPEN_LINES);
  const at = shown > 0 ? declarations.slice(0, shown).flat().length : MAX_OPEN_LINES;
  const [count, what] =
    shown > 0 ? [declarations.length - shown, 'overload'] : [lines.length - at, 'line'];
  return {
    codeHtml: lines.slice(0, at).join('\n'),
    more: {
      label: `${count} more ${what}${count > 1 ? 's' : ''}`,
      codeHtml: lines.slice(at).join('\n'),
    },
  };
}

function readingsOf(
  context: PageContext,
  { signatures, declarations = [], location }: Entry,
  described: Declaration[],
): OverloadView['readings'] {
  const own = () => described.flatMap(({ readings = [] }) => readings);
  return (described.length === declarations.length ? signatures : distinctReadings(own(), location))
    .filter(({ tree }) => tree && nodesOf(tree.type).some((node) => 'result' in node))
    .map(({ text }) => plainText(text))
    .filter((text) => text.length <= MAX_READING_LENGTH)
    .slice(0, MAX_READINGS)
    .map((text) => ({ html: signatureHtml(text), href: context.searchHref(text) }));
}

/** A component's type may spell out all that its table of props says. */
function inBrief(declaration: Declaration): Declaration {
  const { type } = declaration;
  if (!type || callOf(declaration) || typeText(type).length <= MAX_COMPONENT_TYPE)
    return declaration;
  const cut = (part: Type): Type =>
    part.kind === 'named' && part.args[0]
      ? { ...part, args: [{ kind: 'ellipsis' }] }
      : mapChildren(part, cut);
  return { ...declaration, type: cut(type) };
}

function overloadsOf(context: PageContext, entry: Entry): OverloadView[] {
  const { declarations = [] } = entry;
  const called = declarations.filter(callOf);
  const hrefOf: HrefOf = (target) => context.typeHref(target);
  const view = (comment: Comment, described: Declaration[]): OverloadView => ({
    flags: comment === entry ? [] : stabilityOf(comment),
    ...folded(described.map((one) => declarationLines(entry.props ? inBrief(one) : one, hrefOf))),
    readings: readingsOf(context, entry, described),
    comment: commentView(comment, described, toolsFor(context, entry)),
  });
  const shared = declarations.filter(({ comment }) => !comment);
  const others = declarations.flatMap((declaration) => {
    if (!declaration.comment) return [];
    const n = called.indexOf(declaration) + 1;
    const title = n > 0 && called.length > 1 ? `Overload ${n} of ${called.length}` : undefined;
    return [{ title, ...view(declaration.comment, [declaration]) }];
  });
  if (shared.length > 0 || others.length === 0) return [view(entry, shared), ...others];
  // An implementation's bare types are those of no overload.
  const params = entry.params?.filter(({ description }) => description);
  const returns = entry.returns?.description ? entry.returns : undefined;
  return [{ ...view({ ...entry, params, returns }, []), flags: [] }, ...others];
}

function groupsOf(
  context: PageContext,
  entry: Entry,
  level: number,
  inherited: ReturnType<typeof inheritedBy>,
): MemberGroup[] {
  const tables = new FieldTables(context, entry);
  const asGroup = (table?: TableView) =>
    table && (table.rows[0] ?? inherited.borrowed[0]) ? [{ ...table, entries: [] }] : [];
  const [props, cases] = [asGroup(tables.props()), asGroup(tables.cases())];
  const groups: MemberGroup[] = [
    ...props,
    ...memberGroups(tables.others, context.page.library.order).map(({ title, members }) => ({
      title,
      rows: members.filter(isRow).flatMap((member) => memberRows(context, member, entry.name)),
      entries: members
        .filter((member) => !isRow(member))
        .map((member) => declaredView(context, member, Math.min(level + 2, 6))),
    })),
    ...cases,
  ];
  if (!inherited.rows[0] && !inherited.borrowed[0]) return groups;
  let last = groups.find(({ title }) => title === 'Props' || title === 'Properties');
  if (!last)
    groups.push(
      (last = { title: inherited.rows[0] ? 'Properties' : 'Inherited', rows: [], entries: [] }),
    );
  last.rows.push(...inherited.rows);
  last.lines = inherited.borrowed;
  return groups;
}

export function declaredView(context: PageContext, entry: Entry, level: number): DeclaredView {
  const { name, kind, owner, imported, modifiers = [] } = entry;
  const label = owner ? nameUnder(owner, name) : nameWithin(context.page.page.module, name);
  const prefix = name.slice(0, name.length - label.length);
  const inherited = inheritedBy(context, entry);
  return {
    ...context.anchorsOf(entry),
    level,
    label,
    nameHtml: (prefix && `<span>${escapeHtml(prefix)}</span>`) + escapeHtml(label),
    deprecated: entry.deprecated !== undefined,
    flags: [
      ...(entry.props ? ['component'] : owner === undefined ? [kind] : []),
      ...(entry.element ? [`<${entry.element}>`] : []),
      ...(entry.isGlobal ? ['global'] : []),
      ...modifiers,
      ...stabilityOf(entry),
      ...(isUnexported(entry) ? ['not exported'] : []),
    ],
    overloads: overloadsOf(context, entry),
    importLine: owner === undefined && imported ? importLine(imported) : undefined,
    knownAs: entry.knownAs ?? [],
    since: entry.since,
    changed: context.changeOf(entry),
    sourceHref: context.sourceHref(entry),
    relations: [...context.relationsOf(entry), ...inherited.lines],
    members: groupsOf(context, entry, level, inherited),
  };
}
