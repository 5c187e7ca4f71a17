import type { Checker } from 'typescript/sync';
import type { Unfolding } from '../../signature/reading/unfolding.ts';
import type { References } from './types/references.ts';
import type { TypeReader } from './types/type-reader.ts';

/** What every step of the walk over a package's symbols has at hand. */
export interface Walk {
  checker: Checker;
  references: References;
  types: TypeReader;
  unfolding: Unfolding;
  /** React's types, or the like, are in the program. */
  hasFramework?: boolean;
}
