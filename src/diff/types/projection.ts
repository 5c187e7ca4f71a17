// The model's tree, in either notation, as the matcher works on it: each variable is an object,
// each operator a name with arguments, and each span is counted from the entry's first overload.

import { withSpans } from '../../library/code/text.ts';
import type { Declaration } from '../../library/model.ts';
import { asParameter, type Field, type Span, type TypeParameter } from '../../library/type.ts';
import type { Type as Tree, TypeOf as TreeOf } from '../../library/type.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { ANY, joined, named, type Slot, type Type, type TypeOf, use } from './type.ts';
import { type Variable, withVariables } from './type.ts';

export interface Surroundings {
  /** Where the text that the tree's spans refer to stands among the entry's overloads. */
  offset: number;
  /** Spans are dear, and only the entry that is being compared needs them. */
  isPlaced?: boolean;
  reference(node: TreeOf<'named' | 'typeof'>): TypeOf<'name'>;
  /** The type that it is a member of. */
  self?: Type;
  /** What `{ … }` stands for. */
  listed?: Type;
}

/** One name for a string, whatever its quotation marks. */
export const literal = (text: string): Type => named(text.replace(/^(["`])(.*)\1$/s, "'$2'"));

export class Projection {
  private readonly around: Surroundings;
  private readonly scope: Map<string, Type>;
  /** The variables of mapped and conditional types go by their order. */
  private binders: number;

  constructor(around: Surroundings, outer?: Projection) {
    this.around = around;
    this.scope = new Map(outer?.scope);
    this.binders = outer?.binders ?? 0;
  }

  readonly of = (tree: Tree): Type => ({ ...this.shape(tree), span: this.moved(tree.span) });

  placed(declaration: Declaration): Declaration {
    return this.around.isPlaced ? withSpans(declaration) : declaration;
  }

  moved(span?: Span): Span | undefined {
    const { offset } = this.around;
    return span && { start: span.start + offset, end: span.end + offset };
  }

  knowing(variables: Variable[]): this {
    for (const variable of variables) this.scope.set(variable.name, use(variable));
    return this;
  }

  /** They stay in scope. A bound may mention a parameter that comes after it. */
  declare(parameters: TypeParameter[] = []): Variable[] {
    const variables = parameters.map(({ name, span, isConst }) => ({
      name,
      isConst,
      span: this.moved(span),
    }));
    this.knowing(variables);
    return variables.map((variable, i) => {
      const { bound, fallback } = parameters[i] ?? {};
      return Object.assign(variable, {
        bound: bound && this.of(bound),
        fallback: fallback && this.of(fallback),
      });
    });
  }

  private binding(names: string[]): Projection {
    const inner = new Projection(this.around, this);
    for (const name of names) inner.scope.set(name, named(`%${inner.binders++}`));
    return inner;
  }

  private lookUp(name: string): Type {
    return this.scope.get(name) ?? { ...named(name), label: name };
  }

  /** Nothing says that a parameter of untyped JavaScript is needed. */
  private readonly slot = (item: Tree): Slot => {
    const { name, type, optional, rest, span } = asParameter(item);
    const isOptional = !rest && (optional || !type);
    return {
      name,
      type: type ? this.of(type) : ANY,
      optional: isOptional,
      rest,
      span: this.moved(span),
    };
  };

  private call(tree: TreeOf<'function'>): Type {
    const inner = tree.typeParameters ? this.binding([]) : this;
    const call = withVariables(inner.declare(tree.typeParameters), {
      kind: 'function',
      slots: tree.params.map(inner.slot),
      result: inner.of(tree.result),
      receiver: tree.thisType && inner.of(tree.thisType),
      span: this.moved(tree.span),
    });
    return tree.construct ? named('new', call) : call;
  }

  /** Call, construct and index signatures are types of their own, beside the properties. */
  private object(fields: Field[]): Type {
    const slots = new Map<string, Slot>();
    const others: Type[] = [];
    for (const field of fields) {
      const { name, form, key } = field;
      const { type, optional } = this.slot(field.type);
      const span = this.moved(field.span ?? field.type.span);
      const twin = slots.get(name);
      if (form === 'call' || (!name && field.type.kind === 'ellipsis')) others.push(type);
      else if (key) {
        const record = named('Record', this.slot(key).type, type);
        others.push({ ...(field.readonly ? named('Readonly', record) : record), span });
      } else if (twin && (form === 'get' || form === 'set'))
        Object.assign(
          twin,
          { readonly: false },
          form === 'get' ? { type, taken: twin.type } : { taken: type },
        );
      else if (twin) twin.type = joined('intersection', [twin.type, type]);
      else {
        const marks = { readonly: field.readonly || form === 'get', isMethod: form === 'method' };
        slots.set(name, { name, type, optional: field.optional || optional, ...marks, span });
      }
    }
    if (slots.size > 0 || others.length === 0)
      others.unshift({ kind: 'object', slots: [...slots.values()] });
    return joined('intersection', others);
  }

  private shape(tree: Tree): Type {
    const { of } = this;
    switch (tree.kind) {
      case 'variable': {
        const type = this.lookUp(tree.name);
        return type.kind === 'variable' ? { ...type, args: tree.args.map(of) } : type;
      }
      case 'named':
      case 'typeof':
        return { ...this.around.reference(tree), args: tree.args.map(of) };
      case 'keyword':
        if (tree.name === 'this' && this.around.self) return named('this', this.around.self);
        return named(tree.name === 'unique symbol' ? 'symbol' : tree.name);
      case 'literal':
        return literal(tree.text);
      case 'function':
        return this.call(tree);
      case 'method': {
        const [receiver, result] = [of(tree.receiver), of(tree.result)];
        return result.kind === 'function'
          ? { ...result, receiver }
          : named('property of', receiver, result);
      }
      case 'list':
        return named(tree.readonly ? 'ReadonlyArray' : 'Array', of(tree.element));
      case 'tuple': {
        const tuple: Type = { kind: 'tuple', slots: tree.items.map(this.slot) };
        return tree.readonly ? named('Readonly', tuple) : tuple;
      }
      case 'record':
        return (tree.listed && this.around.listed) || this.object(tree.fields);
      case 'union':
        return joined('union', tree.options.map(of));
      case 'intersection':
        return joined('intersection', tree.parts.map(of));
      case 'optional':
        return joined('union', [of(tree.type), named('undefined')]);
      case 'rest':
        return named('...', of(tree.element));
      case 'keyof':
        return named('keyof', of(tree.type));
      case 'indexed':
        return named('[]', of(tree.object), of(tree.index));
      case 'conditional': {
        const inferred = nodesOf(tree.pattern).flatMap((n) => (n.kind === 'infer' ? n.name : []));
        const inner = this.binding(inferred).of;
        return named(
          '?:',
          of(tree.tested),
          inner(tree.pattern),
          inner(tree.then),
          of(tree.otherwise),
        );
      }
      case 'infer':
        return named('infer', this.lookUp(tree.name), ...(tree.bound ? [of(tree.bound)] : []));
      case 'mapped': {
        const inner = this.binding([tree.name]);
        const key = tree.renamed ? inner.of(tree.renamed) : inner.lookUp(tree.name);
        const name = `mapped ${tree.readonly ?? ''} ${tree.optional ?? ''}`;
        return named(name, of(tree.keys), key, inner.of(tree.value), inner.lookUp(tree.name));
      }
      case 'template':
        if (tree.parts.length === 0) return named(`'${tree.texts.join('')}'`);
        return named('template', named(JSON.stringify(tree.texts)), ...tree.parts.map(of));
      case 'predicate':
        return named(tree.asserts ? 'asserts' : 'is', tree.type ? of(tree.type) : ANY);
      case 'any':
        return ANY;
      default:
        return named(tree.kind === 'ellipsis' ? '…' : '?');
    }
  }
}
