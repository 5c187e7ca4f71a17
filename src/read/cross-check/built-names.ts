// Names that the built files export, and the sources that were read do not: the sign of a wrong entry.

import { dirname, join } from 'node:path';
import * as ts from 'typescript/ast';
import type { Problem } from '../../library/model.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { isFile } from '../disk/disk.ts';
import { displayPath } from '../disk/text-file.ts';
import { isDeclarations, withoutExtension } from '../find/paths.ts';
import type { PackageApi } from '../find/package-api.ts';
import { manifestWarning } from '../no-entries.ts';
import { textOf } from './package-text.ts';

function fileBehind(specifier: string, from: string): string | undefined {
  const stem = withoutExtension(join(dirname(from), specifier));
  const ending = from.slice(withoutExtension(from).length);
  return [stem + ending, join(stem, `index${ending}`)].find(isFile);
}

function namesOf(statement: ts.Statement): string[] {
  if (ts.isExportDeclaration(statement)) {
    const clause = statement.exportClause;
    if (!clause) return [];
    if (!ts.isNamedExports(clause)) return [clause.name.text];
    // A bundler shares things between its files as `export { Options as O }`.
    return clause.elements.flatMap(({ name, propertyName }) =>
      propertyName && name.text.length <= 2 ? [] : name.text,
    );
  }
  if (!/^export\s(?!\s*(default|=|as\s))/.test(statement.getText().slice(0, 40))) return [];
  const declared: readonly (ts.Node & { name?: ts.Node })[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return declared.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
}

/** By syntax alone, so a name may be missed but none is made up. */
function exportsIn(file: string, compiler: Compiler, seen = new Set<string>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const text = textOf(file);
  if (!isDeclarations(file) && !/\bexport\s*[{*\w]/.test(text))
    return [...text.matchAll(/^exports\.([\w$]+) =/gm)].map(([, name = '']) => name);
  const statements: readonly ts.Statement[] = compiler.parse(file, text).statements;
  return statements.flatMap((statement) => {
    const star =
      ts.isExportDeclaration(statement) && !statement.exportClause && statement.moduleSpecifier;
    const onward =
      star && ts.isStringLiteral(star) && star.text.startsWith('.') && fileBehind(star.text, file);
    return onward ? exportsIn(onward, compiler, seen) : namesOf(statement);
  });
}

/** `known` says whether a source exports a name, even one that it hides. */
export function missingFromBuilds(
  { built = [], root, compiler }: PackageApi,
  known: (source: string) => (name: string) => boolean,
): Problem[] {
  const gaps = built.flatMap(({ source, file }) => {
    const isKnown = known(source);
    const names = [...new Set(exportsIn(file, compiler))].filter(
      (name) => !/^(default$|_)/.test(name) && !isKnown(name),
    );
    return names.length > 0 ? [{ source, file, names }] : [];
  });
  const [first] = gaps;
  if (!first) return [];
  const count = new Set(gaps.flatMap(({ names }) => names)).size;
  const message = `The built files export ${count} ${count === 1 ? 'name' : 'names'} that the site lacks, such as ${first.names[0]} in ${displayPath(first.file)}, for which ${displayPath(first.source)} was read. If the build is old, build again. Otherwise name the right source with "files" in sigdoc.config.json.`;
  return [manifestWarning(root, 'exports', message)];
}
