// Which types can be seen as others: an `Integer` as a `Number`, a `Subject a` as an
// `Observable a`, and a `TaskEither e a` as the `Task (Either e a)` that it is.

import { argOf, type Term, term, withArgs } from '../../signature/term.ts';

export interface Supertype {
  head: Term['head'];
  /**
   * `same` is the type spelled out. A `wider` one may be all that the function has, though it is
   * not what was asked for: a Number for an Integer. A `parent` class is no answer for its child.
   */
  kind: 'same' | 'wider' | 'parent';
  /** The type, seen as this one. */
  view(type: Term): Term;
}

function instantiate(template: Term, type: Term): Term {
  const { head, args } = template;
  if (typeof head === 'number') return argOf(type, head);
  return args.length === 0
    ? template
    : withArgs(
        template,
        args.map((arg) => instantiate(arg, type)),
      );
}

/** The template's variables are the positions of the type's parameters. */
export const declaredAs = (template: Term, same: boolean): Supertype => ({
  head: template.head,
  kind: same ? 'same' : 'parent',
  view: (type) => instantiate(template, type),
});

export const withSameParameters = (head: string): Supertype => ({
  head,
  kind: 'wider',
  view: ({ args }) => term(head, args),
});

export type Supertypes = ReadonlyMap<Term['head'], Supertype>;

/** Each type's supertypes at any remove, the nearest first. Declarations may be circular. */
export function allSupertypes(steps: [string, Supertype][]): Map<Term['head'], Supertypes> {
  const direct = new Map<Term['head'], Supertype[]>();
  for (const [name, step] of steps) direct.set(name, [...(direct.get(name) ?? []), step]);
  const all = new Map<Term['head'], Supertypes>();
  for (const [name, nearest] of direct) {
    const found = new Map(nearest.map((step) => [step.head, step]));
    // A map's iterator also visits what is added on the way.
    for (const near of found.values()) {
      for (const far of direct.get(near.head) ?? []) {
        if (found.has(far.head)) continue;
        const view = (type: Term) => far.view(near.view(type));
        const kind = near.kind === 'same' || far.kind === 'parent' ? far.kind : near.kind;
        found.set(far.head, { head: far.head, kind, view });
      }
    }
    all.set(name, found);
  }
  return all;
}
