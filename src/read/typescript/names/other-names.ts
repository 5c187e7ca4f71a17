// What is said of exports that only lead elsewhere: second names, and namespaces.

import type { Checker, Symbol } from 'typescript/sync';
import type { Entry } from '../../../library/model.ts';
import type { SourceText } from '../../../library/source-text.ts';
import { documentation } from '../../comments/comment-tags.ts';
import type { References } from '../types/references.ts';
import { commentOf, locationOf } from '../comments/comments.ts';
import { firstDeclaration, isModule } from '../../compiler/symbols.ts';
import { exportsOf } from './module-exports.ts';
import type { NamedExport } from './public-names.ts';

const MAX_LISTED = 12;

/** A second name has a line of its own, which leads to the first. */
export function renamingOf({ via, name, imported }: NamedExport, original: Entry): Entry {
  const node = firstDeclaration(via);
  const comment = node && commentOf(node);
  const { kind, category, deprecated } = original;
  const location = node ? locationOf(node) : original.location;
  const said = comment ? documentation(comment) : { prose: [] };
  const asComponent = original.props && { props: [] };
  return {
    kind,
    name,
    location,
    signatures: [],
    imported,
    category,
    deprecated,
    ...said,
    ...asComponent,
  };
}

export const sentence = (
  { location: { file, line } }: Pick<Entry, 'location'>,
  text: string,
): SourceText => ({
  text,
  file,
  line,
  columns: [],
});

function contentsOf(module: Symbol, references: References, checker: Checker): string {
  const all = exportsOf(module, checker).flatMap(({ symbol }) => references.entryOf(symbol) ?? []);
  const values = all.filter(({ kind }) => kind === 'function' || kind === 'constant');
  const listed = (values.length > 0 ? values : all).slice(0, MAX_LISTED);
  const more = all.length > listed.length ? ` and ${all.length - listed.length} more` : '';
  return `Holds ${listed.map(({ name }) => `{@link ${name}}`).join(', ') || 'nothing public'}${more}.`;
}

/** Once every entry has its last name. */
export function describeOtherNames(
  entries: Map<NamedExport, Entry>,
  references: References,
  checker: Checker,
): void {
  for (const [{ renames, otherPaths, name, symbol }, entry] of entries) {
    const paths = new Set([...otherPaths, ...(entry.otherPaths ?? [])]);
    paths.delete(entry.name);
    entry.otherPaths = paths.size > 0 ? [...paths] : undefined;
    const original = renames && entries.get(renames);
    if (original) {
      original.knownAs = [...new Set([...(original.knownAs ?? []), name])];
      entry.prose.unshift(sentence(entry, `Another name for {@link ${original.name}}.`));
    } else if (isModule(symbol)) {
      entry.prose.push(sentence(entry, contentsOf(symbol, references, checker)));
    }
  }
}
