// The pages of a site, for outputs that have no site around them.

import type { Root } from 'mdast';
import { unlessTooDeep } from '../../library/prose/bounded-lexer.ts';
import type { TypeFacts } from '../../library/model.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { UserError } from '../../library/user-error.ts';
import type { Links } from '../../render/links/links.ts';
import { pageTree } from '../../render/markdown/page-tree.ts';
import type { SiteKnowledge } from '../../render/page-context.ts';
import type { BodyView } from '../../render/views.ts';
import { indexLibraries } from '../../search/index/library-index.ts';
import { sharedKnowledge, typesOf } from '../pages/site-knowledge.ts';

export function knowledgeOf(
  libraries: RoutedLibrary[],
  facts: Partial<TypeFacts>,
  links: Links,
): SiteKnowledge {
  // Only the pages of Hindley-Milner signatures list instances.
  const signed = libraries.filter(({ library }) => library.format !== 'typescript');
  const { instances } = indexLibraries(signed, '', facts).facts;
  return { ...sharedKnowledge(facts, instances), changes: new Map(), links, ...typesOf(libraries) };
}

/** It is rendered by the site's own components, so that the two cannot differ. */
export async function treeOf(body: BodyView, title: string, hasLinks: boolean): Promise<Root> {
  const { renderBody } = await import('#renderer');
  const html = await renderBody(body);
  const tree = unlessTooDeep(() => pageTree(html, { hasLinks }));
  if (tree) return tree;
  throw new UserError(`The docs of ${title} have HTML that is nested too deeply. Close its tags.`);
}
