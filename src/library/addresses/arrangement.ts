// The order of a TypeScript page, and its division into parts where it is too large.

import type { Choices } from '../choices.ts';
import { declarationText } from '../code/text.ts';
import {
  type Block,
  commentsOf,
  type Entry,
  type EntryKind,
  isEntry,
  definesType,
  type Page,
  type Section,
} from '../model.ts';
import { baseName } from '../names.ts';

/** An entry that is nobody's member, then its members and theirs. */
export type Family = [head: Entry, ...members: Entry[]];

export interface Group {
  section: Section;
  families: Family[];
}

export interface Arrangement {
  /** The README, and the module's own comment. */
  introduction: Section[];
  groups: Group[];
}

export interface Part {
  title: string;
  /** What its address is made from. */
  name: string;
  blocks: Entry[];
}

const KIND_TITLES = new Map<EntryKind, string>([
  ['class', 'Classes'],
  ['function', 'Functions'],
  ['constant', 'Constants'],
  ['namespace', 'Namespaces'],
  ['enum', 'Enums'],
  ['interface', 'Interfaces'],
  ['type', 'Types'],
]);
const TYPEDOC_TITLES = new Map([
  ['variables', 'constants'],
  ['enumerations', 'enums'],
  ['type aliases', 'types'],
]);
const COMPONENTS = 'Components';
const OTHER = 'Other';
const UNEXPORTED = 'Not exported';
const LAST_TITLES = [COMPONENTS, ...KIND_TITLES.values(), OTHER, UNEXPORTED];
/** Beside categories, more entries than this without one are grouped by kind. */
const MAX_OTHERS = 40;

// Weights are characters of text. Pages come to at most about 0.4 of their weight when gzipped.
const MAX_PAGE_WEIGHT = 200_000;
/** A module's page is split only as it nears the budget. */
const MAX_MODULE_WEIGHT = 340_000;
/** A category is kept whole if it can be. A kind is only an alphabet, so its parts are light. */
const KIND_PART_WEIGHT = 80_000;
const OWN_PAGE_WEIGHT = 25_000;
const MARKUP_WEIGHT = 150;
const LINK_WEIGHT = 20;

export const byName: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true })
  .compare;

/** A type that is documented only because a public declaration mentions it. */
export const isUnexported = (entry: Entry): boolean =>
  definesType(entry) && !entry.imported && !entry.isGlobal && entry.owner === undefined;

const MAX_UNEXPORTED_LISTED = 20;

/** So many unexported types would crowd a list of names. Their group is then only a link. */
export const isCrowd = (families: Family[]): boolean =>
  families.length > MAX_UNEXPORTED_LISTED && families.every(([head]) => isUnexported(head));

/** Within a category, what is called comes before the types that describe it. */
const isOnlyType = ({ kind }: Entry) => Number(kind === 'interface' || kind === 'type');

/** By name, unless the author has chosen the order of the source: by file, then by line. */
export const entryOrder =
  (order: Choices['order']) =>
  (a: Entry, b: Entry): number =>
    order === 'source'
      ? byName(a.location.file, b.location.file) || a.location.line - b.location.line
      : byName(a.name, b.name);

/** Where the author has put a group. Those not named stand at `*`, or else last. */
function chosenRank(title: string, chosen: string[] = []): number {
  const titles = chosen
    .map((one) => one.toLowerCase())
    .map((one) => [one, TYPEDOC_TITLES.get(one)]);
  const places = [title.toLowerCase(), '*'].map((one) => titles.findIndex((t) => t.includes(one)));
  return places.find((place) => place >= 0) ?? chosen.length;
}

function familiesOf(entries: Entry[], order: Choices['order']): Family[] {
  const families: Family[] = [];
  const familyOf = new Map<string | undefined, Family>();
  for (const entry of entries) {
    const family = familyOf.get(entry.owner);
    if (family) family.push(entry);
    else families.push([entry]);
    familyOf.set(entry.name, family ?? (families.at(-1) as Family));
  }
  const typesLast = (a: Entry, b: Entry) => order !== 'source' && isOnlyType(a) - isOnlyType(b);
  return families.sort(([a], [b]) => typesLast(a, b) || entryOrder(order)(a, b));
}

/** By category where the docs have them, else by kind, and then by name. */
export function arrange(
  { blocks, module }: Page,
  { order, groups }: Pick<Choices, 'order' | 'groups'> = {},
): Arrangement {
  const families = familiesOf(blocks.filter(isEntry), order);
  const others = families.filter(([{ category }]) => !category).length;
  const byKind = others === families.length || (!module && others > MAX_OTHERS);
  const titled = new Map<string, Family[]>();
  for (const family of families) {
    const [{ category, kind, props }] = family;
    const title = isUnexported(family[0])
      ? UNEXPORTED
      : category || (byKind && (props ? COMPONENTS : KIND_TITLES.get(kind))) || OTHER;
    if (!titled.get(title)?.push(family)) titled.set(title, [family]);
  }
  const rank = (title: string) =>
    byKind || title === OTHER || title === UNEXPORTED ? LAST_TITLES.indexOf(title) : -1;
  return {
    introduction: blocks.filter(
      (block): block is Section =>
        !isEntry(block) && (block.readme || block.prose.length > 0 || !titled.has(block.title)),
    ),
    groups: [...titled]
      .sort(
        ([a], [b]) =>
          chosenRank(a, groups) - chosenRank(b, groups) || rank(a) - rank(b) || byName(a, b),
      )
      .map(([title, families]) => ({
        section: { kind: 'section', title, level: 2, prose: [] },
        families,
      })),
  };
}

const sum = <Item>(items: Item[] = [], measure: (item: Item) => number) =>
  items.reduce((total, item) => total + measure(item), 0);

function weightOf(block: Block): number {
  const comments = sum(
    commentsOf(block),
    ({ prose, params, returns }) =>
      sum(prose, ({ text }) => text.length) +
      sum(params, ({ description }) => description.length) +
      (returns?.description.length ?? 0),
  );
  if (!isEntry(block)) return comments;
  return (
    MARKUP_WEIGHT +
    comments +
    sum(block.declarations, (declaration) => declarationText(declaration).length) +
    sum(
      block.props,
      ({ comment }) => MARKUP_WEIGHT + sum(comment?.prose, ({ text }) => text.length),
    ) +
    sum(block.inherited, ({ label }) => LINK_WEIGHT + label.length)
  );
}

const weights = new WeakMap<Family, number>();

/** Printing is the costly part, and a family is weighed several times. */
function familyWeight(family: Family): number {
  const weight = weights.get(family) ?? sum(family, weightOf);
  weights.set(family, weight);
  return weight;
}

/** Runs of about equal weight, none much over its limit. */
function runsOf(families: Family[]): Family[][] {
  const total = sum(families, familyWeight);
  const limit = families[0]?.[0].category ? MAX_PAGE_WEIGHT : KIND_PART_WEIGHT;
  const share = total / Math.ceil(total / limit);
  const runs: Family[][] = [];
  let before = 0;
  for (const family of families) {
    if (before >= share * runs.length) runs.push([]);
    runs.at(-1)?.push(family);
    before += familyWeight(family);
  }
  return runs;
}

/** Code that says `Option.map` looks for it on the page of `Option`, and links rely on that. */
const isNamespace = (module: string, groups: Group[]) =>
  groups.some(({ families }) =>
    families.some(([{ imported }]) => imported?.access.includes(`${baseName(module)}.`)),
  );

/** None if it all fits one page. Else a part for each group, and one for each large class or type. */
export function partsOf({ introduction, groups }: Arrangement, module?: string): Part[] {
  if (module && isNamespace(module, groups)) return [];
  const weight = sum(groups, ({ families }) => sum(families, familyWeight));
  if (weight + sum(introduction, weightOf) <= (module ? MAX_MODULE_WEIGHT : MAX_PAGE_WEIGHT))
    return [];
  const standsAlone = (family: Family) =>
    family.length > 1 && familyWeight(family) > OWN_PAGE_WEIGHT;
  return groups.flatMap(({ section: { title }, families }) => [
    ...runsOf(families.filter((family) => !standsAlone(family))).map((run, _, { length }) => ({
      title: length > 1 ? `${title}: ${run[0]?.[0].name} to ${run.at(-1)?.[0].name}` : title,
      name: title.toLowerCase(),
      blocks: run.flat(),
    })),
    ...families
      .filter(standsAlone)
      .map((blocks) => ({ title: blocks[0].name, name: blocks[0].name, blocks })),
  ]);
}
