// What every page may ask of the whole site.

import { COMMON_ALIASES } from '../../library/facts.ts';
import type { Instance, TypeFacts } from '../../library/model.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { Places } from '../../render/api/places.ts';
import { Relations } from '../../render/api/relations.ts';
import { Definitions } from '../../render/definitions.ts';
import { TypeClasses } from '../../signature/type-classes.ts';

/** The part that earlier versions have in common with the current one. */
export const sharedKnowledge = (facts: Partial<TypeFacts>, instances: Instance[]) => ({
  classes: new TypeClasses(instances),
  aliases: [...(facts.aliases ?? []), ...COMMON_ALIASES],
});

export function typesOf(libraries: RoutedLibrary[], only?: RoutedLibrary) {
  const definitions = new Definitions(libraries);
  const places = new Places(libraries);
  const among = places.all().filter(({ page }) => !only || page.library === only.library);
  return { definitions, places, relations: new Relations(among, places, definitions) };
}
