// Properties and options, which are read as tables, and what a type inherits.

import { declarationCode } from '../../library/code/declarations.ts';
import { asWritten, type Piece } from '../../library/code/pieces.ts';
import { typeCode } from '../../library/code/types.ts';
import type { Comment } from '../../library/comment.ts';
import { type Declaration, type Entry, proseOf } from '../../library/model.ts';
import { fragmentFor } from '../../library/names.ts';
import { summaryOf } from '../../library/prose/summary.ts';
import { isKeyword, optionsOf, stated, type Type } from '../../library/type.ts';
import type { PageContext } from '../page-context.ts';
import { typeHtml, withInitial } from './code-html.ts';
import { type CommentTools, commentView } from './comment-view.ts';
import { isRow, nameUnder } from './members.ts';
import type { Place } from './places.ts';
import type { Link, RowView } from './views.ts';

/** More options than this are not repeated away from where they are documented. */
const MAX_REPEATED = 12;

export const stabilityOf = ({ stability }: Comment): string[] => (stability ? [stability] : []);

export const toolsFor = (context: PageContext, entry: Entry): CommentTools => ({
  ...context.proseTools(entry),
  type: (code) => typeHtml(code, (target) => context.typeHref(target)),
  optionsOf: (type) => optionLinks(context, type),
  fieldOf: (type, name) => fieldOf(context, type, name),
  hasProps: entry.props !== undefined,
});

export function typeOf(first: Declaration | undefined): Piece | undefined {
  if (first?.form === 'method' || first?.form === 'signature') return declarationCode(first);
  if (first?.value) return { pieces: ['= ', asWritten(first.value)] };
  const type = stated(first?.type);
  return type && withInitial(typeCode(type), first as Declaration);
}

export const flagsOf = (member: Entry) => [
  ...(member.modifiers ?? []).filter((modifier) => modifier !== 'static'),
  ...stabilityOf(member),
  ...(member.since ? [`since ${member.since}`] : []),
];

/** The member, then the properties written inside it. Each case of a union has a row of its own. */
export function memberRows(context: PageContext, member: Entry, owner: string): RowView[] {
  const { name, declarations = [] } = member;
  const tools = toolsFor(context, member);
  const { anchor } = context.anchorsOf(member);
  const [first, ...others] = declarations;
  const cases = others.filter(({ form }) => form !== 'setter');
  const row = (
    declaration: Declaration | undefined,
    comments: (Comment | undefined)[],
  ): RowView => {
    const type = typeOf(declaration);
    const isOptional = declaration?.modifiers?.includes('optional');
    return {
      href: fragmentFor(anchor),
      label: nameUnder(owner, name),
      deprecated: comments[0]?.deprecated !== undefined,
      flags: declaration === first ? flagsOf(member) : isOptional ? ['optional'] : [],
      typeHtml: type && tools.type(type),
      comments: comments.flatMap((comment) =>
        comment ? commentView(comment, declaration ? [declaration] : [], tools) : [],
      ),
    };
  };
  const beside = declarations.filter((one) => !cases.includes(one)).map(({ comment }) => comment);
  return [
    { ...row(first, [member, ...beside]), anchor, changed: context.changeOf(member) },
    ...cases.map((declaration) => row(declaration, [declaration.comment])),
    ...context.membersOf(member).flatMap((inner) => memberRows(context, inner, owner)),
  ];
}

/** A type's own members, and the inherited ones that are on the site. */
function membersAt(context: PageContext, { entry, page }: Pick<Place, 'entry' | 'page'>) {
  const { places } = context.site;
  const own = context.membersOf(entry, page).flatMap((member) => places.of(member) ?? []);
  const from = entry.inherited ?? [];
  return { own, inherited: from.flatMap(({ target }) => places.find(target, page.library) ?? []) };
}

/** The same, if it is nothing but a list of options. */
export function optionsIn(context: PageContext, place: Pick<Place, 'entry' | 'page'>) {
  if (place.entry.kind !== 'interface' && place.entry.kind !== 'type') return undefined;
  const members = membersAt(context, place);
  const all = [...members.own, ...members.inherited].map(({ entry }) => entry);
  const isOptional = ({ modifiers }: Entry) => modifiers?.includes('optional');
  const isOptions = all.some(isOptional) && all.every((one) => isRow(one) || isOptional(one));
  return isOptions ? members : undefined;
}

function placeOf(context: PageContext, type: Type): Place | undefined {
  const [only, other] = optionsOf(type).filter((option) => !isKeyword(option, 'undefined'));
  return only?.kind === 'named' && only.target && !other ? context.find(only.target) : undefined;
}

function fieldOf(context: PageContext, type: Type, name: string) {
  const place = placeOf(context, type);
  const { own = [], inherited = [] } = place ? membersAt(context, place) : {};
  const entry = [...own, ...inherited].find((member) => labelOf(member) === name)?.entry;
  return (
    entry && {
      type: entry.declarations?.[0]?.type,
      optional: entry.modifiers?.includes('optional'),
      summary: summaryOf(proseOf(entry)),
    }
  );
}

export const labelOf = ({ entry }: Place) => nameUnder(entry.owner, entry.name);

/** What may be set in a parameter such as `options?: FormatOptions`. */
function optionLinks(context: PageContext, parameter: Type): Link[] | undefined {
  const type = placeOf(context, parameter);
  const options = type && optionsIn(context, type);
  const all = options && [...options.own, ...options.inherited];
  if (!all || all.length > MAX_REPEATED || type.entry.borrowed) return undefined;
  return all.map((place) => context.linkTo(place, labelOf(place)));
}
