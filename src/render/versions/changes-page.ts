// The page of what changed between two versions.

import { type Change, CHANGE_KINDS } from '../../diff/change.ts';
import { capitalised, fragmentFor } from '../../library/names.ts';
import type { Span } from '../../library/type.ts';
import { escapeHtml } from '../html.ts';
import type { Links } from '../links/links.ts';
import type { LibraryView, PageView } from '../views.ts';
import { addressesOf, changeAnchor, type Step, versionOf } from './history.ts';
import type { ChangeGroup, ChangeView } from './views.ts';

/** Characters of types and explanations. The gravest changes come first; the rest are named. */
const ROOM = 400_000;
const MARKUP_LENGTH = 200;
const MAX_IN_CONTENTS = 600;

function marked(text: string, marks: Span[], tag: 'del' | 'ins'): string {
  const pieces = marks.map(
    ({ start, end }, i) =>
      `${escapeHtml(text.slice(marks[i - 1]?.end ?? 0, start))}<${tag}>${escapeHtml(text.slice(start, end))}</${tag}>`,
  );
  return pieces.join('') + escapeHtml(text.slice(marks.at(-1)?.end ?? 0));
}

export function changesPage(step: Step, library: LibraryView, links: Links): PageView {
  const [from, to] = [versionOf(step.older), versionOf(step.newer)];
  const [older, newer] = [addressesOf(step.older), addressesOf(step.newer)];
  const url = (address?: string) => address && links.url('') + address;

  function changeView(change: Change): ChangeView {
    const { name, breaking, explanation, before, after, marks } = change;
    const sides = [
      { version: from, text: before, spans: marks.before, addresses: older, isOld: true },
      { version: to, text: after, spans: marks.after, addresses: newer, isOld: false },
    ];
    return {
      anchor: changeAnchor(change),
      name,
      breaking,
      explanationHtml: escapeHtml(explanation).replace(/`([^`]+)`/g, '<code>$1</code>'),
      sides: sides
        .filter(({ text, isOld }) => text !== null && !(isOld && before === after))
        .map(({ version, text, spans, addresses, isOld }) => ({
          version,
          href: url(addresses.get(name)),
          html: marked(text ?? '', spans, isOld ? 'del' : 'ins'),
          isOld,
        })),
    };
  }

  let room = ROOM;
  const changes = CHANGE_KINDS.flatMap((kind): ChangeGroup[] => {
    const all = step.changes.filter(({ change }) => change === kind);
    const shown = all.filter(({ before, after, explanation }) => {
      room -= MARKUP_LENGTH + explanation.length + (before?.length ?? 0) + (after?.length ?? 0);
      return room >= 0;
    });
    const others = all.slice(shown.length).map((change) => ({
      label: change.name,
      anchor: changeAnchor(change),
      href: url(newer.get(change.name) ?? older.get(change.name)),
    }));
    const group = { title: capitalised(kind), anchor: `section:${kind}`, others };
    return all.length > 0 ? [{ ...group, changes: shown.map(changeView) }] : [];
  });

  const { length } = step.changes;
  const breaking = step.changes.filter(({ breaking }) => breaking).length;
  const count = `${length} ${length === 1 ? 'change' : 'changes'}`;
  return {
    path: step.path,
    title: `Changes from ${from} to ${to}`,
    description: `${length > 0 ? `${count} to names and types, ${breaking || 'none'} of them breaking` : 'No name or type changed'}. Behaviour is not compared.`,
    library,
    up: { label: 'Reference', href: library.href },
    contents: changes.map(({ title, anchor, changes }) => ({
      label: title,
      href: fragmentFor(anchor),
      level: 2,
      open: true,
      children: (length > MAX_IN_CONTENTS ? [] : changes).map(({ name, anchor }) => ({
        label: name,
        href: fragmentFor(anchor),
      })),
    })),
    blocks: [],
    glance: [],
    groups: [],
    changes,
  };
}
