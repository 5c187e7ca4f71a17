// The page of what changed between two versions.

import { type Change, CHANGE_KINDS } from '../../diff/change.ts';
import { excerptOf, type Line } from '../../diff/explain/excerpt.ts';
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

const SECTIONS = [...CHANGE_KINDS, 'unproven', 'unstable'] as const;
const NOTES: Partial<Record<(typeof SECTIONS)[number], string>> = {
  unproven: 'These were shown neither to break nor to be harmless.',
  unstable: 'These are marked alpha, beta or experimental, and may change freely.',
};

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

  // An entry may have changed in two ways of one kind.
  const anchors = new Set<string>();
  function anchorOf(change: Change): string {
    let anchor = changeAnchor(change);
    for (let n = 2; anchors.has(anchor); n++) anchor = `${changeAnchor(change)}:${n}`;
    anchors.add(anchor);
    return anchor;
  }

  function changeView(change: Change): ChangeView {
    const { name, formerName = name, breaking, stability, explanation, parts } = change;
    const side = (isOld: boolean, html: string) => ({
      version: isOld ? from : to,
      href: url(isOld ? older.get(formerName) : newer.get(name)),
      html,
      isOld,
    });
    const sidesOf = (lines: Line[]) =>
      (['-', '+'] as const).flatMap((sign) => {
        const own = lines.filter((line) => line.sign === sign);
        const html = own.map(({ text, marks }) =>
          marked(text, marks, sign === '-' ? 'del' : 'ins'),
        );
        return own.length > 0 ? side(sign === '-', html.join('\n')) : [];
      });
    // A deprecation shows the entry as it is now.
    const shown =
      change.change === 'deprecated'
        ? { ...change, change: 'added' as const, before: null }
        : change;
    return {
      anchor: anchorOf(change),
      name,
      breaking,
      stability,
      explanationHtml: escapeHtml(explanation).replace(/`([^`]+)`/g, '<code>$1</code>'),
      parts: (parts ?? [undefined]).map((part) => ({
        path: part?.path,
        sides: sidesOf(excerptOf({ ...shown, parts: part && [part] })),
      })),
    };
  }

  let room = ROOM;
  const sectionOf = (change: Change) =>
    change.stability ? 'unstable' : change.unproven ? 'unproven' : change.change;
  const changes = SECTIONS.flatMap((section): ChangeGroup[] => {
    const all = step.changes.filter((change) => sectionOf(change) === section);
    const shown = all.filter((change) => {
      const length = excerptOf(change).reduce((sum, { text }) => sum + text.length, 0);
      room -= MARKUP_LENGTH + change.explanation.length + length;
      return room >= 0;
    });
    const views = shown.map(changeView);
    const others = all.slice(shown.length).map((change) => ({
      label: change.name,
      anchor: anchorOf(change),
      href: url(newer.get(change.name) ?? older.get(change.name)),
    }));
    const group = {
      title: capitalised(section),
      anchor: `section:${section}`,
      note: NOTES[section],
      others,
    };
    return all.length > 0 ? [{ ...group, changes: views }] : [];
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
