// What tags say of an entry's members and events from outside them, and a custom element's tag.

import * as ts from 'typescript/ast';
import type { DocumentedValue } from '../../../library/comment.ts';
import { codeSpan } from '../../../library/prose/markdown-blocks.ts';
import { memberPath } from '../../../library/member-names.ts';
import { type Entry, membersByOwner } from '../../../library/model.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { isHidden } from '../../comments/doc-comment.ts';
import { firstDeclaration, nameNodeOf, nameText } from '../../compiler/symbols.ts';
import type { Draft } from '../entries/site.ts';
import { commentOf, parseRange } from './comments.ts';

const listOf = ({ lists }: Pick<Entry, 'lists'>, title: string): DocumentedValue[] =>
  lists?.find((list) => list.title === title)?.values ?? [];

function setList(entry: Entry, title: string, values: DocumentedValue[]): void {
  const others = entry.lists?.filter((list) => list.title !== title) ?? [];
  entry.lists = values.length > 0 ? [{ title, values }, ...others] : others;
}

/** A `@property` describes the member of its name. One with no member stays in the list. */
function describeMembers(entry: Entry, members: Entry[]): void {
  const { file, line } = entry.location;
  const left = listOf(entry, 'Properties').filter(({ name, description, defaultValue }) => {
    const member = members.find((one) => memberPath(one).slice(1) === name);
    if (!member) return true;
    const isSaid = member.prose.some(({ text }) => text.includes(description));
    if (description && !isSaid) member.prose.push({ text: description, file, line, columns: [] });
    if (defaultValue) member.defaultValue ??= codeSpan(defaultValue);
    return false;
  });
  setList(entry, 'Properties', left);
}

const eventName = (name: string) => name.replace(/^.*[#~]|^event:/g, '').replace(/^event:/, '');

/** A comment of its own declares an event: `@event Bell#chime`, or `@event chime` within the class. */
function eventsOf(node: ts.Node, owner: string): DocumentedValue[] {
  const file = node.getSourceFile();
  if (!file.text.includes('@event')) return [];
  return [...file.text.matchAll(/\/\*\*[^]*?\*\//g)].flatMap(({ 0: text, index: pos }) => {
    const comment = text.includes('@event') && parseRange(file, { pos, end: pos + text.length });
    if (!comment || comment === commentOf(node) || isHidden(comment)) return [];
    const said = documentation(comment);
    const [event] = listOf(said, 'Events');
    const [, named] = /([\w$]+)[#~]/.exec(event?.name ?? '') ?? [];
    const isWithin = pos > ts.skipTrivia(file.text, node.pos) && pos < node.end;
    if (!event || !(named ? named === owner : isWithin)) return [];
    const name = eventName(event.name);
    const description = [...said.prose.map((prose) => prose.text), event.description].join('\n\n');
    const carried = [...listOf(said, 'Properties'), ...(said.params ?? [])];
    return [
      { ...event, name, description: description.trim() },
      ...carried.map((value) => ({ ...value, name: `${name}.${value.name}` })),
    ];
  });
}

/** From Lit's decorator, `customElements.define`, or `HTMLElementTagNameMap`. */
function elementOf(node: ts.Node, name: string): string | undefined {
  const { text } = node.getSourceFile();
  if (!/customElement|HTMLElementTagNameMap/.test(text)) return undefined;
  const head = text.slice(node.pos, nameNodeOf(node)?.pos);
  const [, decorated] = /@customElement\(\s*['"]([\w.-]+)/.exec(head) ?? [];
  const pairs = [
    ...text.matchAll(/(?:\.define\(\s*|^\s*)['"]([a-z][\w.]*-[\w.-]*)['"]\s*[,:]\s*([\w$]+)/gm),
  ];
  return decorated ?? pairs.find((pair) => pair[2] === name)?.[1];
}

export function addWhatTagsDeclare(drafts: Draft[]): void {
  const members = membersByOwner(drafts.map(({ entry }) => entry));
  const tags = new Map(
    (members.get('HTMLElementTagNameMap') ?? []).flatMap((member) => {
      const type = member.declarations?.[0]?.type;
      return type?.kind === 'named' ? [[type.target?.name, memberPath(member).slice(1)]] : [];
    }),
  );
  for (const { entry, symbol } of drafts) {
    if (listOf(entry, 'Properties')[0]) describeMembers(entry, members.get(entry.name) ?? []);
    const node = entry.kind === 'class' ? firstDeclaration(symbol) : undefined;
    if (!node) continue;
    const name = nameText(nameNodeOf(node));
    const element = entry.element ?? elementOf(node, name) ?? tags.get(entry.name);
    if (element) entry.element = element;
    const events = eventsOf(node, name);
    const isOther = (fired: DocumentedValue) =>
      !events.some((event) => event.name === eventName(fired.name));
    if (events[0])
      setList(entry, 'Events', [...listOf(entry, 'Events').filter(isOther), ...events]);
  }
}
