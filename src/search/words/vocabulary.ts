// Programmers' words for one thing, a line each. A word may be on several lines, any inflection of
// it will do, and a hyphen joins the words of a phrase.

export const SAME_THING = `
  list array collection sequence iterable
  object record dictionary dict hash hashmap struct obj strmap
  element item value entry member
  property prop key field attribute attr
  string text str
  character char letter
  number num numeric integer int float
  function fn func callback
  argument arg parameter param input
  result output return
  predicate condition test criteria satisfy match
  boolean bool flag
  index position idx offset nth
  pair tuple entry key-value
  error err exception failure fail throw left reject
  success succeed ok right resolve
  maybe option optional
  nothing none nil null nullable nullish undefined missing absent
  just some present defined
  either result
  promise async asynchronous await task future
  observable stream source
  emit emission event notification
  regex regexp regular-expression pattern
  type kind class instance
  id identifier key
  conflict collision clash overwrite

  remove drop omit delete exclude discard reject strip skip ignore dissoc unset pull get-rid filter-out leave-out throw-away
  keep filter select pick retain only include
  get read access retrieve fetch extract lookup look-up obtain view pluck take
  find search locate lookup look-up detect
  set assign assoc put write replace update change
  update modify change adjust alter edit transform evolve
  map transform convert apply project
  convert turn cast coerce parse
  add append insert push prepend attach
  create make build construct generate produce new init
  combine merge join concat concatenate union mix
  split divide separate break partition chunk cut slice
  group bucket categorize classify partition cluster
  batch chunk page piece block
  sort order arrange rank
  compare comparison comparator ord
  swap flip exchange switch invert reverse transpose
  reverse backwards opposite inverse
  negate not complement opposite invert
  copy clone duplicate
  duplicate unique uniq distinct dedupe deduplicate dup repeated
  flatten flat unnest unwrap collapse
  wrap lift box
  unwrap extract get-out
  reduce fold accumulate aggregate accum
  iterate loop each for-each traverse walk visit
  call invoke run execute apply evaluate exec
  check test whether verify determine validate is
  contain include has have exist elem member present
  equal same identical equivalent eq equality match
  differ difference diff delta
  count tally frequency occurrence how-many number-of
  size length count how-many
  repeat replicate times again
  retry try-again attempt resubscribe
  catch handle recover rescue
  cancel abort stop unsubscribe interrupt terminate
  close stop dispose destroy shut-down clean-up
  start begin resume continue
  complete finish end done finalize
  wait delay sleep pause postpone defer timer
  cache memoize remember memo
  log print debug trace inspect
  human readable friendly words pretty
  format display show print render stringify serialize
  parse decode deserialize read
  escape encode sanitize
  trim strip
  truncate shorten cut ellipsis
  pad fill
  rename change-name
  move shift relocate reorder
  shuffle randomize
  clear reset wipe empty purge flush
  limit clamp restrict bound constrain cap
  compose pipe flow chain pipeline
  share multicast

  first head start beginning front leading initial
  last end final trailing latest
  rest tail remaining remainder
  previous prior preceding before earlier prev
  next following after later subsequent
  consecutive adjacent successive neighbouring neighboring in-a-row contiguous
  all every each
  any some at-least-one
  several multiple many various
  two both pair couple binary
  one single unary
  nested deep deeply recursive recursively path inner
  empty blank
  default fallback fall-back otherwise or-else alternative
  common shared intersection overlap in-both
  largest max maximum biggest greatest highest longest latest most
  smallest min minimum lowest least shortest earliest
  greater gt larger bigger more-than above exceed
  less lt smaller fewer below
  ascending asc ascend increasing
  descending desc descend decreasing
  between within range inside interval
  nearest closest
  parallel concurrent simultaneous at-once same-time par
  sequential series serial seq in-order one-by-one one-at-a-time one-after-another in-turn
  lazy deferred thunk
  constant always fixed
  immutable readonly read-only frozen freeze
  true truthy
  false falsy falsey
  random arbitrary
  valid correct legal
  required mandatory
  allow permit accept
  safe safely without-throwing
  unknown extra unexpected unrecognized excess
  config configuration configure settings options
  expire expiry expiration ttl max-age stale lifetime time-to-live
  timeout time-limit deadline too-long
  limit max maximum at-most capacity
  hook callback handler listener interceptor middleware
  custom own user-defined customize
  global default everywhere
  locale language i18n translation
  alias short-name another-name nickname
  parent ancestor
  child children descendant
  query search-params query-string
  auth authentication authorization credentials login
  pattern template format token
  plain native raw vanilla
  recursive circular cyclic self-referencing lazy
  conflict exclusive incompatible
  depend conditional when
  extract capture select
  extend inherit augment
  hide hidden
  url uri address link
  directory folder dir
  listen subscribe observe watch
  enable turn-on
  disable turn-off prevent suppress opt-out
  without not no never except
  without omit exclude
  map dictionary lookup-table
  sum total add add-up plus
  absolute abs magnitude
  power pow exponent raise
  square-root sqrt
  subtract sub minus
  multiply mult product times
  divide div quotient
  remainder modulo mod modulus
  average mean avg
  increment inc increase
  decrement dec decrease
  round floor ceil precision
  uppercase upper upper-case capital capitalize caps
  lowercase lower lower-case
  whitespace space blank
  separator delimiter comma
  prefix starts-with begins-with
  suffix ends-with
  substring slice portion part segment sublist subarray section

  date time timestamp datetime moment
  duration span period elapsed length-of-time
  millisecond ms millis
  timezone time-zone zone tz utc
  unix epoch
  now current today present
  business working workday weekday
  ago relative distance
  periodic interval regularly poll
`;

/** Any question may have these, so they count for less than their rarity in one library suggests. */
export const GENERAL_WORDS = `
  get make create build turn convert run call apply return check test keep put handle do
  value item element thing function list array object result data
  all every each only some one two same new several multiple specific safely together
  javascript js typescript ts
`;
