import { baseName } from '../../library/names.ts';
import { SchemeDecoder } from '../../signature/encode.ts';
import type { Term } from '../../signature/term.ts';
import { type Candidate, toCandidate } from '../match/candidate.ts';
import { type Card, type Group, INDEX_VERSION, type IndexData } from './index-data.ts';
import { Knowledge } from '../match/knowledge.ts';
import type { Scan } from '../prefilter/prefilter.ts';

export interface IndexedEntry {
  readonly id: number;
  readonly name: string;
  readonly lowerName: string;
  readonly baseLength: number;
  readonly group: Group;
  readonly secondary: boolean;
  /** It is reached through a value: `Pool#busy`. */
  readonly member: boolean;
  readonly commonness: number;
  deprecated: boolean;
  anchor: string;
  knownAs: string[] | undefined;
  card: Card | undefined;
  words: string | undefined;
  readonly parameters: string | undefined;
}

/** A distinct type, matched once for all the entries that have it. */
export interface IndexedType extends Candidate {
  readonly entries: IndexedEntry[];
}

export interface Index {
  readonly entries: readonly IndexedEntry[];
  readonly types: readonly IndexedType[];
  readonly knowledge: Knowledge;
  /** The spellings that any signature uses. */
  readonly spellings: number;
  /** Its main libraries are all written in TypeScript. */
  readonly isTypeScript: boolean;
  /** Without the prefilter every type is unified, which gives the same results more slowly. */
  scan?: Scan<IndexedType>;
}

/** As `loadIndex`, but with no prefilter: a page's first search of a small index does without. */
export function decodeIndex(shards: IndexData[]): Index {
  if (shards.some((shard) => shard.version !== INDEX_VERSION)) {
    throw new Error('This search index is from another version of sigdoc. Build it again.');
  }
  const knowledge = new Knowledge({
    aliases: shards.flatMap(({ facts }) => facts.aliases),
    instances: shards.flatMap(({ facts }) => facts.instances),
    wider: shards.flatMap(({ facts }) => facts.wider),
    supertypes: shards.flatMap(({ facts }) => facts.supertypes ?? []),
    instanceValues: shards.flatMap(({ facts }) => facts.instanceValues ?? []),
  });
  const decoder = new SchemeDecoder();
  const entries: IndexedEntry[] = [];
  const types: IndexedType[] = [];
  let allSpellings = 0;

  function decodeType(key: string, first: IndexedEntry): IndexedType {
    const space = key.indexOf(' ');
    const spellings = parseInt(key.slice(0, space), 36);
    const scheme = decoder.scheme(key.slice(space + 2));
    const candidate = toCandidate(scheme, key[space + 1] === 'm', spellings, knowledge);
    allSpellings |= spellings;
    return Object.assign(candidate, { entries: [first] });
  }

  for (const shard of shards) {
    const first = entries.length;
    const firstType = types.length;
    for (const group of shard.groups) {
      const secondary = shard.secondary.includes(group.library);
      for (let i = 0; i < group.count; i++) {
        const position = entries.length - first;
        const name = shard.names[position] ?? '';
        const entry: IndexedEntry = {
          id: entries.length,
          name,
          lowerName: name.toLowerCase(),
          baseLength: baseName(name).length,
          commonness: shard.commonness[position] ?? 0,
          group,
          secondary,
          member: name.includes('#'),
          deprecated: false,
          anchor: name,
          knownAs: undefined,
          card: shard.cards[position],
          words: shard.words?.[position],
          parameters: shard.parameters?.[position],
        };
        entries.push(entry);
        for (const back of shard.typesOfEntries[position] ?? []) {
          if (back > 0) types.at(-back)?.entries.push(entry);
          else types.push(decodeType(shard.types[types.length - firstType] ?? '', entry));
        }
      }
    }
    const change = (id: number, apply: (entry: IndexedEntry) => void) => {
      const entry = entries[first + id];
      if (entry) apply(entry);
    };
    for (const id of shard.deprecated) change(id, (entry) => (entry.deprecated = true));
    for (const [id, anchor] of shard.anchors) change(id, (entry) => (entry.anchor = anchor));
    for (const [id, name] of shard.knownAs)
      change(id, (entry) => (entry.knownAs ??= []).push(name));
  }
  const parts = new Set<Term>();
  for (const { params, result } of types) {
    for (const param of params) parts.add(param);
    parts.add(result);
  }
  for (const part of parts) knowledge.learn(part);
  return {
    entries,
    types,
    knowledge,
    spellings: allSpellings,
    isTypeScript: !!shards[0]?.isTypeScript,
  };
}
