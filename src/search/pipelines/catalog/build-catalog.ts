import { entriesOf, isEntry, type Library, type TypeFacts } from '../../../library/model.ts';
import { fragmentFor } from '../../../library/names.ts';
import type { RoutedLibrary } from '../../../library/addresses/routes.ts';
import { instanceShownBy } from '../../../signature/type-classes.ts';
import { aliasTable } from '../../../signature/aliases.ts';
import { encodeScheme } from '../../../signature/encode.ts';
import { treesOf } from '../../../signature/lines.ts';
import { printAlias } from '../../../signature/print.ts';
import { surveyed } from '../../index/survey.ts';
import { sharedAliases } from '../../match/forms.ts';
import { Knowledge } from '../../match/knowledge.ts';
import { arrayMapUnlessIn } from './array-map.ts';
import { callTypesOf } from './call-types.ts';
import { callsOf } from './calls.ts';
import { isInstance } from './catalog.ts';
import type { CatalogData, StoredFunction } from './catalog-data.ts';
import { type Setting, valueTypeOf } from './draft.ts';
import { OwnTypes } from './own-types.ts';
import { type DraftedFunction, standingIn, withStraysMarked } from './standing.ts';
import { customOf } from './style.ts';

function factsOf(library: Library, configured: Partial<TypeFacts>): TypeFacts {
  const { aliases = [], instances = [], wider = [] } = configured;
  const shown = entriesOf(library).map(({ name }) => instanceShownBy(name));
  return {
    aliases: [...aliases, ...(library.facts?.aliases ?? []).map(printAlias)],
    instances: [...instances, ...shown.filter((instance) => instance !== null)],
    wider: [...wider, ...(library.facts?.wider ?? [])],
  };
}

const stored = ({ calls, ...callee }: DraftedFunction): StoredFunction => ({
  ...callee,
  calls: calls.map(({ constraints, params, result, ...call }) => ({
    scheme: encodeScheme({ constraints, params, result }),
    ...call,
  })),
});

/** All that `findPipelines` needs of a library, with each function's URL under `base`. */
export function buildCatalog(
  routed: RoutedLibrary,
  base: string,
  configured: Partial<TypeFacts> = {},
): CatalogData {
  const { library, pages, usage, declared } = surveyed(routed);
  const placed = pages.flatMap((at) =>
    at.page.blocks.filter(isEntry).map((entry) => ({ entry, at })),
  );
  const entries = placed.map(({ entry }) => entry);
  const { style, referenceTo } = customOf(library);
  const facts = factsOf(library, configured);
  const knowledge = new Knowledge({ ...facts, aliases: [] });
  const shared = sharedAliases([...(configured.aliases ?? []), ...(library.facts?.aliases ?? [])]);
  const { isFitToOffer, rarityOf } = standingIn(entries, usage);
  const ownTypes = new OwnTypes(entries);
  const functions: DraftedFunction[] = [];
  const catalog: Omit<CatalogData, 'functions'> = {
    library: library.name,
    secondary: library.secondary ?? false,
    style,
    instances: [],
    types: [...ownTypes.byName].flatMap(([name, entry]): CatalogData['types'] => {
      const reference = referenceTo(entry);
      return reference ? [[name, reference]] : [];
    }),
    facts,
    supertypes: declared.supertypes,
  };

  for (const { entry, at } of placed) {
    const reference = isFitToOffer(entry) && referenceTo(entry);
    if (!reference) continue;
    const own = aliasTable(treesOf(entry.aliases));
    const setting: Setting = {
      isTypeScript: style.isTypeScript,
      aliasNamed: (name) => own.get(name) ?? shared.get(name),
      isAmbiguous: (name) => ownTypes.isOtherIn(entry, name),
      isInstance: (param) => isInstance(param, knowledge),
    };
    const types = [...callTypesOf(entry), ...ownTypes.unionCalls(entry, facts.wider)];
    const calls = callsOf(types, setting).filter(
      ({ isMethod = false }) => isMethod === entry.name.includes('#'),
    );
    if (calls.length > 0) {
      const url = base + encodeURI(at.path) + fragmentFor(at.anchors.get(entry) ?? entry.name);
      const rarity = rarityOf(entry);
      const isClass = entry.kind === 'class' || undefined;
      functions.push({ ...reference, name: entry.name, url, rarity, isClass, calls });
    }
    const value = calls.length === 0 && types[0] && valueTypeOf(types[0], setting);
    if (value && setting.isInstance(value.result)) {
      catalog.instances.push({ ...reference, scheme: encodeScheme(value) });
    }
  }
  // Of `MonoidSum` and `MonoidProduct`, a step takes the first.
  catalog.instances.sort((a, b) => a.access.length - b.access.length);
  const builtIn = style.isTypeScript ? arrayMapUnlessIn(functions) : [];
  return { ...catalog, functions: [...withStraysMarked(functions).map(stored), ...builtIn] };
}
