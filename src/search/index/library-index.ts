import {
  entriesOf,
  isEntry,
  type Line,
  membersByOwner,
  proseOf,
  type TypeFacts,
} from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import { summaryOf } from '../../library/prose/summary.ts';
import { plainText } from '../../signature/tokens.ts';
import { printAlias } from '../../signature/print.ts';
import { indexEntries, parsedAlias, type ParsedEntry } from './build-index.ts';
import { described } from './entry-words.ts';
import type { IndexData } from './index-data.ts';
import { readmeEvidence } from './readme-evidence.ts';
import { rolesAmong } from './roles.ts';
import { type Surveyed, surveyed } from './survey.ts';
import { parameterWords, writtenOf } from './written.ts';

/** Beyond this, the names of parameters would take a first search past its budget. */
const MAX_WITH_PARAMETERS = 6000;

const plainLine = <Tree>({ text, tree }: Line<Tree>) => ({ text: plainText(text), tree });

/** Every entry of the libraries, with its URL under `base`. */
function entriesIn(libraries: Surveyed[], base: string): ParsedEntry[] {
  return libraries.flatMap(({ library, pages, usage: { mentions, prefixes } }) => {
    const entries = entriesOf(library);
    const members = membersByOwner(entries);
    const roleOf = rolesAmong(entries);
    const evidence = readmeEvidence(library);
    const isTypeScript = library.format === 'typescript';
    return pages.flatMap(({ page, path, anchors }) =>
      page.blocks.filter(isEntry).map((entry) => ({
        name: entry.name,
        signatures: entry.signatures.map(plainLine),
        library: library.name,
        page: base + encodeURI(path),
        anchor: anchors.get(entry),
        summary: summaryOf(proseOf(entry)),
        ...described(entry),
        written: isTypeScript ? writtenOf(entry, members.get(entry.name)) : undefined,
        role: isTypeScript ? roleOf(entry) : undefined,
        readme: evidence.get(baseName(entry.name)),
        aliases: entry.aliases?.map(plainLine),
        knownAs: [...(entry.knownAs ?? []), ...(entry.otherPaths ?? [])],
        deprecated: entry.deprecated !== undefined,
        prefix: prefixes.get(page),
        // Most mentions of a class are of its type, not of its constructor.
        mentions: entry.kind === 'class' ? 0 : mentions.get(entry.name),
      })),
    );
  });
}

/** The configuration's facts come first, so they win over the libraries' own. */
export function indexLibraries(
  routed: RoutedLibrary[],
  base: string,
  configured: Partial<TypeFacts> = {},
): IndexData {
  const libraries = routed.map(surveyed);
  const own = libraries.flatMap(({ library }) => library.facts ?? []);
  const aliases = [
    ...(configured.aliases ?? []).map(parsedAlias),
    ...own.flatMap((facts) => facts.aliases).map((tree) => ({ text: printAlias(tree), tree })),
  ];
  const data = indexEntries(entriesIn(libraries, base), aliases, {
    instances: configured.instances,
    wider: [configured, ...own].flatMap(({ wider = [] }) => wider),
    secondary: libraries
      .filter(({ library }) => library.secondary)
      .map(({ library }) => library.name),
  });
  const supertypes = libraries.flatMap(({ declared }) => declared.supertypes);
  const instanceValues = libraries.flatMap(({ declared }) => declared.instanceValues);
  const parameters =
    data.names.length > MAX_WITH_PARAMETERS
      ? []
      : libraries
          .flatMap(({ pages }) => entriesOf({ pages: pages.map(({ page }) => page) }))
          .map(parameterWords);
  return {
    ...data,
    facts: { ...data.facts, supertypes, instanceValues },
    ...(parameters.some(Boolean) && { parameters }),
    ...(libraries.every(({ library }) => library.format === 'typescript') && {
      isTypeScript: true,
    }),
  };
}
