// Every number that decides the order of results by words.

/** How strongly an entry says a term that it has in this place. */
export const FIELD = {
  name: 0.75,
  qualifier: 0.7,
  gloss: 0.6,
  summary: 0.55,
  otherName: 0.4,
  category: 0.3,
  type: 0.3,
  description: 0.3,
  laterDescription: 0.15,
  /** The type that it is a member of, which says less than a module does. */
  owner: 0.5,
  /** What the README says about it, and beside a use of it. */
  aboutInReadme: 0.35,
  besideInReadme: 0.2,
};

/** After so many words, a description says more about corner cases than about the job. */
export const OPENING_WORDS = 40;

/** Long prose has most words by chance: each of its words counts for its length to this power. */
export const LENGTH = { usual: 15, power: -0.15 };

/** How well another term stands in for the one that was asked. */
export const STAND_IN = {
  synonym: 0.7,
  completion: 0.7,
  partOfPhrase: 0.5,
  /** What is left of a synonym for each further meaning that either word has. */
  otherMeaning: 0.95,
};

export const ANSWER = {
  /** What a word such as `get` or `list` weighs, beside another that is as rare. */
  generalWord: 0.6,
  /** What a second term for the same word adds, as a share of its own strength. */
  secondTerm: 0.2,
  /** The power of the share of the question that is answered at all, however weakly. */
  breadth: 0.3,
};

/** What a score gains if the question accounts for the whole of each of these. */
export const FIT = {
  name: 0.25,
  summary: 0.3,
  qualifier: 0.3,
  /** An entry with no summary has its name for one, at this share. */
  nameAsSummary: 0.4,
  /** In `list to string`: taking a list, and again returning a string. */
  direction: 0.2,
  /** Returning a Boolean, if the question is one of yes or no. Otherwise that loses as much. */
  test: 0.15,
};

/** A gloss offers several wordings, so this share of it accounts for the whole term of art. */
export const ENOUGH_OF_GLOSS = 2 / 3;

/** How far a score rises towards that of an entry which says to see this one. */
export const SEE_ALSO = 0.2;

/** What a score gains each time that the docs' use of the entry, or of its module, doubles. */
export const USE = { entry: 0.015, module: 0.025, inReadme: 0.1 };

/** What is left of the score of such an entry. */
export const BEHIND = {
  option: 0.88,
  value: 0.75,
  type: 0.55,
  internal: 0.5,
  /** In a library whose functions are used more than its methods; in any other, hardly at all. */
  member: 0.85,
  deprecated: 0.8,
  secondary: 0.75,
  /** For each better result with the same name, as a base class and its heirs have. */
  namesake: 0.9,
};

/** When to say that the library has no answer. See `doubt.ts`. */
export const DOUBT = {
  /** A word that is said this strongly is wholly answered. */
  strength: 0.3,
  /** What a word weighs that the docs have nowhere, in any form. */
  unknownWord: 2.5,
  generalWord: 0.5,
  /** One of the first `results` must answer this share of the question. */
  share: 0.46,
  results: 3,
};

/** As shares of the best score: below the first a result is loose, and below the second none. */
export const CUT = { loose: 0.55, none: 0.2 };
