// What a short reading needs to know beyond one tree: what its names and variables stand for.

import { keyword, type Target, type Type, type TypeParameter } from '../../library/type.ts';

/** A named type of any package, or of the language. */
export interface Definition {
  form: 'alias' | 'object' | 'enum';
  /** The name that it is exported by, or else declared with. An enum's member has its enum's. */
  name: string;
  declaredName: string;
  file: string;
  typeParameters: TypeParameter[];
  /** What an alias stands for; and an interface, if it has no members but calls. */
  body?: Type;
  /** An alias that users cannot name says less than what it stands for. */
  isPrivate?: boolean;
  /** `Task<A>` is callable, but has a module of its name with a `map`: people think of it as data. */
  isData?: boolean;
  /** It is declared outside any module. */
  isGlobal?: boolean;
}

export interface Definitions {
  definitionOf(target: Target): Definition | undefined;
  /** What the compiler makes of a conditional, indexed or `typeof` type; none if that waits on a variable. */
  evaluate(type: Type): Type | undefined;
}

/** A tree, with the scope in which its variables have their meaning. */
export interface Placed<Tree extends Type = Type> {
  type: Tree;
  scope: Scope;
}

/** A type parameter that has been given no argument. */
export interface Open {
  parameter: TypeParameter;
  scope: Scope;
}

/** Aliases are unfolded by opening a scope rather than by substitution, so no name is captured. */
export class Scope {
  static readonly EMPTY = new Scope([]);

  private readonly parameters: TypeParameter[];
  private readonly outer?: Scope;
  private readonly args?: Placed[];

  private constructor(parameters: TypeParameter[], outer?: Scope, args?: Placed[]) {
    this.parameters = parameters;
    this.outer = outer;
    this.args = args;
  }

  /** Within a definition that is given these arguments. */
  static applying({ typeParameters }: Definition, args: Type[], scope: Scope): Scope {
    const placed = args.map((type) => ({ type, scope }));
    return new Scope(typeParameters, undefined, placed);
  }

  opening(parameters: TypeParameter[] = []): Scope {
    return parameters.length > 0 ? new Scope(parameters, this) : this;
  }

  lookUp(name: string): Placed | Open | undefined {
    const position = this.parameters.findIndex((parameter) => parameter.name === name);
    const parameter = this.parameters[position];
    if (!parameter) return this.outer?.lookUp(name);
    if (!this.args) return { parameter, scope: this };
    return this.args[position] ?? { type: parameter.fallback ?? keyword('any'), scope: this };
  }
}
