// Compares a reference with what else is known of its package, so that a shape which sigdoc does
// not understand gives a warning rather than a site with holes.

import type { Program } from 'typescript/sync';
import type { Entry, Problem } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import { pathWithin } from '../disk/folders.ts';
import { type Manifest, readManifest, textsIn } from '../disk/manifest.ts';
import type { PackageApi } from '../find/package-api.ts';
import { isDeclarations, isLayoutFolder, isTyped } from '../find/paths.ts';
import { findReadme } from '../find/source-files.ts';
import { missingFromBuilds } from './built-names.ts';
import { lostComments } from './lost-comments.ts';
import { type PackageText, packageTexts, textOf } from './package-text.ts';

const topOf = (path: string) => (path.includes('/') ? path.slice(0, path.indexOf('/')) : '');

/** The names that the README's code imports, or calls as members of the package. */
function advertisedIn(root: string, packageName: string): Set<string> {
  const readme = findReadme(root);
  const text = readme ? textOf(readme) : '';
  const imports = text.matchAll(
    /\{([\w$,\s]{1,2000})\}\s*(?:from|=\s*require\()\s*['"]([^'"\n]+)/g,
  );
  const headings = text.matchAll(/^#+ +`?(?:[\w$]+\.)?([\w$]+)[(`]/gm);
  return new Set([
    ...[...imports].flatMap(([, names = '', from = '']) =>
      `${from}/`.startsWith(`${packageName}/`) ? names.split(/[\s,]+/) : [],
    ),
    ...[...headings].map(([, name = '']) => name),
  ]);
}

/** The top folders that hold what users get, or its sources. */
function publishedFolders({ json }: Manifest, entryFolders: string[]): string[] {
  const listed = textsIn(json.files).map((path) => path.replace(/^\.?\//, '').split('/')[0] ?? '');
  const isFlat = entryFolders.includes('') && listed.length === 0;
  return [
    ...entryFolders.filter(Boolean),
    ...listed.filter(isLayoutFolder),
    ...(isFlat ? ['lib', 'src'] : []),
  ];
}

/** Whether a module fills what it exports in a loop, or through a helper. */
function computesExports(text: string): boolean {
  const given = text.matchAll(
    /(?:module\.exports ?=|export default) ?([\w$]+)|\b([\w$]+) ?= ?module\.exports\b/g,
  );
  const exported = new Set(['exports', ...[...given].map(([, a, b]) => a ?? b)]);
  const filled = text.matchAll(
    /\b([\w$]+)(?:\.prototype)?\[[^\]'"\n]{1,80}\] ?=[^=]|(?:assign|extend|mixin|merge)\((?:module\.)?([\w$]+)/gi,
  );
  return [...filled].some(([, a, b]) => exported.has(a ?? b));
}

export function crossCheck(api: PackageApi, program: Program, entries: Entry[]): Problem[] {
  const { root, entryPoints, crossChecked } = api;
  if (!crossChecked) return [];
  const { checker } = program.getProject();
  const manifest = readManifest(root);
  const entryFolders = entryPoints.map(({ file }) => topOf(pathWithin(root, file) ?? ''));
  const sources = packageTexts(root, manifest, entryFolders);

  const names = new Set(entries.map(({ name }) => baseName(name)));
  const known = (source: string) => {
    const module = program.getSourceFile(source) && checker.getSymbolOfSourceFile(source);
    const exported = new Set(module && checker.getExportsOfModule(module).map(({ name }) => name));
    return (name: string) => !module || names.has(name) || exported.has(name);
  };

  const read = new Set(program.getSourceFileNames().map((file) => pathWithin(root, file)));
  const folders = publishedFolders(manifest, entryFolders);
  // A command's files, and JavaScript that declarations describe, are not imported by what is read.
  const readsAll =
    manifest.bin.length === 0 && !entryPoints.some(({ file }) => isDeclarations(file));
  const isStranded = ({ path }: PackageText) =>
    readsAll && !read.has(path) && folders.includes(topOf(path));
  const isComputed = entryPoints.some(
    ({ file }) => !isTyped(file) && computesExports(textOf(file)),
  );
  const advertised = advertisedIn(root, api.name);
  const isAdvertised = (name: string) => advertised.has(name);
  const wanted = sources.filter(({ file }) => !crossChecked.excluded?.has(file));
  return [
    ...missingFromBuilds(api, known),
    ...(crossChecked.isListed
      ? []
      : lostComments(wanted, { entries, isStranded, isAdvertised, isComputed })),
  ];
}
