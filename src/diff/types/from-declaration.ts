// One TypeScript declaration as a type to compare.

import type { Target } from '../../library/type.ts';
import type { Declaration, EntryKind } from '../../library/model.ts';
import { CodeParser, type Surroundings } from './code-parser.ts';
import { tokensOf, UnreadableCode } from './code-tokens.ts';
import { type Definition, joined, named, type Type, type TypeOf } from './type.ts';

export interface Context extends Omit<Surroundings, 'reference'> {
  kind: EntryKind;
  /** The type that it is a member of. */
  self?: Type;
  /** Where the code stands among the entry's declarations. */
  offset: number;
  /** The library's type of that name, or the type of its value. */
  own(name: string, isValue: boolean): TypeOf<'name'>;
}

const TYPE_HEAD = /^(?:abstract |const )?(class|interface|type|enum) [^\s<:(]+(?=$|[\s<])/;
/** All that comes before the type: keywords, and a name that may be in brackets. */
const VALUE_HEAD = /^(?:\[[^\]]*\]|[^[(<:=])*/;

export const declaresType = ({ code }: Declaration): boolean => TYPE_HEAD.test(code.text);

/** What cannot be read is still compared, by its tokens. */
function parsed<Read>(
  { code }: Declaration,
  from: number,
  context: Context,
  read: (parser: CodeParser) => Read,
  otherwise: (type: Type) => Read,
): Read {
  const { offset } = context;
  const tokens = tokensOf(code.text, from).map((token) => ({
    text: token.text,
    start: token.start + offset,
    end: token.end + offset,
  }));
  const targets = new Map<number, Target>(
    code.links.map((link) => [link.start + offset, link.target]),
  );
  const reference: Surroundings['reference'] = (written, start) => {
    const target = targets.get(start);
    if (written === 'this' && context.self) return named('this', context.self);
    const isValue = written.startsWith('typeof ');
    if (target && !target.from) return context.own(target.name, isValue);
    return named(target && !isValue ? target.name : written);
  };
  const parser = new CodeParser(tokens, { ...context, reference });
  try {
    const result = read(parser);
    return parser.peek() === '' ? result : parser.fail();
  } catch (error) {
    if (!(error instanceof UnreadableCode)) throw error;
    const span = { start: offset + from, end: offset + code.text.length };
    return otherwise({ ...named(`unread ${tokens.map(({ text }) => text).join(' ')}`), span });
  }
}

/** A class, interface or enum is its bases and `context.elided`, which stands for its members. */
export function fromTypeDeclaration(declaration: Declaration, context: Context): Definition {
  const [head = '', keyword] = TYPE_HEAD.exec(declaration.code.text) ?? [];
  const read = (parser: CodeParser): Definition => {
    const variables = parser.typeParameters();
    if (keyword === 'type')
      return { variables, body: parser.accept('=') ? parser.type() : context.elided };
    const listed = (word: string) => {
      const types: Type[] = [];
      for (let more = parser.accept(word); more; more = parser.accept(','))
        types.push(parser.type());
      return types;
    };
    const bases = listed('extends');
    // What a class implements promises nothing that its members do not.
    listed('implements');
    const own = parser.peek() === '{' ? parser.type() : context.elided;
    return { variables, body: joined('intersection', [own, ...bases]) };
  };
  return parsed(declaration, head.length, context, read, (body) => ({ variables: [], body }));
}

/** Undefined where the code is only a name. */
export function fromValueDeclaration(declaration: Declaration, context: Context): Type | undefined {
  const { text } = declaration.code;
  const isIndex = context.kind === 'index signature';
  const from = isIndex ? 0 : (VALUE_HEAD.exec(text)?.[0].length ?? 0);
  if (from === text.length) return undefined;
  const read = (parser: CodeParser): Type => {
    if (isIndex) {
      const member = parser.member();
      return 'kind' in member ? member : member.type;
    }
    return parser.accept(':') || parser.accept('=') ? parser.type() : parser.signature();
  };
  const type = parsed(declaration, from, context, read, (unread) => unread);
  const whole = { start: context.offset, end: context.offset + text.length };
  return { ...type, span: declaration.parameters ? whole : (type.span ?? whole) };
}
