import type { Alias, Signature, Type } from '../library/type.ts';

// How tightly a position binds; a looser type standing there needs brackets.
const ARROW = 0;
const UNION = 1;
const APPLICATION = 2;
const ATOM = 3;

function precedenceOf(type: Type): number {
  if (type.kind === 'function' || type.kind === 'method') return ARROW;
  if (type.kind === 'union') return UNION;
  // Bare dots would attach themselves to a neighbour.
  if (type.kind === 'ellipsis') return APPLICATION;
  return 'args' in type && type.args.length > 0 ? APPLICATION : ATOM;
}

function printAt(type: Type, position: number): string {
  return precedenceOf(type) < position ? `(${printType(type)})` : printType(type);
}

const printList = (types: Type[]) => types.map(printType).join(', ');

function printParameters(params: Type[]): string {
  const [only] = params;
  return params.length === 1 && only && only.kind !== 'tuple'
    ? printAt(only, UNION)
    : `(${printList(params)})`;
}

/** Text that parses back to the same tree. */
export function printType(type: Type): string {
  switch (type.kind) {
    case 'variable':
    case 'named':
      return [type.name, ...type.args.map((arg) => printAt(arg, ATOM))].join(' ');
    case 'function':
      return `${printParameters(type.params)} -> ${printType(type.result)}`;
    case 'method':
      return `${printAt(type.receiver, UNION)} ~> ${printType(type.result)}`;
    case 'list':
      return `[${printType(type.element)}]`;
    case 'tuple':
      return `(${printList(type.items)})`;
    case 'record':
      return `{ ${type.fields.map((f) => `${f.name} :: ${printType(f.type)}`).join(', ')} }`;
    case 'dictionary':
      return `{${type.key ? `${printType(type.key)}: ` : ''}${printType(type.value)}}`;
    case 'union':
      return type.options.map((option) => printAt(option, APPLICATION)).join(' | ');
    case 'rest':
      return `${printAt(type.element, ATOM)}...`;
    case 'optional':
      return `${printAt(type.type, ATOM)}?`;
    case 'literal':
      return type.text;
    case 'ellipsis':
      return '...';
    case 'any':
      return '*';
    case 'hole':
      return '_';
    default:
      return '?';
  }
}

export function printSignature({ constraints, type }: Signature): string {
  const context = constraints.map(({ className, args }) =>
    printType({ kind: 'named', name: className, args }),
  );
  if (context.length === 0) return printType(type);
  return `${context.length > 1 ? `(${context.join(', ')})` : context.join('')} => ${printType(type)}`;
}

export const printAlias = (alias: Alias): string =>
  `${[alias.name, ...alias.params].join(' ')} = ${printSignature(alias)}`;
