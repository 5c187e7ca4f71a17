// A declaration cut down to one line: `subDays(date: DateArg<Date>, amount: number, options?): Date`.

import { asParameter, optionsOf, type Type, type TypeOf } from '../type.ts';
import { mapChildren, nodesOf, rewrite } from '../type-walk.ts';
import { flatText } from './pieces.ts';
import { typeCode } from './types.ts';

const MAX_WIDTH = 110;
/** An optional parameter with a longer type than this is known by its name. */
const MAX_OPTIONAL_WIDTH = 16;
const MAX_OPTIONS = 4;
/** How many levels of a type are shown, in the order that they are tried. */
const DEPTHS = [4, 3, 2, 1];

const dots = (): Type => ({ kind: 'ellipsis' });

const widthOf = (type: Type) => flatText(typeCode(type)).length;

/** A variable that can be little but its bound. One bounded by `object` or `any[]` says more itself. */
const standsFor = (bound: Type): boolean =>
  optionsOf(bound).every((option) =>
    option.kind === 'named'
      ? option.args.length === 0 &&
        option.target?.from !== undefined &&
        !/^(Object|PropertyKey)$/.test(option.name)
      : option.kind === 'keyword' && /^(string|number|boolean|bigint)$/.test(option.name),
  );

/** Each type parameter gives way to a plain bound, or else keeps only its name. */
function withoutBounds(type: Type): Type {
  if (type.kind !== 'function' || !type.typeParameters) return type;
  const { typeParameters, ...call } = type;
  const plain = new Map(
    typeParameters.flatMap(({ name, bound }) => (bound && standsFor(bound) ? [[name, bound]] : [])),
  );
  const replaced = rewrite(
    call,
    (node) => (node.kind === 'variable' && plain.get(node.name)) || node,
  );
  const kept = typeParameters.filter(({ name }) => !plain.has(name)).map(({ name }) => ({ name }));
  return { ...(replaced as typeof call), typeParameters: kept };
}

function cut(type: Type, depth: number): Type {
  const within = (levels: number) => mapChildren(type, (child) => cut(child, levels));
  switch (type.kind) {
    case 'parameter':
    case 'list':
    case 'keyof':
    case 'predicate':
    case 'template':
      return within(depth);
    case 'named':
      if (depth > 1 || nodesOf(type).length <= 4) return within(Math.max(1, depth - 1));
      return { ...type, args: [dots()] };
    case 'union': {
      const options = type.options.map((option) => cut(option, depth));
      const room = depth > 1 ? MAX_OPTIONS : MAX_OPTIONS - 1;
      return {
        ...type,
        options: options.length > room ? [...options.slice(0, room - 1), dots()] : options,
      };
    }
    case 'record': {
      if (depth < 3 || type.fields.length > MAX_OPTIONS)
        return { ...type, fields: [], listed: type.listed || type.fields.length > 0 };
      return within(depth - 1);
    }
    case 'function': {
      const call = { ...type, typeParameters: undefined, thisType: undefined };
      if (depth > 1) return mapChildren(call, (child) => cut(child, depth - 1));
      const params = type.params.map((param) => ({ ...asParameter(param), type: undefined }));
      return { ...call, params, result: cut(type.result, 1) };
    }
    case 'mapped':
      return depth > 3 ? within(1) : { kind: 'record', fields: [], listed: true };
    case 'conditional':
      return depth > 3 ? within(1) : dots();
    default:
      return within(Math.max(1, depth - 1));
  }
}

/** The parameters of a curried function's later calls are as much its own as the first. */
function cutCall(call: TypeOf<'function'>, depth: number): Type {
  const params = call.params.map(asParameter).map(({ defaultValue, ...param }): Type => {
    const optional = param.optional || defaultValue !== undefined;
    const given = param.type && optional ? withoutUndefined(param.type) : param.type;
    const isLong = optional && given && widthOf(given) > MAX_OPTIONAL_WIDTH;
    return { ...param, optional, type: isLong ? undefined : given && cut(given, depth) };
  });
  const { result } = call;
  const typeParameters = call.typeParameters?.map(({ name }) => ({ name }));
  return {
    kind: 'function',
    params,
    result: result.kind === 'function' ? cutCall(result, depth) : cut(result, depth),
    ...(depth > 2 && { typeParameters }),
  };
}

function withoutUndefined(type: Type): Type {
  const options = optionsOf(type).filter((t) => t.kind !== 'keyword' || t.name !== 'undefined');
  return options.length > 1 ? { kind: 'union', options } : (options[0] ?? type);
}

/** The fullest version of a type that fits a line. It is a copy, which shares no node. */
export function brief(type: Type): Type {
  const plain = withoutBounds(type);
  let shown = plain;
  for (const depth of DEPTHS) {
    shown = plain.kind === 'function' ? cutCall(plain, depth) : cut(plain, depth);
    if (widthOf(shown) <= MAX_WIDTH) break;
  }
  return shown;
}
