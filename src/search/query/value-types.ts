// The type that an example's values have, as a query.

import { baseName } from '../../library/names.ts';
import type { Case, Value } from './values.ts';

/** What the customary constructors make; `$` is the type of their argument. */
const CONSTRUCTED = new Map(
  Object.entries({
    just: 'Maybe $',
    nothing: 'Maybe _',
    some: 'Option $',
    none: 'Option _',
    left: 'Either $ _',
    right: 'Either _ $',
    ok: 'Result $ _',
    err: 'Result _ $',
  }),
);

const bracketed = (type: string) => (type.includes(' ') ? `(${type})` : type);

/** Two types agree where they are the same but for holes. */
function merged(a: string, b: string): string | undefined {
  if (a === b || b === '_') return a;
  if (a === '_') return b;
  const [left = [], right = []] = [a, b].map((type) => type.match(/\(.*\)|\S+/g) ?? []);
  if (left.length !== right.length || left[0] !== right[0]) return undefined;
  return left.map((word, i) => (word === '_' ? right[i] : word)).join(' ');
}

function commonType(values: Value[]): string {
  const common = values
    .map(typeOf)
    .reduce<string | undefined>((type, other) => type && merged(type, other), '_');
  return common ?? '_';
}

function typeOf(value: Value): string {
  switch (value.kind) {
    case 'primitive': {
      const type = typeof value.value;
      if (type === 'object' || type === 'undefined') return '_';
      return { string: 'String', number: 'Number', bigint: 'BigInt', boolean: 'Boolean' }[
        type as 'string'
      ];
    }
    case 'regexp':
      return 'RegExp';
    case 'array':
      return `Array ${bracketed(commonType(value.items))}`;
    case 'object':
      return `StrMap ${bracketed(commonType(value.items))}`;
    case 'new':
      return value.name;
    case 'constructed': {
      const made = CONSTRUCTED.get(baseName(value.name).toLowerCase());
      const own = value.name.split('.').findLast((part) => /^[A-Z]\w*$/.test(part)) ?? '_';
      return made?.replace('$', () => bracketed(commonType(value.items))) ?? own;
    }
  }
}

export function typeOfCases(cases: Case[]): string {
  const rows = cases.map(({ args, result }) => [...args, result]);
  return (rows[0] ?? [])
    .map((_, i) => commonType(rows.flatMap((row) => row[i] ?? [])))
    .join(' -> ');
}
