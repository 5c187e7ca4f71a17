// Terms of art that many libraries use in names, each with the plain words of someone who does not
// know the term. An entry whose name has the term is taken to say those words too.

export const GLOSSARY = `
  map: transform each element
  flatMap chain andThen: map then flatten nested, next dependent step
  flatten unnest flat: nested lists into one single level
  filter: keep only elements matching condition
  reject: remove elements matching condition
  compact justs somes: remove empty null missing falsy values
  filterMap mapMaybe: map and drop missing results
  reduce fold: accumulate list into single value
  scan accum: running total, cumulative intermediate results, state
  unfold: generate list from seed
  traverse: map each element to maybe, either or promise and collect all results
  sequence: turn list of maybes, eithers or promises inside out, collect all results
  partition separate: split into two groups by condition, pass and fail
  chunk chunks chunked splitEvery: split into batches, pages or groups of fixed size
  aperture window windowed sliding pairwise: sliding window of consecutive overlapping elements
  span: split at first element failing condition
  zip: combine or pair up corresponding elements of two lists by position
  unzip transpose: swap rows and columns of matrix
  xprod cartesian cross: all combinations of two lists
  intersperse intercalate: insert separator between elements
  uniq unique dedupe distinct nub: remove duplicates
  union: combine two lists without duplicates
  intersection: elements common to both lists
  difference without: elements of one list not in another
  xor symmetric: elements in only one of two lists
  groupBy: group elements by key into object
  indexBy keyBy: list into lookup object by key or id
  countBy: count occurrences of each value
  sortBy orderBy: sort by property
  pluck: get one property from each object in list
  take: first n elements
  drop skip: remove first n elements
  init initial: all but last element
  tail: all but first element
  nth: element at index
  range: list of numbers from start to end
  times replicate: call or repeat n times
  sample: pick random element
  shuffle: random order
  append snoc: add element to end
  prepend cons: add element to start
  splice: insert or remove at index
  pick: keep only some keys of object, subset
  omit dissoc: remove keys from object
  assoc: set or add property of object
  path: nested deep property
  evolve: transform properties of object, each with its function
  invert: swap keys and values
  merge assign: combine objects into one
  defaults: fill in missing properties
  mapKeys: rename or transform keys of object
  mapValues: transform values of object
  toPairs entries: object into list of key value pairs
  fromPairs fromEntries: object from list of key value pairs
  lens: focus on part of structure to get or set
  clone: copy
  pipe flow compose: chain functions one after another
  curry partial: fix or supply some arguments in advance
  flip: swap order of arguments
  converge juxt fork: apply several functions to same input
  apply spread: call function with list as arguments
  lift ap: apply function to several wrapped values
  tap tee: side effect such as logging, passing value unchanged
  identity: return argument unchanged
  always constant: function returning same value
  noop: do nothing
  memoize cached: cache results of function
  once: call only first time
  complement negate: opposite of predicate
  cond match: switch over cases, branch on conditions
  ifElse when unless: conditionally apply function
  allPass: all of several conditions hold
  anyPass: any of several conditions holds
  of pure: wrap plain value
  getOrElse fromMaybe defaultTo unwrapOr withDefault: unwrap value or default fallback
  alt orElse: first that succeeds, fallback to another on failure, recover
  tryCatch encase attempt: catch exception from function that may throw
  bimap: map both sides, error and success
  mapLeft mapError mapErr: transform error
  fromNullable: wrap value that may be null or undefined
  fromPredicate: wrap value if condition holds, validate
  debounce: wait until calls stop, after pause or quiet time
  throttle: limit rate, at most once per period
  timeout: fail if it takes too long
  race: whichever finishes first
  retry: try again after failure
  buffer: collect values into batches
  switch: cancel previous and use latest
  exhaust: ignore new while busy
  replay: cache last values for late subscribers
  finally finalize bracket: clean up at end, release resource
  clamp: keep number between minimum and maximum
  pad: fill string to length, leading zeros
  trim: remove surrounding whitespace
  capitalize: first letter upper case
  includes elem contains: whether value is in list, member
  every all: whether each element matches condition
  find: first element matching condition
  findIndex indexOf: position of element
  head: first element
  slice: part of list between two indexes
  without pull: remove given values from list
  adjust modify: apply function to change one element or property
  prop: get property of object
  has: whether object has key
  where matches: whether object matches pattern of properties
  by: using key, property or field of each item
  with: using custom function
  while: as long as condition holds
  until: stop when
  indexed withIndex: callback also gets index or key
  deep: nested recursively
  sum: add up numbers, total
  mean: average of numbers
  max: largest
  min: smallest
  equals isEqual eq: compare whether two values are same
  isNil isNullish: whether null or undefined
  rights: keep successes
  lefts: keep failures
  delay sleep: wait for some time
  startOf: first moment, beginning
  endOf: last moment
  median: middle value
  repeat: list of n copies
  none: no element matches condition
  concat: join lists or strings end to end
  join intercalate: list into string with separator
  reverse: opposite order
  count: how many elements match condition
  dropRepeats adjacent changed: skip consecutive duplicates, same as previous
  ary unary: limit number of arguments
  thunk thunkify defer suspend lazy: postpone call until needed
  construct: call class with new
  invoke invoker: call method by name
  spec shape struct: object of named fields, each with its own function
  project: select columns from rows
  contramap on: compare or adapt by applying function to inputs first
  promisify taskify: from node callback style
  fork: start in background
  acquire scoped: open resource and clean up after use
  semaphore mutex: lock, limit how many run at once
  deburr: remove accents and diacritics
  kebab: slug, words joined by dashes or hyphens
  snake: words joined by underscores
  unshift: add element to start
  push: add element to end
  diff: amount of difference or time between two
  stringify serialize: object or value into string
  hook interceptor middleware: run code before or after each
  lazy: recursive, refers to itself
  partial: make all fields optional
  strict exact: error on unknown or extra keys
  loose passthrough: allow unknown or extra keys
  refine refinement: custom check or validation
  coerce: convert type of input first
  extend: add more fields or options to existing one
  infer: get static type
  union oneOf: any one of several alternatives
  choices enum: allow only certain values
  conflicts: cannot be used together
  fromNow relative: how long ago
  bin bins: histogram, buckets of values
  weekend: saturday or sunday
  otherwise: default case when nothing else matches
  pretty prettify: human readable
`;
