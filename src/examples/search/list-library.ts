import type { Import } from '../../library/imports.ts';
import {
  callOf,
  type Declaration,
  type Entry,
  entriesOf,
  isEntry,
  membersByOwner,
} from '../../library/model.ts';
import { baseName, fragmentFor } from '../../library/names.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { summaryOf } from '../../library/prose/summary.ts';
import { asParameter, named } from '../../library/type.ts';
import { writtenOf } from '../../search/index/written.ts';
import { sharedAliases } from '../../search/match/forms.ts';
import { packageIdentifier, packageNameOf, usualPrefix } from '../bundle/plan.ts';
import type { CallStyle, Catalogue, Listed } from './catalogue.ts';
import { nameOf, propertyOf, shapeOf, UNTYPED } from './shapes.ts';

/** More than any query has. */
const ANY_NUMBER = 9;

const STYLES: Record<string, CallStyle> = { typescript: 'declared', jsdoc: 'together' };

const isPath = (name: string) =>
  /^[\p{L}_$][\p{L}\p{N}_$]*([.#][\p{L}_$][\p{L}\p{N}_$]*)*$/u.test(name);

const aritiesOf = (declarations: Declaration[]): [number, number][] =>
  declarations.flatMap((declaration): [number, number][] => {
    const all = callOf(declaration)?.params.map(asParameter);
    if (!all) return [];
    const needed = all.filter(
      ({ optional, rest, defaultValue }) => !optional && !rest && !defaultValue,
    );
    return [[needed.length, all.some(({ rest }) => rest) ? ANY_NUMBER : all.length]];
  });

function ancestorsIn(types: Entry[]): Catalogue['ancestors'] {
  const parents = new Map<string, string[]>();
  for (const { name, declarations = [] } of types) {
    const key = nameOf(named(name));
    const own = declarations.flatMap((one) => [...(one.extends ?? []), ...(one.implements ?? [])]);
    parents.set(key, [...(parents.get(key) ?? []), ...own.map(nameOf)]);
  }
  return Array.from(parents, ([name, own]) => {
    const all = new Set(own);
    for (const found of all) for (const further of parents.get(found) ?? []) all.add(further);
    return [name, [...all]];
  });
}

export function listLibrary({ library, pages }: RoutedLibrary, base = ''): Catalogue {
  const packageName = packageNameOf(library);
  const style = STYLES[library.format] ?? 'curried';
  const binding = style === 'declared' ? '' : (usualPrefix(library) ?? packageIdentifier(library));
  const byPrefix = ({ name }: Entry): Import | undefined =>
    binding && !name.includes('#')
      ? { from: packageName, style: 'namespace', binding, access: `${binding}.${name}` }
      : undefined;

  const aliases = sharedAliases(library.facts?.aliases ?? []);
  const members = membersByOwner(entriesOf(library));
  const hasMethods = (owner = '') => members.get(owner)?.some(({ kind }) => kind === 'method');

  function listed(entry: Entry, url: string): Listed[] {
    const { name, kind, signatures, declarations = [] } = entry;
    const imported = entry.imported ?? byPrefix(entry);
    const isMethod = !imported && kind === 'method';
    const isProperty = !imported && kind === 'property' && hasMethods(entry.owner);
    const isValue = imported && !imported.typeOnly && kind !== 'constructor' && kind !== 'enum';
    const isHidden = entry.modifiers?.includes('protected') || name.includes('#_');
    if (!isPath(imported?.access ?? name) || isHidden || !(isMethod || isProperty || isValue))
      return [];
    const own = members.get(name) ?? [];
    const written = style === 'declared' ? writtenOf(entry, own) : [];
    const isUntyped = signatures.length === 0 && (kind === 'function' || kind === 'method');
    const shapes = signatures.flatMap(({ text, tree }, i) =>
      tree ? { ...shapeOf(text.replace(/\s+/g, ' '), tree, aliases), written: written[i] } : [],
    );
    if (isProperty && shapes.length === 0)
      shapes.push({ ...propertyOf(entry.owner ?? ''), written: written[0] });
    return [
      {
        name,
        url,
        summary: summaryOf(entry.prose),
        shapes: isUntyped ? UNTYPED : shapes,
        imported,
        ...(style === 'declared' && { arities: aritiesOf(declarations) }),
        ...(kind === 'class' && { isClass: true }),
        ...(entry.deprecated !== undefined && { deprecated: true }),
      },
    ];
  }

  const types = entriesOf(library).filter(
    ({ kind, declarations = [] }) =>
      kind === 'class' || declarations.some(({ form }) => form === 'interface'),
  );
  const objectTypes = types.map(({ name }) => baseName(name));
  return {
    library: library.name,
    packageName,
    style,
    objectTypes: [...new Set(objectTypes)],
    ancestors: ancestorsIn(types),
    entries: pages.flatMap(({ page, path, anchors }) =>
      page.blocks
        .filter(isEntry)
        .flatMap((entry) => listed(entry, base + path + fragmentFor(anchors.get(entry) ?? ''))),
    ),
  };
}
