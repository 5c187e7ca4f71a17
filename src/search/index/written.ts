// How an entry of a TypeScript library is shown in results. The build prints it, so that the
// browser needs no printer.

import { brief } from '../../library/code/brief.ts';
import { placedLine } from '../../library/code/text.ts';
import { callCode, typeCode } from '../../library/code/types.ts';
import { callOf, type Declaration, type Entry } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import { asParameter, type Span, stated, type Type } from '../../library/type.ts';
import { asTypeScript } from '../../signature/as-typescript.ts';
import { distinctReadings } from '../../signature/reading/overloads.ts';
import type { Written } from './index-data.ts';
import { splitWords } from './split-words.ts';

const LEADS: Partial<Record<Declaration['form'], string>> = {
  class: 'class ',
  interface: 'interface ',
  enum: 'enum ',
  type: 'type ',
  namespace: 'namespace ',
  constructor: 'new ',
};

/** Where each part of the reading stands in the declaration, in the order of its normal form. */
function partsOf(reading: Type, shown: Type | undefined, isMethod: boolean): (Span | undefined)[] {
  if (reading.kind !== 'function') return [shown?.span];
  // An alias of a function type stands for all that is left.
  const call = shown?.kind === 'function' ? shown : undefined;
  const own = reading.params.map(
    (_, i) => (call ? (call.params[i] ?? call.params.at(-1)) : shown)?.span,
  );
  const unit = own.length === 0 && !isMethod ? [undefined] : [];
  return [...unit, ...own, ...partsOf(reading.result, call?.result ?? shown, isMethod)];
}

/** A constructor is shown under its class's name. */
const nameOf = ({ name, kind, owner }: Entry) => (kind === 'constructor' && owner) || name;

function written(entry: Entry, declaration: Declaration, reading?: Type): Written {
  const { form, modifiers, value } = declaration;
  const type = /^(class|interface|enum)$/.test(form) ? undefined : stated(declaration.type);
  const shown = type && brief(type);
  const isCall = callOf(declaration) !== undefined;
  const lead = LEADS[form] ?? '';
  const name = nameOf(entry);
  const mark = modifiers?.includes('optional') ? '?' : '';
  const code = !shown
    ? [value ? ` = ${value}` : '']
    : isCall
      ? [callCode(shown)]
      : [form === 'type' ? ' = ' : ': ', typeCode(shown)];
  const text = placedLine({ pieces: [lead, name, mark, ...code] });

  const isMethod = reading?.kind === 'method';
  const parts = reading ? partsOf(isMethod ? reading.result : reading, shown, isMethod) : [];
  if (isMethod) parts.splice(-1, 0, { start: 0, end: name.length - baseName(name).length - 1 });
  const spans = parts.flatMap((span) => (span && span.end > 0 ? [span.start, span.end] : [0, 0]));
  return [text, lead.length, lead.length + name.length, ...spans];
}

/** For a function whose declaration does not say how it is called. */
function fromReading({ name }: Entry, reading: Type): Written {
  const type = reading.kind === 'method' ? reading.result : reading;
  return [`${name}: ${asTypeScript(type)}`, 0, name.length];
}

/** A class is found by what its constructors take, so it is shown as the one that was read. */
function calledAs(declaration: Declaration, reading: Type, members: Entry[]): Declaration {
  if (declaration.form !== 'class' || reading.kind !== 'function') return declaration;
  const own = members.flatMap(({ kind, declarations = [] }) =>
    kind === 'constructor' ? declarations : [],
  );
  const found = own.find((one) => callOf(one)?.params.length === reading.params.length);
  if (found) return found;
  const type: Type = { kind: 'function', params: [], result: { kind: 'any' } };
  return reading.params.length === 0 ? { ...declaration, form: 'constructor', type } : declaration;
}

/** One for each of the entry's signatures, or one alone if it has none. */
export function writtenOf(entry: Entry, members: Entry[] = []): Written[] {
  const { declarations = [], signatures, location } = entry;
  const [first] = declarations;
  if (signatures.length === 0) return first ? [written(entry, first)] : [];
  const overloads = declarations.flatMap((declaration) =>
    (declaration.readings ?? []).map((reading) => ({
      declaration: calledAs(declaration, reading, members),
      reading,
    })),
  );
  const texts =
    overloads.length > 1
      ? overloads.map(({ reading }) => distinctReadings([reading], location)[0]?.text)
      : [signatures[0]?.text];
  return signatures.map(({ text, tree }) => {
    const found = overloads[texts.indexOf(text)];
    if (found) return written(entry, found.declaration, found.reading);
    return fromReading(entry, tree?.type ?? { kind: 'any' });
  });
}

/** The words of its parameters' names, which a reader's own names may share. */
export function parameterWords({ declarations = [] }: Entry): string {
  const names = (type?: Type): string[] =>
    type?.kind === 'function'
      ? [
          ...type.params.map(asParameter).flatMap((p) => (p.optional ? [] : p.name)),
          ...names(type.result),
        ]
      : [];
  const words = declarations.flatMap((one) => names(callOf(one))).flatMap(splitWords);
  return [...new Set(words.filter((word) => word.length > 2))].join(' ');
}
