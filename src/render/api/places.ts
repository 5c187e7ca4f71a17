// Where the entry that a declaration names is documented.

import type { Target } from '../../library/type.ts';
import { definesType, type Entry, isEntry, type Library } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { RoutedLibrary, RoutedPage } from '../../library/addresses/routes.ts';

export interface Place {
  entry: Entry;
  page: RoutedPage;
  anchor: string;
}

export class Places {
  private readonly byEntry = new Map<Entry, Place>();
  private readonly byName = new Map<Library, Map<string, Place>>();
  /** By package and last name, which is all that another package knows of them. */
  private readonly byDeclaredName = new Map<string, Place[]>();

  constructor(libraries: RoutedLibrary[]) {
    for (const { library, pages } of libraries) {
      const named = new Map<string, Place>();
      this.byName.set(library, named);
      for (const page of pages) {
        for (const [entry, anchor] of page.anchors) {
          if (!isEntry(entry)) continue;
          const place = { entry, page, anchor };
          this.byEntry.set(entry, place);
          if (!named.has(entry.name) || definesType(entry)) named.set(entry.name, place);
          const key = `${library.packageName} ${baseName(entry.name)}`;
          if (!this.byDeclaredName.get(key)?.push(place)) this.byDeclaredName.set(key, [place]);
        }
      }
    }
  }

  all(): Place[] {
    return [...this.byEntry.values()];
  }

  of(entry: Entry): Place | undefined {
    return this.byEntry.get(entry);
  }

  /** `library` is the one whose code has the link. */
  find({ name, from }: Target, library: Library): Place | undefined {
    if (!from) return this.byName.get(library)?.get(name);
    // The language's own types are not those that the compiler's package exports.
    if (from.packageName === 'typescript') return undefined;
    const namesakes = this.byDeclaredName.get(`${from.packageName} ${baseName(name)}`) ?? [];
    // That package may be read from its sources, while this one sees its declaration files.
    const inFile = namesakes.filter(({ entry }) => entry.location.file === from.file);
    const owner = name.includes('#') ? name.slice(0, name.indexOf('#')) : undefined;
    const found = (inFile.length > 0 ? inFile : namesakes).filter(
      ({ entry }) => (entry.owner && baseName(entry.owner)) === owner,
    );
    return found.length === 1 ? found[0] : found.find(({ entry }) => entry.name === name);
  }
}
