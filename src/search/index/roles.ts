// What an entry is to someone who asks in words. An option is as likely an answer as a function,
// and an error class or a helper type seldom is.

import { callOf, definesType, type Entry } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import { asParameter, optionsOf, partsOf } from '../../library/type.ts';

export type Role = 'call' | 'option' | 'value' | 'type' | 'internal';

const SETTINGS = /(Options?|Opts|Config|Configuration|Settings|Props|Init|Hooks)(Base)?$|^Options/;

/** Returns a function that gives the role of each of these entries. */
export function rolesAmong(entries: Entry[]): (entry: Entry) => Role {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const taken = new Set(
    entries
      .filter(({ imported, owner }) => imported ?? byName.get(owner ?? '')?.imported)
      .flatMap(({ declarations = [] }) => declarations.flatMap((one) => callOf(one)?.params ?? []))
      .flatMap((param) => optionsOf(asParameter(param).type ?? param).flatMap(partsOf))
      .flatMap((type) => (type.kind === 'named' && type.target?.name) || []),
  );
  const isOptional = ({ modifiers }: Entry) => modifiers?.includes('optional');
  const optional = new Set(entries.filter(isOptional).map(({ name }) => baseName(name)));
  const isError = ({ name, kind }: Entry) =>
    /(Error|Exception)$/.test(name) && (kind === 'class' || /^is[A-Z]/.test(baseName(name)));
  const placeOf = ({ location: { file, line, column } }: Entry) => `${file}:${line}:${column}`;
  const inClasses = new Set(
    entries.filter(({ owner = '' }) => byName.get(owner)?.kind === 'class').map(placeOf),
  );

  return (entry) => {
    const { kind, name, declarations = [], modifiers } = entry;
    const owner = byName.get(entry.owner ?? '');
    const isHidden = modifiers?.includes('protected') || /(^|[.#])_\w+$/.test(name);
    if (isHidden || isError(entry) || (owner && isError(owner))) return 'internal';
    // `Partial<Pool>` repeats the members of a class, which answer for themselves.
    if (owner?.kind === 'type' && inClasses.has(placeOf(entry))) return 'internal';
    const holdsSettings = owner && owner.kind !== 'class' && SETTINGS.test(baseName(owner.name));
    // Beside an optional namesake, a required one is the setting as the library has resolved it.
    const isGiven = isOptional(entry) || !optional.has(baseName(name));
    if (kind === 'option' || (kind === 'property' && holdsSettings && isGiven)) return 'option';
    if (kind === 'function' || kind === 'method' || declarations.some(callOf)) return 'call';
    if (entry.signatures.some(({ tree }) => tree?.type.kind === 'function')) return 'call';
    if (definesType(entry) || kind === 'namespace') return 'type';
    // An optional field of what a function takes is an option, whatever its owner is called.
    if (isOptional(entry) && owner?.kind !== 'class' && taken.has(entry.owner ?? ''))
      return 'option';
    return 'value';
  };
}
