// All that a search by example knows of a library. It is plain data, written beside the bundle.

import type { Import } from '../../library/imports.ts';
import type { Shape } from './shapes.ts';

/** How a call of `a -> b -> c` is written: `f (a) (b)`, `f(a, b)`, or as its declarations say. */
export type CallStyle = 'curried' | 'together' | 'declared';

export interface Listed {
  name: string;
  /** From the site's root. */
  url: string;
  summary: string;
  shapes: Shape[];
  /** Methods have none. */
  imported?: Import;
  /** The least and most arguments that the first call of each overload takes. */
  arities?: [number, number][];
  deprecated?: boolean;
  /** It is called with `new`. */
  isClass?: boolean;
}

export interface Catalogue {
  library: string;
  packageName: string;
  style: CallStyle;
  /** The names of its classes and interfaces. No array or primitive is one of those. */
  objectTypes: string[];
  /** What each of those extends, at any remove. */
  ancestors?: [type: string, ancestors: string[]][];
  entries: Listed[];
}

/** A site's libraries that can run, in the order to try them. Addresses are from its root. */
export type Directory = {
  library: string;
  secondary: boolean;
  bundle: string;
  catalogue: string;
}[];

export const DIRECTORY = 'search/by-example.json';
