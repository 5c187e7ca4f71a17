import type { Import } from '../../library/imports.ts';
import {
  callOf,
  type Declaration,
  definesType,
  type Entry,
  entriesOf,
  isEntry,
} from '../../library/model.ts';
import { baseName, fragmentFor } from '../../library/names.ts';
import type { RoutedLibrary } from '../../library/routes.ts';
import { summaryOf } from '../../library/summary.ts';
import { asParameter } from '../../library/type.ts';
import { sharedAliases } from '../../search/match/forms.ts';
import { packageIdentifier, packageNameOf, usualPrefix } from '../bundle/plan.ts';
import type { CallStyle, Catalogue, Listed } from './catalogue.ts';
import { shapeOf, UNTYPED } from './shapes.ts';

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

export function listLibrary({ library, pages }: RoutedLibrary, base = ''): Catalogue {
  const packageName = packageNameOf(library);
  const style = STYLES[library.format] ?? 'curried';
  const binding = style === 'declared' ? '' : (usualPrefix(library) ?? packageIdentifier(library));
  const byPrefix = ({ name }: Entry): Import | undefined =>
    binding && !name.includes('#')
      ? { from: packageName, style: 'namespace', binding, access: `${binding}.${name}` }
      : undefined;

  const aliases = sharedAliases(library.facts?.aliases ?? []);

  function listed(entry: Entry, url: string): Listed[] {
    const { name, kind, signatures, declarations = [] } = entry;
    const imported = entry.imported ?? byPrefix(entry);
    const isMethod = !imported && kind === 'method';
    const isValue = imported && !imported.typeOnly && !definesType(entry) && kind !== 'constructor';
    if (!isPath(imported?.access ?? name) || !(isMethod || isValue)) return [];
    const isUntyped = signatures.length === 0 && (kind === 'function' || kind === 'method');
    const shapes = signatures.flatMap(({ text, tree }) =>
      tree ? shapeOf(text.replace(/\s+/g, ' '), tree, aliases) : [],
    );
    return [
      {
        name,
        url,
        summary: summaryOf(entry.prose),
        shapes: isUntyped ? UNTYPED : shapes,
        imported,
        ...(style === 'declared' && { arities: aritiesOf(declarations) }),
        ...(entry.deprecated !== undefined && { deprecated: true }),
      },
    ];
  }

  const objectTypes = entriesOf(library)
    .filter(({ kind }) => kind === 'class' || kind === 'interface')
    .map(({ name }) => baseName(name));
  return {
    library: library.name,
    packageName,
    style,
    objectTypes: [...new Set(objectTypes)],
    entries: pages.flatMap(({ page, path, anchors }) =>
      page.blocks
        .filter(isEntry)
        .flatMap((entry) => listed(entry, base + path + fragmentFor(anchors.get(entry) ?? ''))),
    ),
  };
}
