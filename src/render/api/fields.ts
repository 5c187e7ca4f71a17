// Tables that are made from a tree's fields: a component's props, and the cases of a union.

import { typeText } from '../../library/code/text.ts';
import { fieldCode, typeCode } from '../../library/code/types.ts';
import type { Entry } from '../../library/model.ts';
import { fragmentFor } from '../../library/names.ts';
import { type Field, isDescribed, partsOf, stated, type Type } from '../../library/type.ts';
import type { PageContext } from '../page-context.ts';
import { commentView, describing, valuesOf } from './comment-view.ts';
import { nameUnder } from './members.ts';
import { memberRows, toolsFor } from './rows.ts';
import type { RowView, TableView } from './views.ts';

/** A field may be an entry too. Its row then has that entry's anchor, and stands for it. */
export class FieldTables {
  /** The members that no row stands for. */
  readonly others: Entry[];
  private readonly context: PageContext;
  private readonly entry: Entry;

  constructor(context: PageContext, entry: Entry) {
    this.context = context;
    this.entry = entry;
    this.others = [...context.membersOf(entry)];
  }

  props(): TableView | undefined {
    const { props } = this.entry;
    return props && { title: 'Props', rows: this.rows(props, /^(?!result\.)[^.]+\./) };
  }

  cases(): TableView | undefined {
    const type = this.entry.declarations?.find(({ form }) => form === 'type')?.type;
    const [union, other] = (type ? partsOf(type) : []).filter((part) => part.kind === 'union');
    const options = union && !other ? union.options : [];
    if (!options.some((one) => one.comment ?? partsOf(one).some(isDescribed))) return undefined;
    return { title: 'Cases', rows: options.map((one, i) => this.caseRow(one, i, options)) };
  }

  private caseRow(option: Type, i: number, all: Type[]): RowView {
    const tools = toolsFor(this.context, this.entry);
    const said = option.comment ? [commentView(option.comment, [], tools)] : [];
    const fields = fieldsOf(option);
    const label = caseLabel(option, all) ?? `Case ${i + 1}`;
    const isWhole = option.kind === 'record' || label === typeText(option);
    const target = 'target' in option ? option.target : undefined;
    const rows = this.rows(fields, /^/);
    return {
      label,
      href: target && label === typeText(option) ? this.context.typeHref(target) : undefined,
      flags: [],
      typeHtml: isWhole ? undefined : tools.type(typeCode(option)),
      comments: [...said, ...describing('', undefined, rows[0] ? [{ title: 'Fields', rows }] : [])],
    };
  }

  /** `path` is what stands before a field's name in that of its entry. */
  private rows(fields: Field[], path: RegExp): RowView[] {
    const { context, entry, others } = this;
    return fields.flatMap((field) => {
      const { name, optional, readonly, form, comment } = field;
      const at = others.findIndex(
        (one) =>
          one.kind === 'option' && nameUnder(entry.name, one.name).replace(path, '') === name,
      );
      const [member] = at < 0 ? [] : others.splice(at, 1);
      const anchor = member && context.anchorsOf(member).anchor;
      const tools = toolsFor(context, entry);
      const type = stated(field.type);
      const row: RowView = {
        anchor,
        href: anchor && fragmentFor(anchor),
        label: name || (form === 'index' ? '[…]' : '()'),
        deprecated: comment?.deprecated !== undefined,
        flags: [...(readonly ? ['readonly'] : []), ...(optional ? ['optional'] : [])],
        changed: member && context.changeOf(member),
        typeHtml: type && tools.type(name ? typeCode(type) : fieldCode(field)),
        comments: [
          ...(comment ? [commentView(comment, [], tools)] : []),
          ...describing('', undefined, valuesOf(type, tools)),
        ],
      };
      const inner = member ? context.membersOf(member) : [];
      return [row, ...inner.flatMap((one) => memberRows(context, one, entry.name))];
    });
  }
}

const fieldsOf = (type: Type): Field[] =>
  partsOf(type).flatMap((part) => (part.kind === 'record' ? part.fields : []));

/** A short case is its own name; an object goes by the field that tells it from the others. */
function caseLabel(option: Type, all: Type[]): string | undefined {
  if (fieldsOf(option).length === 0)
    return typeText(option).length <= 40 ? typeText(option) : undefined;
  const literals = (type: Type) =>
    fieldsOf(type).flatMap(({ name, type }) =>
      type.kind === 'literal' ? `${name}: ${type.text}` : [],
    );
  const elsewhere = all.filter((other) => other !== option).flatMap(literals);
  return literals(option).find((text) => !elsewhere.includes(text));
}
