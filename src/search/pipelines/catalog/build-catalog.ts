import { type Entry, isEntry, type TypeFacts } from '../../../library/model.ts';
import { fragmentFor } from '../../../library/names.ts';
import type { RoutedLibrary } from '../../../library/routes.ts';
import { instanceShownBy } from '../../../signature/type-classes.ts';
import { aliasTable } from '../../../signature/aliases.ts';
import { encodeScheme } from '../../../signature/encode.ts';
import { plainText } from '../../../signature/tokens.ts';
import { declaredFacts } from '../../index/declared-facts.ts';
import { Knowledge } from '../../match/knowledge.ts';
import { callsOf } from './calls.ts';
import { isInstance } from './catalog.ts';
import type { CatalogData } from './catalog-data.ts';
import { type Setting, valueTypeOf } from './draft.ts';
import { OwnTypes } from './own-types.ts';
import { standingIn, withStraysMarked } from './standing.ts';
import { callTexts, customOf } from './style.ts';

function factsOf(entries: Entry[], sources: Partial<TypeFacts>[]): TypeFacts {
  return {
    aliases: sources.flatMap(({ aliases = [] }) => aliases),
    instances: [
      ...sources.flatMap(({ instances = [] }) => instances),
      ...entries.map(({ name }) => instanceShownBy(name)).filter((instance) => instance !== null),
    ],
    wider: sources.flatMap(({ wider = [] }) => wider),
  };
}

/** All that `findPipelines` needs of a library, with each function's URL under `base`. */
export function buildCatalog(
  { library, pages }: RoutedLibrary,
  base: string,
  configured: Partial<TypeFacts> = {},
): CatalogData {
  const placed = pages.flatMap(({ page, path, anchors }) =>
    page.blocks.filter(isEntry).map((entry) => ({
      entry,
      url: base + encodeURI(path) + fragmentFor(anchors.get(entry) ?? entry.name),
    })),
  );
  const entries = placed.map(({ entry }) => entry);
  const { style, referenceTo } = customOf(library);
  const facts = factsOf(entries, [configured, library.facts ?? {}]);
  const knowledge = new Knowledge(facts);
  const { isFitToOffer, rarityOf } = standingIn(library);
  const ownTypes = new OwnTypes(entries);
  const catalog: CatalogData = {
    library: library.name,
    secondary: library.secondary ?? false,
    style,
    functions: [],
    instances: [],
    types: [...ownTypes.byName].flatMap(([name, entry]): CatalogData['types'] => {
      const reference = referenceTo(entry);
      return reference ? [[name, reference]] : [];
    }),
    facts,
    supertypes: declaredFacts([library]).supertypes,
  };

  for (const { entry, url } of placed) {
    const reference = isFitToOffer(entry) && referenceTo(entry);
    if (!reference) continue;
    const own = aliasTable(entry.aliases?.map(({ text }) => plainText(text)) ?? []);
    const setting: Setting = {
      isTypeScript: style.isTypeScript,
      aliasNamed: (name) => own.get(name) ?? knowledge.aliases.get(name),
      isAmbiguous: (name) => ownTypes.isOtherIn(entry, name),
      isInstance: (param) => isInstance(param, knowledge),
    };
    const texts = [...callTexts(entry), ...ownTypes.unionCalls(entry, facts.wider)].map(plainText);
    const calls = callsOf(texts, setting).filter(
      ({ isMethod = false }) => isMethod === entry.name.includes('#'),
    );
    if (calls.length > 0) {
      const rarity = rarityOf(entry);
      const isClass = entry.kind === 'class' || undefined;
      catalog.functions.push({ ...reference, name: entry.name, url, rarity, isClass, calls });
    }
    const value = calls.length === 0 && valueTypeOf(texts[0] ?? '', setting);
    if (value && setting.isInstance(value.result)) {
      catalog.instances.push({ ...reference, scheme: encodeScheme(value) });
    }
  }
  // Of `MonoidSum` and `MonoidProduct`, a step takes the first.
  catalog.instances.sort((a, b) => a.access.length - b.access.length);
  return { ...catalog, functions: withStraysMarked(catalog.functions) };
}
