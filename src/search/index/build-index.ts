import type { Line, TypeFacts } from '../../library/model.ts';
import type { Alias, Signature } from '../../library/type.ts';
import { aliasTable, parseAlias } from '../../signature/aliases.ts';
import { treesOf } from '../../signature/lines.ts';
import { tryParseSignature } from '../../signature/parse.ts';
import { SignatureError } from '../../signature/token-stream.ts';
import { baseName } from '../../library/names.ts';
import { instanceShownBy } from '../../signature/type-classes.ts';
import { encodeScheme } from '../../signature/encode.ts';
import { formsOf, sharedAliases } from '../match/forms.ts';
import { type Described, packWords, type Placed } from './entry-words.ts';
import { INDEX_VERSION, type IndexData, type Written } from './index-data.ts';

/** Something to find. */
export interface IndexEntry extends Described {
  name: string;
  /** Types without `name ::`. An entry with none that can be read is still found by name. */
  signatures: string[];
  library?: string;
  /** The result's `url` is this, `#`, and the anchor. */
  page?: string;
  /** Defaults to the name. */
  anchor?: string;
  /** Definitions such as `Idx = String | Int` that hold for these signatures. */
  aliases?: string[];
  /** Other names to find it by. */
  knownAs?: string[];
  deprecated?: boolean;
  /** What code writes before the name, such as `R` for `R.map`. */
  prefix?: string;
  /** How often the docs use it. Of two entries that match alike, the more used is first. */
  mentions?: number;
}

export interface IndexOptions extends Partial<TypeFacts> {
  /** Libraries whose results rank behind the others'. */
  secondary?: string[];
}

/** The tree is what is searched, and the text what is stored and shown. */
type Parsed<Tree> = Pick<Line<Tree>, 'text' | 'tree'>;

export interface ParsedEntry extends Omit<IndexEntry, 'signatures' | 'aliases'>, Placed {
  signatures: Parsed<Signature>[];
  aliases?: Parsed<Alias>[];
  written?: Written[];
}

const parsed = <Tree>(text: string, tree: Tree | SignatureError): Parsed<Tree> =>
  tree instanceof SignatureError ? { text } : { text, tree };

export const parsedAlias = (text: string): Parsed<Alias> => parsed(text, parseAlias(text));

const textsOf = (lines: { text: string }[]) => lines.map(({ text }) => text);

const digits = (count = 0) => 32 - Math.clz32(count);

/** One mention is no evidence of use: comments link to their siblings. */
const beyondOne = (mentions = 0) => Math.max(0, mentions - 1);

/**
 * How many modules and libraries have the name, and how often the docs use the entry. A secondary
 * library is counted alone, so that it changes nothing about the others' order.
 */
function commonnessOf(entries: ParsedEntry[], secondary: string[]): number[] {
  const keys = entries.map(
    ({ name, library = '' }) => `${secondary.indexOf(library)} ${baseName(name)}`,
  );
  const counts = new Map<string, number>();
  keys.forEach((key, i) => {
    if (!entries[i]?.name.includes('#')) counts.set(key, (counts.get(key) ?? 0) + 1);
  });
  // `fantasy-land/of` is for libraries to call, not people.
  return keys.map((key, i) =>
    entries[i]?.name.includes('/')
      ? 0
      : digits(counts.get(key)) + digits(beyondOne(entries[i]?.mentions)),
  );
}

/** Parses every signature, and returns JSON for `loadIndex`. */
export function buildIndex(entries: Iterable<IndexEntry>, options: IndexOptions = {}): IndexData {
  const known = new Map<string, Parsed<Signature>>();
  const signatureOf = (text: string) =>
    known.get(text) ?? known.set(text, parsed(text, tryParseSignature(text))).get(text) ?? [];
  const all = Array.from(entries, (entry) => ({
    ...entry,
    signatures: entry.signatures.flatMap(signatureOf),
    aliases: entry.aliases?.map(parsedAlias),
  }));
  return indexEntries(all, options.aliases?.map(parsedAlias) ?? [], options);
}

export function indexEntries(
  all: ParsedEntry[],
  declared: Parsed<Alias>[],
  { instances = [], wider = [], secondary = [] }: Omit<IndexOptions, 'aliases'>,
): IndexData {
  const aliases = [...declared, ...all.flatMap((entry) => entry.aliases ?? [])];
  const data: IndexData = {
    version: INDEX_VERSION,
    groups: [],
    secondary,
    names: [],
    commonness: commonnessOf(all, secondary),
    typesOfEntries: [],
    types: [],
    deprecated: [],
    anchors: [],
    knownAs: [],
    facts: { aliases: [...new Set(textsOf(aliases))], instances: [...instances], wider },
    cards: [],
    words: all.map(packWords),
  };
  const shared = sharedAliases(treesOf(aliases));
  const keysOfText = new Map<string, string[]>();
  const typeIds = new Map<string, number>();

  function keysOf({ text, tree }: Parsed<Signature>, ownAliases?: Parsed<Alias>[]): string[] {
    if (!tree) return [];
    let keys = ownAliases ? undefined : keysOfText.get(text);
    keys ??= formsOf(tree, ownAliases && aliasTable(treesOf(ownAliases)), shared).map(
      (form) => `${form.spellings.toString(36)} ${form.isMethod ? 'm' : 'f'}${encodeScheme(form)}`,
    );
    if (!ownAliases) keysOfText.set(text, keys);
    return keys;
  }

  function referenceTo(key: string): number {
    const known = typeIds.get(key);
    if (known !== undefined) return data.types.length - known;
    typeIds.set(key, data.types.push(key) - 1);
    return 0;
  }

  for (const [id, entry] of all.entries()) {
    const { name, signatures, library = '', page = '', prefix, summary = '' } = entry;
    const ownAliases = entry.aliases?.length ? entry.aliases : undefined;
    const group = data.groups.at(-1);
    if (group?.library === library && group.page === page && group.prefix === prefix) group.count++;
    else data.groups.push({ library, page, count: 1, ...(prefix && { prefix }) });

    data.names.push(name);
    const texts = textsOf(signatures);
    const aliasTexts = ownAliases ? textsOf(ownAliases) : null;
    if (entry.written?.length) data.cards.push([summary, texts, aliasTexts, entry.written]);
    else data.cards.push(aliasTexts ? [summary, texts, aliasTexts] : [summary, texts]);
    const keys = new Set(signatures.flatMap((line) => keysOf(line, ownAliases)));
    data.typesOfEntries.push(Array.from(keys, referenceTo));
    if (entry.deprecated) data.deprecated.push(id);
    if (entry.anchor && entry.anchor !== name) data.anchors.push([id, entry.anchor]);
    for (const other of entry.knownAs ?? []) data.knownAs.push([id, other]);
    const instance = instanceShownBy(name);
    if (instance) data.facts.instances.push(instance);
  }
  return data;
}
