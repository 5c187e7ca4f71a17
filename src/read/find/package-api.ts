// What finding a package's API hands to the walk over its symbols.

import type { ProgramRequest } from '../compiler/program.ts';

export interface EntryPoint {
  /** What follows the package's name in an import: `Option` of `fp-ts/Option`. Empty for the root. */
  subpath: string;
  /** A real path, to declarations, TypeScript or JavaScript. */
  file: string;
  /** The name of the `declare module` block in the file, where the file is no module itself. */
  ambient?: string;
  /** It was reached through a `*` in `exports`, and not listed by name. */
  wildcard?: boolean;
  /** The author named the file, and the package has no subpath for it. */
  isUnlisted?: boolean;
}

/** What the author has said of where the API is, outside the manifest. */
export interface Guidance {
  /** The files of TypeDoc's entry points. */
  entryFiles?: string[];
  /** A path within the package. */
  tsconfig?: string;
  /** False for none. */
  readme?: string | false;
  /** The files whose declarations are left out. */
  excluded?: Set<string>;
}

export interface PackageApi extends ProgramRequest {
  /** The real path of the folder that the entry points lie in; that of `@types/name` if it is used. */
  root: string;
  /** What users import it by. */
  name: string;
  entryPoints: EntryPoint[];
  /** The JavaScript builds of the root, where it is read from declarations, which may omit exports. */
  scripts?: string[];
  /** Files that `exports` names, which neither exist nor have a source. */
  missing?: string[];
  /** What users can import, where some entry points are unlisted. With `isAll`, they can import no other file. */
  offered?: { name: string; entryPoints: EntryPoint[]; isAll: boolean };
  /** For each entry point that is read from a source, the built file that is there too. */
  built?: { source: string; file: string }[];
  /** Set where the result is to be compared with the package's other files. With `isListed`, the author has listed the entry points. */
  crossChecked?: { isListed: boolean; excluded?: Set<string> };
  /** Which files were chosen, where the author may not expect them. */
  notes?: string[];
  /** The root's file, if only custom led to it. */
  guessed?: string;
}
