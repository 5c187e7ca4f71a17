// A type as TypeScript.

import { asParameter, type Field, type Parameter, type Type, type TypeOf } from '../type.ts';
import { parametersOf, type TypeParameter } from '../type.ts';
import { braced, bracketed, flatText, type Group, joined, keywordOf } from './pieces.ts';
import { asWritten, type Break, type Piece, SPACE } from './pieces.ts';

// How tightly a position binds; a looser type standing there needs brackets.
const ARROW = 0;
const UNION = 1;
/** `A | (B & C)` has brackets that only a reader needs. */
const OPERAND = 2;
const ATOM = 3;

/** Characters, without spaces, past which an object type has a line for each member. */
const MAX_ONE_LINE = 69;
const UNQUOTED = /^([\p{ID_Continue}$#]+|\[.*\])$/su;

function precedenceOf(type: Type): number {
  switch (type.kind) {
    case 'function':
    case 'method':
    case 'conditional':
      return ARROW;
    case 'union':
    case 'intersection':
    case 'optional':
      return UNION;
    case 'infer':
      return type.bound ? UNION : OPERAND;
    case 'keyof':
    case 'typeof':
      return OPERAND;
    default:
      return 'readonly' in type && type.readonly === true ? OPERAND : ATOM;
  }
}

const at = (position: number, type: Type): Piece =>
  precedenceOf(type) < position ? bracketed('(', [typeCode(type)], ')') : typeCode(type);

/** ` extends T`, if there is a type. */
const clause = (word: string, type?: Type): Piece[] =>
  type ? [' ', keywordOf(word), ' ', typeCode(type)] : [];

export const prefix = (word?: string | false): Piece[] => (word ? [keywordOf(word), ' '] : []);

const angled = (items: Piece[]): Piece => (items.length > 0 ? bracketed('<', items, '>') : '');

export const boundCode = (bound: Type): Group => ({
  pieces: [...prefix('extends'), typeCode(bound)],
});

export const typeParametersCode = (parameters: TypeParameter[] = []): Piece =>
  angled(
    parameters.map((node) => ({
      node,
      pieces: [
        ...prefix(node.isConst && 'const'),
        node.name,
        ...clause('extends', node.bound),
        ...(node.fallback ? [' = ', typeCode(node.fallback)] : []),
      ],
    })),
  );

function parameterPieces({ name, type, optional, rest, defaultValue }: Parameter): Piece[] {
  const dots = rest ? '...' : '';
  const mark = optional && !defaultValue ? '?' : '';
  if (!name && type)
    return [dots, at(mark || (rest && type.kind !== 'infer') ? ATOM : ARROW, type), mark];
  return [
    dots + name + mark,
    ...(type ? [': ', typeCode(type)] : []),
    ...(defaultValue ? [' = ', asWritten(defaultValue)] : []),
  ];
}

/** `<T>(x: T): R`, or with an arrow, after which there must be a result. */
function callPieces(call: TypeOf<'function'>, joint: ': ' | ' => '): Piece[] {
  const { typeParameters, construct, result } = call;
  return [
    ...prefix(construct),
    typeParametersCode(typeParameters),
    { ...bracketed('(', parametersOf(call).map(typeCode), ')'), breaks: 'parameters' },
    ...(result.kind === 'any' && joint === ': ' ? [] : [joint, typeCode(result)]),
  ];
}

/** What follows the name of a function or a method. */
export const callCode = (type: Type): Group =>
  type.kind === 'function'
    ? { node: type, pieces: callPieces(type, ': ') }
    : { pieces: [': ', typeCode(type)] };

function fieldPieces({ name, type, form, key, optional, readonly }: Field): Piece[] {
  const quoted = UNQUOTED.test(name) ? name : asWritten(JSON.stringify(name));
  if (form === 'call') return [callCode(type)];
  if (form === 'get') return [...prefix(form), quoted, '(): ', typeCode(type)];
  if (form === 'set') return [...prefix(form), quoted, '(value: ', typeCode(type), ')'];
  if (!name && !form && type.kind === 'ellipsis') return [typeCode(type)];
  return [
    ...prefix(readonly && 'readonly'),
    ...(key ? ['[', typeCode(key), ']'] : [quoted]),
    optional ? '?' : '',
    ...(form === 'method' ? [callCode(type)] : [': ', typeCode(type)]),
  ];
}

export const fieldCode = (node: Field): Group => ({ node, pieces: fieldPieces(node) });

function recordCode({ fields, listed }: TypeOf<'record'>): Piece {
  if (listed || fields.length === 0) return listed ? '{ … }' : '{}';
  const code = braced(fields.map(fieldCode));
  code.isOpen = fields.length > 1 && flatText(code).replaceAll(' ', '').length > MAX_ONE_LINE;
  return code;
}

function mappedCode({ name, keys, renamed, value, readonly, optional }: TypeOf<'mapped'>): Piece {
  const pieces = [
    ...prefix(readonly && (readonly === '-' ? '-readonly' : 'readonly')),
    ...[`[${name}`, ...clause('in', keys), ...clause('as', renamed), ']'],
    ...[optional ? (optional === '-' ? '-?: ' : '?: ') : ': ', typeCode(value)],
  ];
  return braced([{ pieces }]);
}

const branches = (pieces: Piece[]): Piece[] => [{ pieces, breaks: 'branches' }];

/** A chain of tests is not indented further at each link. */
function conditionalPieces(type: TypeOf<'conditional'>, gap: Break): Piece[] {
  const { tested, pattern, then, otherwise } = type;
  const rest =
    otherwise.kind === 'conditional'
      ? { node: otherwise, pieces: conditionalPieces(otherwise, { ...SPACE, closes: true }) }
      : typeCode(otherwise);
  return branches([
    ...[at(UNION, tested), ' ', ...prefix('extends')],
    at(pattern.kind === 'conditional' ? UNION : ARROW, pattern),
    ...[gap, '? ', typeCode(then), gap, ': ', rest],
  ]);
}

export const seriesPieces = (types: Type[], joint: '| ' | '& '): Piece[] =>
  joined(
    types.map((type) => at(OPERAND, type)),
    SPACE,
    joint,
  );

function typePieces(type: Type): Piece[] {
  switch (type.kind) {
    case 'variable':
      return [type.name, angled(type.args.map(typeCode))];
    case 'named':
    case 'typeof':
      return [
        ...prefix(type.kind === 'typeof' && 'typeof'),
        { text: type.name, target: type.target },
        angled(type.args.map(typeCode)),
      ];
    case 'keyword':
      return [{ text: type.name, role: 'literal' }];
    case 'literal':
      return [asWritten(type.text)];
    case 'function':
      return callPieces(type, ' => ');
    case 'parameter':
    case 'rest':
      return parameterPieces(asParameter(type));
    case 'optional':
      return [at(ATOM, type.type), '?'];
    case 'list':
      return [...prefix(type.readonly && 'readonly'), at(ATOM, type.element), '[]'];
    case 'tuple':
      return [
        ...prefix(type.readonly && 'readonly'),
        bracketed('[', type.items.map(typeCode), ']'),
      ];
    case 'record':
      return [recordCode(type)];
    case 'mapped':
      return [mappedCode(type)];
    case 'union':
      return branches(seriesPieces(type.options, '| '));
    case 'intersection':
      return branches(seriesPieces(type.parts, '& '));
    case 'keyof':
      return [...prefix('keyof'), at(OPERAND, type.type)];
    case 'indexed':
      return [at(ATOM, type.object), '[', typeCode(type.index), ']'];
    case 'conditional':
      return conditionalPieces(type, SPACE);
    case 'infer':
      return [...prefix('infer'), type.name, ...clause('extends', type.bound)];
    case 'template':
      return type.texts.flatMap((text, i): Piece[] => {
        const part = type.parts[i];
        const piece = `${i > 0 ? '}' : '`'}${text}${part ? '${' : '`'}`;
        return [{ text: piece, role: 'string' }, part ? typeCode(part) : ''];
      });
    case 'predicate':
      return [...prefix(type.asserts && 'asserts'), type.subject, ...clause('is', type.type)];
    case 'method':
      return ['(this: ', typeCode(type.receiver), ') => ', typeCode(type.result)];
    case 'dictionary':
      return ['Record', angled([type.key ? typeCode(type.key) : 'string', typeCode(type.value)])];
    case 'ellipsis':
      return ['…'];
    default:
      return [{ text: type.kind === 'any' ? 'any' : 'unknown', role: 'literal' }];
  }
}

export const typeCode = (node: Type): Group => ({ node, pieces: typePieces(node) });
