/** What an author has chosen for one library, in sigdoc's configuration or in TypeDoc's. */
export interface Choices {
  /** Of the entries within a group. */
  order?: 'name' | 'source';
  /** The titles of groups, in order. `*` stands for all the others. */
  groups?: string[];
  /** A path within the package, or false for none. */
  readme?: string | false;
  /** A path within the package. */
  tsconfig?: string;
  /** Globs within the package. What these files declare is left out. */
  exclude?: string[];
  /** The names of entries to leave out, with their members. `*` stands for any text. */
  excludeNames?: string[];
  /** False to leave out protected members. */
  protected?: boolean;
  /** For each other package, an address with `{name}` to fill in; or one for each name, or for `*`. */
  externalLinks?: Record<string, string | Record<string, string>>;
}
