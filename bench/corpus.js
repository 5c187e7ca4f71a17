import { entriesOf } from '../src/library/model.ts';
import { routeLibraries } from '../src/library/addresses/routes.ts';
import { libraryFor } from '../test/judged.ts';
import { HINDLEY_MILNER, signaturesOf } from '../test/packages.ts';

/** Every package that the repository tests on. */
export const ALL_PACKAGES = [
  ...HINDLEY_MILNER,
  ...['fp-ts', 'effect', 'remeda', 'purify-ts', 'neverthrow'],
  ...['commander', 'date-fns', 'decimal.js', 'es-toolkit', 'immutable', 'ky', 'lodash-es'],
  ...['luxon', 'rxjs', 'ts-pattern', 'yaml', 'zod'],
];

/** The packages as they are, with each signature as `{ name, type }`. */
export async function realCorpus(sources) {
  const libraries = [];
  for (const source of sources) libraries.push(await libraryFor(source));
  const signatures = libraries
    .flatMap(entriesOf)
    .flatMap(({ name, signatures }) =>
      signatures.map(({ text }) => ({ name, type: text.replace(/\s+/g, ' ') })),
    );
  return { libraries: routeLibraries(libraries), signatures };
}

/** JavaScript's types, which every library shares. */
const SHARED =
  /^(Any|Array|Boolean|Date|Error|Function|Null|Number|Object|Promise|RegExp|String|Symbol|Undefined)$/;

const suffixOf = (copy) =>
  copy.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)));

/** The real signatures, repeated. Each further copy renames its functions, types and classes. */
export async function repeatedSignatures(count) {
  const real = await signaturesOf(...HINDLEY_MILNER);
  return Array.from({ length: count }, (_, i) => {
    const { name, type } = real[i % real.length];
    const copy = Math.floor(i / real.length);
    if (copy === 0) return { name, type };
    const suffix = `X${suffixOf(copy)}`;
    const renamed = type.replace(/\b[A-Z]\w+/g, (word) =>
      SHARED.test(word) ? word : word + suffix,
    );
    return { name: name + suffix, type: renamed };
  });
}
