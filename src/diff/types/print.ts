// The working form as TypeScript on one line, for a reader or for the compiler.

import { isNamed, partsOf, type Slot, type Type, type TypeOf, type Variable } from './type.ts';

export interface Naming {
  /** A declared type, without its arguments. */
  name(type: TypeOf<'name'>): string;
  variable(variable: Variable): string;
}

const AS_WRITTEN: Naming = { name: ({ label, name }) => label ?? name, variable: (v) => v.name };

export const isCall = (type: Type): boolean =>
  type.kind === 'function' || (type.kind === 'generic' && isCall(type.body));

const isIdentifier = (name: string) => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name);
const keyText = (name: string) =>
  (isIdentifier(name) && name !== 'new') || /^\[Symbol\.\w+\]$/.test(name)
    ? name
    : JSON.stringify(name);
const marked = (sign = '', word: string) => (sign ? sign.replace('+', '') + word : '');

export class Printer {
  private readonly naming: Naming;

  constructor(naming = AS_WRITTEN) {
    this.naming = naming;
  }

  readonly type = (type: Type): string => {
    switch (type.kind) {
      case 'variable':
        return this.naming.variable(type.variable);
      case 'union':
        return type.args.map(this.operand).join(' | ') || 'never';
      case 'intersection':
        return type.args.map(this.operand).join(' & ') || 'unknown';
      case 'object':
        return type.slots.length > 0 ? `{ ${type.slots.map(this.property).join('; ')} }` : '{}';
      case 'tuple':
        return `[${type.slots.map(this.item).join(', ')}]`;
      case 'name':
        return this.operator(type) ?? this.reference(type);
      default:
        return this.call(type, ' => ');
    }
  };

  variables(all: Variable[], hasDefaults = true): string {
    const texts = all.map(
      (variable) =>
        this.naming.variable(variable) +
        (variable.bound ? ` extends ${this.operand(variable.bound)}` : '') +
        (variable.fallback && hasDefaults ? ` = ${this.type(variable.fallback)}` : ''),
    );
    return all.length > 0 ? `<${texts.join(', ')}>` : '';
  }

  call(type: Type, joint: string): string {
    if (type.kind === 'generic')
      return this.variables(type.variables) + this.call(type.body, joint);
    if (type.kind !== 'function') return `()${joint}${this.type(type)}`;
    const names = type.slots.map(({ name }, i) => (isIdentifier(name) ? name : `p${i}`));
    const params = type.slots.map(({ type, rest, optional }, i) =>
      [rest ? '...' : '', names[i], optional ? '?: ' : ': ', this.type(type)].join(''),
    );
    if (type.receiver) params.unshift(`this: ${this.type(type.receiver)}`);
    const { result } = type;
    const [subject] = names;
    const guarded = result.kind === 'name' && result.name === 'is' && result.args[0];
    const returned = guarded && subject ? `${subject} is ${this.type(guarded)}` : this.type(result);
    return `(${params.join(', ')})${joint}${returned}`;
  }

  readonly property = ({ name, type, optional, readonly, isMethod }: Slot): string => {
    const key = keyText(name) + (optional ? '?' : '');
    const overloads = partsOf(type, 'intersection');
    return isMethod && overloads.every(isCall)
      ? overloads.map((call) => key + this.call(call, ': ')).join('; ')
      : `${readonly ? 'readonly ' : ''}${key}: ${this.type(type)}`;
  };

  private readonly item = ({ type, rest, optional }: Slot) =>
    rest ? `...${this.type(type)}` : optional ? `${this.operand(type)}?` : this.type(type);

  private readonly operand = (type: Type): string => {
    const isLoose =
      type.kind === 'name'
        ? ['?:', 'new', 'infer', 'keyof'].includes(type.name)
        : !['variable', 'object', 'tuple'].includes(type.kind);
    return isLoose ? `(${this.type(type)})` : this.type(type);
  };

  private reference(type: TypeOf<'name'>): string {
    const { name, args, label } = type;
    if (/^%\d/.test(name)) return `K${name.slice(1)}`;
    if (name.startsWith("'"))
      return `'${name.slice(1, -1).replace(/\\.|['\\\n\r\u2028\u2029]/gs, escaped)}'`;
    const head = label === undefined && /^-?[\w.]+$/.test(name) ? name : this.naming.name(type);
    return args.length > 0 ? `${head}<${args.map(this.type).join(', ')}>` : head;
  }

  private operator({ name, args, label }: TypeOf<'name'>): string | undefined {
    const [first, second, third, fourth] = args;
    const { type, operand } = this;
    // An alias may mention itself within an index signature, but not within `Record`.
    if (name === 'Record' && first && second && isNamed(first, 'string', 'number'))
      return `{ [key: ${type(first)}]: ${type(second)} }`;
    if (!first || (label !== undefined && !/^(Readonly)?Array$/.test(name))) return undefined;
    if (name === 'Array') return `${operand(first)}[]`;
    if (name === 'this') return type(first);
    if (/^(is|asserts)$/.test(name) && this.naming === AS_WRITTEN) return `${name} ${type(first)}`;
    if (name === 'is') return 'boolean';
    if (name === 'asserts') return 'void';
    if (name === 'new') return `new ${this.call(first, ' => ')}`;
    if (name === 'keyof') return `keyof ${operand(first)}`;
    if (name === 'infer')
      return `infer ${type(first)}${second ? ` extends ${operand(second)}` : ''}`;
    if (name === '[]' && second) return `${operand(first)}[${type(second)}]`;
    if (name === '?:' && second && third && fourth)
      return `${operand(first)} extends ${operand(second)} ? ${type(third)} : ${type(fourth)}`;
    if (name === 'template' && first.kind === 'name') {
      const texts = (JSON.parse(first.name) as string[]).map((text) =>
        JSON.stringify(text).slice(1, -1).replace(/[`$]/g, '\\$&'),
      );
      const parts = args.slice(1).map((part, i) => `\${${type(part)}}${texts[i + 1]}`);
      return `\`${texts[0]}${parts.join('')}\``;
    }
    if (!name.startsWith('mapped ') || !second || !third || !fourth) return undefined;
    const [, readonly, optional] = name.split(' ');
    const renamed = type(second) === type(fourth) ? '' : ` as ${type(second)}`;
    return `{ ${marked(readonly, 'readonly ')}[${type(fourth)} in ${type(first)}${renamed}]${marked(optional, '?')}: ${type(third)} }`;
  }
}

/** What is escaped already stays so. */
const escaped = (found: string) =>
  /^\\[^\n\r\u2028\u2029]/.test(found)
    ? found
    : `\\u${found
        .charCodeAt(found.length - 1)
        .toString(16)
        .padStart(4, '0')}`;
