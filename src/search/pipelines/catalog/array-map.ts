// A library of plain functions has no `map`, as its users have JavaScript's.

import { baseName } from '../../../library/names.ts';
import { encodeScheme } from '../../../signature/encode.ts';
import { term } from '../../../signature/term.ts';
import type { StoredFunction } from './catalog-data.ts';
import { familyOf, functionOf } from './exact-types.ts';
import type { DraftedFunction } from './standing.ts';

const [a, b] = [term(0), term(1)];

/** With no address, since it is not the library's. */
const ARRAY_MAP: StoredFunction = {
  name: 'Array#map',
  access: 'map',
  url: '',
  rarity: 0,
  calls: [
    {
      scheme: encodeScheme({
        constraints: [],
        params: [term('ReadonlyArray', [a]), functionOf([a], b)],
        result: term('Array', [b]),
      }),
      groups: [1],
      isMethod: true,
    },
  ],
};

export function arrayMapUnlessIn(functions: DraftedFunction[]): StoredFunction[] {
  const hasOwn = functions.some(
    ({ name, calls }) =>
      baseName(name) === 'map' && calls.some(({ result }) => familyOf(result) === 'Array'),
  );
  return hasOwn ? [] : [ARRAY_MAP];
}
