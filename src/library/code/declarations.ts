// A declaration as TypeScript, never with a body.

import type { Declaration } from '../model.ts';
import { stated, type Type } from '../type.ts';
import { braced, type Group, joined, type Piece, sizeOf } from './pieces.ts';
import { asWritten, SPACE } from './pieces.ts';
import { callCode, fieldCode, prefix, seriesPieces, typeCode } from './types.ts';
import { typeParametersCode } from './types.ts';

const MAX_UNION_LINE = 80;

/** In `type T = A | B`, the first member gets a line and a bar like the others. */
function aliased(head: Piece, type: Type): Piece[] {
  if (type.kind === 'conditional')
    return [' =', { pieces: [SPACE, typeCode(type)], breaks: 'branches' }];
  if (type.kind !== 'union') return [' = ', typeCode(type)];
  const options = seriesPieces(type.options, '| ');
  const { width, holdsOpen } = sizeOf([head, ...options]);
  const isOpen = width > MAX_UNION_LINE && !holdsOpen;
  const pieces = [{ flat: ' ', startsWith: '| ' }, ...options];
  return [' =', { node: type, pieces, breaks: 'branches', isOpen }];
}

function heritage(declaration: Declaration): Group {
  const pieces = (['extends', 'implements'] as const).flatMap((word) => {
    const types = (declaration[word] ?? []).map(typeCode);
    return types.length > 0 ? [SPACE, ...prefix(word), ...joined(types, ',', SPACE)] : [];
  });
  return pieces.length > 0 ? { pieces, breaks: 'branches' } : { pieces };
}

function piecesOf(declaration: Declaration): Piece[] {
  const { form, name, modifiers = [], value } = declaration;
  const type = stated(declaration.type);
  const words = modifiers
    .filter((word) => word !== 'optional' && (word !== 'readonly' || form !== 'method'))
    .flatMap((word) => prefix(word));
  const label = modifiers.includes('optional') ? [name, '?'] : [name];
  const call = type ? callCode(type) : '';
  const annotation = type ? [': ', typeCode(type)] : [];
  const head = { pieces: [name, typeParametersCode(declaration.typeParameters)] };
  switch (form) {
    case 'type':
      return [...prefix(form), head, ...(type ? aliased(head, type) : [])];
    case 'class':
    case 'interface':
    case 'enum':
    case 'namespace': {
      const fields = type?.kind === 'record' ? type.fields.map(fieldCode) : [];
      const body = fields.length > 0 ? [' ', { ...braced(fields, true), node: type }] : [];
      return [...words, ...prefix(form), head, heritage(declaration), ...body];
    }
    case 'function':
      return [...prefix(form), ...label, call];
    case 'const':
    case 'let':
      return [...prefix(form), ...label, ...annotation];
    case 'method':
      return [...words, ...label, call];
    case 'property':
      return [...words, ...label, ...annotation];
    case 'setter':
      return [...prefix('set'), name, ...(type ? ['(value: ', typeCode(type), ')'] : [])];
    case 'constructor':
      return modifiers.includes('protected')
        ? [...prefix('protected'), 'constructor', call]
        : [...prefix('new'), name, call];
    case 'signature':
      return type?.kind === 'record'
        ? [{ node: type, pieces: type.fields.map(fieldCode) }]
        : [call];
    case 'enum member':
      return value ? [name, ' = ', asWritten(value)] : [name];
    case 'usage':
      return [name];
  }
}

export function declarationCode(declaration: Declaration): Group {
  const pieces = piecesOf(declaration);
  if (declaration.isUntyped) pieces.push(' ', { text: '// has no types', role: 'comment' });
  return { pieces };
}
