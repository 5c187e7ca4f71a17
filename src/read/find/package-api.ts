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
}
