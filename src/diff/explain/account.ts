// How the change of one entry is told. Short declarations are shown whole, with marks; others by
// the parts that differ.

import { spanOfModifier } from '../../library/code/text.ts';
import type { Entry, Modifier } from '../../library/model.ts';
import type { Span } from '../../library/type.ts';
import type { Change } from '../change.ts';
import type { Release } from '../release.ts';
import type { Rules } from '../types/fits.ts';
import { type Type, UNKNOWN, type Variable } from '../types/type.ts';
import { both, type Pair } from '../version.ts';
import { Differences } from './differences.ts';
import { Parts, sentenceOf } from './parts.ts';

const MAX_SENTENCES = 4;
const MAX_WHOLE = 300;

function merged(spans: Span[]): Span[] {
  const all: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = all.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else all.push({ start, end });
  }
  return all;
}

export class Account {
  private readonly entries: Pair<Entry>;
  private readonly releases: Pair<Release>;
  private readonly rules: Rules;
  private readonly sentences: string[] = [];
  private readonly modifiers: Modifier[] = [];
  private readonly parts = new Parts();
  /** They are dear, and not needed where the parts are shown. */
  private readonly whole: ((differences: Differences) => void)[] = [];
  private isReordered = false;

  constructor(entries: Pair<Entry>, releases: Pair<Release>, rules: Rules) {
    this.entries = entries;
    this.releases = releases;
    this.rules = rules;
  }

  /** `texts` are for what the declarations do not show. */
  note(sentence: string, texts?: Pair<string>): void {
    this.sentences.push(sentence);
    if (!texts) return;
    this.parts.add([], texts);
    this.parts.isHidden = true;
  }

  /** On whichever side has it. */
  mark(modifier: Modifier): void {
    this.modifiers.push(modifier);
  }

  ofVariables([from, to]: Pair<Variable[]>): void {
    const head = (variables: Variable[]): Type => ({ kind: 'generic', variables, body: UNKNOWN });
    this.parts.between(head(from), head(to));
    const length = Math.max(from.length, to.length);
    this.whole.push((one) => one.ofVariables(Array.from({ length }, (_, i) => [from[i], to[i]])));
  }

  ofTypes(types: Pair<Type>, role: 'type' | 'value' | 'reordered'): void {
    this.isReordered ||= role === 'reordered';
    if (this.rules.isTypeScript) this.parts.between(...types);
    this.whole.push((one) =>
      role === 'type' ? one.ofTypes(...types, '') : one.ofValues(...types),
    );
  }

  ofSetters(types: Pair<Type>): void {
    this.parts.between(...types, ['setter']);
    this.parts.isHidden = true;
  }

  told(): Pick<Change, 'before' | 'after' | 'marks' | 'parts' | 'explanation'> {
    const { parts, rules } = this;
    let [before, after] = both(this.entries, (entry, side) =>
      this.releases[side].linesOf(entry).join('\n'),
    );
    const differences = new Differences({ before, after }, rules);
    const isShort = Math.max(before.length, after.length) <= MAX_WHOLE && before !== after;
    const isWhole = !rules.isTypeScript || this.isReordered || (isShort && !parts.isHidden);
    if (isWhole) for (const tell of this.whole) tell(differences);
    if (!isWhole && parts.found.length === 0)
      parts.add(
        [],
        [before, after].map((text) => text.replace(/\s+/g, ' ')),
      );
    const isByParts = parts.found.length > 0 && (!isWhole || differences.isVague);
    const { marks } = isByParts ? parts : differences;
    for (const modifier of rules.isTypeScript ? this.modifiers : [])
      both(this.entries, ({ declarations }, side) => {
        const first = declarations?.[0];
        const span = first && spanOfModifier(first, modifier);
        if (span) marks[side ? 'after' : 'before'].push(span);
      });
    if (before === after && isByParts) {
      const lines = (side: 'before' | 'after') =>
        parts.found.map(
          (part) => `\n// ${part.path && `${part.path}: `}${part[side] ?? 'nothing'}`,
        );
      [before, after] = [before + lines('before').join(''), after + lines('after').join('')];
    }
    const typed = isByParts
      ? (this.whole.length > 0 ? parts.found.slice(0, 2) : []).map(sentenceOf)
      : differences.sentences;
    const sentences = [...new Set([...this.sentences, ...typed])];
    const words =
      sentences.length > MAX_SENTENCES
        ? [...sentences.slice(0, MAX_SENTENCES - 1), 'More is marked.']
        : sentences;
    return {
      before,
      after,
      marks: { before: merged(marks.before), after: merged(marks.after) },
      ...(isByParts && { parts: parts.found }),
      explanation: words.join(' ') || 'Its declaration differs.',
    };
  }
}
