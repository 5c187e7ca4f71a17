// What an address on a site that TypeDoc made was about.

export interface TypedocAddress {
  /** With its modules and namespaces: `core.Pool`. Empty for the pages of the whole project. */
  name: string;
  /** In lower case. None for the page itself. */
  member?: string;
  isModule: boolean;
}

// A host may drop the extension, and the `kind-dir` router makes a folder of each page.
const OF_A_KIND =
  /^(classes|interfaces|enums|types|functions|variables|modules)\/([^/]+?)(?:\.html|\/|\/index\.html)?$/;
const OF_THE_PROJECT = /^(modules|globals|hierarchy)(?:\.html|\/|\/index\.html)?$/;

/** The second of two pages or anchors of one name is `name-1`. */
const unnumbered = (text: string) => text.replace(/(-\d+)+$/, '');

/** `path` is from the site's root. */
export function typedocAddress(path: string, anchor: string): TypedocAddress | undefined {
  const member = unnumbered(anchor) || undefined;
  if (OF_THE_PROJECT.test(path)) return { name: '', member, isModule: true };
  const [, kind, name] = OF_A_KIND.exec(path) ?? [];
  return name ? { name: unnumbered(name), member, isModule: kind === 'modules' } : undefined;
}
