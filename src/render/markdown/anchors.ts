// The ids of a Markdown page. Each is its entry's name, in characters that every tool leaves alone.

import GithubSlugger from 'github-slugger';
import type { Nodes, Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { decoded } from '../links/local-file.ts';
import type { Dialect } from './dialects.ts';
import { ANCHOR } from './page-tree.ts';

/** The id that a node marks on the site, if it is such a mark. */
export const markOf = (node: Nodes): string | undefined =>
  node.type === 'link' && node.url.startsWith(ANCHOR)
    ? decoded(node.url.slice(ANCHOR.length))
    : undefined;

/** `Pool#idle` becomes `Pool-idle`. An underscore beside no letter could start an emphasis. */
const safeId = (id: string) =>
  id
    .replace(/(?<=.)[[\](){}"']/g, '')
    .replace(/[#:/\s]/g, '-')
    .replace(
      /[^\p{L}\p{N}._-]|^[.-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,
      (character) => `u${character.codePointAt(0)?.toString(16)}`,
    );

export interface Anchor {
  id: string;
  /** The tool gives its heading this very id. */
  isImplied: boolean;
}

/** Marks the headings that have no id. One that the tool made up might be an entry's too. */
function markHeadings(tree: Root, isWanted: (id: string) => boolean): Set<string> {
  const slugger = new GithubSlugger();
  const added = new Set<string>();
  visit(tree, 'heading', (heading) => {
    const last = heading.children.at(-1);
    const own = last && markOf(last);
    if (own !== undefined && isWanted(own)) return;
    const mark = `heading:${slugger.slug(toString(heading))}`;
    heading.children.push({ type: 'link', url: ANCHOR + encodeURIComponent(mark), children: [] });
    added.add(mark);
  });
  return added;
}

/** By the id that the site has. Only those that are wanted are kept. */
export function anchorsIn(
  tree: Root,
  dialect: Dialect,
  isWanted: (id: string) => boolean,
): Map<string, Anchor> {
  const fold = (id: string) => (dialect.foldsCase ? id.toLowerCase() : id);
  const slugger = new GithubSlugger();
  const slugs = new Map<Nodes | undefined, string>();
  if (!dialect.headingId)
    visit(tree, 'heading', (heading) => void slugs.set(heading, slugger.slug(toString(heading))));
  const added = dialect.headingId && markHeadings(tree, isWanted);
  const taken = new Set(slugs.values());
  const anchors = new Map<string, Anchor>();
  visit(tree, 'link', (node, _, parent) => {
    const mark = markOf(node);
    if (mark === undefined || anchors.has(mark) || !(isWanted(mark) || added?.has(mark))) return;
    const own = slugs.get(parent);
    let id = safeId(mark);
    for (let n = 2; fold(id) !== own && taken.has(fold(id)); n++) id = `${safeId(mark)}-${n}`;
    taken.add(fold(id));
    const isImplied = fold(id) === own;
    anchors.set(mark, { id: fold(id), isImplied });
  });
  return anchors;
}
