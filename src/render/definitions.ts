// Which entry or section of the site defines a type or a class that a Hindley-Milner signature names.
// TypeScript's declarations carry their own links: see api/places.ts.

import { plainWords } from '../library/prose/markdown-blocks.ts';
import { type Block, isEntry } from '../library/model.ts';
import type { RoutedLibrary, RoutedPage } from '../library/addresses/routes.ts';
import type { Type } from '../library/type.ts';
import { normalName } from '../signature/spellings.ts';

export interface Definition {
  page: RoutedPage;
  block: Block;
  /** How much it says about the type; the highest wins. */
  weight: number;
}

const WEIGHT = {
  /** A section named for it, like Fantasy Land's `Functor`. */
  section: 1,
  /** `FiniteNumber :: Type` */
  described: 2,
  /** `Maybe :: TypeRep Maybe`, `Functor :: TypeClass` or a constructor. */
  defined: 3,
  /** In the library that documents its methods. */
  withMethods: 1,
  sameLibrary: 3,
};

function resultName(type?: Type): string | undefined {
  if (type?.kind === 'function' || type?.kind === 'method') return resultName(type.result);
  return type?.kind === 'named' ? type.name : undefined;
}

function definedBy(block: Block, { library }: RoutedPage): [name: string, weight: number] | null {
  // A TypeScript package's names are its own: fp-ts's `Either` is not Sanctuary's.
  if (library.format === 'typescript') return null;
  if (!isEntry(block)) {
    // A category such as Ramda's "List" has no prose, and defines nothing.
    return block.prose.length > 0 ? [plainWords(block.title), WEIGHT.section] : null;
  }
  const { name } = block;
  const result = resultName(block.signatures[0]?.tree?.type);
  if (result === 'Type') return [name, WEIGHT.described];
  return result === name || result === 'TypeRep' || result === 'TypeClass'
    ? [name, WEIGHT.defined]
    : null;
}

export class Definitions {
  private readonly byName = new Map<string, Definition[]>();

  constructor(libraries: RoutedLibrary[]) {
    for (const page of libraries.flatMap(({ pages }) => pages)) {
      const owners = new Set(
        page.page.blocks.filter(isEntry).map(({ name }) => /^(.+?)#/.exec(name)?.[1]),
      );
      for (const block of page.page.blocks) {
        const [name = '', weight = 0] = definedBy(block, page) ?? [];
        if (!/^\p{Lu}[\p{L}\p{N}_$]+$/u.test(name)) continue;
        const definition = {
          page,
          block,
          weight: weight + (owners.has(name) ? WEIGHT.withMethods : 0),
        };
        this.byName.set(name, [...(this.byName.get(name) ?? []), definition]);
      }
    }
  }

  /** The name that a block defines, if any. */
  nameDefinedBy(block: Block, page: RoutedPage): string | undefined {
    const name = definedBy(block, page)?.[0] ?? '';
    return this.byName.has(name) ? name : undefined;
  }

  /** The best definition for a reader of the given page. */
  find(name: string, from: RoutedPage): Definition | undefined {
    const spelled = this.byName.get(name) ?? this.byName.get(normalName(name)) ?? [];
    const score = ({ page, weight }: Definition) =>
      weight + (page.library === from.library ? WEIGHT.sameLibrary : 0);
    return spelled.toSorted((a, b) => score(b) - score(a))[0];
  }

  /** The entry by which the page's own library brings a type into being. */
  ownType(name: string, from: RoutedPage): Block | undefined {
    const { page, block, weight = 0 } = this.find(name, from) ?? {};
    return page?.library === from.library && weight >= WEIGHT.defined ? block : undefined;
  }
}
