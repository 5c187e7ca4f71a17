// Older JavaScript builds its API by assignment, which the compiler does not follow. So a script is
// traced: its syntax is walked in order, and each value stands for what would have been made there.
// Nothing is run.

import * as ts from 'typescript/ast';
import type { DocComment } from '../../../comments/doc-comment.ts';

export interface Thing {
  /** `nothing` is `undefined` or `null`. Of an `other`, only the compiler may know more. */
  kind: 'function' | 'object' | 'nothing' | 'other';
  /** What makes it. */
  node: ts.Node;
  /** A thing that is made later has a higher one. */
  serial: number;
  members: Map<string, Member>;
  /** The declarations and assignments that first hold it, the outermost first. */
  places: ts.Node[];
  /** What its author first calls it. */
  name?: string;
  code?: ts.FunctionLikeDeclaration;
  /** Where its code was written. */
  scope?: Scope;
  /** The `stir` of `curry(stir)`. */
  wrapped?: Thing;
  /** The object that it inherits from. */
  parent?: Thing;
  prototypeOf?: Thing;
  /** One that names it by tags, and stands apart from it. */
  comment?: DocComment;
  literal?: string | boolean;
  items?: Thing[];
}

export interface Member {
  value: Thing;
  /** Each assignment to it. Its comment may stand on any. */
  nodes: ts.Node[];
  /** `value` is the function that gives it. */
  isGetter?: boolean;
  /** One that names it by tags, wherever that stands. */
  comment?: DocComment;
}

let made = 0;

export const thing = (kind: Thing['kind'], node: ts.Node, more?: Partial<Thing>): Thing => ({
  kind,
  node,
  serial: ++made,
  members: new Map(),
  places: [],
  ...more,
});

export const isKnown = ({ kind }: Thing): boolean => kind === 'function' || kind === 'object';

/** Both branches of a test may be traced, and a function tells more than what might replace it. */
export const better = (before: Thing | undefined, after: Thing): Thing =>
  before && (after.kind === 'nothing' || (before.kind === 'function' && !isKnown(after)))
    ? before
    : after;

export function put(owner: Thing, key: string, member: Member): void {
  const before = owner.members.get(key);
  const value = better(before?.value, member.value);
  const { isGetter } = before && value !== member.value ? before : member;
  owner.members.set(key, { value, isGetter, nodes: [...(before?.nodes ?? []), ...member.nodes] });
  if (key === 'prototype') value.prototypeOf ??= owner;
}

export function copyMembers(from: Thing, to: Thing): void {
  for (const [key, member] of from.members) {
    const value = better(to.members.get(key)?.value, member.value);
    if (key !== 'prototype' && value === member.value) to.members.set(key, member);
  }
}

export function prototypeOf(owner: Thing): Thing {
  const prototype =
    owner.members.get('prototype')?.value ?? thing('object', owner.node, { prototypeOf: owner });
  if (!owner.members.has('prototype')) put(owner, 'prototype', { value: prototype, nodes: [] });
  return prototype;
}

/** The comment on `addGetter('size', …)` is that of the member which the call goes on to define. */
export const callsNaming = ({ node }: Thing): ts.Node[] =>
  ts.isStringLiteral(node) && ts.isCallExpression(node.parent) ? [node.parent] : [];

/** It, and then what it inherits from. */
export function lineOf(first: Thing): Thing[] {
  const line = new Set([first]);
  for (const { parent } of line) if (parent) line.add(parent);
  return [...line];
}

export function get(owner: Thing, key: string, node: ts.Node): Thing {
  if (key === 'prototype') return prototypeOf(owner);
  const member = lineOf(owner)
    .find(({ members }) => members.has(key))
    ?.members.get(key);
  if (member && !member.isGetter) return member.value;
  const isAbsent = !member && isKnown(owner) && !(key in Function.prototype);
  return thing(isAbsent ? 'nothing' : 'other', node, isAbsent ? {} : { name: key });
}

/** None where it cannot be told. */
export function truthOf(value: Thing): boolean | undefined {
  if (value.literal !== undefined) return Boolean(value.literal);
  return value.kind === 'other' ? undefined : isKnown(value);
}

/** The variables of a file or of a call. An import is looked up late, since modules form cycles. */
export class Scope {
  readonly self: Thing;
  /** What `return` has given so far. */
  result?: Thing;
  private readonly outer?: Scope;
  private readonly variables = new Map<string, Thing | (() => Thing)>();

  constructor(self: Thing, outer?: Scope) {
    this.self = self;
    this.outer = outer;
  }

  declare(name: string, value: Thing | (() => Thing)): void {
    this.variables.set(name, value);
  }

  has(name: string): boolean {
    return this.variables.has(name);
  }

  find(name: string): Thing | undefined {
    const value = this.variables.get(name);
    return typeof value === 'function' ? value() : (value ?? this.outer?.find(name));
  }

  assign(name: string, value: Thing): void {
    if (this.outer && !this.has(name)) this.outer.assign(name, value);
    else this.declare(name, better(this.find(name), value));
  }
}

/** The tracing of a package, as those see it who trace one piece of syntax for it. */
export interface Tracer {
  /** What each declaration, assignment and property holds. */
  readonly things: Map<ts.Node, Thing>;
  /** The functions whose calls are being traced. */
  readonly open: ts.Node[];
  /** What `window` and `global` are. A script may leave something there for a later one. */
  globalAt(node: ts.Node): Thing;
  value(node: ts.Node, scope: Scope): Thing;
  /** None for another package, whose scripts are not in the program. */
  required(at: ts.Node, specifier: unknown): Thing | undefined;
  /** Counts a call or a turn of a loop. */
  mayGoOn(): boolean;
  /** None where the stack would grow too deep. */
  deeper<Result>(trace: () => Result): Result | undefined;
}
