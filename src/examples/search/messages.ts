// What the search says to the worker or process that calls a library's functions, and hears back.

import type { Catalogue } from './catalogue.ts';

export interface Job {
  query: string;
  catalogue: Catalogue;
  /** How many functions an earlier worker got through before it had to be stopped. */
  skip: number;
  /** An earlier worker found one function that will do, so pairs need not be tried. */
  isAnswered?: boolean;
}

export interface Hit {
  /** The entry's place in the catalogue. */
  entry: number;
  signature: string;
  call: string;
  imports: string[];
  cost: number;
  why: string[];
}

export type Progress =
  /** What comes next may be slow, but is not the fault of any call. */
  | { kind: 'loading'; done: number }
  | { kind: 'calling'; done: number }
  /** It replaces any earlier hit for the function in hand. */
  | { kind: 'found'; hit: Hit }
  | { kind: 'failed'; reason: string }
  | { kind: 'finished' };
