// Says in a few words why a function matched, and which of its parts answer the query's.

import { asTypeScript } from '../../signature/as-typescript.ts';
import { normalize } from '../../signature/normalize.ts';
import { denormalize } from '../../signature/denormalize.ts';
import { printType } from '../../signature/print.ts';
import { spellingBit } from '../../signature/spellings.ts';
import type { Span } from '../../library/type.ts';
import {
  ARROW,
  HOLE,
  isBareVariable,
  NULLABLE,
  OPTIONAL,
  REST,
  type Term,
  term,
  UNION,
} from '../../signature/term.ts';
import { isOptional } from '../match/candidate.ts';
import type { EntryMatch } from '../rank/match-entry.ts';
import { NO_PART, type Trace } from '../match/matcher.ts';
import { EXTRA, GENERAL, OPTIONAL_RESULT, REORDERED, SPECIFIC, UNUSED } from '../match/rules.ts';

/** A stretch of text that belongs to the query's part number `part`, counted from 1. */
export interface Mark extends Span {
  part: number;
}

const listOf = (items: string[]) =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1) ?? ''}` : items.join('');

const withArticle = (noun: string) => `${/^[AEIOU]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** Parts that share a stretch of text, as an expanded alias's do, are marked once. */
export function marksAt(spans: (Span | undefined)[]): Mark[] {
  const marks: Mark[] = [];
  spans.forEach((span, i) => {
    if (span && !marks.some(({ start, end }) => start < span.end && span.start < end)) {
      marks.push({ start: span.start, end: span.end, part: i + 1 });
    }
  });
  return marks.sort((a, b) => a.start - b.start);
}

/** Where each part of the form that matched stands in the declaration. An alias's parts share a place. */
function writtenSpans({ written, tree, form }: EntryMatch): (Span | undefined)[] {
  if (!written) return [];
  const { spans } = normalize(tree);
  return form.spans.map((span) => {
    const part = spans.findIndex(
      (own) => span && own && own.start <= span.start && span.end <= own.end,
    );
    const [start = 0, end = 0] = written.slice(3 + part * 2) as number[];
    return part >= 0 && end > 0 ? { start, end } : undefined;
  });
}

class Explainer {
  readonly #match: EntryMatch;
  readonly #trace: Trace;
  readonly writtenSpans: (Span | undefined)[];

  constructor(match: EntryMatch, trace: Trace) {
    this.#match = match;
    this.#trace = trace;
    this.writtenSpans = writtenSpans(match);
  }

  reasons(): string[] {
    const { mode, rules } = this.#match;
    const reasons = [
      ...(mode === 'function' ? [] : [this.#role()]),
      ...(rules & REORDERED ? [this.#order()] : []),
      ...(rules & GENERAL ? [this.#generality()] : []),
      ...this.#nearTypes(),
      ...(mode === 'function' && rules & EXTRA ? [this.#extraArguments()] : []),
      ...(rules & OPTIONAL_RESULT ? [this.#optionality()] : []),
      ...(rules & SPECIFIC ? [this.#specificity()] : []),
      ...(rules & UNUSED ? [this.#unusedArgument()] : []),
      ...this.#trace.assumed.map((c) => `if ${c.subject.head} is ${withArticle(c.className)}`),
    ];
    if (reasons.length > 0) return [...new Set(reasons)];
    const { params, result } = this.#match.asked;
    return [
      [...params, result].some(({ head }) => head === HOLE) ? 'fits the blanks' : 'same type',
    ];
  }

  readonly #show = (t: Term): string => {
    const { form, asked, written } = this.#match;
    const text = (written ? asTypeScript : printType)(
      denormalize(t, (v) => (v < 0 ? asked.variables[~v] : form.variables[v]) ?? '_'),
    );
    // A normal tree does not say which of the two may be missing, but the spellings do.
    const spelt = form.spellings | asked.spellings;
    return spelt & spellingBit('Undefined') || !(spelt & spellingBit('Null'))
      ? text
      : text.replaceAll('| undefined', '| null');
  };

  /** A part of the function, in its author's own words. */
  #written(part: number): string {
    const { form, signature, written } = this.#match;
    const span = (written ? this.writtenSpans : form.spans)[part];
    return span
      ? (written?.[0] ?? signature).slice(span.start, span.end)
      : this.#show(form.params[part] ?? form.result);
  }

  #role(): string {
    const { form, mode } = this.#match;
    const [part = 0] = this.#trace.answers;
    if (mode === 'receiver') return `a method of ${this.#written(part)}`;
    const verb = form.params.length === 0 ? 'is' : part < form.params.length ? 'takes' : 'returns';
    return `${verb} ${this.#noun(part)}`;
  }

  #noun(part: number): string {
    const { form } = this.#match;
    const written = this.#written(part);
    if (this.#match.written) return written;
    const name = /^\(?(\p{Lu}[\p{L}\p{N}]+)/u.exec(written)?.[1];
    const { head } = form.params[part] ?? form.result;
    if (head === ARROW) return `a function ${written}`;
    return name && head !== UNION && head !== NULLABLE
      ? withArticle(name)
      : `a value of type ${written}`;
  }

  #order(): string {
    const answers = this.#trace.answers
      .slice(0, this.#match.asked.params.length)
      .filter((slot) => slot !== NO_PART);
    if (answers.every((slot, i) => slot >= (answers[i - 1] ?? 0))) {
      const underHole = this.#match.asked.result.head === HOLE;
      return underHole ? 'takes other arguments first' : 'callback’s arguments swapped';
    }
    // TypeScript writes a method's receiver first, as the reader did.
    const { form, written } = this.#match;
    const receiver = form.params.length - 1;
    if (
      written &&
      form.isMethod &&
      answers[0] === receiver &&
      answers.slice(1).every((slot, i) => slot === i)
    )
      return `a method of ${this.#written(receiver)}`;
    return answers.length === 2 ? 'arguments swapped' : 'arguments in another order';
  }

  #equations(ofQuery: boolean): string[] {
    const bindings = [...this.#trace.bindings].filter(([v]) => v < 0 === ofQuery);
    const isRenaming = (value: Term) =>
      !ofQuery &&
      isBareVariable(value) &&
      bindings.filter(([, other]) => other.head === value.head && isBareVariable(other)).length ===
        1;
    return bindings
      .filter(([, value]) => !isRenaming(value))
      .sort(([a], [b]) => Math.abs(a) - Math.abs(b))
      .map(([v, value]) => [this.#show(term(v)), this.#show(value)])
      .filter(([left, right]) => left !== right)
      .map((sides) => sides.join(' = '));
  }

  #generality(): string {
    const equations = this.#equations(false);
    if (equations.length > 0) return `with ${equations.join(', ')}`;
    const variadic = this.#match.form.params.some(({ head }) => head === REST);
    return variadic ? 'takes any number of arguments' : 'its type is more general';
  }

  #specificity(): string {
    const equations = this.#equations(true);
    return equations.length > 0 ? `only where your ${equations.join(', ')}` : 'a special case';
  }

  #nearTypes(): string[] {
    return this.#trace.nearPairs.map(([want, have]) => {
      if (want.head === ARROW && have.head === ARROW)
        return 'the callback is passed more than it needs';
      if (want.head === UNION && have.head === UNION) return 'its union is wider';
      const name = (t: Term) =>
        /^\p{Lu}/u.test(String(t.head)) && t.head !== NULLABLE && !this.#match.written
          ? t.head
          : this.#show(t);
      const isLong = have.head === UNION && have.args.length > 3;
      return `${isLong ? 'a union' : name(have)} in place of ${name(want)}`;
    });
  }

  #extraArguments(): string {
    const nouns = this.#match.form.params.flatMap(({ head }, part) =>
      this.#trace.answers.includes(part) ||
      head === OPTIONAL ||
      head === REST ||
      head === 'Undefined'
        ? []
        : [this.#noun(part)],
    );
    const isPair = nouns.length === 2 && nouns[0] === nouns[1];
    return `also needs ${isPair ? `${nouns[0] ?? ''}, twice` : listOf(nouns)}`;
  }

  #unusedArgument(): string {
    const position = this.#trace.answers.indexOf(NO_PART);
    const ordinal = ['first', 'second', 'third', 'fourth', 'fifth'][position];
    return `does not use your ${ordinal ? `${ordinal} argument` : `argument ${position + 1}`}`;
  }

  #optionality(): string {
    const { form } = this.#match;
    if (!isOptional(form.result)) return 'always returns a value';
    if (form.result.head !== NULLABLE) return `returns ${this.#noun(form.params.length)}`;
    return /null/i.test(this.#written(form.params.length))
      ? 'may return null'
      : 'may return undefined';
  }
}

export function explain(match: EntryMatch): {
  why: string[];
  marks: Mark[];
  writtenMarks?: Mark[];
} {
  const { trace, form } = match;
  if (!trace) return { why: [], marks: [] };
  const explainer = new Explainer(match, trace);
  const marksIn = (spans: (Span | undefined)[]) =>
    marksAt(trace.answers.map((part) => spans[part]));
  return {
    why: explainer.reasons(),
    marks: marksIn(form.spans),
    writtenMarks: marksIn(explainer.writtenSpans),
  };
}
