// What puts one answer behind another. A call with the reader's values alone, in their order, each
// of the very type that the function names, costs nothing.

export const COST = {
  /** For each value that has changed its place. */
  moved: 0.1,
  /** The type is one of several that are allowed, or a narrower one such as `NonEmptyArray`. */
  narrower: 0.25,
  /** The function takes anything there, so it says less than one that names the type. */
  general: 0.5,
  /** It takes any number of values, and is given one: `xor([1, 1])`. */
  alone: 0.5,
  /** One variable stands for values of two types. */
  mixed: 1,
  /** The type is one that sigdoc knows nothing of. */
  unknown: 1,
  /** It is not exported by the package's root, though others are. */
  inModule: 1.5,
  /** At most, for a result that stays the same when the values are changed. */
  insensitive: 2,
  /** One of the reader's values is wrapped in a callback: `x => x.id` for `'id'`. */
  wrapped: 2,
  /** A callback, key or instance that the reader did not give. */
  supplied: 4,
  /** A method is called on what the library makes of a plain value: `new Decimal('1.5')`. */
  built: 3,
  /** A second function of the library, as a callback or as a further call. */
  second: 12,
  deprecated: 4,
  /** What a value holds is not of the type that the function names. */
  wrongInside: 5,
  /** A value is not of the type that the function names: `lt` of two objects. */
  accident: 30,
  /** The result does not depend on one of the values. */
  ignored: 60,
};
