// What each site generator reads differently in a Markdown file.

import type { Options } from 'mdast-util-to-markdown';

export const TOOLS = ['docusaurus', 'vitepress', 'starlight'] as const;
export type Tool = (typeof TOOLS)[number];

export interface Dialect {
  extension: '.md' | '.mdx';
  /** The file that stands for its folder. */
  index: string;
  /** The tool makes the page's first heading from its front matter. */
  showsTitle?: boolean;
  foldsCase?: boolean;
  /** What ends a heading to set its id. Without one, the tool makes an id from the heading's words. */
  headingId?(id: string): string;
  anchor(id: string): string;
  /** Links name other pages' addresses, and not their files. */
  linksToAddresses?: boolean;
  /** Characters that would otherwise be more than text. */
  unsafe: NonNullable<Options['unsafe']>;
}

const inText = (character: string, after?: string) =>
  ({ character, after, inConstruct: 'phrasing' }) as const;

/** Formulas, emoji and directives. */
const EXTENSIONS = [inText('$'), inText(':', '[\\w:+-]')];

/** Expressions, and lines that would be a module's code. */
const MDX = [
  ...EXTENSIONS,
  inText('{'),
  inText('<'),
  { atBreak: true, character: 'i', after: 'mport\\b' },
  { atBreak: true, character: 'e', after: 'xport\\b' },
];

const anchor = (id: string) => `<a id="${id}"></a>`;

export const DIALECTS: Record<Tool | 'plain', Dialect> = {
  plain: { extension: '.md', index: 'README', foldsCase: true, anchor, unsafe: [inText('$')] },
  docusaurus: {
    extension: '.mdx',
    index: 'index',
    showsTitle: true,
    headingId: (id) => `\\{#${id}}`,
    // Its check of links knows only the ids of headings, and of this component.
    anchor: (id) => `<Link id="${id}" />`,
    unsafe: MDX,
  },
  vitepress: {
    extension: '.md',
    index: 'index',
    headingId: (id) => `{#${id}}`,
    anchor,
    // Braces give an element attributes.
    unsafe: [...EXTENSIONS, inText('{'), inText('}'), inText('<')],
  },
  starlight: {
    extension: '.mdx',
    index: 'index',
    anchor,
    showsTitle: true,
    linksToAddresses: true,
    unsafe: MDX,
  },
};
