// Questions about a tree of HTML.

import type { Element, ElementContent } from 'hast';

export type Nodes = ElementContent[];

export const isElement = (node?: ElementContent): node is Element => node?.type === 'element';
export const text = (value: string): ElementContent => ({ type: 'text', value });
export const isHeading = ({ tagName }: Element) => /^h\d$/.test(tagName);

export const textOf = (node: ElementContent): string =>
  isElement(node) ? node.children.map(textOf).join('') : node.value;

/** `selector` is a tag's name, `.class`, or both. The brand says that a miss may be an element too. */
export function is(node: ElementContent, selector: string): node is Element & { isFound: true } {
  if (!isElement(node)) return false;
  const [tag, name] = selector.split('.');
  const classes = node.properties.className;
  return (!tag || tag === node.tagName) && (!name || [classes].flat().includes(name));
}

export const within = (node: Element): Element[] =>
  node.children.filter(isElement).flatMap((child) => [child, ...within(child)]);

export const all = (node: Element, selector: string) =>
  within(node).filter((one) => is(one, selector));
