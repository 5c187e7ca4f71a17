// Where the walk stands, and what it has made.

import type { Symbol } from 'typescript/sync';
import type { Import } from '../../../library/imports.ts';
import type { Declaration, Entry } from '../../../library/model.ts';
import type { Type } from '../../../library/type.ts';
import type { Walk } from '../walk.ts';
import type { Place, Read } from './readings.ts';
import type { Parts } from './symbol-parts.ts';

/** An entry whose readings may still be improved. */
export interface Draft {
  entry: Entry;
  symbol?: Symbol;
  overloads: (Read & { declaration?: Declaration })[];
  /** The keys that lead to it from its module; none for a member of instances. */
  keys?: string[];
}

/** Where the walk stands. */
export interface Site extends Place {
  /** Its name within its module. Module names are added once all names are known. */
  name: string;
  /** Its name in code. */
  label: string;
  keys?: string[];
  imported?: Import;
  owner?: Entry;
  /** The alias that exports it. */
  via?: Symbol;
  /** It is written out from another type, so links to it do not lead here. */
  isCopy?: boolean;
  /** It is the value that shares its name with a type, which has the entry already. */
  isSecondMeaning?: boolean;
  category?: string;
  above: Symbol[];
}

export type Inside = Site & { owner: Entry };

/** The walk, as those see it who read a type's members for it. */
export interface Reader {
  readonly walk: Walk;
  add(draft: Draft): Entry;
  read(symbol: Symbol, site: Site): void;
  within(member: Symbol, site: Site, role: Site['role']): void;
  options(types: (Type | undefined)[], site: Site): void;
}

/** Each reading belongs to the declaration of its call, or else to the last that is no type's. */
export function placed(readings: Read[], { parts }: Parts): Draft['overloads'] {
  const last = parts.findLast(
    ({ declaration: { form } }) => !/^(interface|type|namespace|setter)$/.test(form),
  );
  return readings.map((read) => ({
    ...read,
    declaration: (parts.find(({ call }) => call && call === read.call) ?? last)?.declaration,
  }));
}
