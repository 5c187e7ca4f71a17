// Searches to suggest where the author gives none. Each leads to one of the entries that the README
// uses most, and is tried first: none is better than one that finds something else.

import { brief } from '../../library/code/brief.ts';
import { typeText } from '../../library/code/text.ts';
import {
  callOf,
  entriesOf,
  type Entry,
  isEntry,
  type Library,
  proseOf,
} from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import { summaryOf } from '../../library/prose/summary.ts';
import { asParameter, isKeyword, type Type } from '../../library/type.ts';
import { nodesOf } from '../../library/type-walk.ts';
import type { Index } from '../../search/index/load-index.ts';
import { rolesAmong } from '../../search/index/roles.ts';
import { isSmallWord, splitWords } from '../../search/index/split-words.ts';
import { usageOf } from '../../search/index/usage.ts';
import { search } from '../../search/search.ts';
import { plainText } from '../../signature/tokens.ts';

const COUNT = 4;
/** Each costs a few searches. */
const MAX_TRIED = 16;
const MAX_TYPE_LENGTH = 48;
const MAX_WORDS = 6;
/** A search by words first reads all the docs, which would slow a larger library's build. */
const MAX_ENTRIES_FOR_WORDS = 1500;

const CODE = /```[^]*?```|`[^`\n]+`/g;
const USE = /(?<![\w$])[\w$]+(?= ?\(|: )|(?<=\.)[\w$]+/g;

/** What can be called or set, by its uses in the README and then in the other docs. */
function mostUsed(library: Library): Entry[] {
  const uses = new Map<string, number>();
  for (const block of library.pages.flatMap(({ blocks }) => blocks)) {
    const code = isEntry(block) ? [] : block.prose.flatMap(({ text }) => text.match(CODE) ?? []);
    // `console.log` and `JSON.parse` are not the library's.
    const own = code.join('\n').replace(/\b(console|JSON|Math|Object|process)\.\w+/g, '');
    for (const name of own.match(USE) ?? []) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  const { mentions } = usageOf(library);
  const entries = entriesOf(library);
  const roleOf = rolesAmong(entries);
  const inReadme = ({ name }: Entry) => uses.get(baseName(name)) ?? 0;
  const inDocs = ({ name }: Entry) => mentions.get(name) ?? 0;
  const offered = entries.filter(
    (entry) =>
      entry.deprecated === undefined &&
      entry.kind !== 'constructor' &&
      /call|option/.test(roleOf(entry)),
  );
  const used = offered.filter((entry) => inReadme(entry) + inDocs(entry) > 0);
  const seen = new Set<string>();
  const isMember = ({ name }: Entry) => Number(baseName(name) !== name);
  // In a library so small, any function is worth showing.
  return (used.length < COUNT && offered.length <= MAX_TRIED ? offered : used)
    .sort((a, b) => inReadme(b) - inReadme(a) || isMember(a) - isMember(b) || inDocs(b) - inDocs(a))
    .filter(({ name }) => !seen.has(baseName(name)) && seen.add(baseName(name)));
}

/** Types that a newcomer could have written, knowing nothing of the library but its main types. */
const isPlain = (type: Type, familiar: Set<string>) =>
  nodesOf(type).every((node) => {
    if (node.kind === 'keyword') return /^(string|number|boolean|undefined|null)$/.test(node.name);
    if (node.kind === 'named') return node.target?.from !== undefined || familiar.has(node.name);
    if (node.kind === 'variable') return /^[A-Z]/.test(node.name);
    return /^(function|parameter|list|tuple|union)$/.test(node.kind);
  });

function byTypeScript(entry: Entry, familiar: Set<string>): string[] {
  if (entry.kind !== 'function') return [];
  return (entry.declarations ?? []).slice(0, 2).flatMap((declaration) => {
    const declared = callOf(declaration);
    const call = declared && brief(declared);
    if (call?.kind !== 'function') return [];
    const params = call.params.map(asParameter).filter(({ optional }) => !optional);
    const type: Type = { kind: 'function', params, result: call.result };
    const saysSomething = [...params, call.result]
      .flatMap(nodesOf)
      .some(({ kind }) => /named|list|keyword/.test(kind));
    const isCorner = params.some((param) => isKeyword(param.type, 'null', 'undefined'));
    return params.length > 0 && saysSomething && !isCorner && isPlain(type, familiar)
      ? typeText(type)
      : [];
  });
}

const byHindleyMilner = ({ signatures }: Entry): string[] =>
  signatures
    .map(({ text }) => plainText(text).replace(/^.*=> /, ''))
    .filter((text) => /->/.test(text) && !/[?*…]|\.\.\.|Any|Undefined|\(\)/.test(text));

/** The opening of its summary, if that is a short phrase which says what it does and names it. */
function byWords(entry: Entry): string[] {
  const summary = summaryOf(proseOf(entry));
  const [clause = ''] = summary.split(
    /[.,;:(]| (?:that|which|if|when|using|with|and|for|by|from|in) /,
  );
  const words = clause.trim().split(' ');
  const isPhrase =
    words.length > 1 && words.length <= MAX_WORDS && !isSmallWord(words.at(-1) ?? '');
  const isTask = !/^(Returns?|See|Used|An?|The|This|Alias|Like)$/.test(words[0] ?? '');
  const namesIt = splitWords(baseName(entry.name)).some((word) =>
    clause.toLowerCase().includes(word.slice(0, 5)),
  );
  return isPhrase && isTask && namesIt && /^[A-Za-z][a-z]*( [A-Za-z]+)+$/.test(clause.trim())
    ? [words.join(' ').toLowerCase()]
    : [];
}

export function suggestedQueries(libraries: Library[], index: Index): string[] {
  const main = libraries.filter(({ secondary }) => !secondary).slice(0, COUNT);
  const ranked = main.flatMap((library) => {
    const entries = mostUsed(library).slice(0, MAX_TRIED);
    const prose = library.pages.flatMap(({ blocks }) =>
      blocks.flatMap((block) => (isEntry(block) ? [] : block.prose)),
    );
    const familiar = new Set(prose.flatMap(({ text }) => text.match(/\b[A-Z]\w+/g) ?? []));
    return entries.map((entry, place) => ({ library, entry, place, familiar }));
  });

  const found = new Set<string>();
  let byName = 0;
  for (const { library, entry, familiar } of ranked
    .sort((a, b) => a.place - b.place)
    .slice(0, MAX_TRIED)) {
    const leadsToIt = (query: string) => {
      const [best] = search(index, query, { limit: 1 }).results;
      return best?.name === entry.name && !best.loose && !found.has(query);
    };
    const types =
      library.format === 'typescript' ? byTypeScript(entry, familiar) : byHindleyMilner(entry);
    const short = types.filter((text) => text.length <= MAX_TYPE_LENGTH).slice(0, 2);
    const telling = [
      ...short,
      ...(index.entries.length > MAX_ENTRIES_FOR_WORDS ? [] : byWords(entry)),
    ].find(leadsToIt);
    // A name teaches least about the search, so it leaves a place for something else.
    const name = baseName(entry.name);
    if (telling) found.add(telling);
    else if (byName < COUNT - 1 && name.length > 2 && leadsToIt(name)) {
      byName++;
      found.add(name);
    }
    if (found.size === COUNT) break;
  }
  return [...found];
}
