/** What each liberty costs that is taken to make an entry's type answer a query. */
export const COST = {
  /** An argument, or a part of a tuple, in another place. */
  moved: 0.05,
  /** Curried for tupled. */
  curried: 0.1,
  /** `map` for `IntMap.map`. */
  unqualified: 0.1,
  /** `Fifo.t` for `fifo`. */
  namedByOwner: 0.3,
  /** An abbreviation for what it stands for. */
  abbreviation: 0.5,
  /** `unit -> t` for `t`. */
  thunk: 0.7,
  /** `'a map` for `map`, or for `('k, 'v) map`. */
  arity: 0.7,
  /** Two of the entry's variables for one of the query's. */
  merged: 0.8,
  /** A variable of the entry for a type of the query. */
  general: 1,
  /** `fifo` for `fif`, `Fifo` or `fiof`. */
  respelled: 1,
  /** A field that the query does not mention. */
  extraField: 0.6,
  /** A record or an inner tuple for separate arguments. */
  spread: 1.5,
  /** `Word8.word` for `Word31.word`. */
  otherQualifier: 2,
  /** `t option` for `t`, as the result. */
  optional: 2,
  /** A type of the entry for a variable of the query. */
  specific: 2.5,
  /** `Key.ord_key` for `int`. */
  parameter: 2.5,
  /** For each constructor that a variable swallows along with its arguments. */
  swallowed: 1.5,
  /** An argument that the query does not mention. */
  extraArgument: 3,
  /** The same, where a wildcard or a name shows that the query is a sketch. */
  sketchedArgument: 0.4,
  /** An argument of the query that the entry does not take. */
  unusedArgument: 4.5,
  /** Any result for a variable, which the user may be about to apply a constructor to. */
  unfinished: 5,
  /** Nothing but variables matched, as `'a -> 'a` matches half of all queries. */
  vacuous: 4,
} as const;

/** A match that costs this much is no match. */
export const TOO_COSTLY = 8;
