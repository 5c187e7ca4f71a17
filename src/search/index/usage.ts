// What a library's docs show of how it is used: the prefix that they write before its names (`R.`,
// `TE.`), and how often they use each entry.

import {
  type Block,
  commentsOf,
  type Entry,
  isEntry,
  type Library,
  type Page,
} from '../../library/model.ts';
import { baseName } from '../../library/names.ts';

export interface Usage {
  /** For each entry's name, how many other entries and sections have it in their code or links. */
  mentions: Map<string, number>;
  prefixes: Map<Page, string>;
}

interface Tally {
  entry: Entry;
  count: number;
  /** A block counts once, by however many names it mentions the entry. */
  latest: Block;
}

const CODE = /```[^]*?```|`[^`\n]+`|\{@link [^}]+\}/g;
const NAME = /(?<![\w$])([\w$]*[.#])?([A-Za-z_$][\w$]*)(?![\w$]|\.\w+\.)/g;

/** Names with what stands straight before them: `map`, `R.map`, and `.map` after a call. */
function namesIn(block: Block): Set<string> {
  const code = commentsOf(block).flatMap(({ prose, see = [] }) => [
    ...prose.flatMap(({ text }) => text.match(CODE) ?? []),
    ...see.map(({ text }) => text),
  ]);
  return new Set(code.join('\n').match(NAME));
}

const qualifierOf = (name: string) => name.slice(0, -baseName(name).length).slice(0, -1);

/** The prefix that most of a page's entries are called by in their own docs. */
function prefixOf(page: Page, names: Map<Block, Set<string>>): string | undefined {
  const votes = new Map<string, number>();
  for (const entry of page.blocks.filter(isEntry)) {
    if (entry.name.includes('#')) continue;
    const base = baseName(entry.name);
    for (const name of names.get(entry) ?? []) {
      if (!name.endsWith(base) || baseName(name) !== base) continue;
      votes.set(qualifierOf(name), (votes.get(qualifierOf(name)) ?? 0) + 1);
    }
  }
  const unprefixed = votes.get('') ?? 0;
  votes.delete('');
  const [prefix, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  return count * 4 > unprefixed ? prefix : undefined;
}

export function usageOf({ pages }: Pick<Library, 'pages'>): Usage {
  const names = new Map(pages.flatMap(({ blocks }) => blocks.map((b) => [b, namesIn(b)] as const)));
  const prefixes = new Map<Page, string>();
  const tallies: Tally[] = [];
  const byName = new Map<string, Tally[]>();
  const knowAs = (name: string, tally: Tally) => {
    if (!byName.get(name)?.push(tally)) byName.set(name, [tally]);
  };
  for (const page of pages) {
    const prefix = prefixOf(page, names);
    if (prefix) prefixes.set(page, prefix);
    for (const entry of page.blocks.filter(isEntry)) {
      const base = baseName(entry.name);
      const tally = { entry, count: 0, latest: entry };
      tallies.push(tally);
      knowAs(entry.name, tally);
      if (entry.name.includes('#')) knowAs(`.${base}`, tally);
      else if (prefix) knowAs(`${prefix}.${base}`, tally);
    }
  }

  for (const { module, blocks } of pages) {
    const meantBy = (name: string) =>
      byName.get(name) ??
      byName.get(/[.#]/.test(name) ? `.${baseName(name)}` : `${module}.${name}`) ??
      [];
    for (const block of blocks) {
      for (const name of names.get(block) ?? []) {
        for (const tally of meantBy(name)) {
          if (tally.entry !== block && tally.latest !== block) tally.count++;
          tally.latest = block;
        }
      }
    }
  }
  const mentions = new Map<string, number>();
  for (const { entry, count } of tallies)
    if (count > 0) mentions.set(entry.name, (mentions.get(entry.name) ?? 0) + count);
  return { mentions, prefixes };
}
