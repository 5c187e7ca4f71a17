// A README often explains in the reader's words what a comment does not. Prose counts for the names
// that it stands beside, and for no others: merging whole sections into the ranking gains nothing.

import { isEntry, type Library, type Section } from '../../library/model.ts';

export interface Evidence {
  /** Prose that is about the name: under its heading, in its list item, or its comment in code. */
  about: string[];
  /** Prose that has the name in it, or leads to an example that uses it. */
  beside: string[];
}

/** A name that more passages than this stand beside is in most examples, and none is about it. */
const MAX_PASSAGES = 8;
/** An example of more names than this shows no one of them. */
const MAX_NAMES = 10;
const MAX_LENGTH = 600;

const FENCED = /^ *(?:```|~~~)[^\n]*\n([^]*?)^ *(?:```|~~~)/m;
const NAME = '[A-Za-z_$][\\w$]*';
/** `queue.add(fn)`, `new Pool`, `options.retry` and `Schema#when`, at the start of a text. */
const LEADING = new RegExp(`^[\\s\`*_[]*(?:new )?[.#]?(?:${NAME}(?:\\(\\))?[.#])*(${NAME})(.?)`);
const USED = new RegExp(`\\.(${NAME})|(?<![\\w$])(${NAME})(?=\\(|\\??: )`, 'g');
const COMMENT = /(?:^|\s)(?:\/\/+|\/?\*+)\s(.*)/;

const usedIn = (code: string): string[] =>
  Array.from(code.matchAll(USED), ([, member, other]) => member ?? other ?? '');

const spansIn = (text: string): string[] =>
  (text.match(/`[^`\n]+`/g) ?? []).flatMap((span) => [
    LEADING.exec(span)?.[1] ?? '',
    ...usedIn(span),
  ]);

/** `retry` and `.peek(key)` are headings that name something, and `Custom help` is not. */
function namedBy(title: string): string[] {
  const [whole = '', name = '', next] = LEADING.exec(title) ?? [];
  const isCode = next !== ' ' || /[`.#]|[a-z][A-Z]/.test(whole);
  const others = Array.from(title.matchAll(/ \.(\w+)/g), ([, other = '']) => other);
  if (!isCode) return others;
  // A heading starts with a capital, whatever the name does.
  return [
    name,
    ...others,
    ...(name === title ? [name.charAt(0).toLowerCase() + name.slice(1)] : []),
  ];
}

class Gatherer {
  readonly found = new Map<string, Evidence>();

  section({ title, prose }: Section): void {
    const named = namedBy(title);
    const heading = named.length > 0 ? '' : title;
    // Prose and code take turns.
    const turns = prose
      .map(({ text }) => text)
      .join('\n\n')
      .split(new RegExp(FENCED, 'm'));
    this.note('about', named, turns.filter((_, i) => i % 2 === 0).join(' '));
    this.note('beside', named.length > 0 ? [] : spansIn(title), title);
    let lead = '';
    for (const [i, turn] of turns.entries()) {
      if (i % 2 === 1) this.code(turn, `${heading} ${lead}`);
      else {
        const passages = turn
          .split(/\n\s*\n|\n(?= *(?:[-*|]|\d+\.) )/)
          .filter((text) => text.trim());
        for (const passage of passages) this.passage(passage, heading);
        lead = passages.at(-1) ?? '';
      }
    }
  }

  private passage(text: string, heading: string): void {
    const item = /^\s*[-*|] +([`*_[].*)/.exec(text)?.[1];
    const subject = item && !item.includes('](#') && LEADING.exec(item)?.[1];
    if (subject) this.note('about', [subject], text);
    else this.note('beside', spansIn(text), `${heading} ${text}`);
  }

  private code(code: string, lead: string): void {
    this.note('beside', usedIn(code.replace(new RegExp(COMMENT, 'gm'), '')), lead);
    let comment = '';
    for (const line of code.split('\n')) {
      comment += ` ${COMMENT.exec(line)?.[1] ?? ''}`;
      const statement = line.replace(COMMENT, '').trim();
      if (!statement && line.trim()) continue;
      const key = /^([\w$]+)\??(?::|\(.*\{$)/.exec(statement)?.[1];
      if (key) this.note('about', [key], comment);
      else this.note('beside', usedIn(statement), comment);
      comment = '';
    }
  }

  private note(kind: keyof Evidence, names: string[], text: string): void {
    const distinct = new Set(names);
    if (!/\p{L}{3}/u.test(text) || distinct.size > MAX_NAMES) return;
    for (const name of distinct) {
      const evidence = this.found.get(name) ?? { about: [], beside: [] };
      this.found.set(name, evidence);
      evidence[kind].push(text.slice(0, MAX_LENGTH));
    }
  }
}

/** By the last part of a name, as that is all that most examples write. */
export function readmeEvidence({ pages }: Pick<Library, 'pages'>): Map<string, Evidence> {
  const gatherer = new Gatherer();
  for (const block of pages.flatMap(({ blocks }) => blocks))
    if (!isEntry(block) && block.readme) gatherer.section(block);
  for (const evidence of gatherer.found.values())
    if (evidence.beside.length > MAX_PASSAGES) evidence.beside = [];
  return gatherer.found;
}
