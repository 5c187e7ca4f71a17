import type { Entry } from '../library/model.ts';
import type { Alias, Target } from '../library/type.ts';
import type { Definition, TypeOf } from './types/type.ts';
import type { Version } from './version.ts';

/** A name may stand for a type, a value or both. Each is in terms of its owner's `variables`. */
export interface Meaning {
  type?: Definition;
  value?: Definition;
}

/** What working out a meaning asks of its release. */
export interface Lookup {
  version: Version;
  other: Lookup;
  entries: Map<string, Entry>;
  aliases: Map<string, Alias>;
  entryNamed(name: string): Entry | undefined;
  identify(target: Target): string;
  meaningOf(entry: Entry, withMembers?: boolean): Meaning;
  membersOf(owner: Entry): Entry[];
  setterOf(entry: Entry): Definition | undefined;
  referenceTo(entry: Entry): TypeOf<'name'>;
}
