// A short reading, or a normal tree, for a reader of TypeScript: `Array (Nullable a)` is
// `(A | undefined)[]`. Search loads this, and not the full printer, to word its reasons.

import { capitalised } from '../library/names.ts';
import type { Type } from '../library/type.ts';

const KEYWORD = /^(String|Number|Boolean|BigInt|Symbol|Undefined|Null|Never)$/;

const enclosed = (type: Type) => {
  const text = asTypeScript(type);
  return type.kind === 'function' ||
    type.kind === 'union' ||
    ('name' in type && type.name === 'Nullable')
    ? `(${text})`
    : text;
};

const listed = (types: Type[]) => types.map(asTypeScript).join(', ');

function parameter(type: Type, position: number): string {
  const name = (position + 10).toString(36);
  if (type.kind === 'rest') return `...${name}: ${enclosed(type.element)}[]`;
  return `${name}${type.kind === 'optional' ? '?' : ''}: ${asTypeScript(type)}`;
}

export function asTypeScript(type: Type): string {
  switch (type.kind) {
    case 'variable':
    case 'named': {
      const { name, args } = type;
      const [first] = args;
      if (KEYWORD.test(name)) return name.toLowerCase();
      if (!first) return name === 'StrMap' ? 'object' : capitalised(name);
      if (name === 'Array') return `${enclosed(first)}[]`;
      if (name === 'Nullable') return `${enclosed(first)} | undefined`;
      if (name === 'StrMap') return `Record<string, ${listed(args)}>`;
      return name === 'Pair' ? `[${listed(args)}]` : `${capitalised(name)}<${listed(args)}>`;
    }
    case 'function': {
      const params: Type[] = [];
      let result: Type = type;
      for (; result.kind === 'function'; result = result.result) params.push(...result.params);
      return `(${params.map(parameter).join(', ')}) => ${asTypeScript(result)}`;
    }
    case 'tuple':
      return `[${listed(type.items)}]`;
    case 'union':
      return type.options.map(enclosed).join(' | ');
    case 'record':
      return `{ ${type.fields.map((f) => `${f.name}: ${asTypeScript(f.type)}`).join('; ')} }`;
    case 'rest':
      return `${enclosed(type.element)}[]`;
    case 'optional':
      return asTypeScript(type.type);
    default:
      return type.kind === 'hole' ? '_' : 'any';
  }
}
