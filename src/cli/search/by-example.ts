// `sigdoc search --run`: answers a query of values by calling the libraries' functions.

import { bundleLibrary } from '../../examples/bundle/bundle.ts';
import { planBundle } from '../../examples/bundle/plan.ts';
import { sandboxFor } from '../../examples/sandbox/sandbox.ts';
import type { Catalogue } from '../../examples/search/catalogue.ts';
import { listLibrary } from '../../examples/search/list-library.ts';
import {
  byMerit,
  type Found,
  type Launch,
  searchByCalling,
} from '../../examples/search/supervise.ts';
import type { Library } from '../../library/model.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { UserError } from '../../library/user-error.ts';
import type { Answer, Result } from '../../search/answer.ts';
import { BY_TYPES } from '../../search/by-value-types.ts';

/** Kept for the next query, when they come from standard input. */
const prepared = new WeakMap<Library, Promise<[Catalogue, Launch]>>();

async function prepare(
  routed: RoutedLibrary,
  all: RoutedLibrary[],
  base: string,
): Promise<[Catalogue, Launch]> {
  const { library } = routed;
  if (library.scope === false) throw new UserError(`${library.name} has "scope": false`);
  const plan = planBundle(
    library,
    'browser',
    all.map((other) => other.library),
  );
  const bundling = bundleLibrary(plan);
  return [listLibrary(routed, base), await sandboxFor((await bundling).files)];
}

function asResult(found: Found): Result {
  const result: Result & Partial<Found> = { ...found };
  delete result.cost;
  delete result.imports;
  return result;
}

/** `byTypes` is the answer without running, which stands if no call gives the result. */
export async function answerByCalling(
  byTypes: Answer,
  libraries: RoutedLibrary[],
  { base, limit }: { base: string; limit: number },
): Promise<Answer> {
  const [primary, secondary]: [Found[], Found[]] = [[], []];
  const notes: string[] = [];
  for (const routed of libraries) {
    const { library } = routed;
    const ready = prepared.get(library) ?? prepare(routed, libraries, base);
    prepared.set(library, ready);
    try {
      const list = library.secondary ? secondary : primary;
      await searchByCalling(byTypes.query, ...(await ready), (found) => list.push(found));
    } catch (error) {
      const { message } = error as Error;
      notes.push(
        error instanceof UserError ? `${message}.` : `${library.name} cannot run: ${message}.`,
      );
    }
  }
  const results = [...primary.sort(byMerit), ...secondary.sort(byMerit)].map(asResult);
  if (results.length === 0) {
    const outcome =
      notes.length < libraries.length
        ? 'No call gave that result, so the values’ types answer.'
        : BY_TYPES;
    return { ...byTypes, notes: [...notes, outcome] };
  }
  const shown = results.slice(0, limit || undefined);
  const reading = { ...byTypes.reading, marks: [] };
  return {
    query: byTypes.query,
    more: shown.length < results.length,
    results: shown,
    reading,
    ...(notes.length > 0 && { notes }),
  };
}
