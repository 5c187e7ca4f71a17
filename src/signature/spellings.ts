// The different ways in which people write one type.

/** Each normal name, with its other spellings. Those in brackets stand for notation, not names. */
const FAMILIES: Record<string, string[]> = {
  Array: ['[]', 'List', 'ReadonlyArray'],
  NonEmptyArray: ['ReadonlyNonEmptyArray', 'NonEmptyReadonlyArray', 'NonEmptyList'],
  Pair: ['(,)', 'Tuple'],
  StrMap: ['{:}', 'Object', 'Record', 'ReadonlyRecord', 'Dict', 'Dictionary'],
  Maybe: ['Option'],
  Map: ['ReadonlyMap'],
  Set: ['ReadonlySet'],
  '(->)': ['(~>)'],
};

/** Spellings that never decide a tie. */
const SYNONYMS: Record<string, string[]> = {
  Boolean: ['Bool', 'true', 'false'],
  Integer: ['Int'],
  NonNegativeInteger: ['NonNegativeInt', 'Nat', 'Natural'],
  Number: ['Float', 'Double'],
  String: ['Text'],
  RegExp: ['Regex'],
  Undefined: ['Void', 'Unit'],
  Maybe: ['Optional'],
  Promise: ['PromiseLike'],
  Future: ['FutureInstance'],
  Function: ['AnyFunction'],
  Any: ['Unknown', 'Anything'],
};

/** How many parameters the well-known type constructors take. */
export const ARITY: ReadonlyMap<string, number> = new Map([
  ...['Array', 'NonEmptyArray', 'StrMap', 'Maybe', 'Set', 'Iterable'].map((n) => [n, 1] as const),
  ...['Pair', 'Either', 'Future', 'Promise', 'Map'].map((n) => [n, 2] as const),
]);

const NORMAL_NAME = new Map(
  [...Object.entries(FAMILIES), ...Object.entries(SYNONYMS)].flatMap(([normal, others]) =>
    others.map((other) => [other, normal] as const),
  ),
);

// Words such as `text` or `unit` are left out: they are as likely to be variables.
const LOWER_CASE = new Map(
  (
    'Any Array BigInt Bool Boolean Char Date Either Float Function Future Int Integer List Maybe ' +
    'Never Null Number Object Option Pair Promise RegExp StrMap String Symbol Undefined Unknown ' +
    'Void true false'
  )
    .split(' ')
    .map((name) => [name.toLowerCase(), name]),
);

/** `string` is `String`; `acc` is no type. */
export const typeInLowerCase = (word: string): string | undefined => LOWER_CASE.get(word);

/** Drops a module qualifier, as in `O.Option`. */
export const unqualified = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export const normalName = (name: string): string => NORMAL_NAME.get(name) ?? name;

export const isDataType = (name: string): boolean => ARITY.has(normalName(name));

export const WELL_KNOWN_NAMES: readonly string[] = [
  ...ARITY.keys(),
  ...LOWER_CASE.values(),
  ...NORMAL_NAME.keys(),
  ...NORMAL_NAME.values(),
  'Nullable',
  'NonEmpty',
].filter((name) => /^[A-Z]/.test(name));

// The spellings that a signature uses are a set of bits, one for each member of each family.
const BIT = new Map<string, number>();
// Stored indexes have these bits, so a new family goes last. Null is another type than Undefined,
// but a union forgets which of them it had.
const FAMILY_MASKS = Object.entries({ ...FAMILIES, Undefined: ['Null'] }).map(([normal, others]) =>
  [normal, ...others].reduce((mask, spelling) => {
    const bit = 1 << BIT.size;
    BIT.set(spelling, bit);
    return mask | bit;
  }, 0),
);

export const spellingBit = (spelling: string): number => BIT.get(spelling) ?? 0;

/** How many types `written` has, but spells otherwise than `preferred`. */
export function spellingConflicts(preferred: number, written: number): number {
  let conflicts = 0;
  for (const family of FAMILY_MASKS) {
    if (preferred & family && written & family && !(preferred & written & family)) conflicts++;
  }
  return conflicts;
}
