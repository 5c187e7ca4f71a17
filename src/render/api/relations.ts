// For each type: its subtypes, how to get one, and what to do with one. One pass over the site.

import { callOf, definesType, type Entry, isEntry } from '../../library/model.ts';
import { normalize } from '../../signature/normalize.ts';
import type { Term } from '../../signature/term.ts';
import type { Definitions } from '../definitions.ts';
import { type Flow, flowOf } from './flow.ts';
import type { Place, Places } from './places.ts';

const TITLES = [
  'Extended by',
  'Implemented by',
  'Get one from',
  'Use one with',
  'Held by',
] as const;
type Title = (typeof TITLES)[number];

const CLAUSES = [
  ['Extended by', 'extends'],
  ['Implemented by', 'implements'],
] as const;

/** Lower comes first. */
const RANK = {
  needsOne: 4,
  deprecated: 8,
  otherLibrary: 2,
  elsewhere: 1,
  member: 0.5,
  undocumented: 0.25,
};

/** Whether its value goes in or comes out depends on what it is a property of. */
const isHolder = ({ kind, modifiers, declarations }: Entry) =>
  (kind === 'property' || kind === 'option') &&
  !modifiers?.includes('static') &&
  !(declarations?.[0] && callOf(declarations[0]));

export class Relations {
  private readonly places: Places;
  private readonly definitions: Definitions;
  private readonly related = new Map<Entry, Map<Title, Map<Place, number>>>();

  /** `among` are the entries that may be listed. */
  constructor(among: Place[], places: Places, definitions: Definitions) {
    this.places = places;
    this.definitions = definitions;
    for (const place of among) {
      const { entry, page } = place;
      if (entry.modifiers?.includes('protected')) continue;
      const isDeclared = page.library.format === 'typescript';
      if (isDeclared) this.addSupertypes(place);
      if (isDeclared && definesType(entry) && !entry.declarations?.some(callOf)) continue;
      const { takes, gives } = isDeclared ? this.declaredFlow(place) : this.signedFlow(place);
      if (isHolder(entry)) {
        for (const type of gives) this.add(type, 'Held by', place);
        continue;
      }
      for (const type of takes) this.add(type, 'Use one with', place);
      for (const type of gives)
        this.add(type, 'Get one from', place, takes.includes(type) ? RANK.needsOne : 0);
    }
  }

  /** Each list has the most useful first. Among equals, the basic functions have the short names. */
  of(type: Entry): { title: Title; places: Place[] }[] {
    const lists = this.related.get(type);
    return TITLES.flatMap((title) => {
      const ranked = [...(lists?.get(title) ?? [])].sort(
        ([a, x], [b, y]) => x - y || a.entry.name.length - b.entry.name.length,
      );
      return ranked.length > 0 ? [{ title, places: ranked.map(([place]) => place) }] : [];
    });
  }

  private add(type: Place, title: Title, place: Place, handicap = 0): void {
    const { entry, page } = place;
    // A type's own methods stand under it already. Its constructor and statics are ways to get one.
    const isOwn = entry.owner === type.entry.name || entry.name.startsWith(`${type.entry.name}#`);
    const makes = entry.kind === 'constructor' || entry.modifiers?.includes('static');
    if (place === type || (isOwn && !makes)) return;
    const lists = this.related.get(type.entry) ?? new Map<Title, Map<Place, number>>();
    const list = lists.get(title) ?? new Map<Place, number>();
    this.related.set(type.entry, lists.set(title, list));
    list.set(
      place,
      handicap +
        (entry.prose.length > 0 || isOwn ? 0 : RANK.undocumented) +
        (entry.deprecated === undefined ? 0 : RANK.deprecated) +
        (page.library === type.page.library ? 0 : RANK.otherLibrary) +
        (page.page.module === type.page.page.module ? 0 : RANK.elsewhere) +
        (entry.owner === undefined || isOwn ? 0 : RANK.member),
    );
  }

  private addSupertypes(place: Place): void {
    const { entry, page } = place;
    for (const [title, clause] of CLAUSES) {
      for (const base of entry.declarations?.flatMap((one) => one[clause] ?? []) ?? []) {
        const type = 'target' in base && base.target && this.places.find(base.target, page.library);
        if (type) this.add(type, title, place);
      }
    }
  }

  private declaredFlow({ entry, page }: Place): Flow<Place> {
    const flows = (entry.declarations ?? []).map(flowOf);
    const owner = entry.owner === undefined ? [] : [{ name: entry.owner }];
    if (entry.kind === 'constructor') flows.push({ takes: [], gives: owner });
    const types = (side: keyof Flow<Place>) =>
      flows
        .flatMap((flow) => flow[side])
        .flatMap((target) => this.places.find(target, page.library) ?? []);
    return { takes: types('takes'), gives: types('gives') };
  }

  /** From Hindley-Milner signatures, for the types that the library itself defines. */
  private signedFlow({ entry, page }: Place): Flow<Place> {
    const schemes = entry.signatures.flatMap(({ tree }) => (tree ? [normalize(tree)] : []));
    const defined = ({ head }: Term) => {
      const block = typeof head === 'string' && this.definitions.ownType(head, page);
      return (block && isEntry(block) && this.places.of(block)) || [];
    };
    return {
      takes: schemes.flatMap(({ params }) => params.flatMap(defined)),
      gives: schemes.flatMap(({ result }) => defined(result)),
    };
  }
}
