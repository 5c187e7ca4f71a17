import { entriesOf, type Problem } from '../library/model.ts';
import type { RoutedLibrary } from '../library/addresses/routes.ts';
import { Links } from '../render/links/links.ts';
import { checkLinks, type IsMissing } from './links.ts';
import { checkNames } from './names.ts';
import { checkSignatures, type SignatureReport } from './signatures.ts';

export interface Report extends SignatureReport {
  entries: number;
}

const inFileOrder = (a: Problem, b: Problem) =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;

/** `known` are the problems that reading found. */
export function checkLibraries(
  libraries: RoutedLibrary[],
  known: Problem[] = [],
  isMissing?: IsMissing,
): Report {
  const entries = libraries.flatMap(({ library }) => entriesOf(library));
  const { signatures, parsed, problems } = checkSignatures(entries);
  const links = new Links(libraries, '/');
  const ofPages = libraries
    .flatMap(({ pages }) => pages)
    .flatMap((page) => [...checkNames(page.page), ...checkLinks(page, links, isMissing)]);
  // A comment that several entries share is written once.
  const distinct = new Map(ofPages.map((problem) => [JSON.stringify(problem), problem]));
  return {
    entries: entries.length,
    signatures,
    parsed,
    problems: [...known, ...problems, ...distinct.values()].sort(inFileOrder),
  };
}
