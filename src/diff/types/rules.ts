import type { TypeClasses } from '../../signature/type-classes.ts';
import type { Giver } from './shapes.ts';
import type { Type, TypeOf } from './type.ts';

export interface Rules {
  classes: TypeClasses;
  /** What is left for the entry that is being compared. Once it is spent, all else is in doubt. */
  allowance: { steps: number };
  /** Make no allowance for `any`, `void` or unused arguments: this asks whether types are the same. */
  isExact?: boolean;
  /** Callers can write a function's type arguments. */
  isTypeScript?: boolean;
  /** Whether users can only get a value of this unexported type from the library. */
  isLibraryMade?: (type: TypeOf<'name'>) => boolean;
  /** Decides what the rules cannot. There is no question where they ran out of steps. */
  inDoubt?: (question?: [given: Type, expected: Type, giver: Giver]) => boolean;
}
