// Going through a type's tree, and rebuilding it.

import type { Type } from './type.ts';

/** The keys under which any node keeps its parts. */
const IS_PART = new Set(
  `typeParameters thisType receiver args params result element items fields key keys renamed value
  options parts object index tested pattern then otherwise type bound fallback`.split(/\s+/),
);

type Holder = Record<string, unknown>;

/** A part is a type, a list of parts, or something that has parts: a field or a type parameter. */
function mapped(part: unknown, change: (type: Type) => Type): unknown {
  if (Array.isArray(part)) return part.map((item) => mapped(item, change));
  if (!part) return part;
  return (part as Holder).kind ? change(part as Type) : withParts(part as Holder, change);
}

function withParts(holder: Holder, change: (type: Type) => Type): Holder {
  const copy = { ...holder };
  for (const key in holder) if (IS_PART.has(key)) copy[key] = mapped(holder[key], change);
  return copy;
}

/** The same node, with each type that is directly within it changed. */
export const mapChildren = (type: Type, change: (child: Type) => Type): Type =>
  withParts(type as Holder, change) as Type;

export function childrenOf(type: Type): Type[] {
  const children: Type[] = [];
  mapChildren(type, (child) => (children.push(child), child));
  return children;
}

/** Rebuilds a tree from its leaves up. */
export const rewrite = (type: Type, change: (type: Type) => Type): Type =>
  change(mapChildren(type, (child) => rewrite(child, change)));

function gather(part: unknown, into: Type[]): void {
  if (Array.isArray(part)) for (const item of part) gather(item, into);
  else if (part) {
    const holder = part as Holder;
    if (holder.kind) into.push(part as Type);
    for (const key in holder) if (IS_PART.has(key)) gather(holder[key], into);
  }
}

/** Every node of the tree, parents first. */
export function nodesOf(type: Type): Type[] {
  const nodes: Type[] = [];
  gather(type, nodes);
  return nodes;
}
