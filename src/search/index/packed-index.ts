// A large index as a site sends it. gzip finds only repeats that are exact and near each other, so
// those that it would miss are taken out first. Unpacked, it is the `IndexData` that it was.

import { baseName } from '../../library/names.ts';
import type { IndexData } from './index-data.ts';

/** JSON in which each character past ASCII stands for a word. */
export type PackedIndex = [words: string, text: string];

interface Columns extends Omit<IndexData, 'knownAs' | 'commonness' | 'typesOfEntries'> {
  /** A character for each entry. */
  commonness: string;
  /** Numbers divided by spaces, and entries by commas. */
  typesOfEntries: string;
  /** For each entry: `+` and what stands before its own name, or `=` and a whole name. */
  knownAs: string[][];
}

/** A word of a name, or what stands between two strings, with the marks that start a type. */
const WORD = /[A-Z]?[a-z]{2,}|","(?:\w+ [fm];)?/g;
const NOT_ASCII = /[\u0080-\uffff]/g;
const FIRST_CODE = 0x80;
/** The codes that UTF-8 writes in two bytes. */
const SHORT_CODES = 0x800 - FIRST_CODE;
/** Keeps codes below the surrogates. */
const MAX_WORDS = 50_000;
const MIN_USES = 3;

/** What the next name is likely to start with. One digit picks among these. */
class Starts {
  options = [''];
  #recent: string[] = [];

  follow(name: string): string {
    const base = baseName(name);
    const qualifier = name.slice(0, name.length - base.length);
    this.#recent = [qualifier, ...this.#recent.filter((known) => known !== qualifier)].slice(0, 7);
    this.options = ['', ...this.#recent, `${base}#`, `${name}.`].reverse();
    return name;
  }
}

function packNames(names: string[]): string[] {
  const starts = new Starts();
  return names.map((name) => {
    const lengths = starts.options.map((start) => (name.startsWith(start) ? start.length : -1));
    const longest = Math.max(...lengths);
    return lengths.indexOf(longest) + starts.follow(name).slice(longest);
  });
}

function unpackNames(packed: string[]): string[] {
  const starts = new Starts();
  return packed.map((name) => starts.follow(starts.options[Number(name[0])] + name.slice(1)));
}

/** The brackets that end a parameter or a result say nothing. */
const leftOpen = (type: string) => type.replace(/\)+(?=;|$)/g, '');

const closed = (type: string) =>
  type.replace(
    /[^;]+/g,
    (part) => part + ')'.repeat(part.split('(').length - part.split(')').length),
  );

const ZERO = '0'.charCodeAt(0);

function withWordsCoded(json: string): PackedIndex {
  const escape = (mark: string) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = json.replace(NOT_ASCII, escape);
  const uses = new Map<string, number>();
  for (const word of ascii.match(WORD) ?? []) uses.set(word, (uses.get(word) ?? 0) + 1);
  const common = [...uses]
    .filter(([, count]) => count >= MIN_USES)
    .sort((a, b) => b[1] - a[1])
    .map(([word]) => word);
  const words = [common.slice(0, SHORT_CODES), common.slice(SHORT_CODES, MAX_WORDS)].flatMap(
    (some) => some.sort(),
  );
  const codes = new Map(words.map((word, i) => [word, String.fromCharCode(FIRST_CODE + i)]));
  return [words.join('|'), ascii.replace(WORD, (word) => codes.get(word) ?? word)];
}

export function packIndex(data: IndexData): PackedIndex {
  const knownAs = data.names.map((): string[] => []);
  for (const [id, other] of data.knownAs) {
    const name = data.names[id];
    knownAs[id]?.push(
      name && other.endsWith(name) ? `+${other.slice(0, -name.length)}` : `=${other}`,
    );
  }
  const columns: Columns = {
    ...data,
    names: packNames(data.names),
    commonness: data.commonness.map((digits) => String.fromCharCode(ZERO + digits)).join(''),
    typesOfEntries: data.typesOfEntries.map((types) => types.join(' ')).join(),
    types: data.types.map(leftOpen),
    knownAs,
  };
  return withWordsCoded(JSON.stringify(columns));
}

export function unpackIndex([dictionary, text]: PackedIndex): IndexData {
  const words = dictionary.split('|');
  const json = text.replace(NOT_ASCII, (code) => words[code.charCodeAt(0) - FIRST_CODE] ?? '');
  const columns = JSON.parse(json) as Columns;
  const names = unpackNames(columns.names);
  const knownAs = names.flatMap((name, id) =>
    (columns.knownAs[id] ?? []).map((other): [number, string] => [
      id,
      other.slice(1) + (other[0] === '+' ? name : ''),
    ]),
  );
  const references = columns.typesOfEntries.split(',');
  return {
    ...columns,
    names,
    commonness: Array.from(columns.commonness, (mark) => mark.charCodeAt(0) - ZERO),
    typesOfEntries: names.map((_, id) => references[id]?.match(/\d+/g)?.map(Number) ?? []),
    types: columns.types.map(closed),
    knownAs,
  };
}
