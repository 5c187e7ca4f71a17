// What an entry says, without anything that leaves its meaning alone: comments, and the names by
// which it and the types that it mentions happen to go.

import type { Entry } from '../../library/model.ts';
import type { Surface } from '../../library/surface.ts';
import type { Target } from '../../library/type.ts';

export interface Outline {
  text: string;
  /** The declarations that it mentions, in order. */
  targets: Target[];
}

const IGNORED = new Set(['comment', 'readings', 'span', 'defaultValue', 'implements']);

interface Holder {
  kind?: string;
  name?: string;
  target?: Target;
}

/** The name of the entry that stands for the value, where the node is a `typeof` of one with none. */
export const hiddenValueAt = ({ kind, name = '', target }: Holder, surface?: Surface) =>
  kind === 'typeof' && !target?.name && surface?.hiddenValues.has(name) && `typeof ${name}`;

export function outlineOf(entry: Entry, surface: Surface | undefined): Outline {
  const targets: Target[] = [];
  const said = [
    entry.declarations?.map((one) => (one.form === 'usage' ? one : { ...one, name: '' })),
    entry.modifiers,
    surface?.setters.get(entry.name),
    surface?.constructors.get(entry.name),
  ];
  const text = JSON.stringify(said, function (this: Holder, key, value: unknown) {
    const hidden = key === 'name' && hiddenValueAt(this, surface);
    if (hidden) targets.push({ name: hidden });
    if (hidden || IGNORED.has(key) || (key === 'name' && this.target?.name)) return undefined;
    if (key !== 'target' || !this.target?.name) return value;
    targets.push(this.target);
    return 0;
  });
  return { text, targets };
}

/**
 * Numbers nodes so that two have the same number only if their texts are the same, and so are those
 * of all that they lead to, however far and through whatever cycles.
 */
export function numberedByContent<Node>(
  nodes: Map<Node, { text: string; next: Node[] }>,
): Map<Node, number> {
  const numbered = (keyOf: (node: Node) => string) => {
    const known = new Map<string, number>();
    const numbers = new Map<Node, number>();
    for (const node of nodes.keys()) {
      const key = keyOf(node);
      numbers.set(node, known.get(key) ?? known.size);
      if (!known.has(key)) known.set(key, known.size);
    }
    return { numbers, count: known.size };
  };
  for (let last = numbered((node) => nodes.get(node)?.text ?? ''); ;) {
    const { numbers, count } = last;
    last = numbered((node) =>
      [node, ...(nodes.get(node)?.next ?? [])].map((one) => numbers.get(one)).join(),
    );
    if (last.count === count) return numbers;
  }
}
