// What users' code can depend on, beyond what the entries say. Only comparing versions needs it.

import type { Location } from './source-text.ts';
import type { Type } from './type.ts';

/** One way to import something. */
export interface PublicPath {
  /** The export's name, after those of any namespaces. `default` also stands for `export =`. */
  keys: string[];
  /** The entry that declares it. */
  entry: string;
  /** It is a value that can be imported only as a type. */
  isTypeOnly?: boolean;
}

export interface SurfaceModule {
  /** Empty for the root. */
  subpath: string;
  file: string;
  /** `export =`, or `module.exports =`: what `require` returns is the default export itself. */
  isAssigned?: boolean;
  paths: PublicPath[];
}

export interface Global {
  /** `kettle`, or `Window#kettle` */
  name: string;
  location: Location;
  /** One for each overload. */
  types: Type[];
}

/** What the compiler shows. Maps are by an entry's name. */
export interface Surface {
  modules: SurfaceModule[];
  globals: Global[];
  /** The classes that `new` cannot be used on. */
  constructors: Map<string, 'private' | 'protected'>;
  /** What may be assigned to each property that has a setter. */
  setters: Map<string, Type>;
  /** The type of each value that `typeof` names and that has no entry, by the name as written. */
  hiddenValues: Map<string, Type>;
  /** The other packages whose types it names. */
  dependencies: Map<string, { root: string; version?: string }>;
}

/** A key of `exports`, or else the package's `main`. */
export interface Offer {
  /** Empty for the root. It may have a `*`. */
  subpath: string;
  line: number;
  targets: string[];
  /** Those under which it loads: `import`, `require`, and any other that it names. */
  conditions: string[];
  /** It leads to sources, so the format of what is published is unknown. */
  isUnbuilt?: boolean;
  /** `import` and `require` load different files. */
  isDual?: boolean;
}

/** What package.json promises. */
export interface Packaging {
  /** Without `exports`, any file can be imported. */
  hasExports: boolean;
  offers: Offer[];
  engines: { name: string; range: string; line: number }[];
}
